import { isIsoDate, type IsoDate } from "@/lib/domain/calendar";
import { normaliseIsin } from "@/lib/domain/isin";
import type { Page } from "@/lib/domain/page";
import { Refusal } from "@/lib/domain/refusal";
import type { Side, Trade, TradeStatus } from "@/lib/domain/trades";
import type { Actor } from "@/lib/server/access/actor";
import { readToday } from "@/lib/server/clock/read-clock";
import { db } from "@/lib/server/database/client";
import { dateRange, fromDateColumn, toDateColumn } from "@/lib/server/database/dates";
import type { Prisma } from "@/lib/server/database/generated/client";
import { containing, isRowId, type Paging, toPage } from "@/lib/server/database/paging";
import { type NamedTradeRow, toTrade, tradesOf, tradesVisibleTo, WITH_NAME } from "./trade-rows";

export interface TradeFilter extends Paging {
  isin?: string | undefined;
  member?: string | undefined;
  side?: Side | undefined;
  /** "open" is any status but A. */
  status?: TradeStatus | "open" | "any" | undefined;
  /** The settlement date's bounds. */
  from?: IsoDate | undefined;
  to?: IsoDate | undefined;
  /** A whole trade number or ISIN, or part of an instrument's name. */
  search?: string | undefined;
}

function inStatus(status: TradeFilter["status"], today: IsoDate): Prisma.TradeWhereInput {
  if (!status || status === "any") return {};
  if (status === "A") return { openQuantity: 0 };
  const open = { openQuantity: { gt: 0 } };
  if (status === "open") return open;
  if (status === "BI") return { ...open, blockedQuantity: { gt: 0 } };
  if (status !== "LATE" && status !== "PEND") return { ...open, blockedQuantity: 0, restriction: status };
  return {
    ...open,
    blockedQuantity: 0,
    restriction: null,
    settlementDate: { [status === "LATE" ? "lt" : "gte"]: toDateColumn(today) },
  };
}

async function matching(search: string): Promise<Prisma.TradeWhereInput> {
  const named = await db().instrument.findMany({
    where: { name: containing(search) },
    select: { isin: true },
  });
  return {
    OR: [
      { tradeNumber: search },
      { isin: { in: [normaliseIsin(search), ...named.map(({ isin }) => isin)] } },
    ],
  };
}

function fromCursor(cursor: string): Prisma.TradeWhereInput {
  const [date = "", id = ""] = cursor.split(":");
  if (!isIsoDate(date) || !isRowId(id)) throw new Refusal("invalid_cursor", {}, "cursor");
  const settlementDate = toDateColumn(date);
  return {
    settlementDate: { gte: settlementDate },
    OR: [{ settlementDate: { gt: settlementDate } }, { id: { gte: Number(id) } }],
  };
}

/** The earliest settlement date first. */
export async function listTrades(actor: Actor, filter: TradeFilter): Promise<Page<Trade>> {
  const visible = tradesVisibleTo(actor);
  const today = await readToday();
  const { isin, side, member, search, cursor } = filter;
  const rows = await db().trade.findMany({
    where: {
      AND: [
        visible,
        { isin, side, settlementDate: dateRange(filter.from, filter.to) },
        inStatus(filter.status, today),
        member ? tradesOf(member) : {},
        search ? await matching(search) : {},
        cursor ? fromCursor(cursor) : {},
      ],
    },
    include: WITH_NAME,
    orderBy: [{ settlementDate: "asc" }, { id: "asc" }],
    take: filter.limit + 1,
  });
  return toPage(
    rows,
    filter,
    (row) => `${fromDateColumn(row.settlementDate)}:${row.id}`,
    (row) => toTrade(row, today),
  );
}

export async function findVisibleTrade(actor: Actor, id: string): Promise<NamedTradeRow> {
  const visible = tradesVisibleTo(actor);
  const row =
    isRowId(id) &&
    (await db().trade.findFirst({ where: { ...visible, id: Number(id) }, include: WITH_NAME }));
  if (!row) throw new Refusal("not_found");
  return row;
}
