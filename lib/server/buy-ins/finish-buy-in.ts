import type { BuyIn } from "@/lib/domain/buy-in";
import { totalQuantity } from "@/lib/domain/money";
import { givenUpNotice } from "@/lib/i18n/letters/buy-in-notices";
import { type Actor, authorise } from "@/lib/server/access/actor";
import { recordEvent } from "@/lib/server/audit/record-event";
import { addToBlocked, partsOf } from "@/lib/server/books/book-quantity";
import type { Books } from "@/lib/server/books/books";
import { withBooks } from "@/lib/server/books/with-books";
import { db } from "@/lib/server/database/client";
import type { BuyIn as BuyInRow } from "@/lib/server/database/generated/client";
import { mailBidders } from "@/lib/server/deliveries/mail-bidders";
import { findDeliveries } from "@/lib/server/deliveries/read-deliveries";
import { withdrawStepIns } from "@/lib/server/deliveries/step-ins";
import { bookPriceDifference } from "./book-price-difference";
import { requireConfirmed, requireUnfinished } from "./confirmed-buy-in";
import { readCovers, sharesOf } from "./covers";
import { getBuyIn } from "./read-buy-in";
import { noteReleased } from "./settle-covers";

/** Releases what was not delivered and books the price difference. */
export async function finishBuyIn(books: Books, buyIn: BuyInRow): Promise<void> {
  const { id, memberId } = buyIn;
  const covers = await readCovers(id, books);
  const undelivered = sharesOf(covers, (cover) => cover.bought - cover.settled).filter(
    ({ quantity }) => quantity > 0,
  );
  if (undelivered.length > 0) {
    await addToBlocked(partsOf(undelivered, -1));
    await noteReleased(books, buyIn, undelivered);
  }
  await db().buyIn.update({ where: { id }, data: { finishedAt: books.now } });
  // The notice tells the seller what is its own to deliver again.
  for (const { item, quantity } of undelivered) item.blockedQuantity -= quantity;
  await bookPriceDifference(books, buyIn, covers);
  await recordEvent(books.actor, {
    action: "buyIn.finished",
    subject: id,
    memberId,
    details: memberId ? { released: totalQuantity(undelivered) } : {},
  });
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
      await finishBuyIn(books, buyIn);
    }
  });
  return getBuyIn(actor, id);
}
