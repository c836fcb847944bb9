import type { Auction } from "@/lib/domain/auction";
import { outcome, type Sale, tradeConfirmation } from "@/lib/i18n/letters/auction-results";
import { type Mailing, queueMail, type Recipient } from "@/lib/server/mail/queue-mail";
import { findBidders } from "./bidders";

export function confirmationMailing(sale: Sale, bidders: Recipient[]): Mailing {
  return {
    kind: "tradeConfirmation",
    to: bidders.filter(({ memberId }) => memberId === sale.seller.id),
    auctionIds: [sale.auction.id],
    write: (locale) => tradeConfirmation(sale, locale),
  };
}

/** Each bidder gets exactly one of: trade confirmation, not considered, outcome. */
export async function mailResult(
  auction: Auction,
  sales: Sale[],
  firmsInBook: Set<string>,
  stillOpen: number,
): Promise<void> {
  const bidders = await findBidders([...firmsInBook]);
  const sellers = new Set(sales.map(({ seller }) => seller.id));
  const withoutTrade = (hadOffers: boolean): Mailing => ({
    kind: hadOffers ? "notConsidered" : "outcome",
    to: bidders.filter(
      ({ memberId }) => memberId && !sellers.has(memberId) && firmsInBook.has(memberId) === hadOffers,
    ),
    auctionIds: [auction.id],
    write: (locale) => outcome(auction, stillOpen, hadOffers, locale),
  });
  await queueMail(
    ...sales.map((sale) => confirmationMailing(sale, bidders)),
    withoutTrade(true),
    withoutTrade(false),
  );
}
