/** The lines of a CPLEX LP file, for a model that `makePortable` and `withLegalNames` have prepared. */
import { isZero } from '../../math/rational';
import { toDense } from '../../model/linear';
import type { Linear, Model, Row, Variable } from '../../model/model';
import type { NumberWriter } from './numbers';
import { isBinary } from './portable';

/** Well inside the 255 characters that the strictest readers allow. */
const LINE_WIDTH = 100;

export function* cplexLines(model: Model, numbers: NumberWriter): Generator<string> {
  const { objective, rows, variables } = model;
  const termsOf = (linear: Linear): string[] => termTexts(linear, variables, numbers);
  yield objective.sense === 'max' ? 'Maximize' : 'Minimize';
  yield* wrapped([`${objective.name}:`, ...termsOf(objectiveInOrder(model))]);
  yield 'Subject To';
  for (const row of rows) yield* wrapped([`${row.name}:`, ...termsOf(row), relationOf(row, numbers)]);

  const bounded = variables.filter((each) => !isBinary(each) && !hasDefaultBounds(each));
  if (bounded.length > 0) yield 'Bounds';
  for (const variable of bounded) yield ` ${boundOf(variable, numbers)}`;
  yield* list(
    'Generals',
    variables.filter((each) => each.integer && !isBinary(each)),
  );
  yield* list('Binaries', variables.filter(isBinary));
  yield 'End';
}

/**
 * Readers number the variables as they meet them, and the order decides the columns of a tableau. So the
 * objective names, with a cost of 0 if need be, every variable that the rows would bring in out of turn.
 */
function objectiveInOrder({ objective, rows, variables }: Model): Linear {
  let listed = objective.indices.reduce((count, j) => Math.max(count, j + 1), 0);
  let met = listed;
  for (const { indices } of rows) {
    for (const j of indices) {
      if (j > met) listed = j;
      met = Math.max(met, j + 1);
    }
  }
  if (met < variables.length) listed = variables.length;
  const coefficients = toDense(objective, listed);
  return { indices: coefficients.map((_, j) => j), coefficients };
}

function termTexts(
  { indices, coefficients }: Linear,
  variables: readonly Variable[],
  numbers: NumberWriter,
): string[] {
  if (indices.length === 0) return [`0 ${variables[0].name}`];
  return indices.map((j, k) => {
    const numeral = numbers.coefficient(coefficients[k]);
    const isNegative = numeral.startsWith('-');
    const size = isNegative ? numeral.slice(1) : numeral;
    const sign = isNegative ? '- ' : k > 0 ? '+ ' : '';
    return `${sign}${size === '1' ? '' : `${size} `}${variables[j].name}`;
  });
}

/** A row here has one side, or two equal ones, or none. */
function relationOf({ lower, upper, span }: Row, numbers: NumberWriter): string {
  if (upper) return `${lower ? '=' : '<='} ${numbers.side(upper, span)}`;
  return `>= ${lower ? numbers.side(lower, span) : '-1e30'}`;
}

function hasDefaultBounds({ lower, upper }: Variable): boolean {
  return lower !== null && isZero(lower) && upper === null;
}

function boundOf({ name, lower, upper, span }: Variable, numbers: NumberWriter): string {
  const low = lower ? numbers.side(lower, span) : '-inf';
  if (!upper) return lower ? `${name} >= ${low}` : `${name} free`;
  return lower?.equals(upper) ? `${name} = ${low}` : `${low} <= ${name} <= ${numbers.side(upper, span)}`;
}

function* list(heading: string, variables: readonly Variable[]): Generator<string> {
  if (variables.length === 0) return;
  yield heading;
  yield* wrapped(variables.map(({ name }) => name));
}

function* wrapped(pieces: readonly string[]): Generator<string> {
  let line = '';
  for (const piece of pieces) {
    if (line !== '' && line.length + piece.length >= LINE_WIDTH) {
      yield line;
      line = '  ';
    }
    line += ` ${piece}`;
  }
  yield line;
}
