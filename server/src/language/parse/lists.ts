/** Lists of variables: `x, y and z`. A comma may also end a statement, so each kind of list looks ahead. */
import { excerpt, refuse, rewrite, spanOf } from '../codes';
import { isRelation } from '../lexer';
import type { Reference, Relation } from '../syntax';
import type { Cursor } from './cursor';
import { parseReference } from './expression';
import { endsStatement, isLineOfNames, skipListSeparator, skipReference } from './lookahead';
import { startsTraits } from './traits';

const LONGEST_ELLIPSIS = 1000;

/** Whether the name at this position is a whole list item, not the start of an expression. */
function endOfItem(cursor: Cursor, ahead: number): number | undefined {
  const after = skipReference(cursor, ahead);
  if (after === undefined) return undefined;
  const { kind, spaced } = cursor.peek(after);
  const isLabelled = kind === '(' && spaced && cursor.at('number', after + 1);
  return endsStatement(cursor, after) || isRelation(kind) || isLabelled || startsTraits(cursor, after)
    ? after
    : undefined;
}

/** The list that opens a statement, if it opens with one or with a name and its type. */
export function parseLeadingList(cursor: Cursor): Reference[] | undefined {
  const after = skipReference(cursor, 0);
  if (after === undefined) return undefined;
  if (skipListSeparator(cursor, after) === undefined && !startsTraits(cursor, after)) return undefined;
  const names = [parseReference(cursor)];
  for (;;) {
    refuseEllipsis(cursor, names);
    const next = startsTraits(cursor) ? undefined : skipListSeparator(cursor, 0);
    if (next === undefined || !cursor.atName(next)) return names;
    cursor.index += next;
    names.push(parseReference(cursor));
  }
}

/** The names after `int` or `free`, which spaces may separate too. `isFree` leaves `y` out of `free x, y >= 0`. */
export function parseDeclaredList(cursor: Cursor, isFree: boolean): Reference[] {
  const names = [parseReference(cursor)];
  for (;;) {
    refuseEllipsis(cursor, names);
    const next = skipListSeparator(cursor, 0) ?? 0;
    if (startsTraits(cursor) || !cursor.atName(next)) return names;
    if (cursor.breaksLine(next)) {
      if (!isLineOfNames(cursor, next)) return names;
    } else if (next > 0) {
      const after = endOfItem(cursor, next);
      if (after === undefined || (isFree && isRelation(cursor.peek(after).kind))) return names;
    }
    cursor.index += next;
    names.push(parseReference(cursor));
  }
}

/** The further names in `0 <= x, y <= 4`; none where they read only as a new statement. */
export function parseListAfter(cursor: Cursor, relation: Relation): Reference[] {
  let [ahead, count] = [0, 0];
  for (;;) {
    const next = startsTraits(cursor, ahead) ? undefined : skipListSeparator(cursor, ahead);
    const after = next === undefined || cursor.breaksLine(next) ? undefined : endOfItem(cursor, next);
    if (after === undefined) break;
    [ahead, count] = [after, count + 1];
  }
  const { kind } = cursor.peek(ahead);
  const turnsBack = isRelation(kind) && (relation.kind === '=' || kind[0] !== relation.kind[0]);
  if (turnsBack || [ahead, ahead + 1].some((at) => cursor.keyword(at) === 'free' && !cursor.breaksLine(at)))
    return [];
  return Array.from({ length: count }, () => {
    cursor.index += skipListSeparator(cursor, 0) ?? 0;
    return parseReference(cursor);
  });
}

/** `x1, ..., x5`, with a fix that writes the names out. */
function refuseEllipsis(cursor: Cursor, names: readonly Reference[]): void {
  const dots = cursor.at(',') ? 1 : 0;
  if (!cursor.follows('...', dots) && !cursor.follows('..', dots)) return;
  const last = cursor.peek(cursor.at(',', dots + 1) ? dots + 2 : dots + 1);
  const [from, to] = [names[names.length - 1].name, last.text].map((name) => /^(\D+)(\d{1,9})$/.exec(name));
  const count = from && to && from[1] === to[1] ? Number(to[2]) - Number(from[2]) : 0;
  const message = 'Dots cannot stand for variables. Write each name.';
  if (!from || count < 1 || count > LONGEST_ELLIPSIS) refuse('generic-subscript', cursor.peek(dots), message);
  const written = Array.from({ length: count + 1 }, (_, k) => from[1] + (Number(from[2]) + k)).join(', ');
  const whole = spanOf(names[names.length - 1], last);
  refuse('generic-subscript', whole, `${message.slice(0, -1)}: ${excerpt(written)}`, [
    rewrite(whole, written),
  ]);
}
