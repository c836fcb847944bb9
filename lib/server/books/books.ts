import { berlinDate } from "@/lib/domain/berlin-time";
import { addBusinessDays, type IsoDate } from "@/lib/domain/calendar";
import type { Day } from "@/lib/domain/schedule";
import type { Actor } from "@/lib/server/access/actor";
import { readClock } from "@/lib/server/clock/read-clock";
import { addedClosingDays } from "@/lib/server/rules/closing-days";
import { currentRulebook } from "@/lib/server/rules/rulebook";

/** The day on which bookings are made, as seen by someone who holds the books' lock. */
export interface Books extends Day {
  now: Date;
  rulebookVersion: number;
  /** Null for what the clock brings about. */
  actor: Actor | null;
}

/** For readers, who take no lock. */
export async function readDay(): Promise<Omit<Books, "actor">> {
  const [{ rules, version }, closingDays, now] = await Promise.all([
    currentRulebook(),
    addedClosingDays(),
    readClock(),
  ]);
  return { now, today: berlinDate(now), rules, rulebookVersion: version, closingDays };
}

export function nextBusinessDay({ today, closingDays }: Day): IsoDate {
  return addBusinessDays(today, 1, closingDays);
}

export function previousBusinessDay({ today, closingDays }: Day): IsoDate {
  return addBusinessDays(today, -1, closingDays);
}
