/** Exact numbers as decimals, for display only. */
import type { Exact } from './result';

/** A rounded decimal keeps this many places, counted from its first non-zero digit when it is below 1. */
const ROUNDED_PLACES = 4;
/** A decimal that ends within this many places, counted likewise, is shown whole. */
const EXACT_PLACES = 12;

export interface Decimal {
  readonly text: string;
  /** Whoever shows a rounded decimal marks it, with "≈". */
  readonly rounded: boolean;
}

export function decimalOf(value: Exact): Decimal {
  const [top, bottom] = termsOf(value);
  if (bottom === 1n) return { text: value, rounded: false };
  const size = top < 0n ? -top : top;
  const leadingZeros = size < bottom ? String((bottom - 1n) / size).length - 1 : 0;
  const rounded = (size * 10n ** BigInt(leadingZeros + EXACT_PLACES)) % bottom !== 0n;
  const places = leadingZeros + (rounded ? ROUNDED_PLACES : EXACT_PLACES);
  const scaled = (2n * size * 10n ** BigInt(places) + bottom) / (2n * bottom);
  const digits = String(scaled).padStart(places + 1, '0');
  const tail = rounded ? digits.slice(-places) : digits.slice(-places).replace(/0+$/, '');
  return { text: `${top < 0n ? '-' : ''}${digits.slice(0, -places)}.${tail}`, rounded };
}

/** The digits of a non-zero value's decimal from the first that is not 0, and that digit's power of ten. */
export function significantDigits(value: Exact): { readonly digits: string; readonly exponent: number } {
  const [whole, places = ''] = decimalOf(value).text.replace('-', '').split('.');
  const first = (whole + places).search(/[1-9]/);
  return { digits: (whole + places).slice(first), exponent: whole.length - 1 - first };
}

/** |bound − objective| as a share of |objective|, rounded up so that an open gap never reads 0%. */
export function gapPercent(objective: Exact, bound: Exact): string | undefined {
  const [[a, b], [c, d]] = [termsOf(objective), termsOf(bound)];
  if (a === 0n) return c === 0n ? '0%' : undefined;
  const [gap, size] = [c * b - a * d, a * d].map((each) => (each < 0n ? -each : each));
  const hundredths = (gap * 10_000n + size - 1n) / size;
  return gap === 0n ? '0%' : `${hundredths / 100n}.${String(hundredths % 100n).padStart(2, '0')}%`;
}

function termsOf(value: Exact): [numerator: bigint, denominator: bigint] {
  const [top, bottom = '1'] = value.split('/');
  return [BigInt(top), BigInt(bottom)];
}
