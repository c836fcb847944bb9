import type { AuctionResult } from "@/lib/domain/auction";
import { totalQuantity } from "@/lib/domain/money";
import { type Actor, authorise } from "@/lib/server/access/actor";
import { recordEvents } from "@/lib/server/audit/record-event";
import type { Books } from "@/lib/server/books/books";
import { confirmBuyIn, withBooksIfCovering } from "@/lib/server/buy-ins/decide-buy-in";
import { readClock } from "@/lib/server/clock/read-clock";
import { db } from "@/lib/server/database/client";
import type { Auction as AuctionRow } from "@/lib/server/database/generated/client";
import { publishChange } from "@/lib/server/live/publish-change";
import { settlementAccounts } from "@/lib/server/members/read-members";
import { advanceAuction } from "./advance-auctions";
import { lockAuctions, requireStatus, toAuction } from "./auction-rows";
import { mailResult } from "./mail-result";
import { proposeResult } from "./propose-result";
import { readSales } from "./read-sales";

async function confirmSealed(
  actor: Actor,
  books: Books | null,
  sealed: AuctionRow,
  now: Date,
): Promise<AuctionResult> {
  const { id, custody } = sealed;
  const { wantedQuantity, offers: book, tradeDate, settlementDate } = await proposeResult(sealed, now);
  const accounts = await settlementAccounts(custody);
  const fills = book
    .filter(({ filledQuantity }) => filledQuantity > 0)
    .map(({ filledQuantity: quantity, filledAmount: amount, ...offer }) => ({
      ...offer,
      quantity,
      amount,
      account: accounts.get(offer.member),
    }));
  const filledQuantity = totalQuantity(fills);

  await db().$executeRaw`
    INSERT INTO buy_in_trade (auction_id, trade_date, settlement_date, order_number, member_id, rank, quantity, price, amount, account)
    SELECT ${id}, ${tradeDate}::date, ${settlementDate}::date, * FROM jsonb_to_recordset(${JSON.stringify(fills)}::jsonb)
      AS fill("orderNumber" text, member text, rank integer, quantity bigint, price numeric, amount numeric, account text)`;
  const row = await db().auction.update({
    where: { id },
    data: { status: "confirmed", wantedQuantity, filledQuantity, confirmedAt: now },
  });
  const auction = toAuction(row, now);
  const { trades, sales } = await readSales(auction);
  await recordEvents(actor, [
    { action: "auction.confirmed", subject: id, auctionId: id, details: { quantity: filledQuantity } },
    ...sales.map(({ seller }) => ({
      action: "offer.filled" as const,
      subject: id,
      auctionId: id,
      memberId: seller.id,
    })),
  ]);
  await mailResult(
    auction,
    sales,
    new Set(book.map(({ member }) => member)),
    wantedQuantity - filledQuantity,
  );
  await confirmBuyIn(books, row, filledQuantity, now);
  return { filledQuantity, trades };
}

/** All or none, in the order of their IDs. */
export function confirmResults(
  actor: Actor,
  ids: string[],
): Promise<(AuctionResult & { auctionId: string })[]> {
  authorise(actor, "supervise");
  return withBooksIfCovering(actor, ids, async (books) => {
    const rows = await lockAuctions(ids);
    const now = await readClock();
    for (const row of rows) requireStatus(row, now, "closed");
    const results = [];
    for (const row of rows)
      results.push({
        auctionId: row.id,
        ...(await confirmSealed(actor, books, await advanceAuction(row, now), now)),
      });
    await publishChange({ topic: "auctions" });
    return results;
  });
}

export async function confirmResult(actor: Actor, id: string): Promise<AuctionResult> {
  const [result] = await confirmResults(actor, [id]);
  if (!result) throw new Error(`No result for ${id}`);
  return { filledQuantity: result.filledQuantity, trades: result.trades };
}
