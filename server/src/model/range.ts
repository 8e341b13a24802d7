/** The values that a variable's own bounds and type allow. */
import { ceil, floor, rational, ZERO, type Rational } from '../math/rational';
import type { Sides, Variable } from './model';

export function rangeOf({ integer, lower, upper }: Variable): Sides {
  return integer
    ? { lower: lower && rational(ceil(lower)), upper: upper && rational(floor(upper)) }
    : { lower, upper };
}

/** Undefined where there is none. */
export function anyValue(variable: Variable): Rational | undefined {
  const { lower, upper } = rangeOf(variable);
  return lower && upper && lower.gt(upper) ? undefined : (lower ?? upper ?? ZERO);
}
