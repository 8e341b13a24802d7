/**
 * Lifted cover cuts, after Gu, Nemhauser and Savelsbergh. A row is relaxed to a knapsack in its binary
 * variables, a set of items that cannot all fit is chosen, and the other items are lifted in one at a time.
 * Weights are integers whose total is below 2^52, so doubles compute with them exactly.
 */
import { EXACT_LIMIT, type Constraint } from '../constraint';
import { cutOfLiterals, literalValue, type Cut, type Region } from './cut';

const TOLERANCE = 1e-6;
/** Lifting takes time in proportion to the cut's right side. */
const MAX_RIGHT_SIDE = 400;

interface Item {
  readonly literal: number;
  readonly weight: number;
  readonly value: number;
}

interface Knapsack {
  readonly items: readonly Item[];
  readonly capacity: number;
}

export function findCoverCuts(rows: readonly Constraint[], values: Float64Array, region: Region): Cut[] {
  const isFractional = (column: number): boolean =>
    region.integer[column] === 1 && Math.abs(values[column] - Math.round(values[column])) > TOLERANCE;
  return rows
    .filter((row) => row.bits > 1 && row.columns.length > 2 && row.columns.some(isFractional))
    .flatMap((row) => [knapsackOf(row, 1, values, region), knapsackOf(row, -1, values, region)])
    .flatMap((knapsack) => (knapsack && liftedCover(knapsack)) ?? []);
}

/** From sign·a·x ≤ sign·side, with every variable that is not binary at its least. */
function knapsackOf(
  row: Constraint,
  sign: number,
  values: Float64Array,
  region: Region,
): Knapsack | undefined {
  let capacity = (sign > 0 ? row.floatUpper : -row.floatLower) / row.unit;
  if (!Number.isFinite(capacity)) return undefined;
  let size = Math.abs(capacity);
  const items: Item[] = [];
  row.columns.forEach((j, k) => {
    const weight = (sign * row.values[k]) / row.unit;
    const least = weight * (weight > 0 ? region.lower[j] : region.upper[j]);
    capacity -= least;
    size += Math.abs(least) + Math.abs(weight);
    if (region.integer[j] === 0 || region.lower[j] !== 0 || region.upper[j] !== 1) return;
    const literal = 2 * j + (weight > 0 ? 1 : 0);
    items.push({ literal, weight: Math.abs(weight), value: literalValue(literal, values) });
  });
  return size < EXACT_LIMIT && capacity >= 0 ? { items, capacity } : undefined;
}

function liftedCover(knapsack: Knapsack): Cut | undefined {
  const cover = minimalCover(knapsack);
  if (!cover) return undefined;
  const isFull = ({ value }: Item): boolean => value > 1 - TOLERANCE;
  const partial = cover.filter((item) => !isFull(item));
  const [seed, held] = partial.length > 1 ? [partial, cover.filter(isFull)] : [cover, []];
  const inCover = new Set(cover);
  const others = knapsack.items.filter((item) => !inCover.has(item));
  others.sort((a, b) => b.value - a.value || b.weight - a.weight);

  const lifting = new Lifting(seed, knapsack.capacity - held.reduce((sum, { weight }) => sum + weight, 0));
  const later = others.filter((item) => item.value <= TOLERANCE || !lifting.liftUp(item));
  if (!held.every((item) => lifting.liftDown(item))) return undefined;
  for (const item of later) if (item.value > TOLERANCE) lifting.liftUp(item);
  if (lifting.activity < lifting.rightSide + 1e-4) return undefined;
  for (const item of later) if (item.value <= TOLERANCE) lifting.liftUp(item);
  return cutOfLiterals('cover', lifting.terms, lifting.rightSide);
}

/** Takes the fullest items until they overflow, then puts back the emptiest that can be spared. */
function minimalCover({ items, capacity }: Knapsack): Item[] | undefined {
  const used = items.filter(({ value }) => value > TOLERANCE);
  used.sort((a, b) => b.value - a.value || b.weight - a.weight);
  let [count, total] = [0, 0];
  while (count < used.length && total <= capacity) total += used[count++].weight;
  if (total <= capacity) return undefined;
  return used
    .slice(0, count)
    .reverse()
    .filter(({ weight }) => {
      if (total - weight <= capacity) return true;
      total -= weight;
      return false;
    });
}

/** Σ terms ≤ rightSide holds for every filling, by the items taken in so far, of the present capacity. */
class Lifting {
  readonly terms: [literal: number, coefficient: number][] = [];
  rightSide: number;
  activity = 0;
  /** The least weight with which the left side reaches each value. */
  private readonly lightest = [0];

  /** The seed's items must not all fit. */
  constructor(
    seed: readonly Item[],
    private capacity: number,
  ) {
    this.rightSide = seed.length - 1;
    for (const item of seed) this.take(item, 1);
  }

  /** Admits an item that was left out. False where it does not fit, so that it must wait. */
  liftUp(item: Item): boolean {
    if (item.weight > this.capacity) return false;
    this.take(item, this.rightSide - this.mostWithin(this.capacity - item.weight));
    return true;
  }

  /** Frees an item that was held in the knapsack. False where the cut has grown too large. */
  liftDown(item: Item): boolean {
    this.capacity += item.weight;
    const coefficient = Math.max(0, this.mostWithin(this.capacity) - this.rightSide);
    this.rightSide += coefficient;
    this.take(item, coefficient);
    return this.rightSide <= MAX_RIGHT_SIDE;
  }

  private mostWithin(capacity: number): number {
    let [low, high] = [0, this.lightest.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.lightest[middle] <= capacity) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private take({ literal, weight, value }: Item, coefficient: number): void {
    if (coefficient === 0) return;
    this.terms.push([literal, coefficient]);
    this.activity += coefficient * value;
    const { lightest } = this;
    // Values past the largest right side need not be told apart: reaching one ends the lifting.
    const top = Math.min(lightest.length - 1 + coefficient, Math.max(this.rightSide, MAX_RIGHT_SIDE) + 1);
    while (lightest.length <= top) lightest.push(Infinity);
    for (let target = top; target > 0; target--) {
      lightest[target] = Math.min(lightest[target], lightest[Math.max(0, target - coefficient)] + weight);
    }
  }
}
