/** Numbers as the solvers' formats write them: exact decimals, and the spellings of infinity. */
import { MAX_DIGITS, parseDecimal } from '../math/decimal';
import { rational, sign, type Rational } from '../math/rational';
import type { Span } from '../protocol';
import { Mistake, quote, replacement, type Problems } from './problems';

/** A bound or a right-hand side. The only doubles it may be are Infinity and -Infinity. */
export type Side = Rational | number;

/** From this size on, most solvers take a side for infinite. */
export const SOLVERS_INFINITY = rational(10n ** 20n);
const CERTAIN_INFINITY = rational(10n ** 30n);
const MAX_CACHED = 1 << 13;

export function isInfinite(side: Side): side is number {
  return typeof side === 'number';
}

export function isInfinityWord(word: string): boolean {
  return /^[+-]?inf(inity)?$/i.test(word);
}

export function signOfSide(side: Side): number {
  return isInfinite(side) ? Math.sign(side) : sign(side);
}

export function negateSide(side: Side): Side {
  return isInfinite(side) ? -side : side.neg();
}

/** Negative, zero or positive, as `a` is less than, equal to or greater than `b`. */
export function compareSides(a: Side, b: Side): number {
  if (isInfinite(a)) return a === b ? 0 : Math.sign(a);
  return isInfinite(b) ? -Math.sign(b) : a.compare(b);
}

export function shiftSide(side: Side, by: Rational): Side {
  return isInfinite(side) ? side : side.add(by);
}

/** Reads one file's numerals. Real files repeat a few values, which then share one Rational. */
export class Numerals {
  private readonly cache = new Map<string, Rational>();
  private readonly negatedCache = new Map<string, Rational>();

  constructor(private readonly problems: Problems) {}

  /** The value of a numeral that starts at `start`. Fortran's D is an exponent too. */
  exact(numeral: string, start: number): Rational {
    const cached = this.cache.get(numeral);
    if (cached) return cached;
    let value = parseDecimal(numeral);
    if (value === 'malformed') value = parseDecimal(numeral.replace(/d/i, 'e'));
    if (typeof value === 'string') throw badNumber(value, numeral, { start, end: start + numeral.length });
    if (this.cache.size < MAX_CACHED) this.cache.set(numeral, value);
    return value;
  }

  /** Its negation, for a numeral that a minus sign precedes. */
  negated(numeral: string, start: number): Rational {
    const cached = this.negatedCache.get(numeral);
    if (cached) return cached;
    const value = this.exact(numeral, start).neg();
    if (this.negatedCache.size < MAX_CACHED) this.negatedCache.set(numeral, value);
    return value;
  }

  /** Its value in a bound, right-hand side or range, where some numerals stand for infinity. */
  side(numeral: string, start: number): Side {
    const infinity = numeral.startsWith('-') ? -Infinity : Infinity;
    if (isInfinityWord(numeral)) return infinity;
    const value = this.exact(numeral, start);
    const hasExponent = /[de]/i.test(numeral);
    if (!hasExponent && numeral.length <= 20) return value;
    const size = value.abs();
    if (size.lt(SOLVERS_INFINITY)) return value;
    if (hasExponent && (size.equals(SOLVERS_INFINITY) || size.gte(CERTAIN_INFINITY))) return infinity;
    const span = { start, end: start + numeral.length };
    this.problems.warn(
      'huge-finite-value',
      `${quote(numeral)} is read as a finite number; most solvers read 1e20 or more as infinity.`,
      span,
      [replacement('Make it infinite', span, infinity < 0 ? '-1e30' : '1e30')],
    );
    return value;
  }
}

function badNumber(fault: 'malformed' | 'too-long', numeral: string, span: Span): Mistake {
  if (fault === 'too-long') {
    const limit = MAX_DIGITS.toLocaleString('en');
    return new Mistake(
      'number-too-long',
      `A number may have at most ${limit} digits, exponent included.`,
      span,
    );
  }
  return new Mistake('bad-number', `Expected a number, but found ${quote(numeral)}.`, span);
}
