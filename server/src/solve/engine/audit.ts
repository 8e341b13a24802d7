import type { Refutation } from './bound/dual-bound';
import type { PooledCut } from './cuts/pool';
import type { Domain } from './domain';
import type { Node } from './tree/node';

/** Hears of each step by which the search rules points out, to write it down or to check it. */
export interface Audit {
  readonly cutDerived: (cut: PooledCut) => void;
  /** The domain stands at the node, with all that was deduced there. */
  readonly branched: (node: Node, children: readonly [down: Node, up: Node], domain: Domain) => void;
  /** With a refutation, the domain is the one that it refutes. */
  readonly closed: (node: Node, refutation: Refutation | undefined, domain: Domain) => void;
}
