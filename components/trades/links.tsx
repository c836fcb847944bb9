"use client";

import type { ReactNode } from "react";
import { TextLink } from "@/components/ui/button";
import { Note } from "@/components/ui/facts";
import type { Trade } from "@/lib/domain/trades";

/** By the prefix of a process's ID. */
const PAGES: Record<string, (id: string) => string> = {
  BI: (id) => `/auctions/${id}`,
  CS: (id) => `/cash-settlements/${id}`,
  PO: (id) => `/pair-offs/${id}`,
  RP: () => "/rights",
  DI: () => "/rights",
  LC: () => "/fines",
};

/** A back office has no page for an auction, so it gets the ID alone. */
export function ProcessLink({ id, isStaff }: { id: string; isStaff: boolean }): ReactNode {
  const prefix = id.slice(0, 2);
  const path = (isStaff || prefix !== "BI") && PAGES[prefix]?.(id);
  return <span className="whitespace-nowrap">{path ? <TextLink href={path}>{id}</TextLink> : id}</span>;
}

export function TradeLink({ id, tradeNumber }: Pick<Trade, "id" | "tradeNumber">): ReactNode {
  return <TextLink href={`/trades/${id}`}>{tradeNumber}</TextLink>;
}

/** A table's cell: the name, and below it the ISIN, after any process's ID. */
export function Security({
  name,
  isin,
  id,
  href,
}: {
  name: string;
  isin: string;
  id?: string;
  href?: string;
}): ReactNode {
  return (
    <>
      {href ? <TextLink href={href}>{name}</TextLink> : name}
      <Note>{id ? `${id} · ${isin}` : isin}</Note>
    </>
  );
}
