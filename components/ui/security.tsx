import type { ReactNode } from "react";
import { TextLink } from "./button";
import { Note } from "./facts";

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
      <Note>
        <span className="whitespace-nowrap">{id ? `${id} · ${isin}` : isin}</span>
      </Note>
    </>
  );
}
