import { ceilDiv } from '../../../math/integer';
import { rational, type Rational } from '../../../math/rational';
import type { Bound } from '../domain';
import type { WarmStart } from '../lp/relaxation';
import { toModelValue, type Problem } from '../problem';

/** A fraction that is not brought to lowest terms, since most are never looked at again. */
export interface Ratio {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export interface Node {
  readonly parent: Node | undefined;
  readonly branch: Bound | undefined;
  readonly depth: number;
  /** Proven: no point of the node has a smaller objective. */
  readonly bound: Ratio | undefined;
  /** The parent's LP value, and how far the branch moves the parent's point. */
  readonly parentObjective: number;
  readonly distance: number;
  /** The node's own LP value as far as it is known, which sets its place in the queue. */
  readonly priority: number;
  start: WarmStart | undefined;
  /** Once it is branched: the bounds that were deduced at it. */
  deduced: readonly Bound[];
}

export function rootNode(): Node {
  return {
    parent: undefined,
    branch: undefined,
    depth: 0,
    bound: undefined,
    parentObjective: -Infinity,
    distance: 0,
    priority: -Infinity,
    start: undefined,
    deduced: [],
  };
}

export function isBelow(a: Ratio, b: Ratio): boolean {
  return a.numerator * b.denominator < b.numerator * a.denominator;
}

/** In the model's own sense, and raised to the next step of the objective where it has steps. */
export function modelBound(problem: Problem, { numerator, denominator }: Ratio): Rational {
  const { integral } = problem.objective;
  return toModelValue(
    problem,
    integral ? rational(ceilDiv(numerator, denominator)) : rational(numerator, denominator),
  );
}
