export interface Share<Item> {
  item: Item;
  quantity: number;
}

/** Gives each item in turn as much of `total` as it has room for. Items that get nothing are left out. */
export function spread<Item>(
  total: number,
  items: readonly Item[],
  room: (item: Item) => number,
): Share<Item>[] {
  let left = total;
  return items.flatMap((item) => {
    const quantity = Math.min(left, room(item));
    left -= quantity;
    return quantity > 0 ? [{ item, quantity }] : [];
  });
}

export function sumBy<Item>(items: readonly Item[], count: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + count(item), 0);
}

export type Group<Item> = [first: Item, ...others: Item[]];

/** In the order in which each key first appears. */
export function groupsOf<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string | number,
): Group<Item>[] {
  const groups = new Map<string | number, Group<Item>>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

export interface Match<Item> {
  sell: Item;
  buy: Item;
  quantity: number;
}

/** Each sell in turn takes from the buys, in the order that `buysFor` gives for it. */
export function matchUp<Item>(
  sells: readonly Item[],
  buysFor: (sell: Item) => readonly Item[],
  room: (item: Item) => number,
): Match<Item>[] {
  const taken = new Map<Item, number>();
  return sells.flatMap((sell) =>
    spread(room(sell), buysFor(sell), (buy) => room(buy) - (taken.get(buy) ?? 0)).map(
      ({ item: buy, quantity }) => {
        taken.set(buy, (taken.get(buy) ?? 0) + quantity);
        return { sell, buy, quantity };
      },
    ),
  );
}
