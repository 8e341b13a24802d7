/**
 * A network's costs as a square table of integers. They are held in doubles for speed, and are small enough
 * that every sum formed from them is exact.
 */
import { ceilDiv } from '../../../math/integer';
import { commonDenominator, rational, scaleToInteger, type Rational } from '../../../math/rational';
import { toDense } from '../../../model/linear';
import type { Arc, Model } from '../../../model/model';
import type { Network } from './network';

export interface Distances {
  readonly size: number;
  readonly directed: boolean;
  /** At from · size + to. Costs are shifted and scaled into 0…LONGEST, and rounded down. */
  readonly table: Float64Array;
  /** No tour that is better than the one with these links has a greater length in the table. */
  readonly lengthToBeat: (links: readonly Arc[]) => number;
  /** The best that the links of a tour with at least this length can add to the objective. */
  readonly worthOf: (length: number) => Rational;
}

/** A table has at most this many nodes. */
export const MOST_NODES = 1000;
export const LONGEST = 2 ** 30;
/** The distance where there is no link: more than any tour of real links. */
export const MISSING = 2 ** 41;

export function distancesOf({ objective, variables }: Model, { size, links, directed }: Network): Distances {
  const costs = toDense(objective, variables.length);
  const signedScale = commonDenominator(objective.coefficients) * (objective.sense === 'min' ? 1n : -1n);
  const costOf = ({ variable }: Arc): bigint => scaleToInteger(costs[variable], signedScale);
  const whole = links.map(costOf);
  const least = whole.reduce((a, b) => (b < a ? b : a), whole[0] ?? 0n);
  const range = whole.reduce((a, b) => (b > a ? b : a), least + 1n) - least;
  const scaled = (excess: bigint): number => Number((excess * BigInt(LONGEST)) / range);

  const table = new Float64Array(size * size).fill(MISSING);
  links.forEach(({ from, to }, k) => {
    table[from * size + to] = scaled(whole[k] - least);
    if (!directed) table[to * size + from] = table[from * size + to];
  });
  const lengthToBeat = (legs: readonly Arc[]): number =>
    scaled(legs.reduce((sum, leg) => sum + costOf(leg) - least, -1n));
  const worthOf = (length: number): Rational =>
    rational(ceilDiv(BigInt(length) * range, BigInt(LONGEST)) + BigInt(size) * least, signedScale);
  return { size, directed, table, lengthToBeat, worthOf };
}

export function lengthOf(
  { size, table }: Pick<Distances, 'size' | 'table'>,
  route: readonly number[],
): number {
  return route.reduce((sum, from, k) => sum + table[from * size + route[(k + 1) % size]], 0);
}
