import { Refusal } from "@/lib/domain/refusal";
import { type Actor, authorise } from "@/lib/server/access/actor";
import { recordEvent } from "@/lib/server/audit/record-event";
import { readClock } from "@/lib/server/clock/read-clock";
import { runDueWork } from "@/lib/server/clock/run-due-work";
import { db, transaction } from "@/lib/server/database/client";
import { lockName } from "@/lib/server/database/locks";
import { requireSimulation } from "@/lib/server/installation";
import { publishChange } from "@/lib/server/live/publish-change";

/** In either direction and unrecorded: for a new database and its sample data. */
export async function setClock(to: Date): Promise<void> {
  await db().$executeRaw`
    UPDATE installation SET clock_offset_ms =
      ${to.getTime()}::bigint - floor(extract(epoch FROM clock_timestamp()) * 1000)`;
}

/** Answers once everything that fell due on the way has happened. */
export async function moveClock(actor: Actor, to: Date): Promise<Date> {
  await requireSimulation();
  authorise(actor, "supervise");
  await transaction(async () => {
    await lockName("clock");
    const now = await readClock();
    if (to < now) throw new Refusal("clock_backwards", { now: { instant: now.toISOString() } }, "now");
    await recordEvent(actor, { action: "clock.moved", subject: "", details: { to: to.toISOString() } });
    await setClock(to);
    await publishChange({ topic: "clock" });
  });
  await runDueWork();
  return readClock();
}
