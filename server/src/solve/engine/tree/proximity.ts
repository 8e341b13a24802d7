/**
 * A box that ends the search where integer variables have no bounds. By the theorem of Cook, Gerards,
 * Schrijver and Tardos, if there is an optimum then one lies within n·Δ of any optimum of the relaxation in
 * every coordinate, where Δ is the largest subdeterminant of the rows.
 */
import { abs } from '../../../math/integer';
import { exactLpOf } from '../bound/exact-lp';
import { Domain, type Bound } from '../domain';
import { solveLp } from '../exact/simplex';
import type { Problem } from '../problem';

/** A test for a branch that lies wholly outside the box. Undefined where the relaxation has no optimum. */
export function proximityTest(
  problem: Problem,
  shouldStop: () => boolean,
): ((branch: Bound) => boolean) | undefined {
  const answer = solveLp(exactLpOf(problem.rows, new Domain(problem), problem.objective), shouldStop);
  if (answer.status !== 'optimal') return undefined;
  const radius = BigInt(problem.columnCount) * subdeterminantBound(problem);
  return ({ column, isUpper, value }) =>
    isUpper ? answer.point[column].gt(value + radius) : answer.point[column].lt(value - radius);
}

/** A determinant is at most the product of its rows' sums of sizes. */
function subdeterminantBound({ rows, columnCount }: Problem): bigint {
  return rows
    .map(({ coefficients }) => coefficients.reduce((sum, each) => sum + abs(each), 0n) || 1n)
    .sort((a, b) => (a < b ? 1 : a > b ? -1 : 0))
    .slice(0, columnCount)
    .reduce((product, size) => product * size, 1n);
}
