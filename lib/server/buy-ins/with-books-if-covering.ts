import type { Actor } from "@/lib/server/access/actor";
import type { Books } from "@/lib/server/books/books";
import { withBooks } from "@/lib/server/books/with-books";
import { db, transaction } from "@/lib/server/database/client";

/** An auction announced by hand touches no failed trade, and so need not wait for the books. */
export async function withBooksIfCovering<Result>(
  actor: Actor,
  auctionIds: string[],
  work: (books: Books | null) => Promise<Result>,
): Promise<Result> {
  const covers = await db().buyIn.count({ where: { id: { in: auctionIds }, memberId: { not: null } } });
  return covers > 0 ? withBooks(actor, work) : transaction(() => work(null));
}
