import type { IsoDate } from "@/lib/domain/calendar";
import { positionKey } from "@/lib/domain/candidates";
import {
  cashLegs,
  type CashObstacle,
  type CashPlan,
  pairForCash,
  processObstacle,
  scheduleObstacle,
} from "@/lib/domain/cash-settlement";
import type { Instrument } from "@/lib/domain/instruments";
import { exact, toPrice } from "@/lib/domain/money";
import { Refusal, type RefusalCode } from "@/lib/domain/refusal";
import { type Day, daysLateCounter, lateIfBefore } from "@/lib/domain/schedule";
import { type Group, groupsOf, lookupBy } from "@/lib/domain/spread";
import type { Trade } from "@/lib/domain/trades";
import { db } from "@/lib/server/database/client";
import { toDateColumn } from "@/lib/server/database/dates";
import { lastPrices, priceOn } from "@/lib/server/instruments/prices";
import { findInstruments } from "@/lib/server/instruments/read-instruments";
import {
  findTrades,
  inOneCurrency,
  type PositionRequest,
  TO_BE_DELIVERED,
} from "@/lib/server/trades/trade-rows";

const REFUSALS: Record<CashObstacle, RefusalCode> = {
  beforeWindow: "cash_before_window",
  noWindowLeft: "cash_no_window_left",
  attemptsOutstanding: "cash_attempts_outstanding",
  inProcess: "cash_in_process",
  blocked: "cash_blocked",
  notDisclosed: "cash_not_disclosed",
  noBuyTrade: "cash_no_buy_trade",
  priceMissing: "cash_price_missing",
};

export function refuseObstacle(obstacle: CashObstacle): Refusal {
  return new Refusal(REFUSALS[obstacle]);
}

/** What deciding on a set of sells needs to know, read at once. */
export interface CashFacts {
  day: Day;
  instruments: Map<string, Instrument>;
  /** Free and late. */
  buysOf(isinAndCurrency: string): Trade[];
  /** For each sell, the buys of its lapsed disclosures. */
  lapsed: Map<number, Set<number>>;
  daysLate: (settlementDate: IsoDate) => number;
  buysLateBefore: IsoDate;
  basePriceOf(sell: Trade): string | null;
}

/** The first input of the price. Without an auction to go by, the 2002 rule falls back on twice the last price. */
export async function readBasePrices(
  sells: readonly Trade[],
  instruments: Map<string, Instrument>,
  day: Day,
): Promise<CashFacts["basePriceOf"]> {
  const lastPriceOf = await lastPrices(sells, day.today);
  const theoreticalValues = new Map<string, string | null>();
  for (const [sell] of groupsOf(sells, positionKey)) {
    const { type, subscriptionEnd } = instruments.get(sell.isin) ?? {};
    if (type === "right" && subscriptionEnd && subscriptionEnd <= day.today)
      theoreticalValues.set(positionKey(sell), await priceOn(sell, subscriptionEnd));
  }
  const auctions =
    day.rules.cashSettlementPrice === "lastAuctionMaximum"
      ? await db().$queryRaw<{ id: number; price: string }[]>`
          SELECT DISTINCT ON (trade_id) trade_id AS id, max_price::text AS price FROM cover JOIN auction ON auction.id = buy_in_id
          WHERE trade_id = ANY(${sells.map(({ id }) => id)}::int[]) AND status = 'confirmed' ORDER BY trade_id, starts_at DESC`
      : [];
  const maximums = new Map(auctions.map(({ id, price }) => [id, toPrice(price)]));
  const twice = (price: string | null | undefined): string | null =>
    price ? toPrice(exact(price).times(2)) : null;
  return (sell) => {
    const key = positionKey(sell);
    return theoreticalValues.has(key)
      ? twice(theoreticalValues.get(key))
      : (maximums.get(sell.id) ?? twice(lastPriceOf(sell)?.price));
  };
}

