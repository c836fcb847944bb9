import { berlinDate } from "@/lib/domain/berlin-time";
import type { CoveredTrade } from "@/lib/domain/buy-in";
import { FEE_CURRENCY } from "@/lib/domain/ledger";
import { totalQuantity } from "@/lib/domain/money";
import { unblockedQuantity } from "@/lib/domain/trades";
import { cancellationNotice, resultNotice } from "@/lib/i18n/letters/buy-in-notices";
import type { Actor } from "@/lib/server/access/actor";
import { recordEvent } from "@/lib/server/audit/record-event";
import { bookFees } from "@/lib/server/books/book-money";
import { freeTrades, noteOnTrades, type Part, partsOf } from "@/lib/server/books/book-quantity";
import type { Books } from "@/lib/server/books/books";
import { withBooks } from "@/lib/server/books/with-books";
import { db, transaction } from "@/lib/server/database/client";
import { toDateColumn } from "@/lib/server/database/dates";
import type { Auction as AuctionRow } from "@/lib/server/database/generated/client";
import { rulebookOf } from "@/lib/server/rules/rulebook";
import { mailOwners } from "@/lib/server/trades/mail-back-offices";
import { payerOf } from "./book-price-difference";
import { addToCovers, readCovers, sharesOf, spreadOverCovers } from "./covers";

/** An auction announced by hand touches no failed trade, and so need not wait for the books. */
export async function withBooksIfCovering<Result>(
  actor: Actor,
  auctionIds: string[],
  work: (books: Books | null) => Promise<Result>,
): Promise<Result> {
  const covers = await db().buyIn.count({ where: { id: { in: auctionIds }, memberId: { not: null } } });
  return covers > 0 ? withBooks(actor, work) : transaction(() => work(null));
}

/** What was bought goes to the oldest trade first. */
function spreadBought(bought: number, covers: readonly CoveredTrade[]): Part[] {
  return partsOf(
    spreadOverCovers(bought, covers, (cover) => Math.min(cover.quantity, unblockedQuantity(cover.trade))),
  );
}

/** Notes the block on each trade and in the audit log, and tells the late seller. */
export async function tellOfBlock(
  books: Books,
  id: string,
  covers: CoveredTrade[],
  parts: Part[],
  auctionIds?: string[],
): Promise<void> {
  await noteOnTrades(books, "BIBL", id, parts);
  await recordEvent(books.actor, {
    action: "buyIn.blocked",
    subject: id,
    memberId: covers[0]?.trade.clearingMember,
    details: { quantity: totalQuantity(parts) },
  });
  const blocked = new Map(parts.map(({ tradeId, quantity }) => [tradeId, quantity]));
  await mailOwners(
    sharesOf(covers, ({ trade }) => blocked.get(trade.id) ?? 0),
    "buyInResult",
    (own) => resultNotice(id, own),
    auctionIds,
  );
}

/** What a confirmed auction means for its failed trades: an attempt held, a block and the fee. */
export async function confirmBuyIn(
  books: Books | null,
  auction: AuctionRow,
  bought: number,
  now: Date,
): Promise<void> {
  const { id, isin, currency } = auction;
  const outcome = {
    boughtOn: toDateColumn(berlinDate(auction.startsAt)),
    finishedAt: bought === 0 ? now : null,
  };
  const buyIn = await db().buyIn.upsert({
    where: { id },
    create: { id, source: "auction", isin, currency, ...outcome },
    update: outcome,
  });
  if (!books || !buyIn.memberId) return;

  const rules = await rulebookOf(auction.rulebookVersion);
  const covers = await readCovers(id, books);
  const parts = spreadBought(bought, covers);
  await addToCovers(id, "bought", parts);
  // Frees, blocks and counts the attempt at once, since each write of a trade renews all its index entries.
  await db().$executeRaw`
    UPDATE trade SET held_by = NULL, blocked_quantity = blocked_quantity + bought, attempts_held = attempts_held + counts_as_attempt::int,
      last_attempt_on = CASE WHEN attempt IS NULL THEN last_attempt_on ELSE bought_on END,
      last_round = CASE WHEN attempt IS NULL THEN last_round ELSE round END
    FROM cover JOIN buy_in ON buy_in.id = buy_in_id WHERE buy_in_id = ${id} AND trade.id = trade_id`;
  await db().$executeRaw`
    DELETE FROM next_auction_bar USING cover, auction_bar
    WHERE buy_in_id = ${id} AND auction_id = ${id} AND next_auction_bar.trade_id = cover.trade_id AND next_auction_bar.member_id = auction_bar.member_id`;
  await noteOnTrades(books, "auctionHeld", id, partsOf(sharesOf(covers, (cover) => cover.quantity)));
  await tellOfBlock(books, id, covers, parts, [id]);
  await bookFees(books, [
    { ...payerOf(id, covers), service: "BUY-IN FEE", amount: rules.auctionFee, currency: FEE_CURRENCY },
  ]);
}

/** The attempt stays due, and nothing is charged. */
export async function cancelBuyIn(books: Books, id: string, reason: string): Promise<void> {
  const shares = sharesOf(await readCovers(id, books), (cover) => cover.quantity);
  await freeTrades(id);
  await db().buyIn.update({ where: { id }, data: { finishedAt: books.now } });
  await noteOnTrades(books, "auctionCancelled", id, partsOf(shares));
  await mailOwners(shares, "buyInResult", (own) => cancellationNotice(id, reason, own), [id]);
}
