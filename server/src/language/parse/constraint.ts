/** Rows, bounds and types: everything that is said about variables outside a `var` line. */
import { isZero } from '../../math/rational';
import type { Span } from '../../protocol';
import { excerpt, fix, insert, refuse, replace, spanOf } from '../codes';
import { isArithmetic, isRelation } from '../lexer';
import type { ConstraintStatement, Expression, Label, Relation, Statement, Trait } from '../syntax';
import { checkChain, holdsVariable } from './chains';
import { refuseNext, refuseStray } from './complaints';
import type { Cursor } from './cursor';
import { parseExpression } from './expression';
import { takeTrailingNumber } from './labels';
import { parseDeclaredList, parseLeadingList, parseListAfter } from './lists';
import { endsStatement, isLineOfNames } from './lookahead';
import { directionLength, finishObjective } from './objective';
import { parseTraits, parseTraitWords, startsTraits, takeRelation } from './traits';

/** `int x, y` */
export function parseTypeFirst(cursor: Cursor, first: Span, label: Label): ConstraintStatement {
  const traits = parseTraitWords(cursor);
  cursor.accept(':');
  if (cursor.breaksLine() ? !isLineOfNames(cursor, 0) : !cursor.atName()) {
    const word = excerpt(cursor.textOf(traits[0]));
    refuse('bad-type', traits[0], `"${word}" names no variable. List them, as in ${word} x, y.`);
  }
  const names = parseDeclaredList(cursor, traits[0].kind === 'free');
  const last = names[names.length - 1];
  if (names.length > 1 && startsTraits(cursor) && !cursor.breaksLine() && cursor.at('word')) {
    const gap = { start: names[names.length - 2].end, end: last.start };
    const message = `The words before and after this list could each apply to ${last.name} or not. Write two statements.`;
    refuse('ambiguous-type', last, message, [
      fix(`Start a new statement at ${last.name}`, replace(gap, '; ')),
      fix('Apply both to every name', insert(last.end, `; ${cursor.textOf(spanOf(names[0], last))}`)),
    ]);
  }
  return finish(cursor, first, {
    label,
    sides: [names],
    relations: [],
    traits: [...traits, ...parseTraits(cursor, true)],
  });
}

/** Also reads an objective without a name whose direction comes last: only the arrow shows what it is. */
export function parseConstraint(cursor: Cursor, first: Span, label: Label): Statement {
  const sides: Expression[][] = [parseLeadingList(cursor) ?? [parseExpression(cursor, 'left')]];
  if (sides[0].length === 1 && directionLength(cursor) > 0) {
    return finishObjective(cursor, first, label, {
      name: label.name,
      parameters: [],
      expression: sides[0][0],
    });
  }
  const relations: Relation[] = [];
  const starts: number[] = [];
  while (isRelation(cursor.peek().kind)) {
    const relation = takeRelation(cursor);
    starts.push(cursor.index);
    const side = [parseExpression(cursor, 'right')];
    const couldBeList =
      relations.length === 0 && side[0].kind === 'reference' && !holdsVariable(cursor, sides[0][0]);
    relations.push(relation);
    sides.push(couldBeList ? [...side, ...parseListAfter(cursor, relation)] : side);
    if (relations.length > 1) checkChain(cursor, sides, relations, starts[starts.length - 2]);
  }
  if (relations.length === 1 && sides[0].every(({ kind }) => kind === 'reference')) {
    const binary = parseZeroOrOne(cursor, relations[0], sides[1][0]);
    if (binary) return finish(cursor, first, { label, sides: [sides[0]], relations: [], traits: [binary] });
    refuseWordAfterZero(cursor, sides[1][0]);
  }
  const number = relations.length > 0 ? takeTrailingNumber(cursor) : undefined;
  const traits = parseTraits(cursor, false);
  if (relations.length === 0 && traits.length === 0) refuseUnfinished(cursor, first);
  return finish(cursor, first, { label: number ? { ...label, number } : label, sides, relations, traits });
}

type Parts = Pick<ConstraintStatement, 'label' | 'sides' | 'relations' | 'traits'>;

function finish(
  cursor: Cursor,
  first: Span,
  { label, sides, relations, traits }: Parts,
): ConstraintStatement {
  takeTrailingNumber(cursor);
  return {
    kind: 'constraint',
    start: first.start,
    end: cursor.previous.end,
    label,
    sides,
    relations,
    traits,
  };
}

/** `x, y = 0 or 1` */
function parseZeroOrOne(cursor: Cursor, relation: Relation, value: Expression): Trait | undefined {
  if (relation.kind !== '=') return undefined;
  const written = cursor.textOf(value);
  if (written === '0,1') {
    refuse('ambiguous-comma', value, '0,1 could be "0 or 1" or one tenth. Write 0 or 1, or 0.1.', [
      fix('Write 0 or 1', replace(value, '0 or 1')),
      fix('Write 0.1', replace(value, '0.1')),
    ]);
  }
  if (written !== '0' || cursor.keyword() !== 'or' || cursor.peek(1).text !== '1') return undefined;
  cursor.index += 2;
  return { kind: 'type', ...cursor.since(value), type: 'binary' };
}

/** `x, y >= 0 intger` would otherwise be zero times a new variable. */
function refuseWordAfterZero(cursor: Cursor, value: Expression): void {
  if (value.kind !== 'scaled' || !isZero(value.factor) || value.operand.kind !== 'reference') return;
  if (!/^0\s+\p{L}{3,}$/u.test(cursor.textOf(value))) return;
  const message = `"${excerpt(value.operand.name)}" is not a type. Write integer, binary or real, or # before a remark.`;
  refuse('bad-type', value.operand, message, [fix('Write integer', replace(value.operand, 'integer'))]);
}

function refuseUnfinished(cursor: Cursor, first: Span): never {
  if (!cursor.breaksLine()) refuseStray(cursor);
  const whole = cursor.since(first);
  const words = cursor.textOf(whole);
  if (!endsStatement(cursor) && !cursor.at('(') && !isArithmetic(cursor.peek().kind)) {
    refuseNext(cursor, 'a relation (<=, >= or =) or a type such as integer');
  }
  const isWholeLine = cursor.peek(-cursor.index).startsLine && cursor.breaksLine();
  const isProse = isWholeLine && /^[\p{L}\s]+$/u.test(words);
  const message = isProse
    ? `"${excerpt(words)}" is not a constraint. Write a relation (<=, >= or =), or # before a remark.`
    : 'This has no relation. Write <=, >= or = and a right side, or max or min before an objective.';
  refuse(
    'missing-relation',
    whole,
    message,
    isProse ? [fix('Make it a comment', insert(first.start, '# '))] : [],
  );
}
