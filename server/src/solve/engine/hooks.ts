/** How a constraint that is not a row, such as a circuit, joins the search. */
import type { Rational } from '../../math/rational';
import type { Model, Point } from '../../model/model';

/** Σ coefficients·x ≤ upper, which every point of the user's satisfies. */
export interface LazyCut {
  readonly family: string;
  readonly indices: readonly number[];
  readonly coefficients: readonly bigint[];
  readonly upper: bigint;
}

export interface LazyRules {
  /**
   * Cuts that the values break. It must find one at each integer point that satisfies the rows and yet
   * restores to no point of the user's. `depth` is 0 at the root, where more effort pays.
   */
  readonly separate: (values: Float64Array, depth: number) => readonly LazyCut[];
  /** Points suggested by a relaxation's values. The search checks each. */
  readonly propose?: (values: Float64Array) => readonly Point[];
}

/** A model with the same optimal value as the user's, whose circuits have become rules. */
export interface Reformulation {
  readonly model: Model;
  readonly rules: LazyRules;
  /** A good point, where one is known. The search checks it. */
  readonly start?: Point;
  /** A proven bound on the objective, where one is known. */
  readonly bound?: Rational;
  readonly restore: (point: Point) => Point;
  /** The user's variables of which this variable is the sum. */
  readonly partsOf: (variable: number) => readonly number[];
}
