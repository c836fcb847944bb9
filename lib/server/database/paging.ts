import type { Page } from "@/lib/domain/page";
import { Refusal } from "@/lib/domain/refusal";

export interface Paging {
  limit: number;
  cursor?: string | undefined;
}

/**
 * Prisma's arguments for one page. The cursor names the first row of the page, not the last of the
 * one before, so a row that leaves the filter between two requests cannot make another be skipped.
 */
export function pageArguments<Cursor>(
  paging: Paging,
  toCursor: (cursor: string) => Cursor,
): { take: number; cursor?: Cursor } {
  return { take: paging.limit + 1, ...(paging.cursor ? { cursor: toCursor(paging.cursor) } : {}) };
}

export function toPage<Row, Item>(
  rows: Row[],
  paging: Paging,
  cursorOf: (row: Row) => string,
  toItem: (row: Row) => Item,
): Page<Item> {
  const following = rows[paging.limit];
  return { items: rows.slice(0, paging.limit).map(toItem), next: following ? cursorOf(following) : null };
}

/** For a list that is computed whole anyway. */
export function pageOf<Item>(items: Item[], paging: Paging, cursorOf: (item: Item) => string): Page<Item> {
  const start = paging.cursor ? items.findIndex((item) => cursorOf(item) === paging.cursor) : 0;
  // Its row has left the list since the page before. An empty page would pass for the end.
  if (start < 0) throw new Refusal("invalid_cursor", {}, "cursor");
  return toPage(items.slice(start), paging, cursorOf, (item) => item);
}

export async function* everyItem<Item>(read: (paging: Paging) => Promise<Page<Item>>): AsyncGenerator<Item> {
  let cursor: string | undefined;
  do {
    const page = await read({ limit: 1000, cursor });
    yield* page.items;
    cursor = page.next ?? undefined;
  } while (cursor);
}

/** For work that waits, of which nothing may be left off. */
export async function allItems<Item>(read: (paging: Paging) => Promise<Page<Item>>): Promise<Item[]> {
  const items: Item[] = [];
  for await (const item of everyItem(read)) items.push(item);
  return items;
}

/** Prisma passes `%` and `_` on to LIKE as wildcards. */
export function containing(text: string): { contains: string; mode: "insensitive" } {
  return { contains: text.replace(/[\\%_]/g, "\\$&"), mode: "insensitive" };
}

const MAX_ROW_ID = 2 ** 31 - 1;

/** Whether an integer column could hold it. */
export function isRowId(text: string): boolean {
  return /^\d{1,10}$/.test(text) && Number(text) <= MAX_ROW_ID;
}
