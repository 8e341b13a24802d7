/** Numbers as plain text, for drawings and labels. */
import { decimalOf, significantDigits, type Exact, type NumberStyle } from '../../../server/src/protocol';

const BRIEF_LENGTH = 11;
const BRIEF_DIGITS = 4;

export function withMinus(text: string): string {
  return text.replace('-', '−');
}

export function raised(exponent: number): string {
  return String(exponent).replace(/./g, (digit) => (digit === '-' ? '⁻' : '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]));
}

export function decimalText(value: Exact): string {
  const { text, rounded } = decimalOf(value);
  return `${rounded ? '≈' : ''}${withMinus(text)}`;
}

/** Exact where that is short; otherwise marked as approximate. */
export function brief(value: Exact, style: NumberStyle): string {
  const short = [...(style === 'fractions' ? [withMinus(value)] : []), decimalText(value)].find(
    (text) => text.length <= BRIEF_LENGTH,
  );
  if (short) return short;
  const { digits, exponent } = significantDigits(value);
  const mantissa = Number(`${digits[0]}.${digits.slice(1, 16)}`);
  const size =
    exponent >= -2 && exponent < 8
      ? String(Number((mantissa * 10 ** exponent).toPrecision(8)))
      : `${Number(mantissa.toPrecision(BRIEF_DIGITS))}×10${raised(exponent)}`;
  return `≈${value.startsWith('-') ? '−' : ''}${size}`;
}

/** Keeps both ends, since long names and long numbers tend to differ at the last. */
export function elided(text: string, most = 24): string {
  const characters = [...text];
  const half = Math.floor(most / 2);
  return characters.length <= most
    ? text
    : [...characters.slice(0, half), '…', ...characters.slice(1 - half)].join('');
}

export function grouped(count: number): string {
  return count.toLocaleString('en-US');
}

export function secondsText(seconds: number): string {
  return seconds < 1 ? `${Math.max(Math.round(seconds * 1000), 1)}\u00a0ms` : `${seconds.toFixed(1)}\u00a0s`;
}
