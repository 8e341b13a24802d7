/** Arithmetic: sums of products, with multiplication that may be left unwritten. */
import { MINUS_ONE } from '../../math/rational';
import { excerpt, refuse, rewrite } from '../codes';
import { isConnective, isTraitWord } from '../keywords';
import { isArithmetic, isRelation } from '../lexer';
import type { Expression, FunctionName, Operator, Reference } from '../syntax';
import { bracketed, commaSeparated, refuseStray } from './complaints';
import type { Cursor } from './cursor';
import { multipliesByBracket, refuseAdjacentNumber } from './juxtaposition';
import { holdsRelation, opensStatement } from './lookahead';
import { takeNumber } from './numbers';
import { parseIndexing, parseSet } from './sets';

/**
 * Where an expression stands decides what ends it. `left` is before a row's first relation, `right` is
 * wherever a statement could be complete, and `inner` is inside brackets.
 */
export type Place = 'objective' | 'left' | 'right' | 'inner';

const FUNCTIONS: readonly FunctionName[] = ['abs', 'floor', 'ceil'];
const SET_WORDS = ['by', 'union', 'inter', 'diff'];

export function parseExpression(cursor: Cursor, place: Place): Expression {
  const first = parseProduct(cursor, place);
  if (!addsTerm(cursor, place)) return first;
  const terms = [first];
  do terms.push(parseProduct(cursor, place));
  while (addsTerm(cursor, place));
  return { kind: 'terms', start: first.start, end: cursor.previous.end, terms };
}

function addsTerm(cursor: Cursor, place: Place): boolean {
  if (!cursor.at('+') && !cursor.at('-')) return false;
  if (place === 'right') return !cursor.breaksLine() && !(cursor.at('-') && isTraitWord(cursor.keyword(1)));
  return place !== 'objective' || !cursor.breaksLine() || !holdsRelation(cursor);
}

/** A term with the signs before it. */
function parseProduct(cursor: Cursor, place: Place): Expression {
  const { start } = cursor.peek();
  const isNegative = takeSigns(cursor);
  const factors = [parsePower(cursor, place)];
  const operators: Operator[] = ['*'];
  for (let next = takeOperator(cursor, place); next; next = takeOperator(cursor, place)) {
    operators.push(next);
    factors.push(parseSigned(cursor, place));
  }
  const { end } = cursor.previous;
  const [first, second] = factors;
  if (factors.length === 2 && first.kind === 'number' && operators[1] === '*') {
    return {
      kind: 'scaled',
      start,
      end,
      factor: isNegative ? first.value.neg() : first.value,
      operand: second,
    };
  }
  const product: Expression = second
    ? { kind: 'product', start: first.start, end, factors, operators, variableFactor: -1 }
    : first;
  return isNegative ? negated(product, start) : product;
}

function parseSigned(cursor: Cursor, place: Place): Expression {
  const { start } = cursor.peek();
  const isNegative = takeSigns(cursor);
  const operand = parsePower(cursor, place);
  return isNegative ? negated(operand, start) : operand;
}

function negated(operand: Expression, start: number): Expression {
  const { end } = operand;
  if (operand.kind === 'number') return { kind: 'number', start, end, value: operand.value.neg() };
  return { kind: 'scaled', start, end, factor: MINUS_ONE, operand };
}

/** Whether the run of signs at the cursor multiplies out to a minus. */
function takeSigns(cursor: Cursor): boolean {
  let isNegative = false;
  while (cursor.at('+') || cursor.at('-')) if (cursor.next().kind === '-') isNegative = !isNegative;
  return isNegative;
}

/** The operator before the product's next factor, written or implied. */
function takeOperator(cursor: Cursor, place: Place): Operator | undefined {
  const { kind, startsLine, text } = cursor.peek();
  if (kind === '*' || kind === '/') {
    cursor.next();
    return kind;
  }
  if (startsLine && (cursor.brackets === 0 || cursor.previous.kind !== 'number')) return undefined;
  if (kind === '(') return multipliesByBracket(cursor, place) ? '*' : undefined;
  if (kind === 'number' && place !== 'inner') refuseAdjacentNumber(cursor, place);
  if (kind !== 'word') return undefined;
  if (text === 'mod' || text === 'div' || SET_WORDS.includes(text)) {
    const isNegativeStep = text === 'by' && cursor.at('-', 1) && !cursor.peek(2).spaced;
    const operand = cursor.peek(isNegativeStep ? 2 : 1);
    if (!operand.startsLine && ['word', 'number', '(', '{'].includes(operand.kind) && !cursor.keyword(1)) {
      if (text !== 'mod' && text !== 'div') return undefined;
      cursor.next();
      return text;
    }
  }
  return multipliesByWord(cursor, place) ? '*' : undefined;
}

