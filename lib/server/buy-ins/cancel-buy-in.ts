import { cancellationNotice } from "@/lib/i18n/letters/buy-in-notices";
import { freeTrades, inProcess, noteOnTrades, partsOf } from "@/lib/server/books/book-quantity";
import type { Books } from "@/lib/server/books/books";
import { db } from "@/lib/server/database/client";
import { mailBackOffices, noticesToOwners } from "@/lib/server/trades/mail-back-offices";
import { coveredShares, readCovers } from "./covers";

/** The attempt stays due, and nothing is charged. */
export async function cancelBuyIn(books: Books, id: string, reason: string): Promise<void> {
  const shares = coveredShares((await readCovers([id], books))(id));
  await freeTrades(id);
  await db().buyIn.update({ where: { id }, data: { finishedAt: books.now } });
  await noteOnTrades(books, "auctionCancelled", inProcess(id, partsOf(shares)));
  await mailBackOffices(
    "buyInResult",
    noticesToOwners(shares, (own) => cancellationNotice(id, reason, own), [id]),
  );
}
