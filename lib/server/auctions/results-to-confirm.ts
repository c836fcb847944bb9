import type { Auction } from "@/lib/domain/auction";
import { addMinutes } from "@/lib/domain/berlin-time";
import { type ResultToConfirm, summariseBook } from "@/lib/domain/book-summary";
import type { Actor } from "@/lib/server/access/actor";
import { Refusal } from "@/lib/domain/refusal";
import { currentRulebook } from "@/lib/server/rules/rulebook";
import { getBook } from "./read-result";

export async function summariseResults(actor: Actor, ended: Auction[]): Promise<ResultToConfirm[]> {
  const { rules } = await currentRulebook();
  const results: ResultToConfirm[] = [];
  for (const auction of ended) {
    // A colleague may have cancelled it since the list was read.
    const book = await getBook(actor, auction.id).catch((error: unknown) => {
      if (error instanceof Refusal && error.code === "auction_cancelled") return null;
      throw error;
    });
    const dueAt = addMinutes(new Date(auction.endsAt), rules.resultMinutes).toISOString();
    if (book) results.push({ auction, summary: summariseBook(book, auction.currency), dueAt });
  }
  return results;
}
