"use client";

import type { ReactNode } from "react";
import { useAuctionColumns } from "@/components/auctions/auction-columns";
import { AuctionList } from "@/components/auctions/auction-list";
import { useByStatus } from "@/components/auctions/use-by-status";
import { Badge, Notice } from "@/components/ui/badge";
import { useTexts } from "@/components/ui/language";
import { Card, Page } from "@/components/ui/page";
import { Table } from "@/components/ui/table";
import { useToast } from "@/components/ui/toasts";
import type { Auction } from "@/lib/domain/auction";
import type { DeskAuction, OwnShares } from "@/lib/domain/desk";
import type { Page as PageOf } from "@/lib/domain/page";
import type { Texts } from "@/lib/i18n/translate";
import { deskTexts } from "./desk-texts";
import { OpenAuctions } from "./open-auctions";
import { OutcomeBadge } from "./outcome-badge";
import { PasteOffers } from "./paste-offers";
import { PendingReview } from "./use-offer-entry";

const texts = {
  ...deskTexts,
  open: ["Open now", "Jetzt offen"],
  keys: [
    "Quantity, Tab, price, Enter, Enter. ↑ and ↓ move between auctions.",
    "Stückzahl, Tab, Preis, Enter, Enter. ↑ und ↓ wechseln die Auktion.",
  ],
  coming: ["Coming", "Angekündigt"],
  noneComing: [
    "No auction is announced. Announcements also come by email.",
    "Keine Auktion ist angekündigt. Ankündigungen kommen auch per E-Mail.",
  ],
  ownFirm: ["Your firm", "Ihr Haus"],
  sold: ["Sold {quantity, number}", "{quantity, number} verkauft"],
  past: ["Past", "Beendet"],
  nonePast: ["No auction has ended yet.", "Noch ist keine Auktion beendet."],
} satisfies Texts;

interface BoardProps {
  userId: string;
  admitted: boolean;
  desks: DeskAuction[];
  past: PageOf<Auction>;
  shares: OwnShares;
  children?: ReactNode;
}

export function Board({ userId, admitted, desks, past, shares, children }: BoardProps): ReactNode {
  const [t, toast] = [useTexts(texts), useToast()];
  const inStatus = useByStatus(desks, (desk) => desk.auction);
  const open = inStatus("open");
  const { auction, startsIn, bidding, quantity, minimum, reference, maximum } = useAuctionColumns(
    (desk: DeskAuction) => desk.auction,
    { sortable: true },
  );
  const ownShare = ({ id, status }: Auction): ReactNode => {
    const sold = shares[id];
    if (sold === undefined || status === "cancelled") return "–";
    if (sold > 0) return <Badge tone="good">{t("sold", { quantity: sold })}</Badge>;
    return <OutcomeBadge outcome={status === "confirmed" ? "notConsidered" : "standing"} />;
  };
  return (
    <Page title={t("auctions")}>
      {!admitted && <Notice tone="warn">{t("notAdmitted")}</Notice>}
      {children}
      <Card
        flush
        title={t("open")}
        lead={open.length > 0 && <span className="max-md:hidden">{t("keys")}</span>}
        actions={<PasteOffers available={open.length > 0} />}
      >
        <OpenAuctions userId={userId} desks={open} />
      </Card>
      {desks.map((desk) => (
        <PendingReview key={desk.auction.id} userId={userId} desk={desk} onAccepted={toast} />
      ))}
      <Card flush title={t("coming")}>
        <Table
          wide
          label={t("coming")}
          rows={inStatus("announced")}
          rowKey={(desk) => desk.auction.id}
          empty={t("noneComing")}
          columns={[auction, startsIn, bidding, quantity, minimum, reference, maximum]}
        />
      </Card>
      <AuctionList
        title={t("past")}
        page={past}
        statuses={["closed", "confirmed", "cancelled"]}
        empty={t("nonePast")}
        lastColumn={{ header: t("ownFirm"), cell: ownShare }}
      />
    </Page>
  );
}
