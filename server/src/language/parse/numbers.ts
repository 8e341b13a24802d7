/** The value of a number token, with the rules for a comma between digits. */
import { MAX_DIGITS, parseDecimal } from '../../math/decimal';
import type { Rational } from '../../math/rational';
import { counted } from '../../protocol';
import { excerpt, fix, refuse, replace, rewrite } from '../codes';
import type { Token } from '../lexer';
import type { Cursor } from './cursor';

const REMEMBERED_NUMBERS = 100_000;
export const TOO_LONG = `A number may have at most ${counted(MAX_DIGITS, 'digit')}, its exponent written out. Use a shorter one.`;

export function takeNumber(cursor: Cursor): Rational {
  const token = cursor.next();
  const known = cursor.numbers.get(token.text);
  if (known) return known;
  const value = valueOf(token);
  if (/e/i.test(token.text)) cursor.exponents.push(token);
  else if (cursor.numbers.size < REMEMBERED_NUMBERS) cursor.numbers.set(token.text, value);
  return value;
}

function valueOf(token: Token): Rational {
  const { text } = token;
  if (text.length > 2 * MAX_DIGITS) refuse('number-too-long', token, TOO_LONG);
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(text)) refuseThousands(token);
  const value = parseDecimal(text.replace(',', '.').replace(/[−–]/, '-'));
  if (value === 'too-long') refuse('number-too-long', token, TOO_LONG);
  if (value === 'malformed') {
    const advice = 'Write one decimal point at most, and a space after a comma that separates.';
    refuse('bad-number', token, `${excerpt(text)} is not a number. ${advice}`);
  }
  return value;
}

function refuseThousands(token: Token): never {
  const [whole, decimal] = [token.text.replaceAll(',', ''), token.text.replace(',', '.')];
  if (!/^\d+,\d+$/.test(token.text)) {
    const message = `Digits are not grouped with commas. Write ${excerpt(whole)}.`;
    refuse('bad-number', token, message, [rewrite(token, whole)]);
  }
  const message = `The comma in ${token.text} could mark thousands or decimals. Write ${whole} or ${decimal}.`;
  refuse('ambiguous-comma', token, message, [
    fix(`Write ${whole} (thousands)`, replace(token, whole)),
    fix(`Write ${decimal} (a decimal)`, replace(token, decimal)),
  ]);
}
