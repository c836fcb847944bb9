import type { AuditAction, AuditDetails } from "@/lib/domain/audit";
import { type Delivery, expectedQuantity, isGivenUp } from "@/lib/domain/buy-in";
import { Refusal } from "@/lib/domain/refusal";
import { givenUpNotice } from "@/lib/i18n/letters/buy-in-notices";
import { type Actor, authorise } from "@/lib/server/access/actor";
import { recordEvent } from "@/lib/server/audit/record-event";
import type { Books } from "@/lib/server/books/books";
import { withBooks } from "@/lib/server/books/with-books";
import { bookPriceDifference } from "@/lib/server/buy-ins/book-price-difference";
import { readProgress, requireConfirmed, requireUnfinished } from "@/lib/server/buy-ins/confirmed-buy-in";
import { readCovers } from "@/lib/server/buy-ins/covers";
import { finishBuyIn } from "@/lib/server/buy-ins/finish-buy-in";
import { settleCovers, unsettleCovers } from "@/lib/server/buy-ins/settle-covers";
import { db } from "@/lib/server/database/client";
import type { Auction as AuctionRow, BuyIn as BuyInRow } from "@/lib/server/database/generated/client";
import { mailBidders } from "./mail-bidders";
import { findDeliveries, getDelivery } from "./read-deliveries";
import { withdrawStepIns } from "./step-ins";

function changeDelivery(
  actor: Actor,
  orderNumber: string,
  change: (books: Books, delivery: Delivery, buyIn: BuyInRow, auction: AuctionRow) => Promise<void>,
): Promise<Delivery> {
  authorise(actor, "supervise");
  return withBooks(actor, async (books) => {
    const delivery = await getDelivery(actor, orderNumber);
    const { buyIn, auction } = await requireConfirmed(delivery.auctionId, books);
    await change(books, delivery, buyIn, auction);
    return getDelivery(actor, orderNumber);
  });
}

function record(
  books: Books,
  action: AuditAction,
  { orderNumber, auctionId, member }: Delivery,
  details: AuditDetails,
): Promise<void> {
  return recordEvent(books.actor, { action, subject: orderNumber, auctionId, memberId: member, details });
}

async function setDelivered(
  books: Books,
  delivery: Delivery,
  buyIn: BuyInRow,
  total: number,
  givenUp: boolean,
  reason?: string,
): Promise<void> {
  const more = total - delivery.deliveredQuantity;
  await db().buyInTrade.update({
    where: { orderNumber: delivery.orderNumber },
    data: { deliveredQuantity: total, givenUp: givenUp && total < delivery.quantity },
  });
  if (givenUp && total < delivery.quantity && (more !== 0 || !isGivenUp(delivery)))
    await mailBidders(delivery, "givenUp", givenUpNotice({ ...delivery, deliveredQuantity: total }));
  if (more > 0) await settleCovers(books, buyIn, more);
  if (more < 0) await unsettleCovers(books, buyIn, -more);
  await record(books, more < 0 ? "delivery.reversed" : "delivery.recorded", delivery, {
    delivered: total,
    reason: reason ?? null,
  });
}

/** `quantity` is the total so far. With `final`, no more is expected, and others may step in for the rest. */
export function recordDelivery(
  actor: Actor,
  orderNumber: string,
  { quantity, final }: { quantity: number; final?: boolean | undefined },
): Promise<Delivery> {
  return changeDelivery(actor, orderNumber, async (books, delivery, buyIn, auction) => {
    requireUnfinished(buyIn);
    if (quantity > delivery.quantity)
      throw new Refusal("delivered_above_trade", { maximum: delivery.quantity }, "quantity");
    const givenUp = final ?? isGivenUp(delivery);
    const maximum = expectedQuantity(delivery) + (await readProgress(auction)).shortfall;
    if ((givenUp ? quantity : delivery.quantity) > maximum)
      throw new Refusal("quantity_reassigned", { maximum }, "quantity");
    if (quantity !== delivery.deliveredQuantity || givenUp !== isGivenUp(delivery))
      await setDelivered(books, delivery, buyIn, quantity, givenUp);
  });
}

/** Takes back `quantity` that was recorded in error. After the finish, the price difference is booked anew. */
export function reverseDelivery(
  actor: Actor,
  orderNumber: string,
  { quantity, reason }: { quantity: number; reason: string },
): Promise<Delivery> {
  return changeDelivery(actor, orderNumber, async (books, delivery, buyIn) => {
    const maximum = delivery.deliveredQuantity;
    if (quantity > maximum) throw new Refusal("reversal_above_delivered", { maximum }, "quantity");
    await setDelivered(
      books,
      delivery,
      buyIn,
      maximum - quantity,
      buyIn.finishedAt !== null || isGivenUp(delivery),
      reason,
    );
    if (buyIn.finishedAt) await bookPriceDifference(books, buyIn, await readCovers(buyIn.id, books));
  });
}

/** The winner has explained a technical problem, and the day's later cycle is awaited. */
export function recordDelay(actor: Actor, orderNumber: string, reason: string): Promise<Delivery> {
  return changeDelivery(actor, orderNumber, async (books, delivery, buyIn) => {
    requireUnfinished(buyIn);
    if (expectedQuantity(delivery) === delivery.deliveredQuantity) throw new Refusal("nothing_outstanding");
    await db().buyInTrade.update({ where: { orderNumber }, data: { delayReason: reason } });
    await record(books, "delivery.delayed", delivery, { reason });
  });
}

/** The usual morning: every trade that is still expected has come in full, and the buy-ins are finished. */
export function deliverAndFinish(actor: Actor, auctionIds: string[]): Promise<void> {
  authorise(actor, "supervise");
  return withBooks(actor, async (books) => {
    for (const id of new Set(auctionIds)) {
      const { buyIn } = await requireConfirmed(id, books);
      requireUnfinished(buyIn);
      for (const delivery of await findDeliveries({ auctionId: id })) {
        if (expectedQuantity(delivery) > delivery.deliveredQuantity)
          await setDelivered(books, delivery, buyIn, delivery.quantity, false);
      }
      await withdrawStepIns(books, { auctionId: id });
      await finishBuyIn(books, buyIn);
    }
  });
}
