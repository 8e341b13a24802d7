/** From a point of the reduced model back to one of the user's, with the same objective value. */
import { max, min, ZERO, type Rational } from '../../../math/rational';
import { dot, type SparseRow } from '../../../math/sparse';
import type { Point, Sides } from '../../../model/model';

export type Removal =
  | { readonly kind: 'fixed'; readonly variable: number; readonly value: Rational }
  /** Any value within `bounds` will do that puts coefficient · value + others within `sides`. */
  | {
      readonly kind: 'slack';
      readonly variable: number;
      readonly coefficient: bigint;
      readonly bounds: Sides;
      readonly others: SparseRow;
      readonly sides: Sides;
    };

/** A ray is restored as a point is, with every constant taken as zero. */
export function undoRemovals(
  removals: readonly Removal[],
  origin: readonly number[],
  reduced: Point,
  kind: 'point' | 'ray',
): Point {
  const constant = (value: Rational): Rational => (kind === 'ray' ? ZERO : value);
  const values = new Array<Rational>(origin.length + removals.length).fill(ZERO);
  origin.forEach((variable, j) => (values[variable] = reduced[j]));
  for (const removal of removals.toReversed()) {
    if (removal.kind === 'fixed') {
      values[removal.variable] = constant(removal.value);
      continue;
    }
    const { coefficient, bounds, sides } = removal;
    const rest = dot(removal.others, values);
    const limits = [sides.lower, sides.upper].map(
      (side) => side && constant(side).sub(rest).div(coefficient),
    );
    const [least, most] = coefficient > 0n ? limits : limits.reverse();
    const lower = tightest(max, least, bounds.lower && constant(bounds.lower));
    const upper = tightest(min, most, bounds.upper && constant(bounds.upper));
    values[removal.variable] = lower ?? upper ?? ZERO;
  }
  return values;
}

function tightest(choose: typeof min, a: Rational | null, b: Rational | null): Rational | null {
  return a && b ? choose(a, b) : (a ?? b);
}
