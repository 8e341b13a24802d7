/** What is said of variables in words: `and integer`, `are non-negative integers`, `∈ Z`, `free`. */
import { ZERO } from '../../math/rational';
import type { Span } from '../../protocol';
import { fix, refuse, replace, spanOf } from '../codes';
import { isTraitWord } from '../keywords';
import { isRelation } from '../lexer';
import type { Expression, Relation, Trait, VariableType } from '../syntax';
import { bracketed, refuseNext } from './complaints';
import type { Cursor } from './cursor';
import { parseExpression } from './expression';
import { isLineOfNames } from './lookahead';
import { parseSet } from './sets';

/** In `x, a integer` the a is a variable, so it is skipped only after a verb, as in `x is a binary`. */
const VERBS = ['is', 'are', 'must', 'all', 'both'];
const AFTER_VERB = [...VERBS, 'be', 'a', 'an'];
const NOUNS = ['number', 'numbers', 'variable', 'variables', 'values', 'valued', 'числа', 'число'];
const NUMBER_SETS: Record<string, VariableType> = {
  Z: 'integer',
  N: 'integer',
  R: 'continuous',
  B: 'binary',
};
/** The letter of a number set, and the marks after it: `Z+`, `Z_+^2`, `Z₊`, `Z≥0`, `N0`, `R²`. */
const NUMBER_SET =
  /([ZℤNℕRℝB]|𝔹)((?:[_^]?(?:\{[+\dn≥]{1,4}\}|[+₊⁺]|≥0|[\d₀²³⁴-⁹ⁿ]{1,3})|\^n){0,3})(?![\p{L}\d_])/uy;

/** Whether words about the variables just named stand at this position. */
export function startsTraits(cursor: Cursor, ahead = 0): boolean {
  const at = skipJoiners(cursor, ahead);
  if (cursor.keyword(at) === 'in') return !cursor.breaksLine(at);
  if (!isTraitWord(cursor.keyword(at))) return false;
  const standsAlone = cursor.breaksLine(at);
  if (!standsAlone && at === ahead) return true;
  let after = at + 1;
  while (!cursor.breaksLine(after) && (isTraitWord(cursor.keyword(after)) || cursor.atWord(NOUNS, after)))
    after++;
  if (cursor.breaksLine(after)) return !standsAlone || !isLineOfNames(cursor, after);
  return !cursor.atName(after) && !cursor.at(':', after) && (!standsAlone || cursor.at('.', after));
}

/** The position after what may lead up to a type: `, and`, `-`, `:`, `are`, `(`. */
function skipJoiners(cursor: Cursor, ahead: number): number {
  let at = ahead;
  if (cursor.follows(',', at)) at++;
  if (cursor.keyword(at) === 'and' || cursor.follows('-', at) || cursor.follows(':', at)) at++;
  const couldBeListed = at > ahead && cursor.peek(at).text !== cursor.peek(at).text.toLowerCase();
  if (cursor.atWord(VERBS, at) && !cursor.breaksLine(at) && !couldBeListed) {
    do at++;
    while (cursor.atWord(AFTER_VERB, at) && !cursor.breaksLine(at) && at < ahead + 6);
  }
  return cursor.follows('(', at) ? at + 1 : at;
}

/** The traits after the names. With `bounds`, a relation may come first, as in `var x >= 0`. */
export function parseTraits(cursor: Cursor, bounds: boolean): Trait[] {
  const traits: Trait[] = [];
  for (;;) {
    const comma = cursor.follows(',') || cursor.keyword() === 'and' ? 1 : 0;
    if ((bounds || traits.length > 0) && isRelation(cursor.peek(comma).kind)) {
      cursor.index += comma;
      traits.push(parseBound(cursor));
    } else if (startsTraits(cursor)) {
      cursor.index += skipJoiners(cursor, 0);
      const isBracketed = cursor.previous.kind === '(';
      traits.push(...(cursor.keyword() === 'in' ? parseDomain(cursor) : parseTraitWords(cursor)));
      if (isBracketed && !cursor.accept(')')) refuseNext(cursor, '")"');
    } else {
      return traits;
    }
  }
}

