import { allocate } from "@/lib/domain/allocation";
import { amountOf, exact, totalQuantity } from "@/lib/domain/money";
import {
  type AuctionRecord,
  auctionRecordSchema,
  digestOf,
  type EntryContent,
  receiptOf,
} from "./auction-record";

type OfferContent = Extract<EntryContent, { kind: "offer" }>;

export class RecordFault extends Error {}

/** What the verifier holds from elsewhere: the digest of an email, receipts noted at entry. */
export interface Expectations {
  digest?: string | undefined;
  receipts?: string[] | undefined;
}

function parseRecord(json: string): AuctionRecord {
  let content: unknown;
  try {
    content = JSON.parse(json.replace(/^\ufeff/, ""));
  } catch {
    throw new RecordFault("The file is not JSON.");
  }
  const parsed = auctionRecordSchema.safeParse(content);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw new RecordFault(
    `The file is not an auction record: ${issue?.path.join(".") || "top level"}: ${issue?.message}.`,
  );
}

function checkSeal({ entries, terms, member, digest }: AuctionRecord): void {
  for (const [index, { receipt, content }] of entries.entries()) {
    if (!content && member === null)
      throw new RecordFault(`Entry ${index + 1} has no content, but a full record shows every entry.`);
    if (content && receiptOf(terms.auctionId, content) !== receipt) {
      throw new RecordFault(
        `Entry ${index + 1} (order ${content.orderNumber}) does not match its receipt: it was changed.`,
      );
    }
    if (content && member !== null && content.member !== member)
      throw new RecordFault(`Entry ${index + 1} does not belong to ${member}.`);
  }
  if (
    digestOf(
      terms,
      entries.map(({ receipt }) => receipt),
    ) !== digest
  ) {
    throw new RecordFault(
      "The digest does not match: an entry is missing, added or out of order, or the terms were changed.",
    );
  }
}

/** Plays the entries by the auction's rules and returns the offers left standing, in order of entry. */
function replay({ entries, terms }: AuctionRecord): OfferContent[] {
  const standing = new Map<string, OfferContent>();
  let previous = terms.startsAt;
  for (const { content } of entries) {
    if (!content) continue;
    const order = `Order ${content.orderNumber}`;
    if (content.at < previous || content.at >= terms.endsAt)
      throw new RecordFault(`${order} lies outside the bidding time or out of time order.`);
    previous = content.at;
    if (content.kind === "deletion") {
      if (!standing.delete(content.orderNumber))
        throw new RecordFault(`${order} is deleted without having been entered.`);
    } else if (
      content.quantity < terms.minQuantity ||
      content.quantity > terms.quantity ||
      exact(content.price).gt(terms.maxPrice)
    ) {
      throw new RecordFault(`${order} breaks the auction's limits.`);
    } else {
      standing.set(content.orderNumber, content);
    }
  }
  return [...standing.values()];
}

function checkResult({ result, terms, member }: AuctionRecord, offers: OfferContent[]): void {
  if (!result) return;
  if (result.reducedTo !== undefined && result.reducedTo >= terms.quantity)
    throw new RecordFault("The reduced quantity is not below the auction's.");
  // A firm cannot know how much was left for it, but what it sold must come from its best offers first.
  const wanted =
    member === null
      ? (result.reducedTo ?? terms.quantity)
      : Math.min(totalQuantity(result.trades), terms.quantity);
  const due = allocate(offers, wanted).filter(({ filledQuantity }) => filledQuantity > 0);
  for (let rank = 0; rank < Math.max(due.length, result.trades.length); rank++) {
    const [offer, trade] = [due[rank], result.trades[rank]];
    const expected = offer
      ? `order ${offer.orderNumber} of ${offer.member}, ${offer.filledQuantity} at ${offer.price} = ${amountOf(offer.filledQuantity, offer.price, terms.currency)}`
      : "no trade";
    const found = trade
      ? `order ${trade.orderNumber} of ${trade.member}, ${trade.quantity} at ${trade.price} = ${trade.amount}`
      : "no trade";
    if (expected !== found)
      throw new RecordFault(`Trade ${rank + 1} should be ${expected}, but the record has ${found}.`);
  }
}

/** Returns the record and its standing offers, or throws a RecordFault with the reason. */
export function verifyRecord(
  json: string,
  expected: Expectations = {},
): { record: AuctionRecord; offers: OfferContent[] } {
  const record = parseRecord(json);
  checkSeal(record);
  if (expected.digest && expected.digest !== record.digest)
    throw new RecordFault("The record's digest is not the one you gave.");
  const missing = expected.receipts?.find(
    (receipt) => !record.entries.some((entry) => entry.receipt === receipt),
  );
  if (missing) throw new RecordFault(`Receipt ${missing} is not in the sealed book.`);
  const offers = replay(record);
  checkResult(record, offers);
  return { record, offers };
}
