import { totalQuantity } from "@/lib/domain/money";
import { Refusal } from "@/lib/domain/refusal";
import { type Share, spread, sumBy } from "@/lib/domain/spread";
import type { Trade } from "@/lib/domain/trades";
import {
  addToBlocked,
  bookMovements,
  noteOnTrades,
  type Part,
  partsOf,
  restrictTrades,
} from "@/lib/server/books/book-quantity";
import type { Books } from "@/lib/server/books/books";
import { db } from "@/lib/server/database/client";
import { dateRange } from "@/lib/server/database/dates";
import type { BuyIn as BuyInRow } from "@/lib/server/database/generated/client";
import { requireInstrument } from "@/lib/server/instruments/read-instruments";
import { findTrades, TO_BE_DELIVERED } from "@/lib/server/trades/trade-rows";
import { addToCovers, readCovers, spreadOverCovers } from "./covers";

/** What this buy-in has passed on to each buy trade and not taken back, the latest first. */
async function readPassedOn(buyInId: string): Promise<Part[]> {
  const sums = await db().movement.groupBy({
    by: "tradeId",
    where: { processId: buyInId, kind: "passedOn" },
    _sum: { quantity: true },
    orderBy: { _max: { id: "desc" } },
  });
  return sums.map(({ tradeId, _sum }) => ({ tradeId, quantity: Number(_sum.quantity) }));
}

/** To the oldest buy trades that are due. One that is in another process comes last. */
async function passOn(books: Books, { id, isin, currency }: BuyInRow, quantity: number): Promise<void> {
  const buys = await findTrades(
    { ...TO_BE_DELIVERED, side: "B", isin, currency, settlementDate: dateRange(undefined, books.today) },
    books,
  );
  const inOrder = buys.toSorted((a, b) => Number(a.heldBy !== null) - Number(b.heldBy !== null));
  await bookMovements(books, "passedOn", id, partsOf(spread(quantity, inOrder, (buy) => buy.openQuantity)));
}

/** Delivered securities settle the failed trades, oldest first, and go on to the buyers. */
export async function settleCovers(books: Books, buyIn: BuyInRow, quantity: number): Promise<void> {
  const shares = spreadOverCovers(
    quantity,
    await readCovers(buyIn.id, books),
    (cover) => cover.bought - cover.settled,
  );
  if (shares.length === 0) return;
  await addToCovers(buyIn.id, "settled", partsOf(shares));
  await addToBlocked(partsOf(shares, -1));
  await bookMovements(books, "boughtIn", buyIn.id, partsOf(shares));
  await passOn(books, buyIn, quantity);
}

/** Reverses the latest of that. The quantity is blocked again, or released if the buy-in is finished. */
export async function unsettleCovers(books: Books, buyIn: BuyInRow, quantity: number): Promise<void> {
  const { id } = buyIn;
  const covers = await readCovers(id, books);
  const shares = spreadOverCovers(quantity, covers.toReversed(), (cover) => cover.settled);
  if (shares.length === 0) return;
  await addToCovers(id, "settled", partsOf(shares, -1));
  await bookMovements(books, "boughtIn", id, partsOf(shares, -1));
  if (buyIn.finishedAt) await noteReleased(books, buyIn, shares);
  else {
    const taken = shares.find(({ item }) => item.heldBy && /^(PO|CS)-/.test(item.heldBy))?.item;
    if (taken) throw new Refusal("trade_in_process", { trade: taken.tradeNumber, id: taken.heldBy ?? "" });
    await addToBlocked(partsOf(shares));
  }
  const passedOn = await readPassedOn(id);
  const excess = totalQuantity(passedOn) - (sumBy(covers, (cover) => cover.settled) - quantity);
  const takenBack = spread(Math.max(0, excess), passedOn, (part) => part.quantity);
  await bookMovements(
    books,
    "passedOn",
    id,
    takenBack.map((share) => ({ tradeId: share.item.tradeId, quantity: -share.quantity })),
  );
}

/** A right's status follows its own dates instead. */
export async function noteReleased(
  books: Books,
  { id, isin }: BuyInRow,
  shares: readonly Share<Trade>[],
): Promise<void> {
  await noteOnTrades(books, "BIRL", id, partsOf(shares));
  const { type, custody } = await requireInstrument(isin);
  if (type !== "right")
    await restrictTrades(
      shares.map(({ item }) => item.id),
      custody === "GS" ? "SP" : "IG",
    );
}