/** A keyword is a factor only where it can mean nothing else, as in `3 bin + 2 free <= 7`. */
function multipliesByWord(cursor: Cursor, place: Place): boolean {
  const keyword = cursor.keyword();
  if (keyword === undefined) return !(cursor.peek().startsLine && (cursor.at(':', 1) || cursor.at('{', 1)));
  if (keyword === 'sum') return true;
  if (isConnective(keyword) || cursor.previous.kind !== 'number' || cursor.peek().startsLine) return false;
  const next = cursor.peek(1);
  const isOperand = !next.startsLine && (isArithmetic(next.kind) || isRelation(next.kind));
  if (place === 'right') return isOperand && next.kind === '+';
  return place !== 'objective' || isOperand || keyword !== 'heading' || !cursor.peek().spaced;
}

function parsePower(cursor: Cursor, place: Place): Expression {
  const base = parsePrimary(cursor, place);
  if (!cursor.accept('^')) return base;
  const exponent = cursor.nested(() => parseSigned(cursor, place));
  return { kind: 'power', start: base.start, end: exponent.end, base, exponent };
}

function parsePrimary(cursor: Cursor, place: Place): Expression {
  const token = cursor.peek();
  const { start, end } = token;
  if (cursor.index > 0 && token.startsLine) {
    if (opensStatement(cursor) || (place === 'objective' && holdsRelation(cursor))) refuseMissing(cursor);
  }
  if (token.kind === 'number') return { kind: 'number', start, end, value: takeNumber(cursor) };
  if (token.kind === 'string') return { kind: 'string', start, end, value: cursor.next().text };
  if (token.kind === '(') {
    const inside = bracketed(cursor, '(', () => parseExpression(cursor, 'inner'));
    return { kind: 'terms', ...cursor.since(token), terms: [inside] };
  }
  if (token.kind !== 'word') refuseMissing(cursor);
  if (token.keyword === 'sum' && cursor.at('{', 1)) {
    cursor.next();
    const indexing = parseIndexing(cursor);
    const body = cursor.nested(() => parseProduct(cursor, place));
    return { kind: 'sum', start, end: body.end, indexing, body };
  }
  const isCoefficientBefore = cursor.index > 0 && cursor.previous.kind === 'number';
  if (cursor.keyword() === 'infinity' && place !== 'objective' && !isCoefficientBefore) {
    cursor.next();
    return { kind: 'infinity', start, end };
  }
  return (cursor.follows('(', 1) ? parseCall(cursor) : undefined) ?? parseReference(cursor);
}

function parseCall(cursor: Cursor): Expression | undefined {
  const token = cursor.peek();
  const callee = FUNCTIONS.find((name) => name === token.text);
  if (!callee && token.text !== 'card') return undefined;
  cursor.next();
  if (!callee) {
    const set = bracketed(cursor, '(', () => parseSet(cursor));
    return { kind: 'card', ...cursor.since(token), set };
  }
  const operand = bracketed(cursor, '(', () => parseExpression(cursor, 'inner'));
  return { kind: 'call', ...cursor.since(token), callee, operand };
}

/** `x` or `x[i, j]`. */
export function parseReference(cursor: Cursor): Reference {
  const name = takeName(cursor);
  if (!cursor.follows('[') || cursor.peek().startsLine) return name;
  const subscripts = bracketed(cursor, '[', () =>
    commaSeparated(cursor, () => parseExpression(cursor, 'inner')),
  );
  return { ...name, end: cursor.previous.end, subscripts };
}

/** Takes the word at the cursor as a name. If it is a keyword, it is a name for the rest of the file. */
export function takeName(cursor: Cursor): Reference {
  const token = cursor.peek();
  const keyword = cursor.keyword();
  if (keyword !== undefined) {
    const isWord = /^[\p{L}]+$/u.test(token.text);
    if (!isWord || (isConnective(keyword) && token.text === token.text.toLowerCase())) refuseMissing(cursor);
    if (keyword === 'sum' && (cursor.follows('(', 1) || cursor.follows('word', 1))) {
      refuse('unexpected-text', token, 'A sum takes its indices in braces. Write sum {i in 1..n} x[i].');
    }
    cursor.adopted.add(token.text);
  }
  const { start, end, text } = cursor.next();
  return { kind: 'reference', start, end, name: text, subscripts: undefined, definition: undefined };
}

function refuseMissing(cursor: Cursor): never {
  const [before, token] = [cursor.previous, cursor.peek()];
  const [last, written] = [before, token].map((each) => excerpt(cursor.textOf(each)));
  if (!token.startsLine || cursor.index === 0 || token.kind === 'unknown') refuseStray(cursor);
  if (cursor.index === 0) {
    const advice = 'Start a row with a name, a number or a variable.';
    refuse('unexpected-text', token, `A statement cannot start with "${written}". ${advice}`);
  }
  if (isRelation(before.kind) && token.kind === '=' && !token.startsLine) {
    const both = { start: before.start, end: token.end };
    const joined = before.kind.length === 1 && before.kind !== '=' ? `${before.kind}=` : before.kind;
    refuse('bad-relation', both, `Write this relation as ${joined}.`, [rewrite(both, joined)]);
  }
  const what = isRelation(before.kind) ? 'The right side' : 'A term';
  refuse('missing-expression', before, `${what} is missing after "${last}". Write a number or a variable.`);
}
