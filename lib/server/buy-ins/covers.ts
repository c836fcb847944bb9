import type { CoveredTrade } from "@/lib/domain/buy-in";
import type { Day } from "@/lib/domain/schedule";
import { type Share, spread } from "@/lib/domain/spread";
import type { Trade } from "@/lib/domain/trades";
import { sellerDeliveredNotice } from "@/lib/i18n/letters/buy-in-notices";
import { writeNotice } from "@/lib/i18n/letters/notice";
import type { Part } from "@/lib/server/books/book-quantity";
import { db } from "@/lib/server/database/client";
import { findRecipients, type Mailing, queueMail } from "@/lib/server/mail/queue-mail";
import { findTrades } from "@/lib/server/trades/trade-rows";

/** The failed trades of a buy-in, oldest first. */
export async function readCovers(buyInId: string, { today }: Pick<Day, "today">): Promise<CoveredTrade[]> {
  // Not with `include`, which sends every trade's ID back as a parameter and crawls for a large cover.
  const rows = await db().cover.findMany({ where: { buyInId } });
  const covers = new Map(rows.map((row) => [row.tradeId, row]));
  const trades = await findTrades({ covers: { some: { buyInId } } }, { today });
  return trades.flatMap((trade) => {
    const row = covers.get(trade.id);
    return row
      ? [{ trade, quantity: Number(row.quantity), bought: Number(row.bought), settled: Number(row.settled) }]
      : [];
  });
}

export function sharesOf(
  covers: readonly CoveredTrade[],
  quantityOf: (cover: CoveredTrade) => number,
): Share<Trade>[] {
  return covers.map((cover) => ({ item: cover.trade, quantity: quantityOf(cover) }));
}

export function spreadOverCovers(
  total: number,
  covers: readonly CoveredTrade[],
  room: (cover: CoveredTrade) => number,
): Share<Trade>[] {
  return spread(total, covers, room).map(({ item, quantity }) => ({ item: item.trade, quantity }));
}

export async function addToCovers(
  buyInId: string,
  column: "bought" | "settled",
  parts: readonly Part[],
): Promise<void> {
  await db().$executeRawUnsafe(
    `UPDATE cover SET ${column} = ${column} + part.quantity
     FROM json_to_recordset($2::json) AS part("tradeId" integer, quantity bigint) WHERE buy_in_id = $1 AND trade_id = "tradeId"`,
    buyInId,
    JSON.stringify(parts),
  );
}

/** What each of these undecided auctions can still buy, if it covers failed trades. The seller may have delivered. */
export async function stillWanted(auctionIds: readonly string[]): Promise<Map<string, number>> {
  const rows = await db().$queryRaw<{ id: string; wanted: string }[]>`
    SELECT buy_in_id AS id, sum(least(cover.quantity, open_quantity - blocked_quantity))::text AS wanted
    FROM cover JOIN trade ON trade.id = trade_id WHERE buy_in_id = ANY(${auctionIds}::text[]) GROUP BY buy_in_id`;
  return new Map(rows.map(({ id, wanted }) => [id, Number(wanted)]));
}

export async function warnOfSellerDeliveries(auctionIds: readonly string[]): Promise<void> {
  if (auctionIds.length === 0) return;
  const to = await findRecipients({ role: "supervisor" });
  const wanted = await stillWanted(auctionIds);
  const auctions = await db().auction.findMany({ where: { id: { in: [...auctionIds] } } });
  await queueMail(
    ...auctions.map(({ id, name }): Mailing => ({
      kind: "sellerDelivered",
      to,
      auctionIds: [id],
      write: (locale) => writeNotice(sellerDeliveredNotice(id, name, wanted.get(id) ?? 0), locale),
    })),
  );
}
