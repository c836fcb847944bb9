"use client";

import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { useTexts } from "@/components/ui/language";
import type { Role } from "@/lib/domain/roles";
import { type Section, SECTIONS } from "@/lib/domain/sections";
import { sectionTexts } from "@/lib/i18n/texts/sections";

/** Kept and looked up now and then, so they stand apart from the day's work. */
const HOUSEKEEPING: readonly Section[] = [
  "instruments",
  "members",
  "users",
  "limits",
  "rulebook",
  "emails",
  "audit",
];

/** Tabs on a wide screen, a list in the folded menu of a narrow one. */
export function Navigation({ role, onChoose }: { role: Role; onChoose: () => void }): ReactNode {
  const t = useTexts(sectionTexts);
  const current = usePathname().split("/")[1];
  const sections: readonly Section[] = SECTIONS[role];
  const groups = [false, true]
    .map((isApart) => sections.filter((section) => HOUSEKEEPING.includes(section) === isApart))
    .filter((group) => group.length > 0);
  return (
    <nav aria-label={t("navigation")} className="-mx-2.5 flex-wrap justify-between gap-x-6 lg:flex">
      {groups.map((group) => (
        <div
          key={group[0]}
          className="grid grid-cols-2 border-line max-lg:mx-2.5 max-lg:border-t max-lg:py-1.5 sm:grid-cols-4 lg:flex lg:flex-wrap"
        >
          {group.map((section) => (
            <Link
              key={section}
              href={`/${section}`}
              prefetch={false}
              onClick={onChoose}
              aria-current={section === current ? "page" : undefined}
              className="border-transparent px-2.5 py-2 font-medium text-muted hover:text-ink focus-visible:-outline-offset-2 aria-[current]:border-accent aria-[current]:text-ink max-lg:rounded-md max-lg:aria-[current]:bg-accent-soft lg:border-b-2 lg:whitespace-nowrap"
            >
              {t(section)}
            </Link>
          ))}
        </div>
      ))}
    </nav>
  );
}
