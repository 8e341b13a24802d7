/** Kinds of variable and row that several models are made of. */
import { ceil, isZero } from '../math/rational';
import type { Row, Variable } from './model';

/** An integer variable whose least value is 0. */
export function isCount({ integer, lower, upper }: Variable): boolean {
  return integer && lower !== null && ceil(lower) === 0n && !upper?.lt(0n);
}

/** Σ x_j = 1, or a multiple of it. */
export function sumsToOne({ coefficients, lower, upper }: Row): boolean {
  if (lower === null || upper === null || isZero(lower) || !lower.equals(upper)) return false;
  return coefficients.every((a) => a.equals(lower));
}
