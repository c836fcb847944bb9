import type { BuyIn } from "@/lib/domain/buy-in";
import { givenUpNotice } from "@/lib/i18n/letters/buy-in-notices";
import { type Actor, authorise } from "@/lib/server/access/actor";
import { withBooks } from "@/lib/server/books/with-books";
import { requireConfirmed, requireUnfinished } from "@/lib/server/buy-ins/confirmed-buy-in";
import { finishBuyIns } from "@/lib/server/buy-ins/finish-buy-in";
import { getBuyIn } from "@/lib/server/buy-ins/read-buy-in";
import { db } from "@/lib/server/database/client";
import { mailBidders } from "./mail-bidders";
import { findDeliveries } from "./read-deliveries";
import { withdrawStepIns } from "./step-ins";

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
