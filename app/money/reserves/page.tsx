import type { ReactNode } from "react";
import { requireActor } from "@/app/_page/current-actor";
import { type PageProps, readFilter } from "@/app/_page/page-input";
import { moneyFilter } from "@/app/api/v1/_endpoints/money";
import { Reserves } from "@/components/money/bookings";
import { listReserves, totalBookings } from "@/lib/server/books/read-money";

export default async function ReservesPage(props: PageProps): Promise<ReactNode> {
  const actor = await requireActor("supervise");
  const filter = await readFilter(moneyFilter, props);
  return (
    <Reserves
      page={await listReserves(actor, filter)}
      totals={await totalBookings(actor, "reserves", filter)}
    />
  );
}
