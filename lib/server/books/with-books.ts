import type { Actor } from "@/lib/server/access/actor";
import { lockOrQueue, LONG_TIMEOUT_MS, queuingTransaction } from "@/lib/server/database/queue-for-lock";
import { addedClosingDays } from "@/lib/server/rules/closing-days";
import { type Books, readDay } from "./books";
import { drawConsequences, takeDueStep } from "./catch-up";

/**
 * Runs a change to failed trades, their processes or their money. Such changes take turns, and each first
 * lets the clock catch up, so none can slip past a deadline or into a closed day. Offers never wait for this.
 * Take it before any auction's lock.
 */
export function withBooks<Result>(actor: Actor, work: (books: Books) => Promise<Result>): Promise<Result> {
  return queuingTransaction(async () => {
    await lockOrQueue("books");
    let day = await readDay();
    while (await takeDueStep(day)) day = await readDay();
    const books = { ...day, actor };
    const result = await work(books);
    // The work may have changed the calendar.
    await drawConsequences({ ...books, closingDays: await addedClosingDays() });
    return result;
  }, LONG_TIMEOUT_MS);
}
