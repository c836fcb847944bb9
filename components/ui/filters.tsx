"use client";

import NextForm from "next/form";
import { usePathname, useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { controls } from "@/lib/i18n/texts/controls";
import type { Texts } from "@/lib/i18n/translate";
import { Button, ButtonLink, DownloadLink } from "./button";
import { type Option, Select, TextField } from "./fields";
import { useTexts } from "./language";

const texts = {
  ...controls,
  apply: ["Filter", "Filtern"],
  clear: ["Clear", "Zurücksetzen"],
  pages: ["Pages", "Seiten"],
  first: ["First page", "Erste Seite"],
  next: ["Next page", "Nächste Seite"],
} satisfies Texts;

export interface Filter {
  name: string;
  label: string;
  /** "code" is a short ID. */
  type?: "search" | "date" | "code";
  options?: readonly Option[];
  /** What no choice means; "All" if not given. */
  unset?: string;
}

const WIDTHS = { search: "w-full sm:w-64", date: "w-38 max-sm:flex-1", code: "w-28 max-sm:flex-1" };
const NOT_FILTERS = ["cursor", "limit", "message"];

function useQueryWith(changes: Record<string, string | null>): string {
  const query = new URLSearchParams(useSearchParams());
  for (const [name, value] of Object.entries(changes)) {
    if (value === null) query.delete(name);
    else query.set(name, value);
  }
  return `?${query}`;
}

/** Whether the address narrows the list, which decides what an empty one says. */
export function useIsFiltered(): boolean {
  return [...useSearchParams()].some(([name, value]) => value && !NOT_FILTERS.includes(name));
}

/** Filters live in the address, so a list can be bookmarked and passed on. */
export function FilterBar({ filters }: { filters: (Filter | false)[] }): ReactNode {
  const t = useTexts(texts);
  const [path, query, isFiltered] = [usePathname(), useSearchParams(), useIsFiltered()];
  return (
    <NextForm
      key={query.toString()}
      action={path}
      prefetch={false}
      scroll={false}
      role="search"
      className="flex flex-wrap items-end gap-3 border-b border-line p-4 not-first:pt-1 print:hidden"
    >
      {filters
        .filter((filter) => filter !== false)
        .map(({ name, label, type = "search", options, unset }) => (
          <div key={name} className={options ? "min-w-36 max-sm:flex-1" : WIDTHS[type]}>
            {options ? (
              <Select
                name={name}
                label={label}
                defaultValue={query.get(name) ?? ""}
                options={[["", unset ?? t("all")], ...options]}
              />
            ) : (
              <TextField
                name={name}
                label={label}
                type={type === "code" ? "search" : type}
                defaultValue={query.get(name) ?? ""}
              />
            )}
          </div>
        ))}
      <div className="flex gap-2">
        <Button type="submit">{t("apply")}</Button>
        {isFiltered && (
          <ButtonLink href={path} variant="quiet">
            {t("clear")}
          </ButtonLink>
        )}
      </div>
    </NextForm>
  );
}

export function Pager({ next }: { next: string | null }): ReactNode {
  const t = useTexts(texts);
  const [first, following] = [useQueryWith({ cursor: null }), useQueryWith({ cursor: next })];
  const isLater = useSearchParams().has("cursor");
  if (!next && !isLater) return null;
  return (
    <nav aria-label={t("pages")} className="flex justify-end gap-2 border-t border-line p-3 print:hidden">
      {isLater && (
        <ButtonLink small href={first}>
          {t("first")}
        </ButtonLink>
      )}
      {next && (
        <ButtonLink small href={following}>
          {t("next")}
        </ButtonLink>
      )}
    </nav>
  );
}

/** Every row that the filter matches, not only this page. */
export function ExportLinks({
  path,
  defaults = {},
}: {
  path: string;
  defaults?: Record<string, string>;
}): ReactNode {
  const given = useSearchParams();
  const unset = Object.entries(defaults).filter(([name]) => !given.get(name));
  const query = useQueryWith({ ...Object.fromEntries(unset), cursor: null, limit: null });
  return ["csv", "xlsx"].map((format) => (
    <DownloadLink key={format} path={`${path}${query}&format=${format}`}>
      {format.toUpperCase()}
    </DownloadLink>
  ));
}
