/**
 * Exact fractions, always in lowest terms. This is the one file that imports fraction.js, and `Rational`
 * shows only those of its methods that are exact and take exact arguments.
 */
import Fraction from 'fraction.js';
import { bitLength, ceilDiv, floorDiv, lcm } from './integer';

export interface Rational {
  add(other: Rational | bigint): Rational;
  sub(other: Rational | bigint): Rational;
  mul(other: Rational | bigint): Rational;
  div(other: Rational | bigint): Rational;
  neg(): Rational;
  abs(): Rational;
  inverse(): Rational;
  compare(other: Rational | bigint): number;
  equals(other: Rational | bigint): boolean;
  lt(other: Rational | bigint): boolean;
  lte(other: Rational | bigint): boolean;
  gt(other: Rational | bigint): boolean;
  gte(other: Rational | bigint): boolean;
}

export function rational(numerator: bigint, denominator = 1n): Rational {
  return new Fraction(numerator, denominator) as Rational;
}

/** Skips the search for a common factor: the caller knows that there is none, and that `denominator` > 0. */
export function fromCoprime(numerator: bigint, denominator: bigint): Rational {
  const fraction = new Fraction(numerator, 1n);
  fraction.d = denominator;
  return fraction as Rational;
}

export const ZERO = rational(0n);
export const ONE = rational(1n);
export const MINUS_ONE = rational(-1n);

/** With its sign. */
export function numerator(a: Rational): bigint {
  const { s, n } = a as Fraction;
  return s < 0n ? -n : n;
}

/** Always positive. */
export function denominator(a: Rational): bigint {
  return (a as Fraction).d;
}

export function isZero(a: Rational): boolean {
  return (a as Fraction).n === 0n;
}

export function sign(a: Rational): -1 | 0 | 1 {
  if (isZero(a)) return 0;
  return (a as Fraction).s < 0n ? -1 : 1;
}

export function isInteger(a: Rational): boolean {
  return denominator(a) === 1n;
}

export function floor(a: Rational): bigint {
  return floorDiv(numerator(a), denominator(a));
}

export function ceil(a: Rational): bigint {
  return ceilDiv(numerator(a), denominator(a));
}

/** a − ⌊a⌋, in [0, 1). */
export function fractionalPart(a: Rational): Rational {
  return a.sub(floor(a));
}

export function min(a: Rational, b: Rational): Rational {
  return b.lt(a) ? b : a;
}

export function max(a: Rational, b: Rational): Rational {
  return b.gt(a) ? b : a;
}

/** The least positive integer whose product with each value is an integer. */
export function commonDenominator(values: Iterable<Rational>): bigint {
  let common = 1n;
  for (const value of values) if (!isInteger(value)) common = lcm(common, denominator(value));
  return common;
}

/** value · multiple, where the denominator divides `multiple`. */
export function scaleToInteger(value: Rational, multiple: bigint): bigint {
  return numerator(value) * (multiple / denominator(value));
}

/** "-52" or "7/2": the form that crosses every boundary. */
export function toText(a: Rational): string {
  return isInteger(a) ? String(numerator(a)) : `${numerator(a)}/${denominator(a)}`;
}

/** The inverse of `toText`. It throws on other text: users' numbers go through decimal.ts. */
export function fromText(text: string): Rational {
  const slash = text.indexOf('/');
  if (slash < 0) return rational(BigInt(text));
  return rational(BigInt(text.slice(0, slash)), BigInt(text.slice(slash + 1)));
}

/** Approximate, for plots and hints only. It also works where both terms overflow a double. */
export function toDouble(a: Rational): number {
  const [n, d] = [numerator(a), denominator(a)];
  const [roughN, roughD] = [Number(n), Number(d)];
  if (Number.isFinite(roughN) && Number.isFinite(roughD)) return roughN / roughD;
  const exponent = bitLength(n) - bitLength(d);
  const shift = BigInt(64 - exponent);
  const mantissa = Number(shift >= 0n ? (n << shift) / d : n / (d << -shift)) / 2 ** 64;
  const half = Math.trunc(exponent / 2);
  return mantissa * 2 ** half * 2 ** (exponent - half);
}

/** The exact value of a finite double. */
export function fromDouble(value: number): Rational {
  if (!Number.isFinite(value)) throw new RangeError(`${value} is not a fraction`);
  let scaled = value;
  let shift = 0n;
  for (; !Number.isInteger(scaled); shift += 16n) scaled *= 65536;
  return rational(BigInt(scaled), 1n << shift);
}
