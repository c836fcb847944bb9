import type { ReactNode } from "react";
import { requireActor } from "@/app/_page/current-actor";
import { Candidates } from "@/components/buy-ins/candidates";
import { SellerDelivered } from "@/components/buy-ins/covered-trades";
import { EarlyBuyInDialog, SuspendDialog, Suspensions } from "@/components/buy-ins/exceptions";
import { AwaitedDeliveries } from "@/components/deliveries/awaited-deliveries";
import { MailWarnings } from "@/components/oversight/emails";
import { Agenda } from "@/components/supervision/agenda";
import { Proposals } from "@/components/supervision/proposals";
import { ResultsToConfirm } from "@/components/supervision/results-to-confirm";
import { RunningAuctions } from "@/components/supervision/running-auctions";
import { SupervisorsDay } from "@/components/supervision/supervisor-pages";
import { mailHealth } from "@/lib/server/mail/list-emails";
import { readSupervisorsDay } from "@/lib/server/supervision/read-supervisors-day";

export default async function TodayPage(): Promise<ReactNode> {
  const actor = await requireActor("supervise");
  const [work, health] = await Promise.all([readSupervisorsDay(actor), mailHealth(actor)]);
  const { today, candidates, priceDate, startsAt, announceBy } = work;
  return (
    <SupervisorsDay>
      <MailWarnings health={health} />
      {work.reduced.map(({ id, name, wanted }) => (
        <SellerDelivered key={id} {...{ id, name, wanted }} />
      ))}
      <Agenda tasks={work.agenda} today={today} />
      <ResultsToConfirm results={work.results} />
      <Proposals proposals={work.proposals} viewer={actor.email} />
      <RunningAuctions auctions={work.running} counts={work.counts} />
      <Candidates {...{ candidates, priceDate, startsAt, announceBy }}>
        <SuspendDialog />
        <EarlyBuyInDialog />
      </Candidates>
      <Suspensions suspensions={work.suspensions} />
      <AwaitedDeliveries awaited={work.awaited} today={today} />
    </SupervisorsDay>
  );
}
