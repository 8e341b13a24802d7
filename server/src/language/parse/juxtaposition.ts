/** What it means when a bracket or a number follows a factor with no operator between them. */
import type { Fix, Span } from '../../protocol';
import { excerpt, fix, insert, refuse, replace, rewrite, spanOf } from '../codes';
import { isTraitWord } from '../keywords';
import type { Token } from '../lexer';
import type { Cursor } from './cursor';
import type { Place } from './expression';
import { endsStatement, holdsRelation, skipBrackets } from './lookahead';

/** Whether the tokens are `(2)` or `(2.1)`. */
export function isNumberInBrackets(cursor: Cursor, ahead = 0): boolean {
  return cursor.at('(', ahead) && cursor.at('number', ahead + 1) && cursor.at(')', ahead + 2);
}

/** Whether the `(` at the cursor opens a factor. Otherwise it holds a label, a type or a direction. */
export function multipliesByBracket(cursor: Cursor, place: Place): boolean {
  const [before, open] = [cursor.previous, cursor.peek()];
  const isAfterVariable = before.kind === 'word' && !cursor.constants.has(before.text);
  if (isAfterVariable && !open.spaced && place !== 'inner') refuseRoundSubscript(cursor);
  if (place === 'inner') {
    if (isAfterVariable && isNumberInBrackets(cursor)) refuseRoundSubscript(cursor);
    return true;
  }
  if (isNumberInBrackets(cursor)) {
    if (place === 'right' || endsStatement(cursor, 3)) return false;
    if (isAfterVariable) refuseRoundSubscript(cursor);
    return true;
  }
  const keyword = cursor.keyword(1);
  if (isTraitWord(keyword) || keyword === 'max' || keyword === 'min') return false;
  if (open.spaced) refuseRemark(cursor);
  return true;
}

/** `x(1)` would otherwise be x times 1. */
function refuseRoundSubscript(cursor: Cursor): void {
  const after = skipBrackets(cursor, 0);
  if (after === undefined) return;
  const inside = cursor.textOf({ start: cursor.peek().end, end: cursor.peek(after - 1).start });
  if (!/^[\d,\s]+$/.test(inside)) return;
  const [name, whole] = [cursor.previous, spanOf(cursor.previous, cursor.peek(after - 1))];
  const joined = name.text + inside.trim().replace(/[,\s]+/g, '_');
  const message = `${excerpt(cursor.textOf(whole))} could be a subscript or a product. Write ${excerpt(joined)}, or use *.`;
  refuse('ambiguous-label', whole, message, [rewrite(whole, joined), fix('Multiply', insert(name.end, '*'))]);
}

/** `x + y <= 6 (labour)` would otherwise bring in a variable. Does nothing unless the cursor is at a remark. */
export function refuseRemark(cursor: Cursor): void {
  const after = skipBrackets(cursor, 0);
  if (after === undefined || !endsStatement(cursor, after)) return;
  const inside = Array.from({ length: after - 2 }, (_, k) => cursor.peek(k + 1));
  if (!readsAsProse(cursor, inside)) return;
  const whole = spanOf(cursor.peek(), cursor.peek(after - 1));
  const couldMultiply = cursor.previous.kind === 'number' && inside.length <= 2 && inside[1]?.spaced !== true;
  const message = couldMultiply
    ? `${excerpt(cursor.textOf(whole))} could be a remark or a factor. Write # before a remark, or * before a factor.`
    : 'A remark in brackets is not part of the model. Write # before it.';
  refuse('ambiguous-label', whole, message, [
    cursor.peek(after).startsLine
      ? fix('Make it a comment', insert(whole.start, '# '))
      : commentOut(cursor, whole),
    ...(couldMultiply ? [fix('Multiply', insert(whole.start, '* '))] : []),
  ]);
}

function commentOut(cursor: Cursor, span: Span): Fix {
  return fix('Make it a comment', replace(span, `/* ${cursor.textOf(span)} */`));
}

function readsAsProse(cursor: Cursor, tokens: readonly Token[]): boolean {
  const isWord = (token?: Token): boolean =>
    token?.kind === 'word' && token.keyword !== 'sum' && !cursor.constants.has(token.text);
  const [first, second] = tokens;
  if (tokens.some(({ kind }) => kind === '[' || kind === '{')) return false;
  if (tokens.length === 1) return isWord(first) || first.kind === '*';
  if (tokens.length === 2 && first.kind === 'number') return isWord(second);
  return tokens.some((token, k) => {
    const [next, third] = [tokens[k + 1], tokens[k + 2]];
    if (!isWord(token) || !next) return false;
    const isHyphenated =
      next.kind === '-' && !next.spaced && isWord(third) && /^\p{L}{3,}$/u.test(token.text);
    return isWord(next) || next.kind === 'number' || isHyphenated;
  });
}

export function refuseAdjacentNumber(cursor: Cursor, place: Place): never {
  const [before, number, after] = [cursor.previous, cursor.peek(), cursor.peek(1)];
  const gap = { start: before.end, end: number.start };
  const [left, right] = [before, number].map((token) => excerpt(cursor.textOf(token)));
  const isCoefficient = after.kind === 'word' && !after.spaced;
  const couldJoin =
    before.kind === 'word'
      ? /^\d+$/.test(right) && !isCoefficient
      : before.kind === 'number' && /^\d{3}$/.test(right);
  const couldStartRow = place !== 'left' && holdsRelation(cursor);
  const message = `Nothing joins "${left}" and "${right}". Write an operator or a relation between them, or start a new line.`;
  refuse('missing-operator', spanOf(before, number), message, [
    ...(couldJoin ? [fix(`Write ${left}${right}`, replace(gap, ''))] : []),
    couldStartRow ? fix('Start a new statement', replace(gap, '; ')) : fix('Insert +', replace(gap, ' + ')),
  ]);
}
