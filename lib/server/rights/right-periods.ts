import type { Instrument } from "@/lib/domain/instruments";
import { Refusal } from "@/lib/domain/refusal";
import { type RightSchedule, rightSchedule } from "@/lib/domain/rights";
import type { Day } from "@/lib/domain/schedule";

export function requireCoverStarted(instrument: Instrument, { today, closingDays }: Day): RightSchedule {
  const { isin } = instrument;
  if (instrument.type !== "right") throw new Refusal("not_a_right", { isin }, "isin");
  const schedule = rightSchedule(instrument, closingDays);
  if (!schedule) throw new Refusal("right_dates_missing", { isin });
  if (today < schedule.coverDay) throw new Refusal("before_cover_day", { date: { date: schedule.coverDay } });
  return schedule;
}

/** A right that has expired cannot be bought. */
export function requireCoverPeriod(instrument: Instrument, day: Day): void {
  const { subscriptionEnd } = requireCoverStarted(instrument, day);
  if (day.today > subscriptionEnd)
    throw new Refusal("after_subscription_end", { date: { date: subscriptionEnd } });
}

/** All disclosures of one right hold their trades under this name, since a trade can be in several. */
export function disclosureHold(isin: string): string {
  return `DI-${isin}`;
}
