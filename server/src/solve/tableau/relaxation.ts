/** What the textbook tree needs to know of a node's LP, however that is solved. */
import type { Rational } from '../../math/rational';
import type { Point } from '../../model/model';
import type { Branch, NodeStep } from '../../protocol';

export interface Split extends Omit<Branch, 'value'> {
  readonly value: bigint;
}

export interface SolvedLp {
  readonly status: 'optimal';
  readonly point: Point;
  /** Larger is better, whatever the model's sense. */
  readonly merit: Rational;
  /** The user's objective at the point. Absent in a search for any point. */
  readonly value?: Rational;
  readonly fill?: NodeStep['fill'];
  readonly child: (split: Split) => NodeLp;
}

export type NodeLp =
  | SolvedLp
  | { readonly status: 'infeasible' | 'beyond-box' | 'stopped' }
  /** Only at the root. `search` gives the root of a tree that looks for any integer point. */
  | { readonly status: 'unbounded'; readonly ray: Point; readonly search: () => NodeLp };

export interface Relaxation {
  readonly root: NodeLp;
  /** About how many numbers a solved node holds. */
  readonly size: number;
  /** So far; absent where no simplex method is used. */
  readonly pivots?: () => number;
}
