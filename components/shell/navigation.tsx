"use client";

import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { useTexts } from "@/components/ui/language";
import type { Role } from "@/lib/domain/roles";
import { SECTIONS } from "@/lib/domain/sections";
import { sectionTexts } from "@/lib/i18n/texts/sections";

export function Navigation({ role }: { role: Role }): ReactNode {
  const t = useTexts(sectionTexts);
  const current = usePathname().split("/")[1];
  return (
    <nav aria-label={t("navigation")} className="-mx-2.5 flex flex-wrap">
      {SECTIONS[role].map((section) => (
        <Link
          key={section}
          href={`/${section}`}
          prefetch={false}
          aria-current={section === current ? "page" : undefined}
          className="border-b-2 border-transparent px-2.5 py-2 font-medium whitespace-nowrap text-muted hover:text-ink focus-visible:-outline-offset-2 aria-[current]:border-accent aria-[current]:text-ink"
        >
          {t(section)}
        </Link>
      ))}
    </nav>
  );
}
