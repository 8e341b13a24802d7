/** The exact test of a permutation of the columns. */
import type { Constraint } from '../constraint';
import type { Problem } from '../problem';

/** Column j goes to `permutation[j]`. */
export type Permutation = Int32Array;

/** Returns the test of whether a permutation maps types, bounds, costs and the set of rows onto themselves. */
export function symmetryTest({
  integer,
  lower,
  upper,
  objective,
  rows,
}: Problem): (permutation: Permutation) => boolean {
  const costs = new Map(Array.from(objective.columns, (j, k) => [j, objective.coefficients[k]]));
  const keyOf = (row: Constraint, place: (column: number) => number): string => {
    const terms = Array.from(row.columns, (j, k) => `${place(j)}:${row.coefficients[k]}`);
    return `${row.lower} ${row.upper} ${terms.sort().join()}`;
  };
  const known = new Set(rows.map((row) => keyOf(row, (j) => j)));
  return (permutation) =>
    new Set(permutation).size === integer.length &&
    permutation.every(
      (to, j) =>
        integer[to] === integer[j] &&
        lower[to] === lower[j] &&
        upper[to] === upper[j] &&
        costs.get(to) === costs.get(j),
    ) &&
    rows.every(
      (row) => row.columns.every((j) => permutation[j] === j) || known.has(keyOf(row, (j) => permutation[j])),
    );
}
