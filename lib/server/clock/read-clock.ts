import { berlinDate } from "@/lib/domain/berlin-time";
import type { IsoDate } from "@/lib/domain/calendar";
import { db } from "@/lib/server/database/client";

/** The database's clock is the only clock. Read it after taking locks, never before. */
export async function readClock(): Promise<Date> {
  const [{ now }] = await db().$queryRaw<[{ now: Date }]>`SELECT app_now() AS now`;
  return now;
}

export async function readToday(): Promise<IsoDate> {
  return berlinDate(await readClock());
}
