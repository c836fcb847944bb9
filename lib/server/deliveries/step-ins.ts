import { isGivenUp, type StepIn } from "@/lib/domain/buy-in";
import { businessDayOnOrAfter } from "@/lib/domain/calendar";
import { amountOf, totalQuantity } from "@/lib/domain/money";
import { Refusal } from "@/lib/domain/refusal";
import { spread } from "@/lib/domain/spread";
import { stepInNotice } from "@/lib/i18n/letters/buy-in-notices";
import { type Actor, authorise } from "@/lib/server/access/actor";
import { toAuction } from "@/lib/server/auctions/auction-rows";
import { biddersOf } from "@/lib/server/auctions/bidders";
import { confirmationMailing } from "@/lib/server/auctions/mail-result";
import { proposeResult } from "@/lib/server/auctions/propose-result";
import { readSales } from "@/lib/server/auctions/read-sales";
import { recordEvent } from "@/lib/server/audit/record-event";
import type { Books } from "@/lib/server/books/books";
import { withBooks } from "@/lib/server/books/with-books";
import { readProgress, requireConfirmed, requireUnfinished } from "@/lib/server/buy-ins/confirmed-buy-in";
import { db } from "@/lib/server/database/client";
import { toDateColumn } from "@/lib/server/database/dates";
import type { Prisma } from "@/lib/server/database/generated/client";
import { publishChange } from "@/lib/server/live/publish-change";
import { queueMail } from "@/lib/server/mail/queue-mail";
import { settlementAccounts } from "@/lib/server/members/read-members";
import { newOrderNumber } from "@/lib/server/offers/offer-rows";
import { mailBidders } from "./mail-bidders";
import { ownOrAll } from "./read-deliveries";
import { findStepIns } from "./read-step-ins";

async function announceStep(books: Books, stepIn: StepIn): Promise<void> {
  const { status, orderNumber, auctionId, member } = stepIn;
  await recordEvent(books.actor, {
    action: `stepIn.${status}`,
    subject: orderNumber,
    auctionId,
    memberId: member,
  });
  if (status === "invited" || status === "withdrawn")
    await mailBidders(stepIn, "stepIn", stepInNotice(stepIn));
  await publishChange({ topic: "offers", memberId: member });
}

async function closeStepIn(books: Books, stepIn: StepIn, status: StepIn["status"]): Promise<StepIn> {
  if (stepIn.status !== "invited") throw new Refusal("step_in_closed");
  await db().stepIn.update({ where: { id: stepIn.id }, data: { status } });
  await announceStep(books, { ...stepIn, status });
  return { ...stepIn, status };
}

export async function withdrawStepIns(books: Books, where: Prisma.StepInWhereInput): Promise<void> {
  for (const stepIn of await findStepIns({ ...where, status: "invited" }))
    await closeStepIn(books, stepIn, "withdrawn");
}

/** Asks the next offers in the ranking for what is missing. None of a firm that failed is asked, and none that said no. */
export function inviteNextOffers(actor: Actor, auctionId: string): Promise<StepIn[]> {
  authorise(actor, "supervise");
  return withBooks(actor, async (books) => {
    const { auction, buyIn } = await requireConfirmed(auctionId, books);
    requireUnfinished(buyIn);
    const { shortfall, deliveries, stepIns } = await readProgress(auction);
    if (shortfall === 0) throw new Refusal("no_shortfall");
    const failed = deliveries.filter(isGivenUp).map(({ member }) => member);
    const eligible = await db().member.findMany({
      where: { admission: "admitted", id: { notIn: failed } },
      select: { id: true },
    });
    const { offers } = await proposeResult(auction, books.now);
    const shares = spread(shortfall, offers, (offer) => {
      const asked = stepIns.filter(({ orderNumber }) => orderNumber === offer.orderNumber);
      const isFree =
        eligible.some(({ id }) => id === offer.member) && asked.every(({ status }) => status === "accepted");
      return isFree ? offer.quantity - offer.filledQuantity - totalQuantity(asked) : 0;
    });
    if (shares.length === 0) throw new Refusal("no_next_offer");
    const created = await db().stepIn.createManyAndReturn({
      data: shares.map(({ item, quantity }) => ({
        auctionId,
        orderNumber: item.orderNumber,
        memberId: item.member,
        rank: item.rank,
        quantity,
      })),
    });
    const invited = await findStepIns({ id: { in: created.map(({ id }) => id) } });
    for (const stepIn of invited) await announceStep(books, stepIn);
    return invited;
  });
}

async function makeTrade(
  books: Books,
  { id, auctionId, member, quantity, price, currency, orderNumber: offered }: StepIn,
): Promise<void> {
  const { auction } = await requireConfirmed(auctionId, books);
  if (!(await db().member.count({ where: { id: member, admission: "admitted" } })))
    throw new Refusal("not_admitted");
  const first = await db().buyInTrade.findFirstOrThrow({ where: { auctionId, steppedIn: false } });
  const today = toDateColumn(businessDayOnOrAfter(books.today, books.closingDays));
  // The order number is the delivery's reference, so the rest of a partly filled offer needs its own.
  const orderNumber = (await db().buyInTrade.count({ where: { orderNumber: offered } }))
    ? newOrderNumber()
    : offered;
  await db().buyInTrade.create({
    data: {
      orderNumber,
      auctionId,
      quantity,
      price,
      memberId: member,
      rank: (await db().stepIn.findUniqueOrThrow({ where: { id } })).rank,
      amount: amountOf(quantity, price, currency),
      tradeDate: toDateColumn(books.today),
      settlementDate: first.settlementDate > today ? first.settlementDate : today,
      account: (await settlementAccounts(auction.custody)).get(member),
      steppedIn: true,
    },
  });
  const { sales } = await readSales(toAuction(auction, books.now), { orderNumber });
  const bidders = await biddersOf(member);
  await queueMail(...sales.map((sale) => confirmationMailing(sale, bidders)));
}

/** The invited firm accepts or declines; staff withdraw. */
export function answerStepIn(
  actor: Actor,
  id: string,
  answer: "accepted" | "declined" | "withdrawn",
): Promise<StepIn> {
  authorise(actor, answer === "withdrawn" ? "supervise" : "bid");
  return withBooks(actor, async (books) => {
    const [stepIn] = await findStepIns({ ...ownOrAll(actor), id });
    if (!stepIn) throw new Refusal("not_found");
    const answered = await closeStepIn(books, stepIn, answer);
    if (answer === "accepted") await makeTrade(books, stepIn);
    return answered;
  });
}
