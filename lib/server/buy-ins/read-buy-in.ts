import type { Auction } from "@/lib/domain/auction";
import { type AwaitedBuyIn, type BuyIn, shortfallOf } from "@/lib/domain/buy-in";
import { totalQuantity } from "@/lib/domain/money";
import { Refusal } from "@/lib/domain/refusal";
import { type Actor, authorise } from "@/lib/server/access/actor";
import { requireStatus } from "@/lib/server/auctions/auction-rows";
import { findVisibleAuction } from "@/lib/server/auctions/read-auctions";
import type { Books } from "@/lib/server/books/books";
import { readToday } from "@/lib/server/clock/read-clock";
import { db } from "@/lib/server/database/client";
import type { Auction as AuctionRow, BuyIn as BuyInRow } from "@/lib/server/database/generated/client";
import { findDeliveries, findStepIns } from "@/lib/server/deliveries/read-deliveries";
import { priceDifferenceOf } from "./book-price-difference";
import { readCovers, stillWanted } from "./covers";
import { readPassedOn } from "./settle-covers";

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

export async function getBuyIn(actor: Actor, id: string): Promise<BuyIn> {
  authorise(actor, "supervise");
  const auction = await findVisibleAuction(actor, id);
  const row = await db().buyIn.findUnique({ where: { id } });
  const [covers, deliveries, stepIns] = [
    await readCovers(id, { today: await readToday() }),
    await findDeliveries({ auctionId: id }),
    await findStepIns({ auctionId: id }),
  ];
  const wanted =
    auction.status === "cancelled"
      ? auction.quantity
      : (auction.wantedQuantity ?? (await stillWanted([id])).get(id) ?? auction.quantity);
  return {
    id,
    clearingMember: row?.memberId ?? null,
    attempt: row?.attempt ?? null,
    round: row?.round ?? 1,
    earlyReason: row?.earlyReason ?? null,
    finishedAt: row?.finishedAt?.toISOString() ?? null,
    deliveredBySeller: Number(auction.quantity) - Number(wanted),
    shortfall: shortfallOf(Number(auction.filledQuantity ?? 0), deliveries, stepIns),
    priceDifference: row?.boughtOn && covers.length > 0 ? await priceDifferenceOf(row, covers) : null,
    passedOn: totalQuantity(await readPassedOn(id)),
    covers,
    deliveries,
    stepIns,
  };
}

/** Confirmed and not finished, the earliest settlement date first. */
export async function listAwaitedBuyIns(actor: Actor): Promise<AwaitedBuyIn[]> {
  authorise(actor, "supervise");
  const rows = await db().$queryRaw<
    (Omit<AwaitedBuyIn, "quantity" | "deliveredQuantity"> & { quantity: bigint; deliveredQuantity: bigint })[]
  >`
    SELECT a.id, a.isin, a.name, b.member_id AS "clearingMember", a.filled_quantity AS quantity, t.*
    FROM buy_in b JOIN auction a USING (id), LATERAL (
      SELECT min(settlement_date)::text AS "settlementDate", sum(delivered_quantity)::bigint AS "deliveredQuantity" FROM buy_in_trade WHERE auction_id = a.id
    ) AS t WHERE b.finished_at IS NULL AND b.bought_on IS NOT NULL ORDER BY "settlementDate", a.id`;
  return rows.map((row) => ({
    ...row,
    quantity: Number(row.quantity),
    deliveredQuantity: Number(row.deliveredQuantity),
  }));
}

/** Of these undecided auctions, those whose seller has delivered meanwhile, with what is still wanted. */
export async function findReducedAuctions(
  actor: Actor,
  auctions: readonly Auction[],
): Promise<(Auction & { wanted: number })[]> {
  authorise(actor, "supervise");
  const wanted = await stillWanted(auctions.map(({ id }) => id));
  return auctions
    .map((auction) => ({ ...auction, wanted: wanted.get(auction.id) ?? auction.quantity }))
    .filter((auction) => auction.wanted < auction.quantity);
}
