/** Sets, the braces that index a statement or a sum, and the conditions inside them. */
import { fix, refuse, replace, spanOf } from '../codes';
import { depthChange, isArithmetic, isRelation } from '../lexer';
import type {
  Comparison,
  Condition,
  Dimension,
  Expression,
  Indexing,
  SetExpression,
  SetOperator,
} from '../syntax';
import { bracketed, commaSeparated, refuseNext } from './complaints';
import type { Cursor } from './cursor';
import { parseExpression, takeName } from './expression';

const SET_OPERATORS: readonly SetOperator[] = ['union', 'inter', 'diff'];

export function parseIndexing(cursor: Cursor): Indexing {
  const open = cursor.peek();
  const inside = bracketed(cursor, '{', () => {
    const dimensions = [parseDimension(cursor)];
    while (cursor.accept(',')) {
      if (dimensions.length === MAX_DIMENSIONS) {
        refuse('nesting-too-deep', cursor.previous, `Braces hold at most ${MAX_DIMENSIONS} sets. Use fewer.`);
      }
      dimensions.push(parseDimension(cursor));
    }
    return cursor.accept(':') ? { dimensions, condition: parseCondition(cursor) } : { dimensions };
  });
  return { ...cursor.since(open), ...inside };
}

const MAX_DIMENSIONS = 20;

function parseDimension(cursor: Cursor): Dimension {
  if (cursor.at('word') && cursor.at('=', 1)) {
    const gap = { start: cursor.peek().end, end: cursor.peek(2).start };
    refuse('unexpected-text', cursor.peek(1), 'An index runs over a set. Write i in 1..n.', [
      fix('Write in', replace(gap, ' in ')),
    ]);
  }
  if (!cursor.at('word') || cursor.keyword(1) !== 'in') return { set: parseSet(cursor), varies: false };
  const index = takeName(cursor);
  cursor.next();
  return { index, set: parseSet(cursor), varies: false };
}

export function parseSet(cursor: Cursor): SetExpression {
  const sets = [parseSimpleSet(cursor)];
  const operators: SetOperator[] = [];
  while (cursor.atWord(SET_OPERATORS) && !cursor.breaksLine()) {
    operators.push(cursor.next().text.toLowerCase() as SetOperator);
    sets.push(parseSimpleSet(cursor));
  }
  return sets.length === 1 ? sets[0] : { kind: 'combined', ...cursor.since(sets[0]), sets, operators };
}

function parseSimpleSet(cursor: Cursor): SetExpression {
  if (cursor.at('{')) return parseBraces(cursor);
  if (cursor.at('[')) refuseNext(cursor, 'a set in braces, such as {a, b}, or a range such as 1..n');
  const first = parseValue(cursor);
  if (cursor.at('..')) return parseRange(cursor, first);
  if (first.kind === 'reference') return first;
  if (cursor.at('...')) refuseNext(cursor, 'a range as 1..n');
  refuse('wrong-kind', first, 'A set is needed here. Write its name, a range such as 1..n, or {a, b}.');
}

function parseValue(cursor: Cursor): Expression {
  return parseExpression(cursor, cursor.brackets > 0 ? 'inner' : 'right');
}

function parseRange(cursor: Cursor, from: Expression): SetExpression {
  cursor.next();
  const to = parseValue(cursor);
  if (!cursor.atWord(['by']) || cursor.breaksLine()) return { kind: 'range', ...spanOf(from, to), from, to };
  cursor.next();
  const step = parseValue(cursor);
  return { kind: 'range', ...spanOf(from, step), from, to, step };
}

/** `{a, b}`, `{1..n}` or `{i in S: i != 2}`. */
function parseBraces(cursor: Cursor): SetExpression {
  const open = cursor.peek();
  if (cursor.keyword(2) === 'in' && cursor.at('word', 1)) {
    const indexing = parseIndexing(cursor);
    if (indexing.dimensions.length > 1) {
      refuse('wrong-kind', indexing, 'A set has one index. Write the pairs in the braces of the statement.');
    }
    return { kind: 'filtered', ...spanOf(indexing), indexing };
  }
  const inside = bracketed(cursor, '{', (): SetExpression | Expression[] => {
    const members = commaSeparated(cursor, () => parseMember(cursor));
    return members.length === 1 && cursor.at('..') ? parseRange(cursor, members[0]) : members;
  });
  const span = cursor.since(open);
  return Array.isArray(inside) ? { kind: 'listed', ...span, members: inside } : { ...inside, ...span };
}

/** A keyword in a list of members is only a word: `{min, max}` does not take those words from the file. */
function parseMember(cursor: Cursor): Expression {
  if (!cursor.keyword() || !(cursor.at(',', 1) || cursor.at('}', 1))) return parseExpression(cursor, 'inner');
  const { start, end, text } = cursor.next();
  return { kind: 'reference', start, end, name: text, subscripts: undefined, definition: undefined };
}

function parseCondition(cursor: Cursor): Condition {
  return parseJoined(cursor, 'or', () => parseJoined(cursor, 'and', () => parseNegation(cursor)));
}

function parseJoined(cursor: Cursor, kind: 'and' | 'or', parseOperand: () => Condition): Condition {
  const operands = [parseOperand()];
  while (cursor.keyword() === kind) {
    cursor.next();
    operands.push(parseOperand());
  }
  return operands.length === 1 ? operands[0] : { kind, operands };
}

function parseNegation(cursor: Cursor): Condition {
  let isNegated = false;
  for (; cursor.keyword() === 'not'; cursor.next()) isNegated = !isNegated;
  const operand = opensCondition(cursor)
    ? bracketed(cursor, '(', () => parseCondition(cursor))
    : parseTest(cursor);
  return isNegated ? { kind: 'not', operand } : operand;
}

/** Tells `(i < j or i = 1)` from `(i + 1) < j` by what follows the bracket. */
function opensCondition(cursor: Cursor): boolean {
  if (!cursor.at('(')) return false;
  let ahead = 1;
  for (let depth = 1; depth > 0 && !cursor.at('eof', ahead); ahead++)
    depth += depthChange(cursor.peek(ahead).kind);
  const { kind } = cursor.peek(ahead);
  const keyword = cursor.keyword(ahead);
  return kind === 'word' ? keyword === 'and' || keyword === 'or' : !isRelation(kind) && !isArithmetic(kind);
}

function parseTest(cursor: Cursor): Condition {
  const value = parseExpression(cursor, 'inner');
  const isNegated = cursor.keyword() === 'not' && cursor.keyword(1) === 'in';
  if (isNegated || cursor.keyword() === 'in') {
    cursor.index += isNegated ? 2 : 1;
    const test: Condition = { kind: 'member', value, set: parseSet(cursor) };
    return isNegated ? { kind: 'not', operand: test } : test;
  }
  const [operands, comparisons] = [[value], [] as Comparison[]];
  while (isRelation(cursor.peek().kind)) {
    comparisons.push(cursor.next().kind as Comparison);
    operands.push(parseExpression(cursor, 'inner'));
  }
  if (comparisons.length === 0) refuseNext(cursor, 'a comparison, such as i != j');
  if (cursor.at(',')) refuseNext(cursor, '"and" between two conditions');
  return { kind: 'compare', operands, comparisons };
}
