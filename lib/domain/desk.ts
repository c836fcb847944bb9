import type { Auction, Offer } from "./auction";
import type { SlipWarning, Standing } from "./offer-rules";

/** An auction as one firm's desk sees it. */
export interface DeskAuction {
  auction: Auction;
  standing: Standing;
  offers: Offer[];
}

export const OFFER_OUTCOMES = [
  "standing",
  "deleted",
  "cancelled",
  "filled",
  "partlyFilled",
  "notConsidered",
] as const;
export type OfferOutcome = (typeof OFFER_OUTCOMES)[number];

export interface PastOffer extends Offer, Pick<Auction, "isin" | "name" | "currency"> {
  outcome: OfferOutcome;
  filledQuantity: number;
  filledAmount: string | null;
}

export interface OfferLimit {
  currency: string;
  amount: string;
}

/** One row of a basket as it was read. It has an offer or an error, and may have both. */
export interface BasketLine {
  row: number;
  offer: {
    auctionId: string;
    name: string;
    currency: string;
    quantity: number;
    price: string;
    amount: string;
    premiumPercent: string;
  } | null;
  error: string | null;
  warnings: SlipWarning[];
}

export function activeOffers(offers: Offer[]): Offer[] {
  return offers.filter(({ status }) => status === "active");
}
