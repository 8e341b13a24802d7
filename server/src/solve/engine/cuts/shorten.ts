/** Weakens an inequality, by the variables' bounds, until its coefficients are short enough for an LP. */
import { abs, bitLength, ceilDiv, floorDiv, gcd } from '../../../math/integer';
import { boundIndex } from '../domain';
import { cutOf, type Cut, type Region } from './cut';

const MAX_BITS = 24;

/** Σ coefficients·x ≤ upper, with the bounds, implies `scale` times the cut; an integer side is rounded down. */
export function shorten(
  family: string,
  coefficients: ReadonlyMap<number, bigint>,
  upper: bigint,
  { box, lower: floatLower, upper: floatUpper, integer }: Region,
): { cut: Cut; scale: bigint } | undefined {
  const free: [number, bigint][] = [];
  let rest = upper;
  let largest = 0n;
  for (const [column, coefficient] of coefficients) {
    if (coefficient === 0n) continue;
    const low = box[boundIndex(column, false)];
    if (low && low.value === box[boundIndex(column, true)]?.value) {
      rest -= coefficient * low.value;
    } else {
      free.push([column, coefficient]);
      if (abs(coefficient) > largest) largest = abs(coefficient);
    }
  }
  if (free.length === 0) return undefined;
  const isIntegral = (terms: readonly [number, bigint][]): boolean =>
    terms.every(([column, coefficient]) => coefficient === 0n || integer[column] === 1);

  const least = largest >> BigInt(MAX_BITS);
  let shared = isIntegral(free) ? 0n : abs(rest);
  for (let k = 0; k < free.length && (shared === 0n || shared > least); k++) shared = gcd(free[k][1], shared);
  const scale = shared > least ? shared : 1n << BigInt(bitLength(largest) - MAX_BITS);

  const terms: [number, bigint][] = [];
  for (const [column, coefficient] of free) {
    const down = floorDiv(coefficient, scale);
    const dropped = coefficient - down * scale;
    if (dropped === 0n) {
      terms.push([column, down]);
      continue;
    }
    // Rounding up needs an upper bound, and costs its part of the range; tiny terms go wherever they can.
    const range = floatUpper[column] - floatLower[column];
    const goesUp = floatLower[column] === -Infinity || (range < 1e6 && 2n * dropped > scale);
    const bound = box[boundIndex(column, goesUp)];
    if (!bound) return undefined;
    rest -= (goesUp ? dropped - scale : dropped) * bound.value;
    terms.push([column, goesUp ? down + 1n : down]);
  }
  const cut = cutOf(family, terms, (isIntegral(terms) ? floorDiv : ceilDiv)(rest, scale));
  return cut.columns.length > 0 ? { cut, scale } : undefined;
}
