/** Works out what holds no variable: numbers, sets and conditions, for the indices' current values. */
import { ceil, floor, rational } from '../../math/rational';
import { MAX_NON_ZEROS } from '../../model/limits';
import { counted, type Span } from '../../protocol';
import { excerpt, refuse } from '../codes';
import type { Definition } from '../symbols';
import type { Comparison, Condition, Expression, Indexing, Reference, SetExpression } from '../syntax';
import { listOf, rangeOf, valuesOf, type Members } from './members';
import {
  calculate,
  keyOf,
  memberName,
  power,
  simplified,
  toRational,
  valueText,
  type Grid,
  type Value,
} from './values';

export interface Data {
  readonly sets: Map<Definition | undefined, Members>;
  readonly params: Map<Definition | undefined, Grid<Value>>;
  readonly indices: Map<Definition | undefined, Value>;
  /** The sets in braces that depend on no index, worked out once. */
  readonly fixedSets: Map<SetExpression, Members>;
  /** The tuples that the work in hand may still visit. */
  visitsLeft: number;
}

export function emptyData(visitsLeft: number): Data {
  return { sets: new Map(), params: new Map(), indices: new Map(), fixedSets: new Map(), visitsLeft };
}

export function refuseTerms(at: Span): never {
  const limit = counted(MAX_NON_ZEROS, 'term');
  refuse(
    'too-many-terms',
    at,
    `The model has more than ${limit} to visit, which is the limit. Use smaller sets.`,
  );
}

function spend(data: Data, visits: number, at: Span): void {
  if ((data.visitsLeft -= visits) < 0) refuseTerms(at);
}

export function evaluate(data: Data, expression: Expression): Value {
  switch (expression.kind) {
    case 'number':
    case 'string':
      return expression.value;
    case 'reference': {
      const { definition } = expression;
      if (definition?.kind === 'member') return definition.name;
      return data.indices.get(definition) ?? entryOf(data, data.params.get(definition), expression);
    }
    case 'scaled':
      return calculate('*', expression.factor, evaluate(data, expression.operand), expression);
    case 'terms': {
      const [first, ...rest] = expression.terms;
      return rest.reduce(
        (sum, term) => calculate('+', sum, evaluate(data, term), term),
        evaluate(data, first),
      );
    }
    case 'product':
      return expression.factors.reduce<Value>(
        (product, factor, k) => calculate(expression.operators[k], product, evaluate(data, factor), factor),
        1,
      );
    case 'power':
      return power(
        toRational(evaluate(data, expression.base), expression),
        evaluate(data, expression.exponent),
        expression,
      );
    case 'call': {
      const operand = toRational(evaluate(data, expression.operand), expression.operand);
      return expression.callee === 'abs'
        ? operand.abs()
        : rational((expression.callee === 'floor' ? floor : ceil)(operand));
    }
    case 'card':
      return evaluateSet(data, expression.set).size;
    case 'sum': {
      let sum: Value = 0;
      forEachTuple(data, expression.indexing, () => {
        sum = calculate('+', sum, evaluate(data, expression.body), expression.body);
      });
      return sum;
    }
    case 'infinity':
      refuse('bad-number', expression, 'Infinity can only be a whole side of a bound. Write a number.');
  }
}

/** What the grid holds for the reference's subscripts. */
export function entryOf<T>(data: Data, grid: Grid<T> | undefined, reference: Reference): T {
  const tuple = reference.subscripts?.map((subscript) => evaluate(data, subscript)) ?? [];
  const entry = grid?.get(tuple);
  if (entry !== undefined) return entry;
  const indices = [...data.indices].map(([index, value]) => `${index?.name} = ${excerpt(valueText(value))}`);
  const when = indices.length > 0 ? ` (here ${indices.join(', ')})` : '';
  const advice = `Keep the index within the sets of ${excerpt(reference.name)}, or add a condition in the braces.`;
  refuse(
    'index-outside-set',
    reference,
    `${excerpt(memberName(reference.name, tuple))} does not exist${when}. ${advice}`,
  );
}