export async function readCashFacts(sells: readonly Trade[], day: Day): Promise<CashFacts> {
  const instruments = await findInstruments(sells.map(({ isin }) => isin));
  const isin = { in: [...instruments.keys()] };
  const buys = await findTrades(
    { ...TO_BE_DELIVERED, side: "B", isin, heldBy: null, settlementDate: { lt: toDateColumn(day.today) } },
    day,
  );
  const lapsed = await db().disclosure.findMany({
    where: { status: "lapsed", sell: { ...TO_BE_DELIVERED, isin } },
    select: { sellId: true, buyId: true },
  });
  return {
    day,
    instruments,
    buysOf: lookupBy(buys, (buy) => buy.isin + buy.currency),
    lapsed: new Map(
      groupsOf(lapsed, ({ sellId }) => sellId).map((group) => [
        group[0].sellId,
        new Set(group.map(({ buyId }) => buyId)),
      ]),
    ),
    daysLate: daysLateCounter(day),
    buysLateBefore: lateIfBefore(day.rules.cashSettlementBuyDays, day),
    basePriceOf: await readBasePrices(sells, instruments, day),
  };
}

export interface Assessment {
  eligible: Trade[];
  buys: Trade[];
  obstacle: CashObstacle | null;
}

/** Which of one position's sells can be settled in cash today. An early one needs no window and no attempts. */
export function assess(sells: Group<Trade>, isEarly: boolean, facts: CashFacts): Assessment {
  const { day, lapsed, daysLate } = facts;
  const [{ isin, currency }] = sells;
  const { type, ssr = false } = facts.instruments.get(isin) ?? {};
  const obstacles = sells.map((sell): CashObstacle | null => {
    if (isEarly) return processObstacle(sell);
    if (type !== "right")
      return (
        processObstacle(sell) ??
        scheduleObstacle(sell.attemptsHeld, ssr, daysLate(sell.settlementDate), day.rules)
      );
    return processObstacle(sell) ?? (lapsed.has(sell.id) ? null : "notDisclosed");
  });
  const eligible = sells.filter((_, index) => !obstacles[index]);
  const lateEnough = isEarly || type === "right" ? day.today : facts.buysLateBefore;
  const buys = facts.buysOf(isin + currency).filter(({ settlementDate }) => settlementDate < lateEnough);
  if (eligible.length === 0) return { eligible, buys, obstacle: obstacles[0] ?? null };
  if (buys.length === 0) return { eligible, buys, obstacle: "noBuyTrade" };
  return {
    eligible,
    buys,
    obstacle: eligible.every((sell) => facts.basePriceOf(sell)) ? null : "priceMissing",
  };
}

export async function planCashSettlement(
  request: PositionRequest,
  isEarly: boolean,
  day: Day,
): Promise<CashPlan & { trades: Trade[] }> {
  const { clearingMember, isin } = request;
  const late = await findTrades(
    { ...TO_BE_DELIVERED, side: "S", clearingMember, isin, settlementDate: { lt: toDateColumn(day.today) } },
    day,
  );
  const [first, ...others] = inOneCurrency(late, request);
  if (!first) throw new Refusal("no_late_sells", { member: clearingMember, isin });
  const facts = await readCashFacts([first, ...others], day);
  const { eligible, buys, obstacle } = assess([first, ...others], isEarly, facts);
  if (obstacle) throw refuseObstacle(obstacle);
  const pairs = pairForCash(eligible, buys, (sell) => facts.basePriceOf(sell) ?? "0", facts.lapsed);
  const legs = cashLegs(pairs, clearingMember, first.currency);
  const paired = new Set(legs.map(({ tradeId }) => tradeId));
  return {
    clearingMember,
    isin,
    currency: first.currency,
    name: first.name,
    pairs,
    legs,
    trades: [...eligible, ...buys].filter(({ id }) => paired.has(id)),
  };
}
