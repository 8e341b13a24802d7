/** What is said beside a finished answer: a conflict, dual values, another optimum. */
import type { Model } from '../../model/model';
import type { Conflict, OtherOptimum, SolveOptions } from '../../protocol';
import type { Monitor, Outcome } from '../method';
import type { Duals } from './duals';

export interface Explanation {
  readonly conflict?: Conflict;
  readonly duals?: Duals;
  readonly otherOptimum?: OtherOptimum;
}

/**
 * Takes a checked outcome. A stop cuts the explanation short, and leaves the answer as it is. Each part is
 * loaded when it is needed, since most solves need none.
 */
export async function explain(
  model: Model,
  options: SolveOptions,
  { status, point }: Outcome,
  monitor: Monitor,
): Promise<Explanation> {
  const shouldStop = (): boolean => monitor.stopReason() !== undefined;
  const finder = async () => (await import('./find-point')).pointFinder(monitor);
  if (status === 'infeasible') {
    const { findConflict } = await import('./conflict');
    return { conflict: await findConflict(model, await finder(), monitor) };
  }
  if (status !== 'optimal' || !point) {
    const reason = 'No point has been proved optimal.';
    return options.otherOptimum && status !== 'unbounded'
      ? { otherOptimum: { kind: 'unknown', reason } }
      : {};
  }
  const isPlainLp = !model.variables.some(({ integer }) => integer);
  const duals = isPlainLp ? await (await import('./duals')).findDuals(model, shouldStop) : undefined;
  if (!options.otherOptimum) return { duals };
  const [{ findOtherOptimum }, findPoint] = [await import('./other-optimum'), await finder()];
  const effort = { nodeLimit: options.nodeLimit, cuts: true };
  return {
    duals,
    otherOptimum: await findOtherOptimum(model, point, (part) => findPoint(part, effort), shouldStop),
  };
}