export function evaluateSet(data: Data, set: SetExpression): Members {
  switch (set.kind) {
    case 'reference':
      return data.sets.get(set.definition) ?? listOf([]);
    case 'range': {
      const step = set.step ? wholeNumber(data, set.step) : 1;
      if (step === 0)
        refuse('division-by-zero', set.step ?? set, 'A range cannot step by zero. Write another step.');
      return rangeOf(wholeNumber(data, set.from), wholeNumber(data, set.to), step);
    }
    case 'listed':
      spend(data, set.members.length, set);
      return listOf(distinctValues(data, set.members));
    case 'filtered': {
      const values: Value[] = [];
      forEachTuple(data, set.indexing, ([value]) => values.push(value));
      return listOf(values);
    }
    case 'combined':
      return set.operators.reduce(
        (left, operator, k) => {
          const right = evaluateSet(data, set.sets[k + 1]);
          spend(data, left.size + (operator === 'union' ? right.size : 0), set);
          if (operator === 'union')
            return listOf([...valuesOf(left), ...valuesOf(right).filter((value) => !left.has(value))]);
          return listOf(valuesOf(left).filter((value) => right.has(value) === (operator === 'inter')));
        },
        evaluateSet(data, set.sets[0]),
      );
  }
}

function wholeNumber(data: Data, expression: Expression): number {
  const value = simplified(evaluate(data, expression));
  if (typeof value === 'number' && Math.abs(value) <= LARGEST_END) return value;
  const written = excerpt(valueText(value));
  refuse(
    'wrong-kind',
    expression,
    `A range runs over whole numbers of up to 15 digits, and this is ${written}. Write one.`,
  );
}

/** Sums and differences of such numbers are exact in a double. */
const LARGEST_END = 1e15;

function distinctValues(data: Data, expressions: readonly Expression[]): Value[] {
  const seen = new Set<number | string>();
  return expressions.map((expression) => {
    const value = simplified(evaluate(data, expression));
    if (seen.has(keyOf(value))) {
      refuse(
        'duplicate-member',
        expression,
        `${excerpt(valueText(value))} is in this set already. List each member once.`,
      );
    }
    seen.add(keyOf(value));
    return value;
  });
}

export function setOf(data: Data, { set, varies }: Indexing['dimensions'][number]): Members {
  if (varies) return evaluateSet(data, set);
  const members = data.fixedSets.get(set) ?? evaluateSet(data, set);
  data.fixedSets.set(set, members);
  return members;
}

/** Visits each tuple that meets the condition, last index fastest, with the indices set. The array is reused. */
export function forEachTuple(
  data: Data,
  indexing: Indexing | undefined,
  visit: (tuple: readonly Value[]) => void,
): void {
  if (!indexing) return visit([]);
  const { dimensions, condition } = indexing;
  const tuple: Value[] = [];
  const walk = (depth: number): void => {
    const members = setOf(data, dimensions[depth]);
    const index = dimensions[depth].index?.definition;
    const isLast = depth === dimensions.length - 1;
    spend(data, isLast ? Math.max(1, members.size) : 0, indexing);
    for (let position = 0; position < members.size; position++) {
      tuple[depth] = members.at(position);
      if (index) data.indices.set(index, tuple[depth]);
      if (!isLast) walk(depth + 1);
      else if (!condition || holds(data, condition)) visit(tuple);
    }
    if (members.size === 0 && !isLast) spend(data, 1, indexing);
    data.indices.delete(index);
  };
  walk(0);
}

export function holds(data: Data, condition: Condition): boolean {
  switch (condition.kind) {
    case 'and':
      return condition.operands.every((operand) => holds(data, operand));
    case 'or':
      return condition.operands.some((operand) => holds(data, operand));
    case 'not':
      return !holds(data, condition.operand);
    case 'member':
      return evaluateSet(data, condition.set).has(evaluate(data, condition.value));
    case 'compare': {
      const { operands, comparisons } = condition;
      return comparisons.every((comparison, k) =>
        compare(comparison, evaluate(data, operands[k]), evaluate(data, operands[k + 1]), operands[k]),
      );
    }
  }
}

function compare(comparison: Comparison, left: Value, right: Value, at: Span): boolean {
  if (comparison === '=' || comparison === '!=')
    return (keyOf(left) === keyOf(right)) === (comparison === '=');
  const [a, b] = [simplified(left), simplified(right)];
  const areAlike = typeof a === typeof b && typeof a !== 'object';
  const order = areAlike ? Number(a > b) - Number(a < b) : toRational(a, at).compare(toRational(b, at));
  return order === 0 ? comparison.length === 2 : order < 0 === (comparison[0] === '<');
}
