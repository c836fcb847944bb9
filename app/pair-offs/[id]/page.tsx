import type { ReactNode } from "react";
import { requireActor } from "@/app/_page/current-actor";
import { orNotFound, type PageProps, readId } from "@/app/_page/page-input";
import { PairOffPage } from "@/components/pair-offs/pair-off-page";
import { getPairOff } from "@/lib/server/pair-offs/read-pair-offs";

export default async function OnePairOffPage(props: PageProps<"id">): Promise<ReactNode> {
  const actor = await requireActor("readTrades");
  return (
    <PairOffPage
      pairOff={await orNotFound(getPairOff(actor, await readId(props, "id")))}
      isStaff={!actor.memberId}
    />
  );
}
