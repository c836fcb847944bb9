"use client";

import { type KeyboardEvent, type ReactNode, useEffect } from "react";
import { useAuctionColumns } from "@/components/auctions/auction-columns";
import { Button } from "@/components/ui/button";
import { useTexts } from "@/components/ui/language";
import { Table } from "@/components/ui/table";
import { useIsInteractive } from "@/components/ui/use-is-interactive";
import { activeOffers, type DeskAuction } from "@/lib/domain/desk";
import type { Texts } from "@/lib/i18n/translate";
import { deskTexts } from "./desk-texts";
import { DeleteAllOffers } from "./own-offers";
import { useOfferEntry } from "./use-offer-entry";

const texts = {
  ...deskTexts,
  open: ["Open auctions", "Offene Auktionen"],
  empty: ["No auction is open just now.", "Gerade ist keine Auktion offen."],
  newOffer: ["New offer", "Neues Gebot"],
  offer: ["{quantity, number} at {price}", "{quantity, number} zu {price}"],
  more: ["and {count, number} earlier", "und {count, number} frühere"],
} satisfies Texts;

const SHOWN_OFFERS = 3;

/** Up and down move to the same field of the neighbouring auction. */
function moveBetweenRows(event: KeyboardEvent<HTMLInputElement>): void {
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const fields = [
    ...(event.currentTarget
      .closest("table")
      ?.querySelectorAll<HTMLInputElement>(`input[name=${event.currentTarget.name}]`) ?? []),
  ];
  fields[fields.indexOf(event.currentTarget) + step]?.focus();
}

function RowForm({ userId, desk }: { userId: string; desk: DeskAuction }): ReactNode {
  const t = useTexts(texts);
  const { form, input, faults } = useOfferEntry(userId, desk);
  const { id, name } = desk.auction;
  return (
    <form {...form} className="grid grid-cols-[1fr_1fr_auto] gap-1.5 min-[68rem]:w-64 xl:w-72">
      {(["quantity", "price"] as const).map((field) => (
        <input
          key={field}
          {...input(field)}
          aria-label={`${t(field)}: ${name}`}
          placeholder={t(field)}
          aria-invalid={faults[field] !== undefined}
          aria-describedby={`faults-${id}`}
          onKeyDown={moveBetweenRows}
          className="control h-8 text-right tabular-nums"
        />
      ))}
      <Button small type="submit" aria-label={`${t("review")}: ${name}`}>
        {t("review")}
      </Button>
      <div id={`faults-${id}`} role="alert" className="col-span-3 text-xs font-medium text-bad empty:hidden">
        {(["quantity", "price"] as const).map(
          (field) =>
            faults[field] && (
              <p key={field}>
                {t(field)}: {faults[field]}
              </p>
            ),
        )}
      </div>
    </form>
  );
}

function StandingOffers({ desk }: { desk: DeskAuction }): ReactNode {
  const t = useTexts(texts);
  const offers = activeOffers(desk.offers);
  if (offers.length === 0) return <span className="text-muted">–</span>;
  return (
    <div className="flex flex-wrap items-center justify-between gap-x-2">
      <ul className="text-[13px] tabular-nums">
        {offers.slice(-SHOWN_OFFERS).map(({ orderNumber, quantity, price, enteredBy }) => (
          <li key={orderNumber}>
            <span className="font-medium whitespace-nowrap">
              {t("offer", { quantity, price: { price } })}
            </span>{" "}
            <span className="text-xs text-muted">{enteredBy.split("@")[0]}</span>
          </li>
        ))}
        {offers.length > SHOWN_OFFERS && (
          <li className="text-xs text-muted">{t("more", { count: offers.length - SHOWN_OFFERS })}</li>
        )}
      </ul>
      <DeleteAllOffers desk={desk} variant="quiet" />
    </div>
  );
}

export function OpenAuctions({ userId, desks }: { userId: string; desks: DeskAuction[] }): ReactNode {
  const t = useTexts(texts);
  const { auction, timeLeft, quantity, minimum, reference, maximum } = useAuctionColumns(
    (desk: DeskAuction) => desk.auction,
    { sortable: true },
  );
  const canEnter = useIsInteractive() && desks.length > 0;
  // The first field is ready when bidding opens, unless the user is busy elsewhere on the page.
  useEffect(() => {
    if (canEnter && !document.activeElement?.closest("main, dialog"))
      document.querySelector<HTMLElement>("table input[name=quantity]")?.focus({ preventScroll: true });
  }, [canEnter]);
  const entry = (desk: DeskAuction): ReactNode =>
    desk.standing.admitted && !desk.standing.barred ? (
      <RowForm userId={userId} desk={desk} />
    ) : (
      <span className="block text-muted xl:w-72">{t(desk.standing.admitted ? "barred" : "notAdmitted")}</span>
    );
  return (
    <Table
      wide
      label={t("open")}
      rows={desks}
      rowKey={(desk) => desk.auction.id}
      empty={t("empty")}
      columns={[
        auction,
        timeLeft,
        quantity,
        minimum,
        reference,
        maximum,
        { header: t("newOffer"), kind: "form", cell: entry },
        { header: t("ownOffers"), kind: "form", cell: (desk) => <StandingOffers desk={desk} /> },
      ]}
    />
  );
}
