/** Numbers, sums and rows as the language writes them. */
import { toFiniteDecimal } from '../../math/decimal';
import { isInteger, isZero, sign, toText, ZERO, type Rational } from '../../math/rational';
import type { Linear, Sides } from '../../model/model';

const LINE_WIDTH = 100;
const LONGEST_DECIMAL = 24;

/** A decimal where that is exact and short, and otherwise a fraction. */
export function numberText(value: Rational): string {
  const fraction = toText(value);
  const decimal =
    isInteger(value) || fraction.length > 2 * LONGEST_DECIMAL ? undefined : toFiniteDecimal(value);
  return decimal !== undefined && decimal.length <= LONGEST_DECIMAL ? decimal : fraction;
}

/** Each piece but the last ends in its operator, so that a line may break after any. */
export function sumPieces(
  { indices, coefficients }: Linear,
  nameOf: (variable: number) => string,
  constant = ZERO,
): string[] {
  const values = isZero(constant) && indices.length > 0 ? coefficients : [...coefficients, constant];
  return values.map((value, k) => {
    const size = numberText(value).replace('-', '');
    const term =
      k === indices.length ? size : size === '1' ? nameOf(indices[k]) : `${size} ${nameOf(indices[k])}`;
    const next = values.at(k + 1);
    return (k === 0 && sign(value) < 0 ? '-' : '') + term + (next ? (sign(next) < 0 ? ' -' : ' +') : '');
  });
}

/** Joins the pieces with spaces, starting an indented line before one that would not fit. */
export function wrapped(pieces: readonly string[], indent: string): string {
  const lines: string[] = [];
  let line = '';
  for (const piece of pieces) {
    if (line !== '' && line.length + piece.length >= LINE_WIDTH) {
      lines.push(line);
      line = '';
    }
    line = line === '' ? piece : `${line} ${piece}`;
  }
  return [...lines, line].join(`\n${indent}`);
}

export function withSides(body: string, { lower, upper }: Sides): string {
  if (lower === null) return `${body} <= ${upper === null ? 'inf' : numberText(upper)}`;
  if (upper === null) return `${body} >= ${numberText(lower)}`;
  return lower.equals(upper)
    ? `${body} = ${numberText(upper)}`
    : `${numberText(lower)} <= ${body} <= ${numberText(upper)}`;
}
