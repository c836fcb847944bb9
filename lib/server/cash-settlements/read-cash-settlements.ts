import { addBusinessDays, type IsoDate } from "@/lib/domain/calendar";
import { positionKey } from "@/lib/domain/candidates";
import {
  type CashCandidate,
  cashLegs,
  type CashPair,
  type CashPlan,
  type CashSettlement,
} from "@/lib/domain/cash-settlement";
import type { Page } from "@/lib/domain/page";
import { Refusal } from "@/lib/domain/refusal";
import { cashWindow, lateIfBefore } from "@/lib/domain/schedule";
import { groupsOf, sumBy } from "@/lib/domain/spread";
import { type Actor, authorise } from "@/lib/server/access/actor";
import { readDay } from "@/lib/server/books/books";
import { db } from "@/lib/server/database/client";
import { fromDateColumn, toDateColumn } from "@/lib/server/database/dates";
import type { CashSettlement as CashSettlementRow } from "@/lib/server/database/generated/client";
import { pageArguments, type Paging, toPage } from "@/lib/server/database/paging";
import { findInstruments } from "@/lib/server/instruments/read-instruments";
import { findTrades, type PositionRequest, TO_BE_DELIVERED } from "@/lib/server/trades/trade-rows";
import { assess, planCashSettlement, readCashFacts } from "./plan-cash-settlement";

/** Candidates show up this many business days before their first window. */
const DAYS_AHEAD = 5;

/** Late sells in or near a window, and rights whose disclosure has ended; each with its obstacle, if it has one. */
export async function listCashCandidates(actor: Actor): Promise<CashCandidate[]> {
  authorise(actor, "supervise");
  const day = await readDay();
  const { rules, closingDays } = day;
  const lateEnough = {
    lt: toDateColumn(lateIfBefore(Math.max(1, rules.cashSettlementFirstDay - DAYS_AHEAD), day)),
  };
  const sells = { ...TO_BE_DELIVERED, side: "S" } as const;
  const found = [
    ...(await findTrades(
      { ...sells, settlementDate: lateEnough, instrument: { type: { not: "right" } } },
      day,
    )),
    ...(await findTrades(
      { ...sells, instrument: { type: "right" }, disclosedSells: { some: { status: "lapsed" } } },
      day,
    )),
  ].filter(({ heldBy }) => !heldBy?.startsWith("CS-"));
  const facts = await readCashFacts(found, day);
  return groupsOf(found, positionKey).map((group) => {
    const { eligible, obstacle } = assess(group, false, facts);
    const { clearingMember, isin, currency, name, settlementDate } = eligible[0] ?? group[0];
    const daysLate = facts.daysLate(settlementDate);
    const window = facts.instruments.get(isin)?.type === "right" ? null : cashWindow(daysLate, rules);
    const dateOf = (days: number | null | undefined): IsoDate | null =>
      days ? addBusinessDays(settlementDate, days, closingDays) : null;
    return {
      clearingMember,
      isin,
      currency,
      name,
      daysLate,
      obstacle,
      quantity: sumBy(eligible.length > 0 ? eligible : group, (sell) => sell.openQuantity),
      windowOpens: dateOf(window?.first),
      windowCloses: dateOf(window?.last),
    };
  });
}

export async function previewCashSettlement(
  actor: Actor,
  request: PositionRequest & { early: boolean },
): Promise<CashPlan> {
  authorise(actor, "supervise");
  const { clearingMember, isin, currency, name, pairs, legs } = await planCashSettlement(
    request,
    request.early,
    await readDay(),
  );
  return { clearingMember, isin, currency, name, pairs, legs };
}

export function toCashSettlement(row: CashSettlementRow, name: string): CashSettlement {
  const { id, status, memberId, isin, currency, earlyReason, proposedBy, decidedBy, rejectionReason } = row;
  const pairs = row.pairs as unknown as CashPair[];
  return {
    id,
    status,
    isin,
    name,
    currency,
    pairs,
    earlyReason,
    proposedBy,
    decidedBy,
    rejectionReason,
    clearingMember: memberId,
    legs: cashLegs(pairs, memberId, currency),
    proposedAt: row.proposedAt.toISOString(),
    valueDate: fromDateColumn(row.valueDate),
  };
}

/** The clearing house stands between the two sides, so neither learns who the other is. */
function asSeenBy({ memberId }: Actor, settlement: CashSettlement): CashSettlement {
  if (!memberId) return settlement;
  const isSeller = settlement.clearingMember === memberId;
  return {
    ...settlement,
    pairs: [],
    legs: settlement.legs.filter(({ member }) => member === memberId),
    clearingMember: isSeller ? memberId : null,
    earlyReason: isSeller ? settlement.earlyReason : null,
    proposedBy: null,
    decidedBy: null,
    rejectionReason: null,
  };
}

export interface CashSettlementFilter extends Paging {
  status?: CashSettlement["status"] | undefined;
  id?: string;
}

/** The latest first. */
export async function listCashSettlements(
  actor: Actor,
  filter: CashSettlementFilter,
): Promise<Page<CashSettlement>> {
  authorise(actor, "readTrades");
  const { memberId } = actor;
  const rows = await db().cashSettlement.findMany({
    where: {
      id: filter.id,
      status: filter.status,
      ...(memberId && { OR: [{ memberId }, { buyers: { has: memberId } }] }),
    },
    orderBy: { id: "desc" },
    ...pageArguments(filter, (id) => ({ id })),
  });
  const instruments = await findInstruments(rows.map(({ isin }) => isin));
  return toPage(
    rows,
    filter,
    (row) => row.id,
    (row) => asSeenBy(actor, toCashSettlement(row, instruments.get(row.isin)?.name ?? "")),
  );
}

export async function getCashSettlement(actor: Actor, id: string): Promise<CashSettlement> {
  const [settlement] = (await listCashSettlements(actor, { id, limit: 1 })).items;
  if (!settlement) throw new Refusal("not_found");
  return settlement;
}
