/** What the families of cuts have in common. */
import type { Side } from '../../../proof/fact';
import type { Constraint, IntegerRow } from '../constraint';
import type { Box } from '../domain';

/** A distance from one side of a row, or from a bound: it is never negative. */
export type Slack =
  { readonly row: Constraint; readonly side: Side } | { readonly column: number; readonly side: Side };

/** Why a mixed-integer rounding cut holds: Σ weight·slack is constant, and was divided and rounded. */
export interface Rounding {
  readonly terms: readonly { readonly slack: Slack; readonly weight: bigint; readonly integer: boolean }[];
  readonly divisor: bigint;
  /** The rounded row is this many times the cut, before the cut's coefficients were shortened. */
  readonly scale: bigint;
  readonly box: Box;
}

/** An inequality with only an upper side, which every point that the search still wants satisfies. */
export interface Cut extends IntegerRow {
  readonly family: string;
  readonly lower: null;
  readonly upper: bigint;
  readonly rounding?: Rounding;
}

/** The bounds that hold throughout the search, as they stood at one moment. */
export interface Region {
  readonly integer: Uint8Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly box: Box;
}

export const MIN_EFFICACY = 1e-5;

export function cutOf(family: string, terms: Iterable<readonly [number, bigint]>, upper: bigint): Cut {
  const kept = [...terms].filter(([, coefficient]) => coefficient !== 0n).sort(([a], [b]) => a - b);
  return {
    family,
    columns: Int32Array.from(kept, ([column]) => column),
    coefficients: kept.map(([, coefficient]) => coefficient),
    lower: null,
    upper,
  };
}

/** Σ coefficient·literal ≤ upper, where the literal 2j + 1 is the binary x_j and 2j is 1 − x_j. */
export function cutOfLiterals(
  family: string,
  terms: readonly (readonly [number, number])[],
  upper: number,
): Cut {
  const moved = terms.reduce((sum, [literal, coefficient]) => (literal & 1 ? sum : sum + coefficient), 0);
  return cutOf(
    family,
    terms.map(([literal, coefficient]) => [literal >> 1, BigInt(literal & 1 ? coefficient : -coefficient)]),
    BigInt(upper - moved),
  );
}

export function literalValue(literal: number, values: Float64Array): number {
  return literal & 1 ? values[literal >> 1] : 1 - values[literal >> 1];
}
