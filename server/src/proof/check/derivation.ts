/**
 * The five rules. Invariant: a derived constraint holds at every feasible point that satisfies its
 * assumptions and is strictly better than the best listed solution, if one is listed.
 */
import { ceilDiv, floorDiv } from '../../math/integer';
import {
  holds,
  implies,
  isIntegerForm,
  isSameVector,
  sumOf,
  type Constraint,
  type Ratio,
} from './constraint';
import type { Problem } from './statement';
import { demand, Flaw, type Words } from './words';

export interface Known {
  readonly constraint: Constraint;
  /** The indices of the assumptions that it rests on. */
  readonly assumptions: readonly number[];
}

export interface Scope {
  readonly problem: Problem;
  /** The objective value of the best listed solution. */
  readonly best: Ratio | undefined;
  /** Gives an earlier constraint. */
  readonly cite: (index: number) => Known;
}

const EARLIER = 'an earlier constraint';

/** Reads the reason for the constraint at `index`. Returns the assumptions under which it holds. */
export function checkReason(words: Words, stated: Constraint, index: number, scope: Scope): number[] {
  const rule = words.take();
  switch (rule) {
    case 'asm':
      return [index];
    case 'lin':
    case 'rnd':
      return checkCombination(words, stated, index, scope, rule === 'rnd');
    case 'uns':
      return checkUnsplit(words, stated, index, scope);
    case 'sol':
      demand(implies(cutoff(scope), stated), 'it does not follow from the best solution');
      return [];
    default:
      return words.unexpected(rule, 'asm, lin, rnd, uns or sol');
  }
}

function checkCombination(
  words: Words,
  stated: Constraint,
  index: number,
  scope: Scope,
  rounds: boolean,
): number[] {
  if (words.accept('weak') || words.accept('incomplete')) {
    throw new Flaw('it is incomplete, and must be completed (by viprcomp, say) before it can be checked');
  }
  const parts: [Constraint, Ratio][] = [];
  const assumptions = new Set<number>();
  for (const [cited, multiplier] of words.pairs(index, EARLIER)) {
    const known = scope.cite(cited);
    parts.push([known.constraint, multiplier]);
    for (const each of known.assumptions) assumptions.add(each);
  }
  let sum = sumOf(parts);
  demand(sum, 'the signs of its multipliers add a ≤ to a ≥');
  if (rounds) {
    demand(isIntegerForm(sum.left, scope.problem.integers), 'it rounds a sum that need not be an integer');
    // An equation is both inequalities, so it may be rounded as either.
    const sense = sum.sense || stated.sense;
    const { n, d } = sum.right;
    if (sense !== 0) sum = { ...sum, sense, right: { n: sense < 0 ? floorDiv(n, d) : ceilDiv(n, d), d: 1n } };
  }
  if (implies(sum, stated)) return [...assumptions];
  const what = isSameVector(sum.left, stated.left) ? 'is weaker than it' : 'has other coefficients';
  throw new Flaw(`the combination that it cites ${what}`);
}

function checkUnsplit(words: Words, stated: Constraint, index: number, { problem, cite }: Scope): number[] {
  const readCase = (): { condition: Constraint; rest: number[] } => {
    const outcome = cite(words.index(index, EARLIER));
    const condition = words.index(index, EARLIER);
    demand(implies(outcome.constraint, stated), 'it does not follow on both sides of the split');
    const rest = outcome.assumptions.filter((each) => each !== condition);
    return { condition: cite(condition).constraint, rest };
  };
  const [first, second] = [readCase(), readCase()];
  const [down, up] =
    first.condition.sense < 0 ? [first.condition, second.condition] : [second.condition, first.condition];
  demand(down.sense < 0 && up.sense > 0, 'its split is not one ≤ and one ≥');
  demand(isSameVector(down.left, up.left), 'the two sides of its split have different coefficients');
  demand(isIntegerForm(down.left, problem.integers), 'it splits on a sum that need not be an integer');
  const { n, d } = down.right;
  demand(
    n % d === 0n && holds({ n: n + d, d }, 0, up.right),
    'its split is not ≤ k and ≥ k + 1 for an integer k',
  );
  return [...new Set([...first.rest, ...second.rest])];
}

/** What a better point than the best solution satisfies. An integer objective improves by 1 at least. */
function cutoff({ problem: { goal, objective, integers }, best }: Scope): Constraint {
  demand(best, 'it cites a solution, and none is listed');
  const sense = goal === 'min' ? -1 : 1;
  const step = isIntegerForm(objective, integers) ? BigInt(sense) : 0n;
  return { left: objective, sense, right: { n: best.n + step * best.d, d: best.d } };
}
