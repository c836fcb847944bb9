import { allocate, type Allocated } from "@/lib/domain/allocation";
import { berlinDate } from "@/lib/domain/berlin-time";
import { addBusinessDays, type IsoDate } from "@/lib/domain/calendar";
import { stillWanted } from "@/lib/server/buy-ins/covers";
import type { Auction as AuctionRow } from "@/lib/server/database/generated/client";
import { addedClosingDays } from "@/lib/server/rules/closing-days";
import { readStandingOffers, type StandingOffer } from "./sealed-book";

export interface ProposedResult {
  wantedQuantity: number;
  book: Allocated<StandingOffer>[];
  tradeDate: IsoDate;
  settlementDate: IsoDate;
}

/** What confirming a sealed auction at `now` would do. The preview and the confirmation both come from here. */
export async function proposeResult(row: AuctionRow, now: Date): Promise<ProposedResult> {
  const wantedQuantity = Number(
    row.wantedQuantity ?? (await stillWanted([row.id])).get(row.id) ?? row.quantity,
  );
  return {
    wantedQuantity,
    book: allocate(await readStandingOffers(row.id), wantedQuantity),
    tradeDate: berlinDate(row.startsAt),
    // From the confirmation's day, so that a late one does not ask for delivery in the past.
    settlementDate: addBusinessDays(berlinDate(now), 1, await addedClosingDays()),
  };
}
