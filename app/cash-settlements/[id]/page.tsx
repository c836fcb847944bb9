import type { ReactNode } from "react";
import { requireActor } from "@/app/_page/current-actor";
import { orNotFound, type PageProps, readId } from "@/app/_page/page-input";
import { CashSettlementPage } from "@/components/cash-settlements/cash-settlement-page";
import { getCashSettlement } from "@/lib/server/cash-settlements/read-cash-settlements";

export default async function OneCashSettlementPage(props: PageProps<"id">): Promise<ReactNode> {
  const actor = await requireActor("readTrades");
  const settlement = await orNotFound(getCashSettlement(actor, await readId(props, "id")));
  return <CashSettlementPage settlement={settlement} supervisor={actor.memberId ? null : actor.email} />;
}
