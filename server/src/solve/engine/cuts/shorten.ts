/** Weakens an inequality, by the variables' bounds, until its coefficients are short enough for an LP. */
import { abs, bitLength, ceilDiv, floorDiv, gcd } from '../../../math/integer';
import { boundIndex } from '../domain';
import type { Cut, Region } from './cut';
import type { ExactRow } from './exact-row';

const MAX_BITS = 24;

/** Σ coefficients·x ≤ upper, with the bounds, implies `scale` times the cut; an integer side is rounded down. */
export function shorten(
  family: string,
  { support, coefficients }: ExactRow,
  upper: bigint,
  { box, lower: floatLower, upper: floatUpper, integer }: Region,
): { cut: Cut; scale: bigint } | undefined {
  const free: number[] = [];
  let [rest, least, most] = [upper, 0n, 0n];
  for (const column of Int32Array.from(support).sort()) {
    const coefficient = coefficients[column];
    if (coefficient === 0n) continue;
    const low = floatLower[column] === floatUpper[column] ? box[boundIndex(column, false)] : undefined;
    if (low && low.value === box[boundIndex(column, true)]?.value) {
      rest -= coefficient * low.value;
    } else {
      free.push(column);
      if (coefficient > most) most = coefficient;
      else if (coefficient < least) least = coefficient;
    }
  }
  if (free.length === 0) return undefined;
  const isIntegral = (columns: readonly number[]): boolean =>
    columns.every((column) => integer[column] === 1);

  // A common divisor that is large enough shortens the coefficients and loses nothing.
  const largest = most > -least ? most : -least;
  const enough = largest >> BigInt(MAX_BITS);
  let shared = isIntegral(free) ? 0n : abs(rest);
  for (let k = 0; k < free.length && (shared === 0n || (shared > enough && shared > 1n)); k++) {
    if (shared === 0n || coefficients[free[k]] % shared !== 0n) shared = gcd(coefficients[free[k]], shared);
  }
  const isExact = shared > enough;
  const shift = isExact ? 0n : BigInt(bitLength(largest) - MAX_BITS);
  const scale = isExact ? shared : 1n << shift;
  const [mask, half] = [scale - 1n, scale >> 1n];

  const columns: number[] = [];
  const short: bigint[] = [];
  for (const column of free) {
    let value = isExact ? coefficients[column] / scale : coefficients[column] >> shift;
    const dropped = isExact ? 0n : coefficients[column] & mask;
    if (dropped !== 0n) {
      // Rounding up needs an upper bound, and costs its part of the range; tiny terms go wherever they can.
      const range = floatUpper[column] - floatLower[column];
      const goesUp = floatLower[column] === -Infinity || (range < 1e6 && dropped > half);
      const bound = box[boundIndex(column, goesUp)];
      if (!bound) return undefined;
      if (bound.float !== 0) rest -= (goesUp ? dropped - scale : dropped) * bound.value;
      if (goesUp) value++;
    }
    if (value === 0n) continue;
    columns.push(column);
    short.push(value);
  }
  if (columns.length === 0) return undefined;
  const side = (isIntegral(columns) ? floorDiv : ceilDiv)(rest, scale);
  return {
    cut: { family, columns: Int32Array.from(columns), coefficients: short, lower: null, upper: side },
    scale,
  };
}
