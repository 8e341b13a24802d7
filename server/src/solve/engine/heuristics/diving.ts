/** Dives from the LP's point: rounds one variable, propagates, solves again, until the point is integer. */
import { splitAt, type Bound } from '../domain';
import type { History } from '../tree/history';
import { fractionalColumns, type Workspace } from '../workspace';

/** Which way to round a variable, and how little that is expected to hurt: the least is rounded first. */
export type DiveRule = (column: number, value: number) => { readonly up: boolean; readonly harm: number };

const MAX_REVERSALS = 10;
/** What a step costs beyond its pivots, in iterations. */
const STEP_ITERATIONS = 5;

const fractionOf = (value: number): number => value - Math.floor(value);

export const nearest: DiveRule = (_, value) => {
  const fraction = fractionOf(value);
  return { up: fraction >= 0.5, harm: Math.min(fraction, 1 - fraction) };
};

/** Setting a variable to 1 decides much more than setting it to 0, where items are chosen or opened. */
export const upward: DiveRule = (_, value) => ({ up: true, harm: 1 - fractionOf(value) });

export function towards(target: Float64Array): DiveRule {
  return (column, value) => ({ up: target[column] > value, harm: Math.abs(target[column] - value) });
}

/** In the direction that endangers fewer rows. */
export function byLocks({ propagator: { slacks } }: Workspace): DiveRule {
  return (column, value) => {
    const [upLocks, downLocks] = [slacks.countResting(column, false), slacks.countResting(column, true)];
    const fraction = fractionOf(value);
    const up = upLocks === downLocks ? fraction >= 0.5 : upLocks < downLocks;
    return { up, harm: Math.min(upLocks, downLocks) + (up ? 1 - fraction : fraction) };
  };
}

export function byPseudocosts(history: History): DiveRule {
  return (column, value) => {
    const [down, up] = history.expectedGains(column, value);
    const fraction = fractionOf(value);
    const goesUp = fraction > 0.7 || (fraction >= 0.3 && up <= down);
    return { up: goesUp, harm: goesUp ? (up + 1e-9) / (down + 1e-9) : (down + 1e-9) / (up + 1e-9) };
  };
}

/** Values that seem integer and feasible, if it gets there. The domain and the basis are left as they were. */
export function dive(
  workspace: Workspace,
  start: Float64Array,
  rule: DiveRule,
  iterationBudget: number,
): Float64Array | undefined {
  const { domain, propagator, relaxation, cutoff } = workspace;
  const { lp } = relaxation;
  const [mark, lastIteration] = [domain.trail.length, lp.iterations() + iterationBudget];
  const survives = (branch: Bound): boolean => {
    const before = domain.trail.length;
    const isOpen =
      domain.tighten(branch) &&
      !propagator.propagate() &&
      relaxation.solve(cutoff.forLp, Math.max(1, lastIteration - lp.iterations())) === 'optimal' &&
      !cutoff.seemsToExclude(lp.objective());
    if (!isOpen) domain.backtrack(before);
    return isOpen;
  };
  const found = lp.tentatively(() => {
    let [values, reversals] = [start, 0];
    for (let step = 0; step < iterationBudget / STEP_ITERATIONS && lp.iterations() < lastIteration; step++) {
      const choices = fractionalColumns(workspace, values).map((j) => ({ j, ...rule(j, values[j]) }));
      if (choices.length === 0) return values;
      const { j, up } = choices.reduce((a, b) => (b.harm < a.harm ? b : a));
      const branches = splitAt(j, BigInt(Math.floor(values[j])));
      if (up) branches.reverse();
      if (!survives(branches[0]) && (++reversals > MAX_REVERSALS || !survives(branches[1]))) break;
      if (workspace.shouldStop()) break;
      values = lp.values();
    }
    return undefined;
  }, false);
  domain.backtrack(mark);
  return found;
}
