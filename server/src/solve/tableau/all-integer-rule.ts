/** The choice of pivot column, λ and cut in Gomory's all-integer algorithm. Every column must be ≻ 0. */
import { floorDiv } from '../../math/integer';
import {
  denominator,
  floor,
  max,
  min,
  numerator,
  rational,
  sign,
  ZERO,
  type Rational,
} from '../../math/rational';
import { entriesOf, vector, type Vector } from '../../math/vector';
import type { SolveOptions } from '../../protocol';
import { compareColumns, entry, leadingRow, lexSmallest, negativeColumns, type Tableau } from './tableau';

export interface Candidate {
  readonly column: number;
  /** Undefined where it is infinite. */
  readonly mu?: bigint;
  readonly lambda: Rational;
}

export interface CutChoice {
  readonly sourceRow: number;
  readonly pivotColumn: number;
  readonly candidates: readonly Candidate[];
  readonly ruleLambda: Rational;
  readonly lambda: Rational;
}

/** The source row must have a negative entry. */
export function chooseCut(
  tableau: Tableau,
  sourceRow: number,
  { lambdaRule, strengthen }: Pick<SolveOptions, 'lambdaRule' | 'strengthen'>,
): CutChoice {
  const columns = negativeColumns(tableau, sourceRow);
  const pivotColumn = lexSmallest(tableau, columns);
  const size = (column: number): Rational => entry(tableau, sourceRow, column).neg();
  const candidates = columns.map((column) => {
    const mu = column === pivotColumn ? 1n : largestMultiple(tableau, column, pivotColumn);
    return { column, mu, lambda: mu === undefined ? ZERO : size(column).div(mu) };
  });
  const ruleLambda = lambdaRule === 'simple' ? columns.map(size).reduce(max) : leastLambda(candidates);
  const lambda = strengthen ? strengthened(tableau.lines[sourceRow].row, ruleLambda) : ruleLambda;
  return { sourceRow, pivotColumn, candidates, ruleLambda, lambda };
}

/** The least λ that keeps every column ≻ 0. Any larger one does so too. */
export function leastLambda(candidates: readonly Candidate[]): Rational {
  return candidates.map(({ lambda }) => lambda).reduce(max);
}

/** ⌊a_vj / λ⌋ for each entry. */
export function cutRowOf(source: Vector, lambda: Rational): Vector {
  const divisor = source.denominator * numerator(lambda);
  return vector(source.numerators.map((each) => floorDiv(each * denominator(lambda), divisor)));
}

/** A larger λ with the same floors for the constant and the positive entries, and so a stronger cut. */
export function strengthened(source: Vector, lambda: Rational): Rational {
  const [constant, ...entries] = entriesOf(source);
  const inclusiveCaps = entries.filter((a) => a.gte(lambda)).map((a) => a.div(floor(a.div(lambda))));
  const k = -floor(constant.div(lambda));
  const exclusiveCap = k > 1n ? constant.neg().div(k - 1n) : undefined;
  if (inclusiveCaps.length > 0) {
    const cap = inclusiveCaps.reduce(min);
    if (exclusiveCap === undefined || cap.lt(exclusiveCap)) return cap;
  }
  // The floor of a negative entry a changes at each λ = −a / 1, −a / 2, …
  const lastChange = (a: Rational): Rational =>
    a.neg().div(exclusiveCap === undefined ? 1n : floor(a.neg().div(exclusiveCap)) + 1n);
  return entries
    .filter((a) => sign(a) < 0)
    .map(lastChange)
    .reduce(max, lambda);
}

/** The largest μ with α_column − μ·α_smallest ≻ 0. */
function largestMultiple(tableau: Tableau, column: number, smallest: number): bigint | undefined {
  const row = leadingRow(tableau, smallest);
  if (leadingRow(tableau, column) < row) return undefined;
  const { numerators } = tableau.lines[row].row;
  const quotient = floor(rational(numerators[column], numerators[smallest]));
  return compareColumns(tableau, column, smallest, 1n, quotient) > 0 ? quotient : quotient - 1n;
}
