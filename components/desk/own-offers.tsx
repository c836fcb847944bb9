"use client";

import type { ReactNode } from "react";
import { useAuctionStatus } from "@/components/auctions/auction-status";
import { api } from "@/components/ui/api";
import { Badge } from "@/components/ui/badge";
import { ActionDialog } from "@/components/ui/dialog";
import { Note } from "@/components/ui/facts";
import { useFormat, useTexts } from "@/components/ui/language";
import { Card } from "@/components/ui/page";
import { Table } from "@/components/ui/table";
import type { BuyInTrade, Offer } from "@/lib/domain/auction";
import { activeOffers, type DeskAuction, outcomeOf } from "@/lib/domain/desk";
import type { Texts } from "@/lib/i18n/translate";
import { deskTexts } from "./desk-texts";
import { OutcomeBadge } from "./outcome-badge";

const texts = {
  ...deskTexts,
  empty: [
    "Your firm has entered no offer in this auction.",
    "Ihr Haus hat in dieser Auktion kein Gebot eingestellt.",
  ],
  active: ["Active", "Aktiv"],
  deletedAt: ["Deleted {time}", "Gelöscht {time}"],
  deleteTitle: [
    "Delete the offer of {quantity, number} at {price}?",
    "Gebot über {quantity, number} zu {price} löschen?",
  ],
  deleteAll: ["Delete all", "Alle löschen"],
  deleteAllTitle: [
    "Delete all of your firm’s offers for {name}?",
    "Alle Gebote Ihres Hauses für {name} löschen?",
  ],
  deleteAllConsequence: [
    "That includes your colleagues’. New offers get new time stamps.",
    "Das betrifft auch die Gebote Ihrer Kolleginnen und Kollegen. Neue Gebote erhalten neue Zeitstempel.",
  ],
  deleteConsequence: [
    "If you enter it again it gets a new time stamp, and ranks behind earlier offers at the same price.",
    "Stellen Sie es erneut ein, erhält es einen neuen Zeitstempel und steht hinter früheren Geboten zum selben Preis.",
  ],
  deleted: [
    "{count, plural, one {The offer is} other {# offers are}} deleted.",
    "{count, plural, one {Das Gebot ist} other {# Gebote sind}} gelöscht.",
  ],
  receipts: ["Receipts", "Quittungen"],
  receiptsLead: [
    "Keep them to check later that each entry is in the sealed book.",
    "Damit können Sie später prüfen, dass jeder Eintrag im versiegelten Orderbuch steht.",
  ],
  deletion: ["deletion", "Löschung"],
} satisfies Texts;

export function DeleteAllOffers({
  desk: { auction },
  variant,
}: {
  desk: DeskAuction;
  variant?: "quiet";
}): ReactNode {
  const t = useTexts(texts);
  const deleteAll = async (): Promise<string> =>
    t("deleted", {
      count: (await api<{ items: Offer[] }>("DELETE", `/auctions/${auction.id}/offers`)).items.length,
    });
  return (
    <ActionDialog
      small
      destructive
      variant={variant}
      label={t("deleteAll")}
      about={auction.name}
      title={t("deleteAllTitle", { name: auction.name })}
      consequence={t("deleteAllConsequence")}
      onSubmit={deleteAll}
    />
  );
}

function Receipts({ offers }: { offers: Offer[] }): ReactNode {
  const t = useTexts(texts);
  const lines = offers.flatMap(({ orderNumber, receipt, deletionReceipt }) => [
    [orderNumber, receipt],
    ...(deletionReceipt ? [[`${orderNumber}, ${t("deletion")}`, deletionReceipt]] : []),
  ]);
  return (
    <details className="border-t border-line px-4 py-2">
      <summary className="py-1 font-medium">{t("receipts")}</summary>
      <p className="mb-2 text-muted">{t("receiptsLead")}</p>
      {lines.map(([label, receipt]) => (
        <p key={receipt} className="mb-1 text-xs">
          {label}: <code className="break-all select-all">{receipt}</code>
        </p>
      ))}
    </details>
  );
}

export function OwnOffers({ desk, trades }: { desk: DeskAuction; trades: BuyInTrade[] }): ReactNode {
  const [t, format] = [useTexts(texts), useFormat()];
  const { auction, offers } = desk;
  const auctionStatus = useAuctionStatus(auction);
  const isOpen = auctionStatus === "open";
  const state = ({ orderNumber, quantity, deletedAt }: Offer): ReactNode => {
    if (deletedAt)
      return <Badge tone="neutral">{t("deletedAt", { time: format.time(deletedAt, "second") })}</Badge>;
    if (isOpen) return <Badge tone="accent">{t("active")}</Badge>;
    const sold = trades.find((trade) => trade.orderNumber === orderNumber)?.quantity ?? 0;
    return <OutcomeBadge outcome={outcomeOf(false, auctionStatus, quantity, sold)} />;
  };
  const deleteButton = ({ orderNumber, quantity, price, status }: Offer): ReactNode =>
    status === "active" && (
      <ActionDialog
        small
        destructive
        label={t("delete")}
        about={orderNumber}
        title={t("deleteTitle", { quantity, price: { price } })}
        consequence={t("deleteConsequence")}
        done={t("deleted", { count: 1 })}
        onSubmit={() => api("DELETE", `/offers/${orderNumber}`)}
      />
    );
  return (
    <Card
      flush
      title={t("ownOffers")}
      actions={isOpen && activeOffers(offers).length > 1 && <DeleteAllOffers desk={desk} />}
    >
      <Table
        label={t("ownOffers")}
        rows={offers}
        rowKey={({ orderNumber }) => orderNumber}
        empty={t("empty")}
        faded={({ status }) => status === "deleted"}
        columns={[
          { header: t("orderNumber"), kind: "code", cell: ({ orderNumber }) => orderNumber },
          { header: t("status"), cell: state },
          { header: t("quantity"), kind: "figure", cell: ({ quantity }) => format.quantity(quantity) },
          { header: t("price"), kind: "figure", cell: ({ price }) => format.decimal(price) },
          {
            header: t("amount"),
            kind: "figure",
            cell: ({ amount }) => format.amount(amount, auction.currency),
          },
          {
            header: t("enteredAt"),
            kind: "text",
            cell: ({ enteredAt, enteredBy }) => (
              <>
                <span className="tabular-nums">{format.time(enteredAt, "millisecond")}</span>
                <Note>{enteredBy}</Note>
              </>
            ),
          },
          isOpen && { header: t("actions"), kind: "actions", cell: deleteButton },
        ]}
      />
      {offers.length > 0 && <Receipts offers={offers} />}
    </Card>
  );
}
