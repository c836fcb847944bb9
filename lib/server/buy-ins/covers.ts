import type { CoveredTrade } from "@/lib/domain/buy-in";
import type { Day } from "@/lib/domain/schedule";
import { type Share, spread } from "@/lib/domain/spread";
import type { Trade } from "@/lib/domain/trades";
import type { Part } from "@/lib/server/books/book-quantity";
import { db } from "@/lib/server/database/client";
import { readTrades } from "@/lib/server/trades/trade-rows";

/** The failed trades of a buy-in, oldest first. */
export async function readCovers(buyInId: string, { today }: Pick<Day, "today">): Promise<CoveredTrade[]> {
  const rows = await db().$queryRaw<(Omit<CoveredTrade, "trade"> & { id: number })[]>`
    SELECT trade_id AS id, quantity::float8, bought::float8, settled::float8 FROM cover WHERE buy_in_id = ${buyInId}`;
  const covers = new Map(rows.map(({ id, ...cover }) => [id, cover]));
  const trades = await readTrades([...covers.keys()], today);
  return trades.flatMap((trade) => {
    const cover = covers.get(trade.id);
    return cover ? [{ trade, ...cover }] : [];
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
