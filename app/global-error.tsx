"use client";

import type { ReactNode } from "react";
import { Failed } from "@/components/shell/trouble";
import { LocaleProvider } from "@/components/ui/language";
import { useIsInteractive } from "@/components/ui/use-is-interactive";
import "./globals.css";

/** Without the database the user's language is unknown, so the browser's is used. */
export default function GlobalError(): ReactNode {
  const locale = useIsInteractive() && navigator.language.startsWith("de") ? "de" : "en";
  return (
    <html lang={locale}>
      <body>
        <main className="p-6">
          <LocaleProvider locale={locale}>
            <Failed />
          </LocaleProvider>
        </main>
      </body>
    </html>
  );
}
