import { type BuyIn, shortfallOf } from "@/lib/domain/buy-in";
import { Refusal } from "@/lib/domain/refusal";
import { requireStatus } from "@/lib/server/auctions/auction-rows";
import type { Books } from "@/lib/server/books/books";
import { db } from "@/lib/server/database/client";
import type { Auction as AuctionRow, BuyIn as BuyInRow } from "@/lib/server/database/generated/client";
import { findDeliveries } from "@/lib/server/deliveries/read-deliveries";
import { findStepIns } from "@/lib/server/deliveries/read-step-ins";

export async function requireConfirmed(
  id: string,
  { now }: Pick<Books, "now">,
): Promise<{ auction: AuctionRow; buyIn: BuyInRow }> {
  const auction = await db().auction.findUnique({ where: { id } });
  if (!auction) throw new Refusal("auction_not_found", { id });
  requireStatus(auction, now, "confirmed");
  return { auction, buyIn: await db().buyIn.findUniqueOrThrow({ where: { id } }) };
}

export function requireUnfinished({ id, finishedAt }: BuyInRow): void {
  if (finishedAt) throw new Refusal("buy_in_finished", { id });
}

/** How far delivery has come. It reads no failed trade, of which there may be thousands. */
export async function readProgress({
  id,
  filledQuantity,
}: AuctionRow): Promise<Pick<BuyIn, "deliveries" | "stepIns" | "shortfall">> {
  const [deliveries, stepIns] = [
    await findDeliveries({ auctionId: id }),
    await findStepIns({ auctionId: id }),
  ];
  return { deliveries, stepIns, shortfall: shortfallOf(Number(filledQuantity ?? 0), deliveries, stepIns) };
}
