/**
 * Turns the LP's multipliers, which apply to the rows' doubles, into integers over one denominator that apply
 * to the rows themselves. Any result is sound to use; these only differ in how much they prove.
 */
import { denominator } from '../../../math/rational';
import { nearbyFraction } from '../../../math/reconstruct';
import type { Constraint } from '../constraint';

export interface Multipliers {
  readonly numerators: bigint[];
  readonly denominator: bigint;
}

/** On a grid fine enough to keep all that the doubles know. The hint is divided by `unit`. */
export function onFineGrid(
  rows: readonly Constraint[],
  hint: ArrayLike<number>,
  unit: number,
): Multipliers | undefined {
  let [largest, bits] = [0, 0];
  rows.forEach((row, i) => {
    if (hint[i] === 0) return;
    largest = Math.max(largest, Math.abs(hint[i]) * row.largest);
    bits = Math.max(bits, row.bits);
  });
  const exponent = largest === 0 ? 0 : Math.max(0, Math.ceil(56 + bits - Math.log2(largest / unit)));
  const scale = 2 ** exponent / unit;
  const rounded = rows.map((row, i) => (hint[i] === 0 ? 0 : Math.round(hint[i] * row.unit * scale)));
  if (!Number.isFinite(exponent) || !rounded.every(Number.isFinite)) return undefined;
  return { numerators: rounded.map((y) => (y === 0 ? 0n : BigInt(y))), denominator: 1n << BigInt(exponent) };
}

/**
 * As the small fractions that they seem to be, so that what should cancel does. Each may be moved by
 * `tolerance`, in the hint's own units.
 */
export function asFractions(
  rows: readonly Constraint[],
  hint: ArrayLike<number>,
  unit: number,
  tolerance: number,
): Multipliers | undefined {
  let common = 1;
  for (let i = 0; i < rows.length; i++) {
    if (hint[i] === 0) continue;
    const scale = (rows[i].unit / unit) * common;
    const value = hint[i] * scale;
    const slack = tolerance * scale + Math.abs(value) * 1e-13;
    if (Math.abs(value - Math.round(value)) <= slack) continue;
    // Past this denominator any number has a fraction that near, and finding one would mean nothing.
    const fraction = nearbyFraction(value, 0.1 / Math.sqrt(slack), slack);
    if (!fraction) return undefined;
    common *= Number(denominator(fraction));
    if (common > 1e12) return undefined;
  }
  const rounded = rows.map((row, i) => Math.round(hint[i] * (row.unit / unit) * common));
  if (!rounded.every(Number.isFinite)) return undefined;
  return { numerators: rounded.map((y) => (y === 0 ? 0n : BigInt(y))), denominator: BigInt(common) };
}
