/** A 0/1 knapsack in integers, and its greedy filling. */

/** Both numbers are positive, and the weight is within the capacity. */
export interface Item {
  readonly variable: number;
  readonly profit: bigint;
  readonly weight: bigint;
}

/** How a packing differs from the greedy one: a list of the items put in or taken out. */
export interface Change {
  readonly item: number;
  readonly rest: Change | undefined;
}

export interface Packing {
  readonly profit: bigint;
  readonly weight: bigint;
  readonly changes: Change | undefined;
}

export interface Sack {
  /** By falling profit for their weight. */
  readonly items: readonly Item[];
  readonly capacity: bigint;
  /** The first item that does not fit beside all those before it; the number of items if all fit. */
  readonly breakItem: number;
  /** Holds the items before `breakItem`. */
  readonly greedy: Packing;
}

export function sackOf(unsorted: readonly Item[], capacity: bigint, poll: () => void): Sack {
  const items = unsorted.toSorted((a, b) => {
    poll();
    return Number(b.profit * a.weight - a.profit * b.weight);
  });
  let [profit, weight, breakItem] = [0n, 0n, 0];
  for (; breakItem < items.length && weight + items[breakItem].weight <= capacity; breakItem++) {
    profit += items[breakItem].profit;
    weight += items[breakItem].weight;
  }
  return { items, capacity, breakItem, greedy: { profit, weight, changes: undefined } };
}

/** With an item taken out, if the greedy packing has it, or else put in. */
export function changed({ items, breakItem }: Sack, packing: Packing, item: number): Packing {
  const { profit, weight } = items[item];
  const changes = { item, rest: packing.changes };
  return item < breakItem
    ? { profit: packing.profit - profit, weight: packing.weight - weight, changes }
    : { profit: packing.profit + profit, weight: packing.weight + weight, changes };
}

export function contentsOf({ items, breakItem }: Sack, { changes }: Packing): Item[] {
  const packed = items.map((_, k) => k < breakItem);
  for (let change = changes; change; change = change.rest) packed[change.item] = !packed[change.item];
  return items.filter((_, k) => packed[k]);
}
