import type { BuyIn } from "@/lib/domain/buy-in";
import { totalQuantity } from "@/lib/domain/money";
import { givenUpNotice } from "@/lib/i18n/letters/buy-in-notices";
import { type Actor, authorise } from "@/lib/server/access/actor";
import { type NewEvent, recordEvents } from "@/lib/server/audit/record-event";
import { addToBlocked, partsOf } from "@/lib/server/books/book-quantity";
import type { Books } from "@/lib/server/books/books";
import { withBooks } from "@/lib/server/books/with-books";
import { db } from "@/lib/server/database/client";
import type { BuyIn as BuyInRow } from "@/lib/server/database/generated/client";
import { mailBidders } from "@/lib/server/deliveries/mail-bidders";
import { findDeliveries } from "@/lib/server/deliveries/read-deliveries";
import { withdrawStepIns } from "@/lib/server/deliveries/step-ins";
import { bookPriceDifferences } from "./book-price-difference";
import { requireConfirmed, requireUnfinished } from "./confirmed-buy-in";
import { readCovers, sharesOf } from "./covers";
import { getBuyIn } from "./read-buy-in";
import { noteReleased } from "./settle-covers";

/** Releases what was not delivered and books the price difference. */
export async function finishBuyIns(books: Books, buyIns: readonly BuyInRow[]): Promise<void> {
  const ids = buyIns.map(({ id }) => id);
  const coversOf = await readCovers(ids, books);
  const releases = buyIns.map((buyIn) => ({
    buyIn,
    shares: sharesOf(coversOf(buyIn.id), (cover) => cover.bought - cover.settled).filter(
      ({ quantity }) => quantity > 0,
    ),
  }));
  const undelivered = releases.flatMap(({ shares }) => shares);
  await addToBlocked(partsOf(undelivered, -1));
  await noteReleased(books, releases);
  await db().buyIn.updateMany({ where: { id: { in: ids } }, data: { finishedAt: books.now } });
  // The notice tells the seller what is its own to deliver again.
  for (const { item, quantity } of undelivered) item.blockedQuantity -= quantity;
  await bookPriceDifferences(books, buyIns, coversOf);
  await recordEvents(
    books.actor,
    releases.map(({ buyIn: { id, memberId }, shares }): NewEvent => ({
      action: "buyIn.finished",
      subject: id,
      memberId,
      details: memberId ? { released: totalQuantity(shares) } : {},
    })),
  );
}

export async function finishAuction(actor: Actor, id: string): Promise<BuyIn> {
  authorise(actor, "supervise");
  await withBooks(actor, async (books) => {
    const { auction, buyIn } = await requireConfirmed(id, books);
    // One that bought nothing was finished by its confirmation.
    if (auction.filledQuantity !== 0n) {
      requireUnfinished(buyIn);
      await withdrawStepIns(books, { auctionId: id });
      for (const delivery of await findDeliveries({ auctionId: id, givenUp: false })) {
        if (delivery.state !== "delivered") await mailBidders(delivery, "givenUp", givenUpNotice(delivery));
      }
      await db()
        .$executeRaw`UPDATE buy_in_trade SET given_up = true WHERE auction_id = ${id} AND delivered_quantity < quantity`;
      await finishBuyIns(books, [buyIn]);
    }
  });
  return getBuyIn(actor, id);
}
