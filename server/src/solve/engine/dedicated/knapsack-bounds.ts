/** Bounds on the profit of a 0/1 knapsack. */
import { floorDiv } from '../../../math/integer';
import type { Item, Sack } from './items';

/** Dantzig's: the greedy packing, topped up with a part of the break item. */
export function fractionalBound({ items, capacity, breakItem, greedy }: Sack): bigint {
  const part = items.at(breakItem);
  return greedy.profit + (part ? ((capacity - greedy.weight) * part.profit) / part.weight : 0n);
}

/**
 * A bound on the packings with more profit than `known`, from how many items they can hold. Where profit is
 * weight plus a constant, all items look alike to the fractional bound, and only their number tells.
 */
export function countingBound(sack: Sack, known: bigint, shouldStop: () => boolean): bigint {
  const { items, capacity, breakItem } = sack;
  const ascending = (a: bigint, b: bigint): number => Number(a - b);
  const most = countWithin(items.map(({ weight }) => weight).sort(ascending), capacity);
  const profits = items
    .map(({ profit }) => profit)
    .sort(ascending)
    .reverse();
  const fewest = countWithin(profits, known) + 1;
  if (most === breakItem) return leastOverPrices(sack, most, 1n, profits[0], shouldStop);
  if (fewest > breakItem) return leastOverPrices(sack, fewest, -1n, capacity + profits[0], shouldStop);
  return fractionalBound(sack);
}

/** How many of the first values have a sum within the limit. */
function countWithin(values: readonly bigint[], limit: bigint): number {
  let sum = 0n;
  const first = values.findIndex((value) => (sum += value) > limit);
  return first < 0 ? values.length : first;
}

/**
 * Lagrange's relaxation of "at most `count` items" (direction 1) or "at least" (−1). Each price in that
 * direction gives a bound; bisection looks for the least.
 */
function leastOverPrices(
  sack: Sack,
  count: number,
  direction: bigint,
  highest: bigint,
  shouldStop: () => boolean,
): bigint {
  let best = fractionalBound(sack);
  for (let [low, high] = [1n, highest], steps = 0; low <= high && steps < 64 && !shouldStop(); steps++) {
    const middle = (low + high) / 2n;
    const { bound, taken } = boundAtPrice(sack, direction * middle, count);
    if (bound < best) best = bound;
    if (taken >= count === direction > 0n) low = middle + 1n;
    else high = middle - 1n;
  }
  return best;
}

/** Doubles pick the item that sets the price of weight. The bound is exact whichever they pick. */
function boundAtPrice(
  { items, capacity }: Sack,
  price: bigint,
  count: number,
): { bound: bigint; taken: number } {
  const gainful = items
    .filter(({ profit }) => profit > price)
    .map((item) => ({ item, rate: Number(item.profit - price) / Number(item.weight) }))
    .sort((a, b) => b.rate - a.rate)
    .map(({ item }): Item => item);
  const taken = countWithin(
    gainful.map(({ weight }) => weight),
    capacity,
  );
  const [gain, per] =
    taken < gainful.length ? [gainful[taken].profit - price, gainful[taken].weight] : [0n, 1n];
  let total = gain * capacity;
  for (const { profit, weight } of gainful) {
    const surplus = (profit - price) * per - gain * weight;
    if (surplus > 0n) total += surplus;
  }
  return { bound: floorDiv(total, per) + price * BigInt(count), taken };
}
