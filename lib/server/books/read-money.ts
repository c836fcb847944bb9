import type { IsoDate } from "@/lib/domain/calendar";
import type {
  CashKind,
  CashTransaction,
  Fee,
  MemberBooking,
  ReserveEntry,
  Service,
} from "@/lib/domain/ledger";
import { toAmount } from "@/lib/domain/money";
import type { Page } from "@/lib/domain/page";
import { Refusal } from "@/lib/domain/refusal";
import { type Actor, authorise } from "@/lib/server/access/actor";
import { db } from "@/lib/server/database/client";
import { dateRange, fromDateColumn } from "@/lib/server/database/dates";
import type { Prisma } from "@/lib/server/database/generated/client";
import type { ReserveEntry as ReserveEntryRow } from "@/lib/server/database/generated/client";
import { pageArguments, type Paging, toPage } from "@/lib/server/database/paging";

export interface MoneyFilter extends Paging {
  member?: string | undefined;
  from?: IsoDate | undefined;
  to?: IsoDate | undefined;
  processId?: string | undefined;
}

function booked({ from, to, processId }: MoneyFilter): {
  bookedOn: { gte?: Date; lte?: Date };
  processId: string | undefined;
} {
  return { bookedOn: dateRange(from, to), processId };
}

/** Money is the clearing member's own business. Asking for another's is like asking for what does not exist. */
export function memberInView(actor: Actor, member: string | undefined): string | undefined {
  authorise(actor, "readTrades");
  if (actor.memberId && member && member !== actor.memberId) throw new Refusal("not_found");
  return actor.memberId ?? member;
}

function newestFirst(filter: Paging): { take: number; cursor?: { id: number }; orderBy: { id: "desc" } } {
  return { orderBy: { id: "desc" }, ...pageArguments(filter, (cursor) => ({ id: Number(cursor) })) };
}

function toBooking(row: ReserveEntryRow): ReserveEntry {
  const { id, processId, currency } = row;
  return {
    id,
    processId,
    amount: toAmount(row.amount, currency),
    currency,
    bookedOn: fromDateColumn(row.bookedOn),
  };
}

const WITH_SECURITY = { trade: { select: { instrument: { select: { isin: true, name: true } } } } } as const;

function toMemberBooking(
  row: Prisma.FeeGetPayload<{ include: typeof WITH_SECURITY; omit: { service: true } }>,
): MemberBooking {
  return { ...toBooking(row), member: row.memberId, tradeId: row.tradeId, ...row.trade.instrument };
}

const cursorOf = ({ id }: { id: number }): string => String(id);

export async function listCashTransactions(
  actor: Actor,
  filter: MoneyFilter,
): Promise<Page<CashTransaction>> {
  const where = { memberId: memberInView(actor, filter.member), ...booked(filter) };
  return toPage(
    await db().cashTransaction.findMany({ where, include: WITH_SECURITY, ...newestFirst(filter) }),
    filter,
    cursorOf,
    (row) => ({
      ...toMemberBooking(row),
      type: row.type,
      description: row.description as CashKind,
      direction: row.direction,
      valueDate: fromDateColumn(row.valueDate),
      reverses: row.reverses,
    }),
  );
}

export async function listFees(actor: Actor, filter: MoneyFilter): Promise<Page<Fee>> {
  const where = { memberId: memberInView(actor, filter.member), ...booked(filter) };
  return toPage(
    await db().fee.findMany({ where, include: WITH_SECURITY, ...newestFirst(filter) }),
    filter,
    cursorOf,
    (row) => ({
      ...toMemberBooking(row),
      service: row.service as Service,
    }),
  );
}

export async function listReserves(actor: Actor, filter: MoneyFilter): Promise<Page<ReserveEntry>> {
  authorise(actor, "supervise");
  return toPage(
    await db().reserveEntry.findMany({ where: booked(filter), ...newestFirst(filter) }),
    filter,
    cursorOf,
    toBooking,
  );
}
