import type { IsoDate } from "@/lib/domain/calendar";
import { groupsOf } from "@/lib/domain/spread";
import { db } from "@/lib/server/database/client";
import { fromDateColumn } from "@/lib/server/database/dates";

export async function recordDatesOf(isins: readonly string[]): Promise<(isin: string) => IsoDate[]> {
  const rows = await db().corporateAction.findMany({
    where: { isin: { in: [...new Set(isins)] } },
    orderBy: { recordDate: "asc" },
  });
  const dates = new Map(
    groupsOf(rows, ({ isin }) => isin).map((group) => [
      group[0].isin,
      group.map(({ recordDate }) => fromDateColumn(recordDate)),
    ]),
  );
  return (isin) => dates.get(isin) ?? [];
}
