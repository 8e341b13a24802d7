/** Keeps the state of one proof, and turns a finished one into the text of a VIPR 1.0 certificate. */
import { MINUS_ONE, toText } from '../math/rational';
import { activity } from '../model/evaluate';
import type { Model, Point } from '../model/model';
import { createDerivations, type Spool } from './derivations';
import { boundForm, EMPTY_FORM, formOf, negated, ProofError, type Fact, type Side } from './fact';
import { pointText, problemLines, problemOf, type Places, type Problem } from './problem';
import type { Fork, Proof, ProofNode } from './proof';
import { roundDown, roundToStep, split, stepOf, unsplit, weaken } from './rules';

export interface ProofWriter {
  readonly proof: Proof;
  /** Why the run has no whole proof; undefined where it has one. */
  readonly obstacle: () => string | undefined;
  /** The certificate that the point is optimal or, without one, that the model is infeasible. */
  readonly finish: (point: Point | undefined, comment: string) => Iterable<string>;
}

export function createProofWriter(model: Model, spool: Spool): ProofWriter {
  const { objective, variables: types } = model;
  const problem = problemOf(model);
  const goalSign = objective.sense === 'max' ? 1n : -1n;
  const goal = goalSign > 0n ? formOf(objective) : negated(formOf(objective));
  const names = problem.constraints.map(({ name }) => name);
  const derivations = createDerivations(spool, names, goal, goalSign);
  let conclusion: Fact | undefined;
  let givenUp: string | undefined;

  const row = sideFacts(problem, problem.rows, (fact) => fact);
  const bound = sideFacts(problem, problem.bounds, (fact, j) =>
    types[j].integer ? roundDown(types, fact) : fact,
  );

  function close(leaf: ProofNode, leafFact: Fact): void {
    if (givenUp !== undefined) return;
    let [node, fact] = [leaf, leafFact];
    while ('fork' in node) {
      const { fork } = node;
      fork[node.assumption === fork.split.down ? 'down' : 'up'] = fact;
      if (!fork.down || !fork.up) return derivations.write(fact);
      [node, fact] = [fork.parent, unsplit(fork.split, fork.down, fork.up)];
    }
    node.conclude(fact);
  }

  /** The last line: the claim itself, resting on no assumption. */
  function claimFrom(fact: Fact, point: Point | undefined): Fact {
    if (fact.assumptions.length > 0) throw new ProofError('an assumption is left open');
    if (!point) return weaken(fact, MINUS_ONE, EMPTY_FORM);
    return weaken(roundToStep(types, fact), activity(objective, point).mul(goalSign), goal);
  }

  function* text(point: Point | undefined, comment: string): Generator<string> {
    yield `% ${comment}\n`;
    yield* problemLines(model, problem);
    if (point) {
      const value = toText(activity(objective, point));
      yield `RTP range ${value} ${value}\nSOL 1\noptimum ${pointText(point)}\n`;
    } else {
      yield 'RTP infeas\nSOL 0\n';
    }
    yield* derivations.section();
  }

  return {
    proof: {
      types,
      goal,
      goalStep: stepOf(types, goal),
      row(i, side) {
        const fact = row(i, side);
        if (!fact) throw new ProofError(`a step needs the ${side} side of row ${i}`);
        return fact;
      },
      bound,
      root: { conclude: (fact) => void (conclusion = fact) },
      branch(parent, x, k) {
        const fork: Fork = {
          parent,
          split: split(types, typeof x === 'number' ? boundForm(x, 'upper') : x, k),
        };
        return [
          { fork, assumption: fork.split.down },
          { fork, assumption: fork.split.up },
        ];
      },
      close,
      giveUp: (reason) => void (givenUp ??= reason),
      hasGivenUp: () => givenUp !== undefined,
    },
    obstacle: () =>
      givenUp ?? (conclusion ? undefined : 'it reached its answer by a step that it does not record'),
    finish(point, comment) {
      if (!conclusion || givenUp !== undefined) throw new ProofError('the proof is not whole');
      derivations.write(claimFrom(conclusion, point));
      return text(point, comment);
    },
  };
}

/** The facts that the problem section states, each built on its first use. */
function sideFacts(
  { constraints }: Problem,
  places: readonly Places[],
  adapt: (fact: Fact, position: number) => Fact,
): (position: number, side: Side) => Fact | undefined {
  const known = { lower: new Map<number, Fact>(), upper: new Map<number, Fact>() };
  return (position, side) => {
    const index = places[position][side];
    if (index === undefined || known[side].has(position)) return known[side].get(position);
    const stated = constraints[index];
    const [form, scale] = side === 'upper' ? [formOf(stated), 1n] : [negated(formOf(stated)), -1n];
    const source = { index, scale, isEquation: stated.sense === 'E' };
    const fact = adapt({ form, rhs: stated.rhs.mul(scale), assumptions: [], source }, position);
    known[side].set(position, fact);
    return fact;
  };
}
