/** Writes the numbers of a portable model exactly, and notices those that a reader will stumble over. */
import { MAX_DIGITS, toFiniteDecimal } from '../../math/decimal';
import { isInteger, numerator, toText, type Rational } from '../../math/rational';
import type { Span } from '../../protocol';
import { SOLVERS_INFINITY } from '../numerals';

/** A longer numeral is written with an exponent, if that is shorter. */
const PLAIN_LENGTH = 12;

export class NumberWriter {
  /** The owner of the first side that most solvers will take for infinite. */
  hugeSide: Span | undefined;
  hasOverlongNumber = false;

  coefficient(value: Rational): string {
    const plain = this.plain(value);
    if (plain.length <= PLAIN_LENGTH) return plain;
    const short = withExponent(plain);
    return short.length < plain.length ? short : plain;
  }

  /** With an exponent, a huge side would mean infinity even to this project's own reader. */
  side(value: Rational, owner: Span): string {
    const plain = this.plain(value);
    if (plain.length <= PLAIN_LENGTH) return plain;
    if (value.abs().lt(SOLVERS_INFINITY)) return this.coefficient(value);
    this.hugeSide ??= owner;
    return plain;
  }

  private plain(value: Rational): string {
    const text = isInteger(value) ? String(numerator(value)) : toFiniteDecimal(value);
    if (text === undefined) throw new RangeError(`${toText(value)} has no finite decimal`);
    if (text.length > MAX_DIGITS && text.replace(/[-.]/g, '').length > MAX_DIGITS)
      this.hasOverlongNumber = true;
    return text;
  }
}

/** `-0.00125` as `-125e-5`, and `7000` as `7e3`. */
function withExponent(plain: string): string {
  const [whole, decimals = ''] = plain.replace('-', '').split('.');
  const digits = (whole + decimals).replace(/^0+/, '');
  let length = digits.length;
  while (digits[length - 1] === '0') length--;
  const exponent = digits.length - length - decimals.length;
  return `${plain.startsWith('-') ? '-' : ''}${digits.slice(0, length)}e${exponent}`;
}
