/** A vector of fractions as integers over one denominator, which is positive and as small as it can be. */
import { gcd, lcm } from './integer';
import {
  commonDenominator,
  denominator,
  numerator,
  rational,
  scaleToInteger,
  type Rational,
} from './rational';
import { content, type ScaledVector } from './sparse';

export interface Vector {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

export function vector(numerators: readonly bigint[], common = 1n): Vector {
  let divisor = common < 0n ? -common : common;
  for (let k = 0; k < numerators.length && divisor !== 1n; k++) divisor = gcd(numerators[k], divisor);
  if (common < 0n) divisor = -divisor;
  if (divisor === 1n) return { numerators, denominator: common };
  return { numerators: numerators.map((each) => each / divisor), denominator: common / divisor };
}

export function vectorOf(values: readonly Rational[]): ScaledVector {
  const common = commonDenominator(values);
  return { numerators: values.map((value) => scaleToInteger(value, common)), denominator: common };
}

export function entryOf(v: Vector, index: number): Rational {
  return rational(v.numerators[index], v.denominator);
}

export function entriesOf(v: Vector): Rational[] {
  return v.numerators.map((each) => rational(each, v.denominator));
}

export function isIntegerAt(v: Vector, index: number): boolean {
  return v.numerators[index] % v.denominator === 0n;
}

/** The vector with `value` at one index and 0 elsewhere. */
export function unitVector(length: number, index: number, value = 1n): Vector {
  const numerators = new Array<bigint>(length).fill(0n);
  numerators[index] = value;
  return { numerators, denominator: 1n };
}

/** Σ factor · vector. */
export function combine(length: number, terms: readonly (readonly [Rational, Vector])[]): Vector {
  const used = terms.filter(([factor]) => numerator(factor) !== 0n);
  const common = used.reduce((all, [factor, v]) => lcm(all, denominator(factor) * v.denominator), 1n);
  const sums = new Array<bigint>(length).fill(0n);
  for (const [factor, v] of used) {
    const weight = numerator(factor) * (common / (denominator(factor) * v.denominator));
    for (let k = 0; k < length; k++) if (v.numerators[k] !== 0n) sums[k] += weight * v.numerators[k];
  }
  return vector(sums, common);
}

/** The shortest integer vector that points the same way. */
export function primitive(numerators: readonly bigint[]): readonly bigint[] {
  const divisor = content(numerators);
  return divisor <= 1n ? numerators : numerators.map((each) => each / divisor);
}
