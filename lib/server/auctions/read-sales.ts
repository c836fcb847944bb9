import type { Auction, BuyInTrade, Custody } from "@/lib/domain/auction";
import type { Sale } from "@/lib/i18n/letters/auction-results";
import { db } from "@/lib/server/database/client";
import type { Prisma } from "@/lib/server/database/generated/client";
import { settings } from "@/lib/server/settings";
import { toBuyInTrade } from "./auction-rows";

export function houseAccount(custody: Custody): string {
  return custody === "GS" ? settings().CASCADE_ACCOUNT : settings().CREATION_ACCOUNT;
}

/** An auction's trades in rank order, and the same grouped by seller. */
export async function readSales(
  auction: Auction,
  where: Prisma.BuyInTradeWhereInput = {},
): Promise<{ trades: BuyInTrade[]; sales: Sale[] }> {
  const { id, currency, custody } = auction;
  const rows = await db().buyInTrade.findMany({
    where: { ...where, auctionId: id },
    orderBy: [{ rank: "asc" }, { instructionNumber: "asc" }],
  });
  const trades = rows.map((row) => toBuyInTrade(row, currency));
  const accounts = new Map(rows.map((row) => [row.memberId, row.account]));
  const sellers = await db().member.findMany({
    where: { id: { in: [...accounts.keys()] } },
    select: { id: true, name: true },
    orderBy: { id: "asc" },
  });
  const sales = sellers.map((seller) => ({
    auction,
    seller,
    trades: trades.filter(({ member }) => member === seller.id),
    route: { custody, sellerAccount: accounts.get(seller.id) ?? null, houseAccount: houseAccount(custody) },
  }));
  return { trades, sales };
}
