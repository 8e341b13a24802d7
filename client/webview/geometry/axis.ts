/** Round ticks for an axis of any magnitude. */
import { fraction, roundDown, roundUp, type Fraction, type Range } from '../exact';

/** mantissa · 10^exponent, where the mantissa is 1, 2 or 5. */
interface Spacing {
  readonly size: Fraction;
  readonly mantissa: bigint;
  readonly exponent: number;
}

export interface Ticks {
  readonly marks: readonly { readonly value: Fraction; readonly text: string }[];
  /** Where full numbers would be too long, a mark's value is `offset` + its text · 10^`exponent`. */
  readonly offset?: Fraction;
  readonly exponent?: number;
}

const LONGEST_MARK = 6;

function powerOfTen(exponent: number): Fraction {
  const power = 10n ** BigInt(Math.abs(exponent));
  return exponent >= 0 ? fraction(power) : fraction(1n, power);
}

/** The least round spacing that divides a positive length into at most `parts`. */
export function spacingFor(length: Fraction, parts: number, whole: boolean): Spacing {
  const least = length.div(BigInt(parts));
  const below = String(least.n).length - String(least.d).length - 1;
  for (let exponent = whole ? Math.max(below, 0) : below; ; exponent++) {
    for (const mantissa of [1n, 2n, 5n]) {
      const size = powerOfTen(exponent).mul(mantissa);
      if (size.gte(least)) return { size, mantissa, exponent };
    }
  }
}

/** digits · 10^exponent, written out. */
function positional(digits: bigint, exponent: number): string {
  if (digits === 0n) return '0';
  if (digits < 0n) return `−${positional(-digits, exponent)}`;
  if (exponent >= 0) return String(digits) + '0'.repeat(exponent);
  const padded = String(digits).padStart(1 - exponent, '0');
  return `${padded.slice(0, exponent)}.${padded.slice(exponent)}`;
}

export function ticksFor({ low, high }: Range, parts: number, whole: boolean): Ticks {
  const length = high.sub(low);
  const { size, mantissa, exponent } = spacingFor(length, parts, whole && length.gte(2n));
  const [first, last] = [roundUp(low.div(size)), roundDown(high.div(size))];
  const multiples = Array.from({ length: Number(last - first) + 1 }, (_, k) => first + BigInt(k));
  const marked = (origin: bigint, shown: number): Ticks['marks'] =>
    multiples.map((k) => ({ value: size.mul(k), text: positional((k - origin) * mantissa, shown) }));
  const fit = (marks: Ticks['marks']): boolean => marks.every(({ text }) => text.length <= LONGEST_MARK);
  // A whole offset where the ticks are finer than 1, so that their numbers show the fractional part.
  const base = exponent < 0 && exponent > -4 ? roundDown(low.floor().div(size)) : first;
  const offset = size.mul(base);
  const choices: Ticks[] = [
    { marks: marked(0n, exponent) },
    { marks: marked(0n, 0), exponent },
    { marks: marked(base, exponent), offset },
  ];
  return choices.find(({ marks }) => fit(marks)) ?? { marks: marked(base, 0), offset, exponent };
}
