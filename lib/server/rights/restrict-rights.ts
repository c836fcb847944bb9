import type { Custody } from "@/lib/domain/auction";
import type { IsoDate } from "@/lib/domain/calendar";
import type { RightDates } from "@/lib/domain/instruments";
import { rightRestriction, rightSchedule } from "@/lib/domain/rights";
import { groupsOf } from "@/lib/domain/spread";
import type { Restriction } from "@/lib/domain/trades";
import { noteOnTrades, restrictTrades } from "@/lib/server/books/book-quantity";
import type { Books } from "@/lib/server/books/books";
import { db } from "@/lib/server/database/client";

const ACTIONS = { IG: { set: "IBL", lifted: "IRL" }, TB: { set: "TBBL", lifted: "TBRL" } } as const;

type RightTrade = RightDates & {
  tradeId: number;
  quantity: bigint;
  custody: Custody;
  settlementDate: IsoDate;
  restriction: Restriction | null;
  isBlocked: boolean;
  isDisclosed: boolean;
};

/** Gives each open trade in a right the status that its day and its process call for, and notes the change. */
export async function restrictRights(books: Books): Promise<void> {
  const trades = await db().$queryRaw<RightTrade[]>`
    SELECT id AS "tradeId", open_quantity AS quantity, custody::text, settlement_date::text AS "settlementDate", restriction::text,
      blocked_quantity > 0 AS "isBlocked", coalesce(held_by LIKE 'DI-%', false) AS "isDisclosed",
      subscription_end::text AS "subscriptionEnd", last_trading_day::text AS "lastTradingDay", tradable
    FROM instrument JOIN trade USING (isin) WHERE type = 'right' AND open_quantity > 0 AND processing <> 'OFFSET' ORDER BY id`;
  const changes = trades
    .map((trade) => ({
      ...trade,
      wanted: rightRestriction(trade, rightSchedule(trade, books.closingDays), books.today),
    }))
    .filter(({ restriction, wanted }) => restriction !== wanted);
  for (const group of groupsOf(changes, ({ restriction, wanted }) => `${restriction}>${wanted}`)) {
    const [{ restriction, wanted }] = group;
    const parts = group.map(({ tradeId, quantity }) => ({ tradeId, quantity: Number(quantity) }));
    await restrictTrades(
      parts.map(({ tradeId }) => tradeId),
      wanted,
    );
    if (restriction && restriction !== "SP")
      await noteOnTrades(books, ACTIONS[restriction].lifted, null, parts);
    if (wanted && wanted !== "SP") await noteOnTrades(books, ACTIONS[wanted].set, null, parts);
  }
}
