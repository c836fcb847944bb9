import type { Auction } from "@/lib/domain/auction";
import { defaultStart } from "@/lib/domain/auction-terms";
import { berlinDate, berlinInstant } from "@/lib/domain/berlin-time";
import type { IsoDate } from "@/lib/domain/calendar";
import {
  attemptLimits,
  type EarlyReason,
  type Lot,
  refuseRecordDate,
  type Turn,
} from "@/lib/domain/candidates";
import type { Instrument } from "@/lib/domain/instruments";
import { totalQuantity } from "@/lib/domain/money";
import { throwIfRefused } from "@/lib/domain/refusal";
import { refuseExpired } from "@/lib/domain/rights";
import { attemptDateOnOrAfter } from "@/lib/domain/schedule";
import type { Group } from "@/lib/domain/spread";
import { advanceNotice } from "@/lib/i18n/letters/buy-in-notices";
import type { Actor } from "@/lib/server/access/actor";
import { announceDrafts, type AuctionDraft, onlyAuction } from "@/lib/server/auctions/announce-auctions";
import { recordEvents } from "@/lib/server/audit/record-event";
import { holdTrades, inProcess, noteOnTrades, partsOf } from "@/lib/server/books/book-quantity";
import { type Books, previousBusinessDay } from "@/lib/server/books/books";
import { db } from "@/lib/server/database/client";
import { requireReferencePrice, storePrice } from "@/lib/server/instruments/prices";
import { recordDatesOf } from "@/lib/server/instruments/record-dates";
import { mailBackOffices, noticesToOwners } from "@/lib/server/trades/mail-back-offices";
import type { PositionRequest } from "@/lib/server/trades/trade-rows";
import { coveredShares, readCovers } from "./covers";

export interface BuyInRequest extends PositionRequest {
  /** Stored as the previous business day's settlement price. */
  referencePrice?: string | undefined;
  startsAt?: string | undefined;
  /** Only from a proposal that a second supervisor has approved. */
  maxPrice?: string;
}

export interface BuyInPlan {
  lots: Group<Lot & { turn?: Turn }>;
  /** Null outside the schedule. */
  turn: Turn | null;
  earlyReason: EarlyReason | null;
  /** Set for a subscription right. */
  right?: Instrument;
  /** If it has been read already. */
  referencePrice?: string;
  request?: BuyInRequest;
  note?: string | undefined;
}

/** The rulebook's next auction time that is not on a record date, unless staff name one. */
function startOf(
  { lots: [{ isin }], request }: BuyInPlan,
  recordDates: IsoDate[],
  { now, rules, closingDays }: Books,
): Date {
  const start = request?.startsAt ? new Date(request.startsAt) : defaultStart(now, rules, closingDays);
  const refusal = refuseRecordDate(isin, start, recordDates, closingDays);
  if (!refusal) return start;
  if (request?.startsAt) throw refusal;
  return defaultStart(
    berlinInstant(attemptDateOnOrAfter(berlinDate(start), recordDates, closingDays), "00:00"),
    rules,
    closingDays,
  );
}

export async function draftOf(plan: BuyInPlan, recordDates: IsoDate[], books: Books): Promise<AuctionDraft> {
  const { lots, turn, request } = plan;
  const [{ isin, name, currency, custody }] = lots;
  const startsAt = startOf(plan, recordDates, books);
  if (plan.right) throwIfRefused(refuseExpired(plan.right, berlinDate(startsAt)));
  if (request?.referencePrice)
    await storePrice(books, {
      isin,
      currency,
      date: previousBusinessDay(books),
      price: request.referencePrice,
    });
  const referencePrice = plan.referencePrice ?? (await requireReferencePrice({ isin, currency }, books));
  const limits = attemptLimits(lots, turn?.attempt ?? 1, referencePrice, books.rules);
  const terms = { isin, name, currency, custody, quantity: totalQuantity(lots), referencePrice, ...limits };
  return { ...terms, maxPrice: request?.maxPrice ?? limits.maxPrice, startsAt: startsAt.toISOString() };
}

type Announced = BuyInPlan & { auction: Auction };

/** Holds the trades, notes what of each is to be bought, and bars their owners from bidding. */
async function coverTrades(announced: readonly Announced[]): Promise<void> {
  const ids = announced.map(({ auction }) => auction.id);
  await db().buyIn.createMany({
    data: announced.map(({ auction: { id, isin, currency }, lots, turn, earlyReason }) => ({
      id,
      source: "auction",
      memberId: lots[0].clearingMember,
      isin,
      currency,
      attempt: turn?.attempt,
      round: turn?.round,
      earlyReason,
    })),
  });
  await holdTrades(
    ...announced.map(({ auction, lots }) => ({
      processId: auction.id,
      tradeIds: lots.flatMap((lot) => lot.tradeIds),
    })),
  );
  const counting = announced.flatMap(({ lots }) =>
    lots.flatMap((lot) => (lot.turn?.round === 1 ? lot.tradeIds : [])),
  );
  await db().$executeRaw`
    INSERT INTO cover (buy_in_id, trade_id, quantity, counts_as_attempt)
    SELECT held_by, id, open_quantity - blocked_quantity, id = ANY(${counting}::int[]) FROM trade WHERE held_by = ANY(${ids}::text[])`;
  await db().$executeRaw`
    INSERT INTO auction_bar (auction_id, member_id)
    SELECT held_by, unnest(ARRAY[clearing_member, trading_member]) FROM trade WHERE held_by = ANY(${ids}::text[])
    UNION SELECT held_by, member_id FROM trade JOIN next_auction_bar ON trade_id = trade.id WHERE held_by = ANY(${ids}::text[])`;
}

/** On each trade, in the audit log and to the late sellers. */
async function tellOfStart(books: Books, announced: readonly Announced[]): Promise<void> {
  const coversOf = await readCovers(
    announced.map(({ auction }) => auction.id),
    books,
  );
  const covered = announced.map(({ auction }) => ({ auction, shares: coveredShares(coversOf(auction.id)) }));
  await noteOnTrades(
    books,
    "auctionAnnounced",
    covered.flatMap(({ auction, shares }) => inProcess(auction.id, partsOf(shares))),
  );
  await recordEvents(
    books.actor,
    announced.map(({ auction: { id, isin, quantity }, lots, turn, earlyReason, note }) => ({
      action: "buyIn.started",
      subject: id,
      memberId: lots[0].clearingMember,
      auctionId: id,
      details: { isin, quantity, attempt: turn?.attempt ?? null, earlyReason, reason: note ?? null },
    })),
  );
  await mailBackOffices(
    "buyInNotice",
    covered.flatMap(({ auction, shares }) =>
      noticesToOwners(shares, (own) => advanceNotice(auction, own), [auction.id]),
    ),
  );
}

/** The auctions share one announcement. */
export async function announcePlans(actor: Actor, books: Books, plans: BuyInPlan[]): Promise<Auction[]> {
  if (plans.length === 0) return [];
  const recordDates = await recordDatesOf(plans.map(({ lots }) => lots[0].isin));
  const drafts: AuctionDraft[] = [];
  for (const plan of plans) drafts.push(await draftOf(plan, recordDates(plan.lots[0].isin), books));
  const auctions = await announceDrafts(actor, drafts);
  const announced = plans.map((plan, index) => ({
    ...plan,
    auction: onlyAuction(auctions.slice(index, index + 1)),
  }));
  await coverTrades(announced);
  await tellOfStart(books, announced);
  return auctions;
}
