import { expect, test } from "vitest";
import { digestOf, receiptOf } from "./auction-record";
import { verifyRecord } from "./verify-record";

const terms = {
  auctionId: "BI-100001",
  isin: "DE000EXMP010",
  name: "Example Motors AG",
  currency: "EUR",
  quantity: 1000,
  referencePrice: "50.00",
  minQuantity: 50,
  maxPrice: "100.00",
  startsAt: "2027-03-01T15:00:00Z",
  endsAt: "2027-03-01T15:30:00Z",
};
const entered = { orderNumber: "1", member: "ALPFR", at: "2027-03-01T15:10:00.000Z", salt: "00" };
const offer = { kind: "offer", ...entered, quantity: 600, price: "52.00" };

/** Rightly sealed, as by a clearing house that broke its own rules. */
function sealed(contents, rest = {}) {
  const entries = contents.map((content) => ({ receipt: receiptOf(terms.auctionId, content), content }));
  const receipts = entries.map(({ receipt }) => receipt);
  const head = { format: "buyin-auction-record", version: 1, member: null, terms };
  return { ...head, entries, digest: digestOf(terms, receipts), result: null, ...rest };
}
const verifying = (record, expected) => () => verifyRecord(JSON.stringify(record), expected);

test.each([
  ["before the start", [{ ...offer, at: "2027-03-01T14:59:59.999Z" }], "outside the bidding time"],
  ["at the end", [{ ...offer, at: "2027-03-01T15:30:00.000Z" }], "outside the bidding time"],
  ["below the minimum", [{ ...offer, quantity: 49 }], "limits"],
  ["above the quantity", [{ ...offer, quantity: 1001 }], "limits"],
  ["above the maximum price", [{ ...offer, price: "100.00001" }], "limits"],
  ["that was changed", [offer, { ...offer, price: "51.00" }], "entered twice"],
  ["deleted but never entered", [{ kind: "deletion", ...entered }], "without having been entered"],
])("a sealed book with an offer %s fails", (_, contents, reason) => {
  expect(verifying(sealed(contents))).toThrow(reason);
});

test("a firm cannot have sold more than was still needed", () => {
  const trades = [{ orderNumber: "1", member: "ALPFR", quantity: 600, price: "52.00", amount: "31200.00" }];
  const record = (reducedTo) => sealed([offer], { member: "ALPFR", result: { reducedTo, trades } });
  expect(verifying(record(600))().offers).toEqual([offer]);
  expect(verifying(record(599))).toThrow("Trade 1 should be order 1 of ALPFR, 599 at");
});

test("a digest or receipt is taken as copied, but an empty one proves nothing", () => {
  const record = sealed([offer]);
  const copied = (hash) => ` ${hash.slice(0, 32)}\n${hash.slice(32).toUpperCase()} `;
  const expected = { digest: copied(record.digest), receipts: [copied(record.entries[0].receipt)] };
  expect(verifying(record, expected)().offers).toEqual([offer]);
  expect(verifying(record, { digest: "" })).toThrow("not 64 hexadecimal digits");
  expect(verifying(record, { receipts: [""] })).toThrow("not 64 hexadecimal digits");
});
