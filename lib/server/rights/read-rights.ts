import { positionKey } from "@/lib/domain/candidates";
import { toPrice } from "@/lib/domain/money";
import type { Page } from "@/lib/domain/page";
import {
  type DisclosedParty,
  type Disclosure,
  type RightCase,
  type RightPurchase,
  rightSchedule,
  rightStep,
} from "@/lib/domain/rights";
import { groupsOf, sumBy } from "@/lib/domain/spread";
import type { Trade } from "@/lib/domain/trades";
import { type Actor, authorise } from "@/lib/server/access/actor";
import { readDay } from "@/lib/server/books/books";
import { db } from "@/lib/server/database/client";
import { fromDateColumn } from "@/lib/server/database/dates";
import type { Prisma } from "@/lib/server/database/generated/client";
import { pageArguments, type Paging, toPage } from "@/lib/server/database/paging";
import { priceOn } from "@/lib/server/instruments/prices";
import { toInstrument } from "@/lib/server/instruments/read-instruments";
import { findTrades, TO_BE_DELIVERED, tradesVisibleTo } from "@/lib/server/trades/trade-rows";

/** The latest first. A firm sees those to which it is a party, and not the other side's trade. */
export async function findDisclosures(
  where: Prisma.DisclosureWhereInput,
  viewer: string | null = null,
  take?: number,
): Promise<Disclosure[]> {
  const own = viewer
    ? { OR: [{ sell: { clearingMember: viewer } }, { buy: { clearingMember: viewer } }] }
    : {};
  const rows = await db().disclosure.findMany({
    where: { AND: [where, own] },
    include: { sell: { include: { instrument: true } }, buy: true },
    orderBy: { id: "desc" },
    take,
  });
  if (rows.length === 0) return [];
  const names = new Map((await db().member.findMany()).map(({ id, name }) => [id, name]));
  const party = (
    { id, clearingMember: member }: { id: number; clearingMember: string },
    declaredAt: Date | null,
  ): DisclosedParty => ({
    member,
    name: names.get(member) ?? member,
    tradeId: (viewer ?? member) === member ? id : null,
    declaredAt: declaredAt?.toISOString() ?? null,
  });
  return rows.map(({ id, status, sell, buy, ...row }) => ({
    id,
    status,
    isin: sell.isin,
    name: sell.instrument.name,
    quantity: Number(row.quantity),
    deadline: row.deadline.toISOString(),
    seller: party(sell, row.sellerDeclaredAt),
    buyer: party(buy, row.buyerDeclaredAt),
  }));
}

export async function listDisclosures(
  actor: Actor,
  filter: Paging & { status?: Disclosure["status"] | undefined },
): Promise<Page<Disclosure>> {
  authorise(actor, "readTrades");
  const found = await findDisclosures(
    { status: filter.status, id: { lte: filter.cursor } },
    actor.memberId,
    filter.limit + 1,
  );
  return toPage(
    found,
    filter,
    ({ id }) => id,
    (disclosure) => disclosure,
  );
}

/** How much of each trade is in disclosures that are still open. */
export async function disclosedQuantities(): Promise<(trade: Trade) => number> {
  const disclosed = new Map<number, number>();
  for (const { sellId, buyId, quantity } of await db().disclosure.findMany({ where: { status: "open" } })) {
    for (const id of [sellId, buyId]) disclosed.set(id, (disclosed.get(id) ?? 0) + Number(quantity));
  }
  return ({ id }) => disclosed.get(id) ?? 0;
}

/** Each late seller's open position in a right, with its dates and its next step. */
export async function listRightCases(actor: Actor): Promise<RightCase[]> {
  const visible = tradesVisibleTo(actor);
  const day = await readDay();
  const rights = (await db().instrument.findMany({ where: { type: "right" } })).map(toInstrument);
  const where = { ...TO_BE_DELIVERED, side: "S", isin: { in: rights.map(({ isin }) => isin) } } as const;
  const sells = await findTrades({ ...visible, ...where }, day);
  if (sells.length === 0) return [];
  const disclosed = await disclosedQuantities();
  const lapsed = new Set(
    (await db().disclosure.findMany({ where: { status: "lapsed", sell: where } })).map(
      ({ sellId }) => sellId,
    ),
  );
  const cases = groupsOf(sells, positionKey).map(async (group) => {
    const [{ clearingMember, isin, currency, name }] = group;
    const right = rights.find((each) => each.isin === isin);
    const position = {
      schedule: right ? rightSchedule(right, day.closingDays) : null,
      openQuantity: sumBy(group, (sell) => sell.openQuantity),
      blockedQuantity: sumBy(group, (sell) => sell.blockedQuantity),
      disclosedQuantity: sumBy(group, disclosed),
    };
    const end = right?.subscriptionEnd;
    const theoreticalValue = end && end <= day.today ? await priceOn({ isin, currency }, end) : null;
    const step = rightStep(
      position,
      { hasLapsed: group.some(({ id }) => lapsed.has(id)), holders: group.map(({ heldBy }) => heldBy) },
      day.today,
    );
    return {
      clearingMember,
      isin,
      currency,
      name,
      tradable: right?.tradable ?? null,
      theoreticalValue,
      ...position,
      step,
    };
  });
  return Promise.all(cases);
}

export async function listPurchases(
  actor: Actor,
  filter: Paging & { id?: string },
): Promise<Page<RightPurchase>> {
  authorise(actor, "supervise");
  const rows = await db().buyIn.findMany({
    where: { id: filter.id, source: { not: "auction" } },
    include: { covers: true },
    orderBy: { id: "desc" },
    ...pageArguments(filter, (id) => ({ id })),
  });
  return toPage(
    rows,
    filter,
    ({ id }) => id,
    ({ id, source, isin, currency, covers, ...row }) => ({
      id,
      source,
      isin,
      currency,
      clearingMember: row.memberId ?? "",
      date: fromDateColumn(row.boughtOn) ?? "",
      quantity: sumBy(covers, (cover) => Number(cover.bought)),
      price: toPrice(row.purchasePrice ?? "0"),
      deliveredQuantity: row.finishedAt ? sumBy(covers, (cover) => Number(cover.settled)) : null,
    }),
  );
}
