/** The objective, with its direction first (`max Z = …`) or last (`F = … -> max`). */
import type { Sense, Span } from '../../protocol';
import { excerpt, fix, insert, refuse, rewrite, spanOf } from '../codes';
import { isRelation } from '../lexer';
import { isOneEditApart } from '../spelling';
import type { Expression, Label, Name, ObjectiveStatement } from '../syntax';
import { refuseNext } from './complaints';
import type { Cursor } from './cursor';
import { parseExpression } from './expression';
import { takeTrailingNumber } from './labels';
import { holdsRelation, opensStatement, scanLine, skipBrackets } from './lookahead';

function senseAt(cursor: Cursor, ahead = 0): Sense | undefined {
  const keyword = cursor.keyword(ahead);
  return keyword === 'max' || keyword === 'min' ? keyword : undefined;
}

/** Whether the statement at the cursor is an objective that shows it in its first words or has a name. */
export function startsObjective(cursor: Cursor): boolean {
  if (senseAt(cursor)) return !(isRelation(cursor.peek(1).kind) && !cursor.at('=', 1));
  if (cursor.atName() && senseAt(cursor, 1) && cursor.follows('=', 2)) return true;
  const length = headLength(cursor);
  if (length === undefined || cursor.at(':', length - 1)) return false;
  if (senseAt(cursor, length) && !cursor.breaksLine(length) && !cursor.breaksLine(length + 1)) return true;
  return length > 2 ? !/\d/.test(cursor.peek(2).text[0]) : endsInDirection(cursor, length);
}

/** The tokens in `name:`, `Z =` or `F(x) =`. */
function headLength(cursor: Cursor): number | undefined {
  if (!cursor.at('word') || cursor.keyword() === 'heading' || cursor.keyword() === 'sum') return undefined;
  const isFunction = cursor.follows('(', 1) && !cursor.constants.has(cursor.peek().text);
  const after = isFunction ? skipBrackets(cursor, 1) : cursor.follows('*', 1) ? 2 : 1;
  return after !== undefined && (cursor.at('=', after) || cursor.follows(':', after)) ? after + 1 : undefined;
}

/** Looks down the lines that would continue an objective, since `F = 5x` alone is a whole row. */
function endsInDirection(cursor: Cursor, from: number): boolean {
  for (let line = from; ;) {
    const stop = scanLine(cursor, line, ({ kind }) => kind === '->' || kind === '(' || isRelation(kind));
    if (directionLength(cursor, stop) > 0) return true;
    const { kind, startsLine } = cursor.peek(stop);
    const afterBrackets = kind === '(' && !startsLine ? skipBrackets(cursor, stop) : undefined;
    if (afterBrackets !== undefined) line = afterBrackets - 1;
    else if (startsLine && (kind === '+' || kind === '-') && stop > line) line = stop;
    else return false;
  }
}

/** The tokens in `-> max` or `(max)`; 0 where neither stands. */
export function directionLength(cursor: Cursor, ahead = 0): number {
  const { kind, text } = cursor.peek(ahead);
  if (kind === '->') return 2;
  if (!senseAt(cursor, ahead + 1)) return 0;
  if (text === '=>') return 2;
  return kind === '(' && cursor.at(')', ahead + 2) ? 3 : 0;
}

export function parseObjective(cursor: Cursor, first: Span, label: Label): ObjectiveStatement {
  let sense = takeSense(cursor);
  if (sense && !cursor.accept(':') && !cursor.accept('=') && !cursor.peek().spaced) cursor.accept('.');
  let head: Pick<ObjectiveStatement, 'name' | 'parameters'> = { name: label.name, parameters: [] };
  if (!sense && senseAt(cursor, 1)) {
    head = { name: nameAt(cursor, 0), parameters: [] };
    sense = senseAt(cursor, 1);
    cursor.index += 3;
  }
  for (let length = headLength(cursor); length !== undefined; length = headLength(cursor)) {
    const inside = Array.from({ length: length - 1 }, (_, k) => k).filter((k) => k > 0 && cursor.atName(k));
    head = { name: nameAt(cursor, 0), parameters: inside.map((k) => nameAt(cursor, k)) };
    cursor.index += length;
    if (cursor.previous.kind === '=') break;
  }
  sense ??= takeSense(cursor);
  if (
    opensStatement(cursor) ||
    cursor.at(';') ||
    cursor.keyword() === 'heading' ||
    (cursor.breaksLine() && holdsRelation(cursor))
  ) {
    const message = 'The objective has no expression. Write what to optimise, as in maximize 5x + 8y.';
    refuse('bad-objective', cursor.since(first), message);
  }
  return finishObjective(cursor, first, label, {
    ...head,
    sense,
    expression: parseExpression(cursor, 'objective'),
  });
}

interface Beginning extends Pick<ObjectiveStatement, 'name' | 'parameters'> {
  readonly sense?: Sense;
  readonly expression: Expression;
}

/** Takes what follows the expression: the direction, if it comes last, and a number. */
export function finishObjective(
  cursor: Cursor,
  first: Span,
  label: Label,
  begun: Beginning,
): ObjectiveStatement {
  if (label.indexing) refuse('bad-objective', label.indexing, 'There is one objective. Write a sum instead.');
  let { sense } = begun;
  const length = directionLength(cursor);
  if (length > 0) {
    cursor.next();
    const last = senseAt(cursor) ?? refuseNext(cursor, 'max or min after the arrow');
    if (sense && sense !== last) {
      refuse('bad-objective', cursor.peek(), 'The objective has two directions. Keep either max or min.');
    }
    sense = last;
    cursor.index += length - 1;
  }
  if (isRelation(cursor.peek().kind)) {
    const message = 'The objective cannot hold a relation. Write each constraint on a line of its own.';
    refuse('bad-objective', cursor.peek(), message);
  }
  if (!sense) {
    const span = spanOf(first, begun.expression);
    refuse('bad-objective', span, 'The objective has no direction. End it with -> max or -> min.', [
      fix('Maximise it', insert(span.end, ' -> max')),
      fix('Minimise it', insert(span.end, ' -> min')),
    ]);
  }
  takeTrailingNumber(cursor);
  return { kind: 'objective', ...cursor.since(first), ...begun, sense };
}

/** `maximze 5x + 8y` or `Maximum Z = …`, which would otherwise be reported as a product. */
export function refuseMisspeltSense(cursor: Cursor): void {
  if (!cursor.atName() || !(cursor.follows('number', 1) || (cursor.follows('word', 1) && cursor.atName(1))))
    return;
  const token = cursor.peek();
  const word = token.text.toLowerCase();
  const meant = ['maximize', 'minimize'].find(
    (sense) => word.startsWith(sense.slice(0, 5)) || isOneEditApart(word, sense),
  );
  if (meant)
    refuse('bad-objective', token, `"${excerpt(token.text)}" is not a direction. Write ${meant}.`, [
      rewrite(token, meant),
    ]);
}

function takeSense(cursor: Cursor): Sense | undefined {
  const sense = senseAt(cursor);
  if (sense) cursor.next();
  return sense;
}

function nameAt(cursor: Cursor, ahead: number): Name {
  const { start, end, text } = cursor.peek(ahead);
  return { start, end, name: text };
}
