import type { Auction } from "@/lib/domain/auction";
import { sellerDeliveredNotice } from "@/lib/i18n/letters/buy-in-notices";
import { writeNotice } from "@/lib/i18n/letters/notice";
import { type Actor, authorise } from "@/lib/server/access/actor";
import { db } from "@/lib/server/database/client";
import { findRecipients, type Mailing, queueMail } from "@/lib/server/mail/queue-mail";

// A late seller may deliver while its auction runs.

/** What each of these undecided auctions can still buy, if it covers failed trades. The seller may have delivered. */
export async function stillWanted(auctionIds: readonly string[]): Promise<Map<string, number>> {
  if (auctionIds.length === 0) return new Map();
  const rows = await db().$queryRaw<{ id: string; wanted: string }[]>`
    SELECT buy_in_id AS id, sum(least(cover.quantity, open_quantity - blocked_quantity))::text AS wanted
    FROM cover JOIN trade ON trade.id = trade_id WHERE buy_in_id = ANY(${auctionIds}::text[]) GROUP BY buy_in_id`;
  return new Map(rows.map(({ id, wanted }) => [id, Number(wanted)]));
}

export async function warnOfSellerDeliveries(auctionIds: readonly string[]): Promise<void> {
  if (auctionIds.length === 0) return;
  const to = await findRecipients({ role: "supervisor" });
  const wanted = await stillWanted(auctionIds);
  const auctions = await db().auction.findMany({ where: { id: { in: [...auctionIds] } } });
  await queueMail(
    ...auctions.map(({ id, name }): Mailing => ({
      kind: "sellerDelivered",
      to,
      auctionIds: [id],
      write: (locale) => writeNotice(sellerDeliveredNotice(id, name, wanted.get(id) ?? 0), locale),
    })),
  );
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
