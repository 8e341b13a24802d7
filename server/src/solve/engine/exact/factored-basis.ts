/**
 * The two solves that a basis offers. Only its kernel is eliminated: the basic columns within the rows that
 * are not basic.
 */
import { isZero, rational, ZERO, type Rational } from '../../../math/rational';
import { dot, filterRow, transpose, type ScaledVector, type SparseRow } from '../../../math/sparse';
import { vectorOf } from '../../../math/vector';
import { eliminate, pivotsOf, solveEliminated, type Elimination } from '../../../math/sparse-elimination';
import { BASIC } from './lp';
import { restingPlace, type Places, type StandardForm } from './standard-form';

export interface FactoredBasis {
  /** Every variable's value, from those of the non-basic ones. The basic ones are given as zero. */
  readonly complete: (resting: readonly Rational[]) => Rational[];
  /** The same linear function of all the variables, in the non-basic ones alone. */
  readonly price: (costs: ScaledVector) => ScaledVector;
}

const EMPTY_ROW: SparseRow = { indices: [], values: [] };

/** Where `places` is not a basis it is changed into one, keeping as many of its columns as can be. */
export function factorBasis(form: StandardForm, places: Places, poll: () => void): FactoredBasis {
  const { columnCount, rows, columns } = form;
  const kernelOf = (): SparseRow[] =>
    rows.map((row, i) =>
      places[columnCount + i] === BASIC ? EMPTY_ROW : filterRow(row, (j) => places[j] === BASIC),
    );
  const forward = eliminate(kernelOf(), columnCount, poll);
  const kernel = repair(form, places, forward) ? kernelOf() : forward.rows;
  let backward: Elimination | undefined;

  const complete = (resting: readonly Rational[]): Rational[] => {
    const rhs = rows.map((row, i) =>
      kernel[i].indices.length === 0 ? ZERO : resting[columnCount + i].sub(dot(row, resting)),
    );
    const values = solveEliminated(forward, rhs, poll).map((value, j) =>
      isZero(value) ? resting[j] : value,
    );
    rows.forEach((row, i) => {
      poll();
      values.push(kernel[i].indices.length === 0 ? dot(row, values) : resting[columnCount + i]);
    });
    return values;
  };

  const price = (costs: ScaledVector): ScaledVector => {
    backward ??= eliminate(transpose(kernel, columnCount), rows.length, poll);
    const folded = [...costs.numerators];
    const subtractRow = (i: number, multiple: bigint, from: bigint[]): void => {
      if (multiple === 0n) return;
      poll();
      const { indices, values } = rows[i];
      for (let k = 0; k < indices.length; k++) from[indices[k]] -= multiple * values[k];
      from[columnCount + i] += multiple;
    };
    rows.forEach((_, i) => subtractRow(i, -folded[columnCount + i], folded));
    const rhs = columns.map((_, j) => (folded[j] === 0n ? ZERO : rational(folded[j])));
    const duals = vectorOf(solveEliminated(backward, rhs, poll));
    const numerators = folded.map((cost) => cost * duals.denominator);
    duals.numerators.forEach((dual, i) => subtractRow(i, dual, numerators));
    return { numerators, denominator: costs.denominator * duals.denominator };
  };

  return { complete, price };
}

/** A column without a pivot leaves the basis, and a row without one joins it. True if anything changed. */
function repair(form: StandardForm, places: Places, elimination: Elimination): boolean {
  const { columnCount } = form;
  const hasPivot = new Uint8Array(places.length);
  for (const { row, column } of pivotsOf(elimination)) hasPivot[column] = hasPivot[columnCount + row] = 1;
  let changed = false;
  for (let v = 0; v < places.length; v++) {
    if (hasPivot[v] || (places[v] === BASIC) === v >= columnCount) continue;
    places[v] = v < columnCount ? restingPlace(form, v) : BASIC;
    changed = true;
  }
  return changed;
}
