import type { Disclosure, DisclosureStep } from "@/lib/domain/rights";
import { disclosureNotice } from "@/lib/i18n/letters/ending-notices";
import { recordEvent } from "@/lib/server/audit/record-event";
import { bookMovements, noteOnTrades, type Part } from "@/lib/server/books/book-quantity";
import type { Books } from "@/lib/server/books/books";
import { db } from "@/lib/server/database/client";
import { mailBackOffice } from "@/lib/server/trades/mail-back-offices";
import { findDisclosures } from "./read-disclosures";
import { disclosureHold } from "./right-periods";

export function disclosedParts({ seller, buyer, quantity }: Disclosure): Part[] {
  return [seller, buyer].map(({ tradeId }) => ({ tradeId: tradeId ?? 0, quantity }));
}

export async function tellBothParties(
  books: Books,
  disclosure: Disclosure,
  step: DisclosureStep = disclosure.status,
): Promise<void> {
  const { id, isin, quantity, seller, buyer } = disclosure;
  for (const memberId of new Set([seller.member, buyer.member])) {
    await recordEvent(books.actor, {
      action: `disclosure.${step}`,
      subject: id,
      memberId,
      details: { isin, quantity },
    });
    await mailBackOffice(memberId, "disclosure", disclosureNotice(disclosure, step));
  }
}

export async function endDisclosure(
  books: Books,
  disclosure: Disclosure,
  status: Exclude<Disclosure["status"], "open">,
): Promise<void> {
  const { id, isin } = disclosure;
  await db().disclosure.update({ where: { id }, data: { status } });
  if (status === "settled") await bookMovements(books, "external", id, disclosedParts(disclosure));
  else await noteOnTrades(books, "disclosureEnded", id, disclosedParts(disclosure));
  const none = { none: { status: "open" } } as const;
  await db().trade.updateMany({
    where: { heldBy: disclosureHold(isin), disclosedSells: none, disclosedBuys: none },
    data: { heldBy: null },
  });
  await tellBothParties(books, { ...disclosure, status });
}

export async function endDueDisclosures(books: Books): Promise<void> {
  for (const disclosure of await findDisclosures({ status: "open", deadline: { lte: books.now } }))
    await endDisclosure(books, disclosure, "lapsed");
}

/** A delivery in between leaves a trade with less than was disclosed. The latest disclosures give way; staff can disclose the rest anew. */
export async function endObsoleteDisclosures(books: Books): Promise<void> {
  for (;;) {
    const [{ id }] = await db().$queryRaw<[{ id: string | null }]>`
      SELECT max(latest) AS id FROM (
        SELECT max(d.id) AS latest FROM disclosure d, unnest(ARRAY[sell_id, buy_id]) AS part(trade_id) JOIN trade t ON t.id = trade_id
        WHERE d.status = 'open' GROUP BY t.id HAVING sum(d.quantity) > t.open_quantity - t.blocked_quantity
      ) AS short`;
    const [disclosure] = id ? await findDisclosures({ id }) : [];
    if (!disclosure) return;
    await endDisclosure({ ...books, actor: null }, disclosure, "obsolete");
  }
}
