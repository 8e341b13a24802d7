/**
 * What a method needs to prove its answer. It starts from the model's rows and bounds, reasons by rules.ts
 * and mixed-integer-cut.ts, and closes the root, at once or through a tree, with a bound on the goal or an
 * absurdity. The method never sees the file.
 */
import type { Rational } from '../math/rational';
import type { Fact, Form, Side, Split } from './fact';
import type { Types } from './rules';

/** A part of the search space. */
export type ProofNode = RootNode | ChildNode;

export interface RootNode {
  /** Takes what has been proved of the whole tree. */
  readonly conclude: (fact: Fact) => void;
}

export interface ChildNode {
  /** What sets it apart from its parent. */
  readonly assumption: Fact;
  readonly fork: Fork;
}

/** A split of a node, with what has been proved on each side so far. */
export interface Fork {
  readonly parent: ProofNode;
  readonly split: Split;
  down?: Fact;
  up?: Fact;
}

export interface Proof {
  /** The first argument of the rules that need to know which variables are integer. */
  readonly types: Types;
  /** The form to maximise: the objective without its constant, negated for a minimisation. */
  readonly goal: Form;
  /** The spacing of the goal's values, where all its variables are integer. */
  readonly goalStep: Rational | undefined;

  /** a·x ≤ upper, or −a·x ≤ −lower. The side must be finite. */
  readonly row: (row: number, side: Side) => Fact;
  /** x ≤ upper, or −x ≤ −lower, rounded inward for an integer variable; undefined where it is infinite. */
  readonly bound: (variable: number, side: Side) => Fact | undefined;

  readonly root: ProofNode;
  /** The children x ≤ k and x ≥ k + 1, for a variable or an integer form. A restart may branch on the root again. */
  readonly branch: (node: ProofNode, x: number | Form, k: bigint) => [down: ChildNode, up: ChildNode];
  /**
   * Ends a node with an absurdity or a bound on the goal, in any order. A bound need not be rounded to the
   * step. Once both children are closed so is their parent, and a closed root is the whole proof.
   */
  readonly close: (node: ProofNode, fact: Fact) => void;
  /** Says why this run cannot be proved, as a clause: "it splits the free variable x". The run goes on. */
  readonly giveUp: (reason: string) => void;
  readonly hasGivenUp: () => boolean;
}
