/** What the textbook tree needs to know of a node's LP, however that is solved. */
import type { Rational } from '../../math/rational';
import type { Point } from '../../model/model';
import type { Fact } from '../../proof/fact';
import type { Branch, NodeStep } from '../../protocol';
import type { Evidence } from './prover';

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
  /** With a proof: the bound as a fact. */
  readonly evidence?: () => Evidence;
  /** With a proof, `assumption` is the branch as a fact. */
  readonly child: (split: Split, assumption?: Fact) => NodeLp;
}

export type NodeLp =
  | SolvedLp
  | { readonly status: 'infeasible' | 'beyond-box' | 'stopped'; readonly evidence?: () => Evidence }
  /** Only at the root. `search` gives the root of a tree that looks for any integer point. */
  | { readonly status: 'unbounded'; readonly ray: Point; readonly search: () => NodeLp };

export interface Relaxation {
  readonly root: NodeLp;
  /** About how many numbers a solved node holds. */
  readonly size: number;
  /** So far; absent where no simplex method is used. */
  readonly pivots?: () => number;
}
