import type { ReactNode } from "react";
import { requireActor } from "@/app/_page/current-actor";
import { type PageProps, readFilter } from "@/app/_page/page-input";
import { tradeFilter } from "@/app/api/v1/_endpoints/trades";
import { TradeList } from "@/components/trades/trade-list";
import { listPairOffSets } from "@/lib/server/pair-offs/find-pair-off-sets";
import { listTrades } from "@/lib/server/trades/read-trades";
import { withNextSteps } from "@/lib/server/trades/trade-timeline";

export default async function TradesPage(props: PageProps): Promise<ReactNode> {
  const actor = await requireActor("readTrades");
  const filter = await readFilter(tradeFilter, props);
  const { items, next } = await listTrades(actor, { ...filter, status: filter.status ?? "open" });
  const sets = actor.memberId ? await listPairOffSets(actor) : [];
  return (
    <TradeList
      page={{ items: await withNextSteps(items), next }}
      isStaff={!actor.memberId}
      pairOffSets={sets.length}
    />
  );
}
