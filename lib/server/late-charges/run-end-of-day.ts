import type { IsoDate } from "@/lib/domain/calendar";
import { type Actor, authorise } from "@/lib/server/access/actor";
import { previousBusinessDay } from "@/lib/server/books/books";
import { withBooks } from "@/lib/server/books/with-books";
import { completeLateCharges } from "./accrue-late-charges";

/** The clock does this by itself. Asking again closes what is overdue, fills in what was missing, and doubles nothing. */
export function runEndOfDay(actor: Actor): Promise<{ closedThrough: IsoDate }> {
  authorise(actor, "supervise");
  return withBooks(actor, async (books) => {
    await completeLateCharges(books);
    return { closedThrough: previousBusinessDay(books) };
  });
}
