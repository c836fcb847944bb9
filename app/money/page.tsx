import type { ReactNode } from "react";
import { requireActor } from "@/app/_page/current-actor";
import { orNotFound, type PageProps, readFilter } from "@/app/_page/page-input";
import { moneyFilter } from "@/app/api/v1/_endpoints/money";
import { CashTransactions } from "@/components/money/bookings";
import { listCashTransactions, totalBookings } from "@/lib/server/books/read-money";

export default async function CashTransactionsPage(props: PageProps): Promise<ReactNode> {
  const actor = await requireActor("readTrades");
  const filter = await readFilter(moneyFilter, props);
  const page = await orNotFound(listCashTransactions(actor, filter));
  return (
    <CashTransactions
      page={page}
      totals={await totalBookings(actor, "cash", filter)}
      isStaff={!actor.memberId}
    />
  );
}
