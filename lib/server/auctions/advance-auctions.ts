import { statusAt } from "@/lib/domain/auction";
import { digestOf } from "@/lib/formats/record/auction-record";
import { recordEvent } from "@/lib/server/audit/record-event";
import { readClock } from "@/lib/server/clock/read-clock";
import { db, transaction } from "@/lib/server/database/client";
import { publishChange } from "@/lib/server/live/publish-change";
import { type AuctionRow, lockAuction, lockAuctions } from "./auction-rows";
import { readEntries, recordTerms } from "./sealed-book";

/** Stores what the clock says of a locked auction. At the end that seals the book. */
export async function advanceAuction(row: AuctionRow, now: Date): Promise<AuctionRow> {
  const { id } = row;
  const status = statusAt(row, now);
  if (status === row.status || status === "announced") return row;
  const entries = status === "closed" ? await readEntries(id) : null;
  const digest =
    entries &&
    digestOf(
      recordTerms(row),
      entries.map(({ receipt }) => receipt),
    );
  const advanced = await db().auction.update({ where: { id }, data: { status, digest } });
  await recordEvent(null, {
    action: digest ? "auction.closed" : "auction.opened",
    subject: id,
    auctionId: id,
    details: digest ? { digest } : {},
  });
  await publishChange({ topic: "auctions" });
  return advanced;
}

/** For readers of the book: past the end it is sealed first, so that no offer in flight is missed. */
export async function sealedIfEnded(row: AuctionRow): Promise<{ row: AuctionRow; now: Date }> {
  const now = await readClock();
  if (row.digest || statusAt(row, now) !== "closed") return { row, now };
  return transaction(async () => {
    const locked = await lockAuction(row.id);
    const later = await readClock();
    return { row: await advanceAuction(locked, later), now: later };
  });
}

export async function advanceDueAuctions(): Promise<void> {
  const due = await db().$queryRaw<{ id: string }[]>`
    SELECT id FROM auction WHERE status IN ('announced', 'open')
      AND CASE status WHEN 'announced' THEN starts_at ELSE ends_at END <= (SELECT app_now())`;
  if (due.length === 0) return;
  await transaction(async () => {
    const rows = await lockAuctions(due.map(({ id }) => id));
    const now = await readClock();
    for (const row of rows) await advanceAuction(row, now);
  });
}
