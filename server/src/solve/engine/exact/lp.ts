/**
 * A linear program and what can be proved about it.
 *
 * Multipliers y are by row: a positive one uses the row's lower side and a negative one its upper side.
 * They prove that c·x is at least Σ y·side plus the least of (c − yA)·x over the columns' bounds.
 */
import type { Rational } from '../../../math/rational';
import type { Linear, Model, Point, Sides } from '../../../model/model';

export interface Lp {
  /** Minimised. */
  readonly objective: Linear;
  readonly columns: readonly Sides[];
  readonly rows: readonly (Linear & Sides)[];
}

/** The places of a column or a row in a basis. The codes are those of HiGHS. */
export const AT_LOWER = 0;
export const BASIC = 1;
export const AT_UPPER = 2;
export const AT_ZERO = 3;

/** Only ever a hint: one that is singular, of the wrong size or at an infinite bound is repaired. */
export interface Basis {
  readonly columns: ArrayLike<number>;
  readonly rows: ArrayLike<number>;
}

export interface LpOptimum {
  readonly status: 'optimal';
  readonly point: Point;
  readonly value: Rational;
  /** Multipliers that prove `value`. */
  readonly duals: readonly Rational[];
  /** c − yA. */
  readonly reducedCosts: readonly Rational[];
  readonly basis: Basis;
}

export type LpAnswer =
  | LpOptimum
  /** With c = 0 the multipliers prove a positive bound. Where two sides cross they are zero, with no basis. */
  | { readonly status: 'infeasible'; readonly multipliers: readonly Rational[]; readonly basis?: Basis }
  | { readonly status: 'unbounded'; readonly point: Point; readonly ray: Point }
  | { readonly status: 'stopped' };

/** Without integrality, circuits and the objective's constant. A maximum's objective is negated. */
export function relaxationOf({ objective, variables, rows }: Model): Lp {
  const { indices, coefficients, sense } = objective;
  return {
    objective: { indices, coefficients: sense === 'min' ? coefficients : coefficients.map((c) => c.neg()) },
    columns: variables,
    rows,
  };
}
