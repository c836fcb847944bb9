import { Refusal, throwIfRefused } from "@/lib/domain/refusal";
import { readDay } from "@/lib/server/books/books";
import { requireReferencePrice } from "@/lib/server/instruments/prices";
import { findInstruments } from "@/lib/server/instruments/read-instruments";
import type { AuctionRequest } from "./announce-auctions";

/** What a supervisor types. For an imported ISIN, the rest may be left out. */
export type TypedAuction = Pick<AuctionRequest, "isin" | "quantity" | "startsAt"> & Partial<AuctionRequest>;

export async function completeRequest<Typed extends TypedAuction>(
  typed: Typed,
): Promise<Typed & AuctionRequest> {
  const instrument = (await findInstruments([typed.isin])).get(typed.isin);
  const {
    name = instrument?.name,
    currency = instrument?.currency,
    custody = instrument?.custody ?? "GS",
  } = typed;
  const referencePrice =
    typed.referencePrice ??
    (instrument &&
      currency &&
      (await requireReferencePrice({ isin: typed.isin, currency }, await readDay())));
  if (name && currency && referencePrice) return { ...typed, name, currency, custody, referencePrice };
  const missing = Object.entries({ name, currency, referencePrice }).filter(([, value]) => !value);
  throwIfRefused(...missing.map(([key]) => new Refusal("required", {}, key)));
  throw new Refusal("required");
}
