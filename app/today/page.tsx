import type { ReactNode } from "react";
import { requireActor } from "@/app/_page/current-actor";
import { MailWarnings } from "@/components/oversight/emails";
import { Proposals } from "@/components/supervision/proposals";
import { ResultsToConfirm } from "@/components/supervision/results-to-confirm";
import { RunningAuctions } from "@/components/supervision/running-auctions";
import { SupervisorsDay } from "@/components/supervision/supervisor-pages";
import { isRunning } from "@/lib/domain/auction";
import { listProposals } from "@/lib/server/auctions/proposals";
import { countOffers, listUndecidedAuctions } from "@/lib/server/auctions/read-auctions";
import { summariseResults } from "@/lib/server/auctions/results-to-confirm";
import { mailHealth } from "@/lib/server/mail/list-emails";

export default async function TodayPage(): Promise<ReactNode> {
  const actor = await requireActor("supervise");
  const auctions = await listUndecidedAuctions(actor);
  const running = auctions.filter(({ status }) => isRunning(status));
  const [health, results, proposals, counts] = await Promise.all([
    mailHealth(actor),
    summariseResults(
      actor,
      auctions.filter(({ status }) => status === "closed"),
    ),
    listProposals(actor),
    countOffers(
      actor,
      running.map(({ id }) => id),
    ),
  ]);
  return (
    <SupervisorsDay>
      <MailWarnings health={health} />
      <ResultsToConfirm results={results} />
      <Proposals proposals={proposals} viewer={actor.email} />
      <RunningAuctions auctions={running} counts={counts} />
    </SupervisorsDay>
  );
}
