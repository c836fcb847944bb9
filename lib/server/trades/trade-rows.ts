import type { IsoDate } from "@/lib/domain/calendar";
import type { Position } from "@/lib/domain/candidates";
import { toAmount, toPrice } from "@/lib/domain/money";
import { Refusal } from "@/lib/domain/refusal";
import type { Day } from "@/lib/domain/schedule";
import { deliveryReference, oldestFirst, type Trade, tradeStatus } from "@/lib/domain/trades";
import { type Actor, authorise } from "@/lib/server/access/actor";
import { db } from "@/lib/server/database/client";
import { fromDateColumn } from "@/lib/server/database/dates";
import type { Prisma } from "@/lib/server/database/generated/client";
import type { Trade as TradeColumns } from "@/lib/server/database/generated/client";

export type NamedTradeRow = TradeColumns & { instrument: { name: string } };

export const WITH_NAME = { instrument: { select: { name: true } } } as const;

/** Open, and not in an offsetting block: what buy-ins, cash settlements and fines apply to. */
export const TO_BE_DELIVERED = {
  openQuantity: { gt: 0 },
  processing: { not: "OFFSET" },
} as const satisfies Prisma.TradeWhereInput;

export function toTrade(row: NamedTradeRow, today: IsoDate): Trade {
  const { id, tradeNumber, side, isin, currency, clearingMember, tradingMember, account } = row;
  const { settlementLocation, settlementAccount, processing, heldBy, attemptsHeld, restriction } = row;
  const state = {
    settlementDate: fromDateColumn(row.settlementDate),
    openQuantity: Number(row.openQuantity),
    blockedQuantity: Number(row.blockedQuantity),
  };
  return {
    id,
    tradeNumber,
    side,
    isin,
    currency,
    clearingMember,
    tradingMember,
    account,
    settlementLocation,
    settlementAccount,
    processing,
    heldBy,
    attemptsHeld,
    ...state,
    venue: row.venue || null,
    name: row.instrument.name,
    tradeDate: fromDateColumn(row.tradeDate),
    quantity: Number(row.quantity),
    price: toPrice(row.price),
    amount: toAmount(row.amount, currency),
    settledQuantity: Number(row.deliveredQuantity),
    status: tradeStatus({ ...state, restriction }, today),
    deliveryReference: deliveryReference(id, row.reinstructions),
  };
}

/** Oldest first. */
export async function findTrades(
  where: Prisma.TradeWhereInput,
  { today }: Pick<Day, "today">,
): Promise<Trade[]> {
  const rows = await db().trade.findMany({ where, include: WITH_NAME });
  return rows.map((row) => toTrade(row, today)).sort(oldestFirst);
}

/** A clearing member sees its trading members' trades, and a trading member its own. */
export function tradesVisibleTo(actor: Actor): Prisma.TradeWhereInput {
  authorise(actor, "readTrades");
  return actor.memberId ? tradesOf(actor.memberId) : {};
}

export function tradesOf(member: string): Prisma.TradeWhereInput {
  // Spelled so that the second half can use its small index.
  return {
    OR: [
      { clearingMember: member },
      { tradingMember: member, NOT: { tradingMember: { equals: db().trade.fields.clearingMember } } },
    ],
  };
}

/** One position's trades. Without a currency there must be only one to choose. */
export function inOneCurrency<Item extends Position>(items: Item[], asked: PositionRequest): Item[] {
  const matching = items.filter(({ currency }) => currency === (asked.currency ?? currency));
  if (new Set(matching.map(({ currency }) => currency)).size > 1)
    throw new Refusal("currency_needed", { member: asked.clearingMember, isin: asked.isin }, "currency");
  return matching;
}

export interface PositionRequest {
  clearingMember: string;
  isin: string;
  currency?: string | undefined;
}
