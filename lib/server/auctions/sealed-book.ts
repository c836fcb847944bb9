import { toPrice } from "@/lib/domain/money";
import { type EntryContent, receiptOf, type RecordTerms } from "@/lib/formats/record/auction-record";
import { db } from "@/lib/server/database/client";
import { type AuctionRow, toAuction } from "./auction-rows";

export interface StandingOffer {
  orderNumber: string;
  member: string;
  quantity: number;
  price: string;
}

export function recordTerms(row: AuctionRow): RecordTerms {
  const { id, isin, name, currency, quantity, referencePrice, minQuantity, maxPrice, startsAt, endsAt } =
    toAuction(row, row.endsAt);
  return {
    auctionId: id,
    isin,
    name,
    currency,
    quantity,
    referencePrice,
    minQuantity,
    maxPrice,
    startsAt,
    endsAt,
  };
}

/** Every offer and deletion with its receipt, in the order in which they were taken. */
export async function readEntries(auctionId: string): Promise<{ receipt: string; content: EntryContent }[]> {
  const rows = await db().$queryRaw<
    { orderNumber: string; member: string; quantity: string; price: string | null; at: Date; salt: string }[]
  >`
    SELECT order_number AS "orderNumber", member_id AS member, quantity::text, entry.price, at, entry.salt
    FROM offer, LATERAL (VALUES
      (entered_at, sequence, salt, price::text), (deleted_at, deletion_sequence, deletion_salt, NULL)
    ) AS entry(at, position, salt, price)
    WHERE auction_id = ${auctionId} AND at IS NOT NULL ORDER BY at, position`;
  return rows.map(({ quantity, price, at, ...row }) => {
    const common = { ...row, at: at.toISOString() };
    const content: EntryContent =
      price === null
        ? { kind: "deletion", ...common }
        : { kind: "offer", ...common, quantity: Number(quantity), price: toPrice(price) };
    return { receipt: receiptOf(auctionId, content), content };
  });
}

/** In order of entry, as `allocate` wants them. */
export async function readStandingOffers(auctionId: string): Promise<StandingOffer[]> {
  const rows = await db().$queryRaw<
    { orderNumber: string; member: string; quantity: string; price: string }[]
  >`
    SELECT order_number AS "orderNumber", member_id AS member, quantity::text, price::text
    FROM offer WHERE auction_id = ${auctionId} AND deleted_at IS NULL ORDER BY entered_at, sequence`;
  return rows.map((row) => ({ ...row, quantity: Number(row.quantity), price: toPrice(row.price) }));
}
