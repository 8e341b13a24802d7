/** Everything before the derivations: the problem, the claim about it, and the points that are offered. */
import { dot, holds, type Constraint, type Ratio, type Vector } from './constraint';
import { demand, Flaw, type Words } from './words';

export interface Problem {
  readonly variables: readonly string[];
  readonly integers: ReadonlySet<number>;
  readonly goal: 'min' | 'max';
  readonly objective: Vector;
  readonly constraints: readonly (Constraint & { readonly name: string })[];
}

/** A range holds the optimal value. A missing end is infinite. */
export type Claim =
  | { readonly kind: 'infeasible' }
  | { readonly kind: 'range'; readonly lower?: Ratio; readonly upper?: Ratio };

export function readProblem(words: Words): Problem {
  words.section('VER');
  // Version 1.1 adds only incomplete derivations, which are refused where they stand.
  if (!words.accept('1.1')) words.expect('1.0');

  words.section('VAR');
  const variables = listOf(words.count(), () => words.take());

  words.section('INT');
  const integers = new Set(listOf(words.count(), () => words.index(variables.length, 'a variable')));

  words.section('OBJ');
  const goal = words.take();
  if (goal !== 'min' && goal !== 'max') return words.unexpected(goal, 'min or max');
  const objective = words.vector(variables.length);

  words.section('CON');
  const count = words.count();
  demand(words.count() <= count, 'there are more bounds than constraints');
  const constraints = listOf(count, () => {
    words.skipComments();
    return { name: words.take(), ...words.constraint(variables.length, objective) };
  });
  return { variables, integers, goal, objective, constraints };
}

export function readClaim(words: Words): Claim {
  words.section('RTP');
  if (words.accept('infeas')) return { kind: 'infeasible' };
  words.expect('range');
  const lower = words.accept('-inf') ? undefined : words.value();
  const upper = words.accept('inf') ? undefined : words.value();
  demand(!lower || !upper || holds(lower, -1, upper), 'the range that is claimed is empty');
  return { kind: 'range', lower, upper };
}

/** Checks each point against the problem and the claim. Returns the best objective value among them. */
export function checkSolutions(words: Words, problem: Problem, claim: Claim): Ratio | undefined {
  words.section('SOL');
  const better = problem.goal === 'min' ? -1 : 1;
  let best: Ratio | undefined;
  for (let left = words.count(); left > 0; left--) {
    const value = dot(problem.objective, readFeasiblePoint(words, problem));
    if (!best || holds(value, better, best)) best = value;
  }
  if (claim.kind === 'infeasible') {
    demand(!best, 'the problem is claimed infeasible, yet a solution satisfies it');
    return undefined;
  }
  const [reached, unbeaten] = better < 0 ? [claim.upper, claim.lower] : [claim.lower, claim.upper];
  demand(!reached || (best && holds(best, better, reached)), 'no solution is as good as is claimed');
  // The `sol` rule depends on this: its derivations speak only of points better than the best.
  demand(!unbeaten || !best || holds(unbeaten, better, best), 'a solution is better than the claimed bound');
  return best;
}

function readFeasiblePoint(words: Words, { variables, integers, constraints }: Problem): Vector {
  const name = words.take();
  const point = words.vector(variables.length);
  for (const [j, value] of point.terms) {
    if (integers.has(j) && value % point.d !== 0n) {
      throw new Flaw(`the solution ${name} gives the integer variable ${variables[j]} a fractional value`);
    }
  }
  const broken = constraints.find(({ left, sense, right }) => !holds(dot(left, point), sense, right));
  if (broken) throw new Flaw(`the solution ${name} breaks the constraint ${broken.name}`);
  return point;
}

/** Grows as it reads, so a false count costs no memory. */
function listOf<T>(count: number, read: () => T): T[] {
  const list: T[] = [];
  while (list.length < count) list.push(read());
  return list;
}
