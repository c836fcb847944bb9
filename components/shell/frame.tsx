"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { signOut } from "@/components/access/auth-requests";
import { useServerTime } from "@/components/live/server-clock";
import { useActivityReport } from "@/components/live/use-activity-report";
import { type Connection, useLiveUpdates } from "@/components/live/use-live-updates";
import { Button } from "@/components/ui/button";
import { useFormat, useTexts } from "@/components/ui/language";
import type { Role } from "@/lib/domain/roles";
import { roleTexts } from "@/lib/i18n/texts/roles";
import type { Texts } from "@/lib/i18n/translate";
import { LanguageSwitch } from "./language-switch";
import { Navigation } from "./navigation";

const texts = {
  ...roleTexts,
  skip: ["Skip to the content", "Zum Inhalt springen"],
  berlin: ["Berlin", "Berlin"],
  connecting: ["Connecting", "Verbinde"],
  live: ["Live", "Live"],
  lost: ["Offline", "Offline"],
  lostNotice: [
    "The connection to the server is lost. What you see may be out of date. Trying again …",
    "Die Verbindung zum Server ist unterbrochen. Die Anzeige ist womöglich veraltet. Neuer Versuch läuft …",
  ],
  signOut: ["Sign out", "Abmelden"],
  footer: [
    "All times are Berlin time. This software is independent: it is neither made nor endorsed by Eurex.",
    "Alle Zeiten sind Berliner Zeit. Diese Software ist unabhängig: Sie stammt nicht von Eurex und wird von Eurex nicht unterstützt.",
  ],
} satisfies Texts;

export interface Viewer {
  id: string;
  email: string;
  role: Role;
  firm: string | null;
}

const WIDTH = "mx-auto w-full max-w-[90rem] px-4 sm:px-6";
const DOTS: Record<Connection, string> = { connecting: "bg-edge", live: "bg-good", lost: "bg-bad" };

function Clock(): ReactNode {
  const [t, format] = [useTexts(texts), useFormat()];
  const now = useServerTime((time) => time.toISOString());
  return (
    <p className="text-muted tabular-nums">
      {format.dateOf(now)} <span className="font-semibold text-ink">{format.time(now, "second")}</span>{" "}
      {t("berlin")}
    </p>
  );
}

function LiveState({ userId }: { userId: string }): ReactNode {
  const t = useTexts(texts);
  const connection = useLiveUpdates(userId);
  useActivityReport();
  return (
    <>
      <p className="flex w-22 items-center gap-1.5 text-muted">
        <span className={`size-2 shrink-0 rounded-full ${DOTS[connection]}`} />
        {t(connection)}
      </p>
      {connection === "lost" && (
        <p
          role="alert"
          className="fixed inset-x-0 bottom-0 z-30 bg-bad px-4 py-2.5 text-center font-medium text-on-accent"
        >
          {t("lostNotice")}
        </p>
      )}
    </>
  );
}

export function Frame({
  operator,
  viewer,
  banner,
  children,
}: {
  operator: string;
  viewer: Viewer | null;
  banner: ReactNode;
  children: ReactNode;
}): ReactNode {
  const t = useTexts(texts);
  return (
    <div className="flex min-h-dvh flex-col">
      <header className="border-b border-line bg-surface print:hidden">
        <a
          href="#content"
          className="link sr-only focus:not-sr-only focus:absolute focus:z-10 focus:bg-surface focus:p-3"
        >
          {t("skip")}
        </a>
        {banner && (
          <div className="bg-warn-soft">
            <div className={WIDTH}>{banner}</div>
          </div>
        )}
        <div className={WIDTH}>
          <div className={`flex flex-wrap items-center gap-x-4 gap-y-1 pt-2.5 ${viewer ? "" : "pb-2.5"}`}>
            <Link
              href="/"
              prefetch={false}
              className="mr-auto flex items-center gap-2 text-[15px] font-semibold"
            >
              <img src="/icon.svg" alt="" width={22} height={22} />
              <span>
                {operator} <span className="font-normal text-muted">Buy-in</span>
              </span>
            </Link>
            {viewer && (
              <>
                <div className="flex gap-4 max-sm:order-last max-sm:w-full">
                  <Clock />
                  <LiveState userId={viewer.id} />
                </div>
                <Link
                  href="/account"
                  prefetch={false}
                  className="min-w-0 rounded leading-tight hover:underline"
                >
                  <span className="block font-medium">{viewer.firm ?? t(viewer.role)}</span>
                  <span className="block text-xs text-muted">{viewer.email}</span>
                </Link>
              </>
            )}
            <div className="-mr-2.5 flex max-sm:ml-auto">
              <LanguageSwitch signedIn={viewer !== null} />
              {viewer && (
                <Button small variant="quiet" onClick={() => void signOut().catch(() => undefined)}>
                  {t("signOut")}
                </Button>
              )}
            </div>
          </div>
          {viewer && <Navigation role={viewer.role} />}
        </div>
      </header>
      <main id="content" className={`${WIDTH} flex-1 py-6`}>
        {children}
      </main>
      <footer className={`${WIDTH} pb-5 text-xs text-muted print:hidden`}>{t("footer")}</footer>
    </div>
  );
}
