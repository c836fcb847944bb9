import { berlinDays } from "@/lib/domain/berlin-time";
import { type AddedClosingDays, isBusinessDay, type IsoDate } from "@/lib/domain/calendar";
import { Refusal } from "@/lib/domain/refusal";
import { type Actor, authorise } from "@/lib/server/access/actor";
import { recordEvent } from "@/lib/server/audit/record-event";
import { readToday } from "@/lib/server/clock/read-clock";
import { db, transaction } from "@/lib/server/database/client";
import { fromDateColumn, toDateColumn } from "@/lib/server/database/dates";
import { lockName } from "@/lib/server/database/locks";

export interface ClosingDay {
  date: IsoDate;
  reason: string;
}

export async function addedClosingDays(): Promise<AddedClosingDays> {
  return new Set((await db().closingDay.findMany()).map(({ date }) => fromDateColumn(date)));
}

export async function listClosingDays(actor: Actor): Promise<ClosingDay[]> {
  authorise(actor, "readRules");
  const rows = await db().closingDay.findMany({ orderBy: { date: "asc" } });
  return rows.map(({ date, reason }) => ({ date: fromDateColumn(date), reason }));
}

/** The past stays as it was: deadlines and reports have been counted on it. */
async function requireFuture(date: IsoDate): Promise<void> {
  if (date <= (await readToday())) throw new Refusal("closing_day_not_future", {}, "date");
}

export function addClosingDay(actor: Actor, { date, reason }: ClosingDay): Promise<ClosingDay> {
  authorise(actor, "administer");
  return transaction(async () => {
    await lockName("calendar");
    await requireFuture(date);
    if (!isBusinessDay(date, await addedClosingDays()))
      throw new Refusal("already_closing_day", { date: { date } }, "date");
    const startsAt = berlinDays(date, date);
    const affected = await db().auction.findFirst({
      where: {
        status: { not: "cancelled" },
        OR: [{ startsAt }, { trades: { some: { settlementDate: toDateColumn(date) } } }],
      },
    });
    if (affected) throw new Refusal("closing_day_in_use", { id: affected.id }, "date");
    await db().closingDay.create({ data: { date: toDateColumn(date), reason } });
    await recordEvent(actor, { action: "closingDay.added", subject: date, details: { reason } });
    return { date, reason };
  });
}

export function removeClosingDay(actor: Actor, date: IsoDate): Promise<void> {
  authorise(actor, "administer");
  return transaction(async () => {
    await requireFuture(date);
    const { count } = await db().closingDay.deleteMany({ where: { date: toDateColumn(date) } });
    if (count === 0) throw new Refusal("not_found");
    await recordEvent(actor, { action: "closingDay.removed", subject: date });
  });
}
