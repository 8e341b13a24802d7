/** A chain such as `1 <= x - y <= 3` is also what two rows look like once the break between them is lost. */
import type { Span } from '../../protocol';
import { fix, refuse, replace } from '../codes';
import type { Token } from '../lexer';
import type { Expression, Relation } from '../syntax';
import type { Cursor } from './cursor';

/** As far as the parser can tell: any name outside brackets that is not a parameter declared above. */
export function holdsVariable(cursor: Cursor, expression: Expression): boolean {
  switch (expression.kind) {
    case 'reference':
      return !cursor.constants.has(expression.name);
    case 'scaled':
      return holdsVariable(cursor, expression.operand);
    case 'sum':
      return holdsVariable(cursor, expression.body);
    case 'terms':
      return expression.terms.some((term) => holdsVariable(cursor, term));
    case 'product':
      return expression.factors.some((factor) => holdsVariable(cursor, factor));
    default:
      return false;
  }
}

/** Judges the side between the last two relations, whose tokens begin at the statement's `middleIndex`. */
export function checkChain(
  cursor: Cursor,
  sides: readonly (readonly Expression[])[],
  relations: readonly Relation[],
  middleIndex: number,
): void {
  const [before, after] = relations.slice(-2);
  if (holdsVariable(cursor, sides[sides.length - 3][0])) {
    const middle: Token[] = [];
    for (let k = middleIndex - cursor.index; cursor.peek(k).start < after.start; k++)
      middle.push(cursor.peek(k));
    refuseRunOn(cursor, before, middle);
  }
  const direction = relations.find(({ kind }) => kind !== '=');
  if (direction && after.kind !== '=' && after.kind !== direction.kind) {
    refuse('bad-relation', after, 'The relations of a chain must point the same way. Write two constraints.');
  }
}

function refuseRunOn(cursor: Cursor, relation: Span, middle: readonly Token[]): void {
  const broken = middle.findIndex(({ startsLine }) => startsLine);
  if (broken >= 0) {
    const last = broken === 0 ? relation : middle[broken - 1];
    const message = `The row is unfinished after "${cursor.textOf(last)}", and the next line is another. Write its right side.`;
    refuse('missing-expression', last, message);
  }
  const withComma = middle.find(({ kind, text }) => kind === 'number' && text.includes(','));
  if (withComma) {
    const message =
      'This comma could be a decimal mark or end a constraint. Write a point, or a space after it.';
    refuse('ambiguous-comma', withComma, message, [
      fix('Start a new constraint after the comma', replace(withComma, withComma.text.replace(',', ', '))),
      fix('Write a decimal point', replace(withComma, withComma.text.replace(',', '.'))),
    ]);
  }
  const [number, next, third] = middle[0].kind === '-' ? middle.slice(1) : middle;
  if (number.kind !== 'number' || !next?.spaced) return;
  if (next.kind !== 'word' && !(next.kind === '-' && !third.spaced)) return;
  const gap = { start: number.end, end: next.start };
  const message = 'This could be one chain or two constraints. Write a comma between two constraints.';
  refuse('ambiguous-chain', { start: number.start, end: next.end }, message, [
    fix('Split into two constraints', replace(gap, ', ')),
    fix('Keep one chain', replace(gap, next.kind === 'word' ? '*' : '')),
  ]);
}
