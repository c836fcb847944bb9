import { businessDayOnOrAfter, type IsoDate } from "@/lib/domain/calendar";
import { CASH_KINDS, type CashKind, type Service } from "@/lib/domain/ledger";
import { exact, sumOf, toAmount } from "@/lib/domain/money";
import { recordEvent, recordEvents } from "@/lib/server/audit/record-event";
import { db } from "@/lib/server/database/client";
import { toDateColumn } from "@/lib/server/database/dates";
import type { Books } from "./books";

/** Whose money it is, and which trade gives the booking its accounts. */
export interface Payer {
  memberId: string;
  tradeId: number;
  processId: string;
}

interface CashOrder extends Payer {
  kind: CashKind;
  amount: string;
  currency: string;
  valueDate: IsoDate;
}

/** An amount of zero books nothing. */
export async function bookCash(books: Books, { kind, valueDate, ...order }: CashOrder): Promise<void> {
  if (exact(order.amount).isZero()) return;
  await db().cashTransaction.create({
    data: {
      ...order,
      ...CASH_KINDS[kind],
      description: kind,
      valueDate: toDateColumn(valueDate),
      at: books.now,
    },
  });
  const { processId, memberId, amount, currency } = order;
  await recordEvent(books.actor, {
    action: "cash.booked",
    subject: processId,
    memberId,
    details: { description: kind, amount, currency },
  });
}

/** Undoes the cash and the reserves that a process has booked, by opposite entries. */
export async function reverseMoney(books: Books, processId: string): Promise<void> {
  const rows = await db().cashTransaction.findMany({ where: { processId }, omit: { bookedOn: true } });
  const today = toDateColumn(businessDayOnOrAfter(books.today, books.closingDays));
  for (const { id, ...row } of rows) {
    if (row.reverses !== null || rows.some(({ reverses }) => reverses === id)) continue;
    await db().cashTransaction.create({
      data: {
        ...row,
        reverses: id,
        direction: row.direction === "debit" ? "credit" : "debit",
        valueDate: row.valueDate > today ? row.valueDate : today,
        at: books.now,
      },
    });
    const details = {
      description: row.description,
      amount: toAmount(row.amount, row.currency),
      currency: row.currency,
    };
    await recordEvent(books.actor, {
      action: "cash.reversed",
      subject: processId,
      memberId: row.memberId,
      details,
    });
  }
  const reserves = await db().reserveEntry.findMany({ where: { processId } });
  if (reserves[0])
    await bookReserve(
      processId,
      sumOf(reserves.map(({ amount }) => amount))
        .negated()
        .toFixed(),
      reserves[0].currency,
    );
}

export async function bookReserve(processId: string, amount: string, currency: string): Promise<void> {
  if (!exact(amount).isZero()) await db().reserveEntry.create({ data: { processId, amount, currency } });
}

export interface FeeOrder extends Payer {
  service: Service;
  amount: string;
  currency: string;
}

/** The database refuses a second fee for one service in one process. */
export async function bookFees(books: Books, fees: FeeOrder[]): Promise<void> {
  if (fees.length === 0) return;
  await db().fee.createMany({ data: fees });
  await recordEvents(
    books.actor,
    fees.map(({ processId, memberId, service, amount, currency }) => ({
      action: "fee.booked",
      subject: processId,
      memberId,
      details: { description: service, amount, currency },
    })),
  );
}
