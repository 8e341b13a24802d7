/** Labels before and after a statement. */
import { excerpt, fix, insert, refuse, replace, rewrite, spanOf } from '../codes';
import { isTraitWord } from '../keywords';
import type { Label } from '../syntax';
import { refuseNext } from './complaints';
import type { Cursor } from './cursor';
import { parseReference, takeName } from './expression';
import { isNumberInBrackets, refuseRemark } from './juxtaposition';
import { endsStatement, holdsRelation, skipBrackets } from './lookahead';
import { parseIndexing } from './sets';
import { startsTraits } from './traits';

/** `previous` is the last number that labelled a statement. */
export function parseLabel(cursor: Cursor, previous: string | undefined): Label {
  const number = takeLeadingNumber(cursor, previous);
  return { ...(number === undefined ? {} : { number }), ...parseNameLabel(cursor) };
}

function takeLeadingNumber(cursor: Cursor, previous: string | undefined): string | undefined {
  const first = cursor.peek();
  const isNumber = first.kind === 'number';
  if (
    (isNumber || first.kind === 'word') &&
    (cursor.follows(')', 1) || (isNumber && cursor.follows(':', 1)))
  ) {
    cursor.index += 2;
    return first.text;
  }
  const length = isNumberInBrackets(cursor) ? 3 : isNumber && cursor.follows('.', 1) ? 2 : 0;
  if (length === 0) return undefined;
  const [number, next] = [cursor.peek(length - 2).text, cursor.peek(length)];
  const couldBeCoefficient = ['(', '+', '-'].includes(next.kind) || cursor.atName(length);
  if (!couldBeCoefficient && next.kind !== 'number' && next.kind !== 'word' && next.kind !== ':')
    return undefined;
  if (couldBeCoefficient && !next.spaced && length === 3) return undefined;
  const countsOn = next.spaced && (number === '1' || Number(number) === Number(previous) + 1);
  if (couldBeCoefficient && !countsOn && !cursor.at(':', length + 1)) {
    const whole = spanOf(first, cursor.peek(length - 1));
    const message = `${excerpt(cursor.textOf(whole))} could be a label or a number in the row. Write ${number}) for a label, or ${number} alone.`;
    refuse('ambiguous-label', whole, message, [
      fix(`Write ${number}) (a label)`, replace(whole, `${number})`)),
      fix(`Write ${number} (a number)`, replace(whole, number)),
    ]);
  }
  cursor.index += length;
  cursor.accept(':');
  return number;
}

function parseNameLabel(cursor: Cursor): Label {
  if (!cursor.at('word')) return {};
  const keyword = cursor.keyword();
  if (cursor.follows(':', 1)) {
    const isSense = keyword === 'max' || keyword === 'min';
    if (keyword === 'heading' || startsTraits(cursor, 1)) return {};
    if ((isSense || isTraitWord(keyword)) && !holdsRelation(cursor, 2)) return {};
    if (isSense && (!cursor.hasObjective || cursor.at('=', 3) || cursor.at('(', 3))) return {};
    const { start, end, text } = cursor.next();
    cursor.next();
    return {
      name: { kind: 'reference', start, end, name: text, subscripts: undefined, definition: undefined },
    };
  }
  if (cursor.follows('{', 1) && (keyword === undefined || isIndexedLabel(cursor))) {
    const name = takeName(cursor);
    if (keyword) cursor.adopted.delete(name.name);
    if (name.name.endsWith('_') && !cursor.peek().spaced)
      refuseNext(cursor, 'a subscript without braces: x_1');
    const indexing = parseIndexing(cursor);
    if (!cursor.accept(':')) {
      refuse('bad-label', indexing, 'A colon is missing between the braces and the row. Write one.', [
        fix('Insert a colon', insert(indexing.end, ':')),
      ]);
    }
    return { name, indexing };
  }
  const after = cursor.follows('[', 1) ? skipBrackets(cursor, 1) : undefined;
  if (after !== undefined && cursor.follows(':', after) && !startsTraits(cursor, after)) {
    const name = parseReference(cursor);
    cursor.next();
    return { name };
  }
  if (keyword === undefined) refuseSpacedLabel(cursor);
  return {};
}

function isIndexedLabel(cursor: Cursor): boolean {
  const after = skipBrackets(cursor, 1);
  return after !== undefined && cursor.follows(':', after);
}

/** `machine time:` or `Constraint 1:`. */
function refuseSpacedLabel(cursor: Cursor): void {
  let ahead = 1;
  while (ahead < 8 && !cursor.breaksLine(ahead) && ['word', 'number', '-'].includes(cursor.peek(ahead).kind))
    ahead++;
  if (!cursor.follows(':', ahead) || startsTraits(cursor, ahead)) return;
  const whole = spanOf(cursor.peek(), cursor.peek(ahead - 1));
  const joined = cursor.textOf(whole).replace(/[^\p{L}\p{N}_]+/gu, '_');
  refuse('bad-label', whole, `A label is one word. Write ${excerpt(joined)}.`, [rewrite(whole, joined)]);
}

/** `(2)` at the end of a statement, also after its `,`, `.` or `;`. */
export function takeTrailingNumber(cursor: Cursor): string | undefined {
  const at = cursor.follows(',') || cursor.follows('.') || cursor.follows(';') ? 1 : 0;
  if (!cursor.at('(', at)) return undefined;
  if (!isNumberInBrackets(cursor, at)) {
    if (cursor.breaksLine(at) || startsTraits(cursor)) return undefined;
    cursor.index += at;
    refuseRemark(cursor);
    cursor.index -= at;
    return undefined;
  }
  if ((at === 1 || cursor.breaksLine()) && !endsStatement(cursor, at + 3)) return undefined;
  cursor.index += at + 3;
  return cursor.peek(-2).text;
}
