import type { ReactNode } from "react";
import { requireActor } from "@/app/_page/current-actor";
import { type PageProps, readFilter } from "@/app/_page/page-input";
import { pagedHistoryFilter } from "@/app/api/v1/_endpoints/offers";
import { OfferHistory } from "@/components/desk/offer-history";
import { listOfferHistory } from "@/lib/server/offers/offer-history";

export default async function HistoryPage(props: PageProps): Promise<ReactNode> {
  const actor = await requireActor("bid");
  return <OfferHistory page={await listOfferHistory(actor, await readFilter(pagedHistoryFilter, props))} />;
}
