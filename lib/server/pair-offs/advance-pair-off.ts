import { FEE_CURRENCY } from "@/lib/domain/ledger";
import { exact, toAmount } from "@/lib/domain/money";
import { type PairOff, type PairOffResult, type PairOffStatus, setOff } from "@/lib/domain/pair-off";
import { processingTime } from "@/lib/domain/pair-off-rules";
import { deliveryReference } from "@/lib/domain/trades";
import { pairOffNotice } from "@/lib/i18n/letters/ending-notices";
import { recordEvent } from "@/lib/server/audit/record-event";
import { bookCash, bookFees } from "@/lib/server/books/book-money";
import { bookMovements, freeTrades, noteOnTrades, type ProcessPart } from "@/lib/server/books/book-quantity";
import { type Books, nextBusinessDay } from "@/lib/server/books/books";
import { db } from "@/lib/server/database/client";
import { fromDateColumn } from "@/lib/server/database/dates";
import type { Prisma } from "@/lib/server/database/generated/client";
import { mailBackOffices } from "@/lib/server/trades/mail-back-offices";
import { findTrades } from "@/lib/server/trades/trade-rows";
import { toPairOff, withNames } from "./read-pair-offs";

export function asStoredResult(result: PairOffResult): Prisma.InputJsonObject {
  return { ...result, lines: result.lines.map((line) => ({ ...line })) };
}

function setOffParts(processId: string, { lines }: PairOffResult): ProcessPart[] {
  return lines.map(({ tradeId, setOffQuantity }) => ({ processId, tradeId, quantity: setOffQuantity }));
}

function mailMember(pairOff: PairOff): Promise<void> {
  return mailBackOffices("pairOff", [{ member: pairOff.clearingMember, notice: pairOffNotice(pairOff) }]);
}

/** The audit event, each trade's timeline and the notice to the member. */
export async function tellOfPairOff(books: Books, pairOff: PairOff): Promise<PairOff> {
  const { id, status, clearingMember, isin, rejectionReason } = pairOff;
  const kind =
    status === "requested" ? "pairOffRequested" : status === "accepted" ? "pairOffAccepted" : "pairOffEnded";
  if (status !== "processed") await noteOnTrades(books, kind, setOffParts(id, pairOff));
  await recordEvent(books.actor, {
    action: `pairOff.${status}`,
    subject: id,
    memberId: clearingMember,
    details: { isin, reason: rejectionReason },
  });
  await mailMember(pairOff);
  return pairOff;
}

/** Without a `dueAt` the request has ended, and its trades are free again. */
export async function advancePairOff(
  books: Books,
  { id, name }: PairOff,
  status: PairOffStatus,
  more: Prisma.PairOffUpdateInput = {},
): Promise<PairOff> {
  const row = await db().pairOff.update({ where: { id }, data: { status, dueAt: null, ...more } });
  if (!row.dueAt) await freeTrades(id);
  return tellOfPairOff(books, toPairOff(row, name));
}

/** On what is still open now. */
export async function bookPairOff(books: Books, pairOff: PairOff): Promise<PairOff> {
  const { id, currency, clearingMember } = pairOff;
  const trades = await findTrades({ heldBy: id, openQuantity: { gt: 0 } }, books);
  const result = setOff(trades, currency);
  await bookMovements(books, "pairedOff", setOffParts(id, result));
  const split = result.lines.find((line) => line.setOffQuantity > 0 && line.remainingQuantity > 0);
  if (split) {
    const { reinstructions } = await db().trade.update({
      where: { id: split.tradeId },
      data: { reinstructions: { increment: 1 } },
    });
    split.newDeliveryReference = deliveryReference(split.tradeId, reinstructions);
    await noteOnTrades(books, "reinstructed", [
      { processId: id, tradeId: split.tradeId, quantity: split.remainingQuantity },
    ]);
  }
  const payer = {
    processId: id,
    memberId: clearingMember,
    tradeId: trades.find(({ side }) => side === "S")?.id ?? 0,
  };
  const offset = exact(result.cashOffset);
  const kind = offset.isPositive() ? "PAIR OFF CASH AMT RCVD" : "PAIR OFF CASH AMT PAID";
  const amount = toAmount(offset.abs(), currency);
  await bookCash(books, [{ ...payer, kind, amount, currency, valueDate: nextBusinessDay(books) }]);
  await bookFees(books, [
    { ...payer, service: "PAIR-OFF FEE", amount: books.rules.pairOffFee, currency: FEE_CURRENCY },
  ]);
  return advancePairOff(books, pairOff, "processed", { result: asStoredResult(result) });
}

/** A request that nobody decided lapses; an accepted one is processed. */
export async function endDuePairOffs(books: Books): Promise<void> {
  for (const pairOff of await withNames(
    await db().pairOff.findMany({ where: { dueAt: { lte: books.now } }, orderBy: { id: "asc" } }),
  )) {
    if (pairOff.status === "accepted") await bookPairOff(books, pairOff);
    else await advancePairOff(books, pairOff, "lapsed");
  }
}

/** A closing day that is added or removed after the acceptance moves the processing, and the member is told. */
export async function movePairOffs(books: Books): Promise<void> {
  for (const row of await db().pairOff.findMany({ where: { status: "accepted", dueAt: { not: null } } })) {
    const dueAt = processingTime(fromDateColumn(row.date), books.closingDays);
    if (dueAt.getTime() === row.dueAt?.getTime()) continue;
    for (const moved of await withNames([
      await db().pairOff.update({ where: { id: row.id }, data: { dueAt } }),
    ])) {
      await recordEvent(books.actor, {
        action: "pairOff.moved",
        subject: row.id,
        memberId: row.memberId,
        details: { isin: row.isin },
      });
      await mailMember(moved);
    }
  }
}

export async function endObsoletePairOffs(books: Books): Promise<void> {
  const obsolete = await db().$queryRaw<{ id: string }[]>`
    SELECT id FROM pair_off WHERE due_at IS NOT NULL
      AND (SELECT count(DISTINCT side) FROM trade WHERE held_by = pair_off.id AND open_quantity > 0) < 2`;
  if (obsolete.length === 0) return;
  const rows = await db().pairOff.findMany({ where: { id: { in: obsolete.map(({ id }) => id) } } });
  for (const pairOff of await withNames(rows))
    await advancePairOff({ ...books, actor: null }, pairOff, "obsolete");
}