/** One or more words in a row, as in `non-negative integers`. */
export function parseTraitWords(cursor: Cursor): Trait[] {
  const traits: Trait[] = [];
  do {
    const keyword = cursor.keyword();
    const span = spanOf(cursor.next());
    if (keyword === 'integer' || keyword === 'binary' || keyword === 'continuous') {
      traits.push({ kind: 'type', ...span, type: keyword });
    } else {
      traits.push(keyword === 'free' ? { kind: 'free', ...span } : signOf(span, keyword === 'nonnegative'));
    }
  } while (isTraitWord(cursor.keyword()) && !cursor.breaksLine());
  const isNoun = cursor.atWord(NOUNS) && !cursor.breaksLine();
  if (isNoun && (cursor.index > traits.length || cursor.follows('word', 1) || cursor.at(':', 1)))
    cursor.next();
  return traits;
}

function signOf(span: Span, isNonNegative: boolean): Trait {
  return {
    kind: 'bound',
    ...span,
    relation: isNonNegative ? '>=' : '<=',
    value: { kind: 'number', ...span, value: ZERO },
  };
}

function parseBound(cursor: Cursor): Trait {
  const relation = takeRelation(cursor);
  if (relation.strict) {
    const message = `A bound includes its end. Write ${relation.kind}, with the last value allowed.`;
    refuse('strict-inequality', relation, message, [
      fix(`Write ${relation.kind}`, replace(relation, relation.kind)),
    ]);
  }
  return boundOf(relation.kind, parseExpression(cursor, 'right'));
}

function boundOf(relation: Relation['kind'], value: Expression): Trait {
  return { kind: 'bound', ...spanOf(value), relation, value };
}

export function takeRelation(cursor: Cursor): Relation {
  const token = cursor.next();
  const { kind, start, end } = token;
  if (kind === '<=' || kind === '>=' || kind === '=') return { kind, start, end, strict: false };
  if (kind === '<' || kind === '>') return { kind: `${kind}=`, start, end, strict: true };
  const advice = 'Use <=, >= or =; a choice between two sides needs a binary variable.';
  refuse('bad-relation', token, `A linear model cannot say "not equal". ${advice}`);
}

/** `in Z`, `in {0, 1}`, `in 1..5`, `in [0, 2.5]`. */
function parseDomain(cursor: Cursor): Trait[] {
  const first = cursor.next();
  if (cursor.at('[')) {
    return bracketed(cursor, '[', () => {
      const lower = boundOf('>=', parseExpression(cursor, 'inner'));
      if (!cursor.accept(',') && !cursor.accept(';')) refuseNext(cursor, 'an interval as [0, 5]');
      return [lower, boundOf('<=', parseExpression(cursor, 'inner'))];
    });
  }
  if (cursor.at('{') && ['0', ';', '1', '}'].every((text, k) => cursor.peek(k + 1).text === text)) {
    cursor.index += 5;
    return [{ kind: 'type', ...cursor.since(first), type: 'binary' }];
  }
  const named = cursor.constants.has(cursor.peek().text) ? undefined : parseNumberSet(cursor);
  if (named) return named;
  if (isTraitWord(cursor.keyword())) return parseTraitWords(cursor);
  const set = parseSet(cursor);
  return [{ kind: 'within', ...cursor.since(first), set }];
}

function parseNumberSet(cursor: Cursor): Trait[] | undefined {
  const { start } = cursor.peek();
  NUMBER_SET.lastIndex = start;
  const match = NUMBER_SET.exec(cursor.source);
  if (!match) return undefined;
  const [letter, marks] = [match[1].normalize('NFKC'), match[2].normalize('NFKC')];
  const span = { start, end: start + match[0].length };
  if (letter === 'N' && !marks.includes('0')) {
    const message =
      'The natural numbers start at 0 in some books and at 1 in others. Write Z+, or Z and a bound.';
    refuse('ambiguous-type', span, message, [
      fix('Start at 0', replace(span, 'Z+')),
      fix('Start at 1', replace(span, 'Z, >= 1')),
    ]);
  }
  while (cursor.peek().start < span.end) cursor.next();
  const type: Trait = { kind: 'type', ...span, type: NUMBER_SETS[letter] };
  return letter === 'N' || /[+≥]/.test(marks) ? [type, signOf(span, true)] : [type];
}
