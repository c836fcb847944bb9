import type { Share } from "@/lib/domain/spread";
import type { MovementKind, Restriction, Trade, TradeEventKind } from "@/lib/domain/trades";
import { db } from "@/lib/server/database/client";
import type { Books } from "./books";

/** A quantity of one trade. */
export interface Part {
  tradeId: number;
  quantity: number;
}

export function partsOf(shares: readonly Share<Trade>[], sign: 1 | -1 = 1): Part[] {
  return shares.map(({ item, quantity }) => ({ tradeId: item.id, quantity: sign * quantity }));
}

export function wholeOpen(trades: readonly Trade[]): Share<Trade>[] {
  return trades.map((item) => ({ item, quantity: item.openQuantity }));
}

/** As two columns for `unnest`. */
function columns(parts: readonly Part[]): [ids: number[], quantities: string[]] {
  return [parts.map(({ tradeId }) => tradeId), parts.map(({ quantity }) => String(quantity))];
}

/** The database takes each from its trade's open quantity, and refuses to take more than is free. */
export async function bookMovements(
  books: Books,
  kind: MovementKind,
  processId: string,
  parts: readonly Part[],
): Promise<void> {
  const [ids, quantities] = columns(parts.filter(({ quantity }) => quantity !== 0));
  if (ids.length === 0) return;
  await db().$executeRaw`
    INSERT INTO movement (kind, process_id, at, trade_id, quantity)
    SELECT ${kind}::movement_kind, ${processId}, ${books.now}::timestamptz, * FROM unnest(${ids}::int[], ${quantities}::bigint[])`;
}

export async function noteOnTrades(
  books: Books,
  kind: TradeEventKind,
  processId: string | null,
  parts: readonly Part[],
): Promise<void> {
  const [ids, quantities] = columns(parts);
  if (ids.length === 0) return;
  await db().$executeRaw`
    INSERT INTO trade_event (kind, process_id, automatic, at, trade_id, quantity)
    SELECT ${kind}, ${processId}::text, ${books.actor === null}::boolean, ${books.now}::timestamptz, *
    FROM unnest(${ids}::int[], ${quantities}::bigint[])`;
}

/** A negative quantity unblocks. */
export async function addToBlocked(parts: readonly Part[]): Promise<void> {
  const [ids, quantities] = columns(parts);
  await db().$executeRaw`
    UPDATE trade SET blocked_quantity = blocked_quantity + part.quantity
    FROM unnest(${ids}::int[], ${quantities}::bigint[]) AS part(id, quantity) WHERE trade.id = part.id`;
}

export async function restrictTrades(ids: readonly number[], restriction: Restriction | null): Promise<void> {
  await db()
    .$executeRaw`UPDATE trade SET restriction = ${restriction}::restriction WHERE id = ANY(${ids}::int[])`;
}

/** The database refuses a trade that another process holds. */
export async function holdTrades(processId: string, ids: readonly number[]): Promise<void> {
  await db().$executeRaw`UPDATE trade SET held_by = ${processId} WHERE id = ANY(${ids}::int[])`;
}

export async function freeTrades(processId: string): Promise<void> {
  await db().trade.updateMany({ where: { heldBy: processId }, data: { heldBy: null } });
}
