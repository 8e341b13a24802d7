/** Exact numbers in the panel. A fraction is built from text or BigInts, never from a double. */
import Fraction from 'fraction.js';
import type { Exact } from '../../server/src/protocol';

export type { Fraction };

export function fraction(top: bigint, bottom = 1n): Fraction {
  return new Fraction(top, bottom);
}

export function fractionOf(text: Exact): Fraction {
  const [top, bottom = '1'] = text.split('/');
  return fraction(BigInt(top), BigInt(bottom));
}

export const ZERO = fraction(0n);

/** fraction.js keeps the sign apart from `n`. */
export function signedTop(value: Fraction): bigint {
  return value.s * value.n;
}

export function roundDown(value: Fraction): bigint {
  return signedTop(value.floor());
}

export function roundUp(value: Fraction): bigint {
  return signedTop(value.ceil());
}

export interface Range {
  readonly low: Fraction;
  readonly high: Fraction;
}

/** Of one value or more. */
export function rangeOf(values: readonly Fraction[]): Range {
  return {
    low: values.reduce((least, value) => (value.lt(least) ? value : least)),
    high: values.reduce((most, value) => (value.gt(most) ? value : most)),
  };
}

const SHARE_GRID = 1_000_000n;

/** Where a value lies in a range, from 0 to 1. The one rounding comes last, so any magnitude draws well. */
export function shareOf(value: Fraction, { low, high }: Range): number {
  const share = value.sub(low).div(high.sub(low));
  return Number((signedTop(share) * SHARE_GRID) / share.d) / Number(SHARE_GRID);
}
