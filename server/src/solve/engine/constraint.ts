/**
 * A row with integer data, beside its image in doubles.
 *
 * The image is the row times `unit`, a power of two, so it is exact while `bits` is at most 53.
 */
import { abs, bitLength } from '../../math/integer';
import type { Side } from '../../proof/fact';

export interface IntegerRow {
  readonly columns: Int32Array;
  readonly coefficients: readonly bigint[];
  readonly lower: bigint | null;
  readonly upper: bigint | null;
}

export interface Constraint extends IntegerRow {
  /** Whether all its variables are integer, and so its slack too. */
  readonly integral: boolean;
  /** The length of its longest coefficient. */
  readonly bits: number;
  readonly unit: number;
  readonly values: Float64Array;
  /** The largest of `values` in size. */
  readonly largest: number;
  readonly floatLower: number;
  readonly floatUpper: number;
}

/** Sums of integers below this are exact in doubles, with a bit to spare for the rounding of the test itself. */
export const EXACT_LIMIT = 2 ** 52;

/** Beyond this a power of two, or its inverse, leaves the range of doubles. */
const MAX_SHIFT = 900;

export function constraintOf(row: IntegerRow, integer: Uint8Array): Constraint {
  const { columns, coefficients, lower, upper } = row;
  let [least, most] = [0n, 0n];
  for (const coefficient of coefficients) {
    const size = abs(coefficient);
    if (size > most) most = size;
    if (size < least || least === 0n) least = size;
  }
  const bits = bitLength(most);
  // Centred between the extremes, but a few tiny coefficients must not make the others huge.
  const shift = Math.max(0, ((bits + bitLength(least)) >> 1) - 1, bits - 10);
  const unit = 2 ** -Math.min(shift, MAX_SHIFT);
  const values = new Float64Array(columns.length);
  for (let k = 0; k < values.length; k++) values[k] = Number(coefficients[k]) * unit;
  return {
    columns,
    coefficients,
    lower,
    upper,
    integral: columns.every((column) => integer[column] === 1),
    bits,
    unit,
    values,
    largest: Number(most) * unit,
    floatLower: lower === null ? -Infinity : Number(lower) * unit,
    floatUpper: upper === null ? Infinity : Number(upper) * unit,
  };
}

/** The side that a multiplier of this sign rests on. */
export function sideUsedBy(multiplier: number | bigint): Side {
  return multiplier > 0 ? 'lower' : 'upper';
}

export function floatActivity({ columns, values }: Constraint, point: Float64Array): number {
  let total = 0;
  for (let k = 0; k < columns.length; k++) total += values[k] * point[columns[k]];
  return total;
}
