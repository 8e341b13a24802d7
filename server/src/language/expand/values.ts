/** The values of indices and parameters. Small whole numbers are plain numbers, which keeps loops fast. */
import { MAX_DIGITS } from '../../math/decimal';
import { abs } from '../../math/integer';
import {
  denominator,
  floor,
  isInteger,
  isZero,
  numerator,
  rational,
  toText,
  type Rational,
} from '../../math/rational';
import type { Span } from '../../protocol';
import { excerpt, refuse } from '../codes';
import { TOO_LONG } from '../parse/numbers';
import type { Operator } from '../syntax';

/** A `number` is always a safe integer; a string is a set's member. */
export type Value = number | string | Rational;

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const TOO_LARGE = 10n ** BigInt(MAX_DIGITS);
const SMALL: Rational[] = [];
const SMALL_COUNT = 1024;

export function toRational(value: Value, at: Span): Rational {
  if (typeof value === 'string') {
    refuse(
      'wrong-kind',
      at,
      `This is the name "${excerpt(value)}", where a number is needed. Use a parameter's value.`,
    );
  }
  if (typeof value !== 'number') return value;
  return value >= 0 && value < SMALL_COUNT
    ? (SMALL[value] ??= rational(BigInt(value)))
    : rational(BigInt(value));
}

/** The plain number, where there is one. */
export function simplified(value: Value): Value {
  if (typeof value !== 'object' || !isInteger(value)) return value;
  const whole = numerator(value);
  return whole <= SAFE && whole >= -SAFE ? Number(whole) : value;
}

/** Arithmetic can build in a few lines a number that no one could have written. */
export function withinDigits(value: Rational, at: Span): Rational {
  if (abs(numerator(value)) >= TOO_LARGE || denominator(value) > TOO_LARGE)
    refuse('number-too-long', at, TOO_LONG);
  return value;
}

export function calculate(operator: Operator | '+', left: Value, right: Value, at: Span): Value {
  const [p, q] = [simplified(left), simplified(right)];
  if (typeof p === 'number' && typeof q === 'number' && (operator === '+' || operator === '*')) {
    const result = operator === '+' ? p + q : p * q;
    if (Number.isSafeInteger(result)) return result + 0;
  }
  const [a, b] = [toRational(left, at), toRational(right, at)];
  if (operator === '+') return withinDigits(a.add(b), at);
  if (operator === '*') return withinDigits(a.mul(b), at);
  if (isZero(b)) refuse('division-by-zero', at, 'This divides by zero. Write a divisor other than 0.');
  const quotient = withinDigits(a.div(b), at);
  if (operator === '/') return quotient;
  return operator === 'mod'
    ? a.sub(b.mul(floor(quotient)))
    : rational(numerator(quotient) / denominator(quotient));
}

export function power(base: Rational, exponent: Value, at: Span): Value {
  const whole = simplified(exponent);
  if (typeof whole !== 'number')
    refuse('bad-number', at, 'An exponent must be a whole number of ordinary size.');
  let [result, square]: Value[] = [1, base];
  for (let rest = Math.abs(whole); rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result = calculate('*', result, square, at);
    if (rest > 1) square = calculate('*', square, square, at);
  }
  return whole < 0 ? calculate('/', 1, result, at) : result;
}

/** A key for a Map: equal for equal values, and different for the number 1 and the name "1". */
export function keyOf(value: Value): number | string {
  const simple = simplified(value);
  return typeof simple === 'object' ? `\n${toText(simple)}` : simple;
}

/** As it stands in a member's name. Quotes keep `x["1"]` apart from `x[1]`, and `x["a,b"]` from `x[a,b]`. */
export function valueText(value: Value): string {
  if (typeof value === 'number') return String(value);
  if (typeof value !== 'string') return toText(value);
  if (!/^-?[\d/]*$|[,[\]"']/.test(value)) return value;
  return value.includes('"') ? `'${value}'` : `"${value}"`;
}

export function memberName(name: string, tuple: readonly Value[]): string {
  return tuple.length === 0 ? name : `${name}[${tuple.map(valueText).join(',')}]`;
}

/** Something for each tuple of an indexed name. */
export class Grid<T> {
  private readonly root = new Map<number | string, unknown>();
  size = 0;

  set(tuple: readonly Value[], entry: T): void {
    let level = this.root;
    for (let k = 0; k < tuple.length - 1; k++) {
      const key = keyOf(tuple[k]);
      if (!level.has(key)) level.set(key, new Map());
      level = level.get(key) as typeof level;
    }
    level.set(keyOf(tuple[tuple.length - 1] ?? 0), entry);
    this.size++;
  }

  get(tuple: readonly Value[]): T | undefined {
    let level: typeof this.root | undefined = this.root;
    for (let k = 0; k < tuple.length - 1; k++) level = level?.get(keyOf(tuple[k])) as typeof level;
    return level?.get(keyOf(tuple[tuple.length - 1] ?? 0)) as T | undefined;
  }
}
