import { type CoveredTrade, priceDifference } from "@/lib/domain/buy-in";
import { addBusinessDays, businessDayOnOrAfter } from "@/lib/domain/calendar";
import { PRICE_DIFFERENCE_VALUE_DAYS } from "@/lib/domain/ledger";
import { exact, toPrice, totalQuantity } from "@/lib/domain/money";
import { finishNotice } from "@/lib/i18n/letters/buy-in-notices";
import { bookCash, bookReserve, type Payer, reverseMoney } from "@/lib/server/books/book-money";
import type { Books } from "@/lib/server/books/books";
import { db } from "@/lib/server/database/client";
import { fromDateColumn } from "@/lib/server/database/dates";
import type { BuyIn as BuyInRow } from "@/lib/server/database/generated/client";
import { mailOwners } from "@/lib/server/trades/mail-back-offices";
import { sharesOf } from "./covers";

/** The late seller's clearing member, on the accounts of the oldest failed trade. */
export function payerOf(processId: string, [oldest]: readonly CoveredTrade[]): Payer {
  if (!oldest) throw new Error(`${processId} covers no trade`);
  return { processId, memberId: oldest.trade.clearingMember, tradeId: oldest.trade.id };
}

export async function priceDifferenceOf(buyIn: BuyInRow, covers: readonly CoveredTrade[]): Promise<string> {
  const settled = covers.map(({ trade, settled: quantity }) => ({ quantity, price: trade.price }));
  const delivered = buyIn.purchasePrice
    ? [{ deliveredQuantity: totalQuantity(settled), price: buyIn.purchasePrice }]
    : await db().buyInTrade.findMany({ where: { auctionId: buyIn.id, deliveredQuantity: { gt: 0 } } });
  return priceDifference(
    delivered.map((row) => ({ quantity: Number(row.deliveredQuantity), price: toPrice(row.price) })),
    settled,
    buyIn.currency,
  );
}

/** A loss is debited to the late seller, and a gain goes to the reserves. It replaces what was booked before. */
export async function bookPriceDifference(
  books: Books,
  buyIn: BuyInRow,
  covers: readonly CoveredTrade[],
): Promise<void> {
  const { id, currency } = buyIn;
  if (covers.length === 0) return;
  await reverseMoney(books, id);
  const amount = await priceDifferenceOf(buyIn, covers);
  const planned = addBusinessDays(
    fromDateColumn(buyIn.boughtOn) ?? books.today,
    PRICE_DIFFERENCE_VALUE_DAYS,
    books.closingDays,
  );
  const valueDate = planned >= books.today ? planned : businessDayOnOrAfter(books.today, books.closingDays);
  const debit = exact(amount).greaterThan(0) ? { amount, currency, valueDate } : null;
  if (debit) await bookCash(books, [{ ...payerOf(id, covers), kind: "BUY-IN CASH AMT PAID", ...debit }]);
  else await bookReserve(id, exact(amount).negated().toFixed(), currency);
  const auctionIds = buyIn.source === "auction" ? [id] : [];
  await mailOwners(
    sharesOf(covers, (cover) => cover.settled),
    "buyInResult",
    (own, isClearer) => finishNotice(id, own, isClearer ? debit : null),
    auctionIds,
  );
}
