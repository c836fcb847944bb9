import { expectedQuantity } from "@/lib/domain/buy-in";
import { lookupBy, sumBy } from "@/lib/domain/spread";
import { type Actor, authorise } from "@/lib/server/access/actor";
import { recordEvents } from "@/lib/server/audit/record-event";
import { withBooks } from "@/lib/server/books/with-books";
import { readConfirmed, requireUnfinished } from "@/lib/server/buy-ins/confirmed-buy-in";
import { finishBuyIns } from "@/lib/server/buy-ins/finish-buy-in";
import { settleCovers } from "@/lib/server/buy-ins/settle-covers";
import { db } from "@/lib/server/database/client";
import { findDeliveries } from "./read-deliveries";
import { deliveryEvent } from "./record-delivery";
import { withdrawStepIns } from "./step-ins";

/** The usual morning: every trade that is still expected has come in full, and the buy-ins are finished. */
export function deliverAndFinish(actor: Actor, auctionIds: string[]): Promise<void> {
  authorise(actor, "supervise");
  const ids = [...new Set(auctionIds)];
  return withBooks(actor, async (books) => {
    const confirmed = await readConfirmed(ids, books);
    const buyIns = ids.map((id) => confirmed(id).buyIn);
    buyIns.forEach(requireUnfinished);
    const arrived = (await findDeliveries({ auctionId: { in: ids } })).filter(
      (delivery) => expectedQuantity(delivery) > delivery.deliveredQuantity,
    );
    await db().$executeRaw`
      UPDATE buy_in_trade SET delivered_quantity = quantity
      WHERE order_number = ANY(${arrived.map(({ orderNumber }) => orderNumber)}::text[])`;
    await recordEvents(
      actor,
      arrived.map((delivery) =>
        deliveryEvent("delivery.recorded", delivery, { delivered: delivery.quantity, reason: null }),
      ),
    );
    const arrivedFor = lookupBy(arrived, ({ auctionId }) => auctionId);
    await settleCovers(
      books,
      buyIns.map((buyIn) => ({
        buyIn,
        quantity: sumBy(
          arrivedFor(buyIn.id),
          ({ quantity, deliveredQuantity }) => quantity - deliveredQuantity,
        ),
      })),
    );
    await withdrawStepIns(books, { auctionId: { in: ids } });
    await finishBuyIns(books, buyIns);
  });
}
