import type { Auction } from "@/lib/domain/auction";
import { defaultStart, type Limits, manualLimits, refuseStart } from "@/lib/domain/auction-terms";
import { addMinutes } from "@/lib/domain/berlin-time";
import { pick } from "@/lib/domain/pick";
import { throwIfRefused } from "@/lib/domain/refusal";
import type { Rulebook } from "@/lib/domain/rulebook";
import { announcement } from "@/lib/i18n/letters/auction-notices";
import { type Actor, authorise } from "@/lib/server/access/actor";
import { recordEvents } from "@/lib/server/audit/record-event";
import { readClock } from "@/lib/server/clock/read-clock";
import { db, transaction } from "@/lib/server/database/client";
import { lockName } from "@/lib/server/database/locks";
import { publishChange } from "@/lib/server/live/publish-change";
import { queueMail } from "@/lib/server/mail/queue-mail";
import { addedClosingDays } from "@/lib/server/rules/closing-days";
import { currentRulebook } from "@/lib/server/rules/rulebook";
import { toAuction, toScheduledAuction } from "./auction-rows";
import { findBidders } from "./bidders";
import { completeRequest, type TypedAuction } from "./complete-request";

const REQUESTED_TERMS = ["isin", "name", "currency", "custody", "quantity", "referencePrice"] as const;

export interface AuctionRequest extends Pick<Auction, (typeof REQUESTED_TERMS)[number]> {
  startsAt?: string | undefined;
}

export type AuctionDraft = AuctionRequest & Limits;

/** Stores the auctions and queues the one announcement that they share. Call it inside a transaction. They come back in the drafts' order. */
export async function announceDrafts(actor: Actor, drafts: AuctionDraft[]): Promise<Auction[]> {
  await lockName("calendar");
  const { version, rules } = await currentRulebook();
  const closingDays = await addedClosingDays();
  const now = await readClock();
  const data = drafts.map((draft) => {
    const startsAt = draft.startsAt ? new Date(draft.startsAt) : defaultStart(now, rules, closingDays);
    throwIfRefused(refuseStart(startsAt, now, closingDays));
    const times = { startsAt, endsAt: addMinutes(startsAt, rules.biddingMinutes) };
    const terms = pick(draft, ...REQUESTED_TERMS, "minQuantity", "maxPrice");
    return { ...terms, ...times, rulebookVersion: version };
  });
  // They are numbered in the order given, which is not promised of the rows that come back.
  const rows = (await db().auction.createManyAndReturn({ data })).sort(
    (a, b) => a.id.length - b.id.length || a.id.localeCompare(b.id),
  );
  await recordEvents(
    actor,
    rows.map(({ id, isin, quantity, startsAt }) => ({
      action: "auction.announced",
      subject: id,
      auctionId: id,
      details: { isin, quantity: Number(quantity), startsAt: startsAt.toISOString() },
    })),
  );
  await queueMail({
    kind: "announcement",
    to: await findBidders(),
    auctionIds: rows.map(({ id }) => id),
    write: (locale) =>
      announcement(
        rows.map((row) => toScheduledAuction(row, now)),
        locale,
      ),
  });
  await publishChange({ topic: "auctions" });
  return rows.map((row) => toAuction(row, now));
}

export function manualDraft(request: AuctionRequest, rules: Rulebook): AuctionDraft {
  return { ...request, ...manualLimits(request.quantity, request.referencePrice, rules) };
}

export function onlyAuction([auction]: Auction[]): Auction {
  if (!auction) throw new Error("No auction was announced");
  return auction;
}

export function announceAuction(actor: Actor, typed: TypedAuction): Promise<Auction> {
  authorise(actor, "supervise");
  return transaction(async () =>
    onlyAuction(
      await announceDrafts(actor, [
        manualDraft(await completeRequest(typed), (await currentRulebook()).rules),
      ]),
    ),
  );
}
