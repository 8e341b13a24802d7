/** How the bound, the best value and a population's mean move through an attempt. */
import TinyQueue from 'tinyqueue';
import type { Exact, Sense, StepSketch } from '../../../server/src/protocol';
import { fractionOf, type Fraction } from '../exact';

export const SERIES = ['bound', 'best', 'mean'] as const;
export type SeriesName = (typeof SERIES)[number];
export type Levels = Partial<Record<SeriesName, Exact>>;

/** What a step itself records. A node's bound is that of its own LP. */
export function levelsOf(step: StepSketch): Levels {
  switch (step.kind) {
    case 'm-row':
    case 'cut':
    case 'end':
      return { bound: step.bound };
    case 'pivot':
      // Until the LP is solved, its objective bounds nothing.
      return step.phase === 'dual' ? { bound: step.value } : {};
    case 'node':
      return { bound: step.lpValue, best: step.best };
    case 'search':
      return { bound: step.bound, best: step.best };
    case 'greedy-choice':
      return { best: step.best };
    case 'generation':
      return { best: step.best, mean: step.mean };
    default:
      return {};
  }
}

/** Gives the whole tree's bound after each node: the best among the nodes with a child still to solve. */
function treeBounder(sense: Sense): (node: Extract<StepSketch, { kind: 'node' }>) => Exact | undefined {
  const order = (a: Fraction, b: Fraction): number => (sense === 'max' ? b.compare(a) : a.compare(b));
  const open = new TinyQueue<{ id: number; value: Fraction }>([], (a, b) => order(a.value, b.value));
  const solvedChildren = new Map<number | undefined, number>();
  return ({ id, parent, end, lpValue, best }) => {
    solvedChildren.set(parent, (solvedChildren.get(parent) ?? 0) + 1);
    if (end === 'branched' && lpValue !== undefined) open.push({ id, value: fractionOf(lpValue) });
    while (open.length > 0 && solvedChildren.get(open.peek()?.id) === 2) open.pop();
    const top = open.peek()?.value;
    return top && (best === undefined || order(top, fractionOf(best)) < 0) ? top.toFraction() : best;
  };
}

/** The levels after each step. Each holds until a later step changes it. */
export function levelsThrough(steps: readonly StepSketch[], sense: Sense): Levels[] {
  const boundAfter = treeBounder(sense);
  let last: Levels = {};
  return steps.map((step) => {
    const own = step.kind === 'node' ? { bound: boundAfter(step), best: step.best } : levelsOf(step);
    // A fractional cut records the bound that its pivots will reach, and they record it themselves.
    const bound = step.kind === 'cut' && step.method === 'fractional' ? undefined : own.bound;
    const best = step.kind === 'end' && step.reason === 'optimal' ? step.bound : own.best;
    last = { bound: bound ?? last.bound, best: best ?? last.best, mean: levelsOf(step).mean ?? last.mean };
    return last;
  });
}
