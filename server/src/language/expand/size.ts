/** Counts what a model would expand to, without building it. Where sets are plain, the count is a product. */
import { MAX_NON_ZEROS, MAX_ROWS, MAX_VARIABLES } from '../../model/limits';
import { counted, type Span } from '../../protocol';
import { refuse } from '../codes';
import type { Expression, Indexing, Statement } from '../syntax';
import { rowsPerMember } from './constraints';
import { forEachTuple, refuseTerms, setOf, type Data } from './evaluate';

export interface Size {
  variables: number;
  rows: number;
  /** Non-zeros, and the tuples that a sum visits without adding one. */
  terms: number;
}

/** Adds the statement's part, and refuses the statement that passes a limit. */
export function addSize(data: Data, size: Size, statement: Statement): void {
  if (statement.kind === 'var') {
    const room = MAX_VARIABLES - size.variables;
    size.variables += statement.names.length * countMembers(data, statement.indexing, room);
    if (size.variables > MAX_VARIABLES) refuseVariables(statement.indexing ?? statement);
  } else if (statement.kind === 'objective') {
    size.terms += termsOf(data, statement.expression);
  } else if (statement.kind === 'constraint') {
    const { label, sides } = statement;
    const rows = rowsPerMember(statement);
    if (rows === 0 && !label.indexing) return;
    size.rows += rows * countMembers(data, label.indexing, MAX_ROWS - size.rows);
    if (size.rows > MAX_ROWS) {
      const message = `The model has more than ${counted(MAX_ROWS, 'row')}, which is the limit. Use smaller sets.`;
      refuse('too-many-rows', label.indexing ?? statement, message);
    }
    size.terms += termsOver(data, label.indexing, sides.flat(), 0);
  }
  if (size.terms > MAX_NON_ZEROS) refuseTerms(statement);
}

export function refuseVariables(at: Span): never {
  const limit = counted(MAX_VARIABLES, 'variable');
  refuse('too-many-variables', at, `The model has more than ${limit}, which is the limit. Use smaller sets.`);
}

/** The tuples of the sets, whatever the condition; any number past the limit stands for all such. */
function countTuples(data: Data, { dimensions }: Indexing): number {
  const lastVarying = dimensions.findLastIndex(({ varies }) => varies);
  const product = (from: number): number =>
    dimensions
      .slice(from)
      .reduce((count, each) => Math.min(count * setOf(data, each).size, Number.MAX_SAFE_INTEGER), 1);
  if (lastVarying <= 0) return product(0);
  let count = 0;
  const outer = { ...dimensions[0].set, dimensions: dimensions.slice(0, lastVarying) };
  forEachTuple(data, outer, () => {
    if ((count += product(lastVarying)) > MAX_NON_ZEROS) refuseTerms(dimensions[lastVarying].set);
  });
  return count;
}

export function checkVisits(data: Data, indexing: Indexing | undefined): void {
  if (indexing && countTuples(data, indexing) > MAX_NON_ZEROS) refuseTerms(indexing);
}

/** Exact where there is a condition, or where the count is at most `room`. */
function countMembers(data: Data, indexing: Indexing | undefined, room: number): number {
  if (!indexing) return 1;
  const tuples = countTuples(data, indexing);
  if (!indexing.condition || room < 0) return tuples;
  if (tuples > MAX_NON_ZEROS) refuseTerms(indexing);
  let members = 0;
  forEachTuple(data, indexing, () => members++);
  return members;
}

function termsOf(data: Data, expression: Expression): number {
  switch (expression.kind) {
    case 'reference':
      return expression.definition?.kind === 'variable' ? 1 : 0;
    case 'scaled':
    case 'call':
      return termsOf(data, expression.operand);
    case 'terms':
      return totalTerms(data, expression.terms);
    case 'product':
      return totalTerms(data, expression.factors);
    case 'sum':
      return termsOver(data, expression.indexing, [expression.body], 1);
    default:
      return 0;
  }
}

function totalTerms(data: Data, expressions: readonly Expression[]): number {
  return expressions.reduce((count, expression) => count + termsOf(data, expression), 0);
}

/** Each tuple counts at least `least`, also one that the condition leaves out. */
function termsOver(
  data: Data,
  indexing: Indexing | undefined,
  body: readonly Expression[],
  least: number,
): number {
  if (!indexing) return totalTerms(data, body);
  const tuples = countTuples(data, indexing);
  if (tuples > MAX_NON_ZEROS || tuples === 0) return tuples;
  const fixed = body.every(hasFixedSize) ? Math.max(least, totalTerms(data, body)) : undefined;
  if (fixed !== undefined && (fixed <= least || !indexing.condition)) return tuples * fixed;
  let count = tuples * least;
  forEachTuple(data, indexing, () => {
    count += Math.max(0, (fixed ?? totalTerms(data, body)) - least);
    if (count > MAX_NON_ZEROS) refuseTerms(indexing);
  });
  return count;
}

/** Whether `termsOf` is the same for every value of the indices. */
function hasFixedSize(expression: Expression): boolean {
  switch (expression.kind) {
    case 'scaled':
    case 'call':
      return hasFixedSize(expression.operand);
    case 'terms':
      return expression.terms.every(hasFixedSize);
    case 'product':
      return expression.factors.every(hasFixedSize);
    case 'sum': {
      const { indexing, body } = expression;
      if (indexing.dimensions.some(({ varies }) => varies)) return false;
      return indexing.condition ? isOneTerm(body) : hasFixedSize(body);
    }
    default:
      return true;
  }
}

function isOneTerm(expression: Expression): boolean {
  if (expression.kind === 'scaled') return isOneTerm(expression.operand);
  if (expression.kind === 'product') return expression.factors.every(isOneTerm);
  return expression.kind === 'reference' || expression.kind === 'number';
}
