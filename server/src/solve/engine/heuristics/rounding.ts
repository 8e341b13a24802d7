/** Rounds without an LP: fixes the integers one by one near their values, and lets propagation steer the rest. */
import { boundOf } from '../domain';
import { fractionalColumns, type Workspace } from '../workspace';
import { byLocks } from './diving';

/** Values whose integer part propagation has nothing against. The domain is left as it was. */
export function roundAndPropagate(workspace: Workspace, values: Float64Array): Float64Array | undefined {
  const { problem, domain, propagator } = workspace;
  const mark = domain.trail.length;
  const fix = (column: number, wish: number): boolean => {
    const value = Math.min(Math.max(wish, domain.lower[column]), domain.upper[column]);
    if (!Number.isSafeInteger(value)) return false;
    const before = domain.trail.length;
    domain.tighten(boundOf(column, false, BigInt(value)));
    domain.tighten(boundOf(column, true, BigInt(value)));
    if (!propagator.propagate()) return true;
    domain.backtrack(before);
    return false;
  };
  const fractional = new Set(fractionalColumns(workspace, values));
  const whole = problem.integerColumns.filter((j) => !fractional.has(j));
  const rule = byLocks(workspace);
  // Variables at their lower bound go last: they are the ones that propagation may need to raise.
  const order = [...whole.filter((j) => values[j] > domain.lower[j] + 0.5), ...fractional, ...whole];
  const isComplete = order.every((j) => {
    if (domain.isFixed(j)) return true;
    const first = fractional.has(j)
      ? Math.floor(values[j]) + Number(rule(j, values[j]).up)
      : Math.round(values[j]);
    const isAtTop = first >= domain.upper[j] || (first > values[j] && first > domain.lower[j]);
    return !workspace.shouldStop() && (fix(j, first) || fix(j, isAtTop ? first - 1 : first + 1));
  });
  const rounded = isComplete ? domain.lower.slice() : undefined;
  domain.backtrack(mark);
  return rounded;
}
