import { Refusal } from "@/lib/domain/refusal";
import { barNotice } from "@/lib/i18n/letters/buy-in-notices";
import { type Actor, authorise } from "@/lib/server/access/actor";
import { recordEvent } from "@/lib/server/audit/record-event";
import { withBooks } from "@/lib/server/books/with-books";
import { readCovers } from "@/lib/server/buy-ins/covers";
import { requireConfirmed } from "@/lib/server/buy-ins/read-buy-in";
import { db } from "@/lib/server/database/client";
import { suspendParticipant } from "@/lib/server/members/admission";
import { mailBidders } from "./mail-bidders";
import { findDeliveries } from "./read-deliveries";
import { withdrawStepIns } from "./step-ins";

/** For a winner that did not deliver: from the next auction for the same failed trades, or from all auctions. */
export function barFirm(
  actor: Actor,
  auctionId: string,
  { member, scope, reason }: { member: string; scope: "next" | "all"; reason: string },
): Promise<void> {
  authorise(actor, "supervise");
  return withBooks(actor, async (books) => {
    await requireConfirmed(auctionId, books);
    const deliveries = await findDeliveries({ auctionId, memberId: member });
    if (deliveries.every(({ state }) => state === "delivered"))
      throw new Refusal("firm_did_not_fail", { member }, "member");
    if (scope === "all") await suspendParticipant(actor, member, reason);
    else {
      const covers = await readCovers(auctionId, books);
      if (covers.length === 0) throw new Refusal("no_failed_trades", {}, "scope");
      await db().nextAuctionBar.createMany({
        data: covers.map(({ trade }) => ({ tradeId: trade.id, memberId: member })),
        skipDuplicates: true,
      });
      await recordEvent(actor, {
        action: "delivery.firmBarred",
        subject: auctionId,
        auctionId,
        memberId: member,
        details: { reason },
      });
    }
    await withdrawStepIns(books, { memberId: member, ...(scope === "next" && { auctionId }) });
    await mailBidders({ member, auctionId }, "barred", barNotice(auctionId, scope, reason));
  });
}
