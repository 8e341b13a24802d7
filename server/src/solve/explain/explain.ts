/** What is said beside a finished answer: a conflict, dual values, another optimum. */
import type { Model } from '../../model/model';
import type { Conflict, OtherOptimum, SolveOptions } from '../../protocol';
import type { Monitor, Outcome } from '../method';
import { findConflict } from './conflict';
import { findDuals, type Duals } from './duals';
import { pointFinder } from './find-point';
import { findOtherOptimum } from './other-optimum';

export interface Explanation {
  readonly conflict?: Conflict;
  readonly duals?: Duals;
  readonly otherOptimum?: OtherOptimum;
}

/** Takes a checked outcome. A stop cuts the explanation short, and leaves the answer as it is. */
export async function explain(
  model: Model,
  options: SolveOptions,
  { status, point }: Outcome,
  monitor: Monitor,
): Promise<Explanation> {
  const findPoint = pointFinder(monitor);
  const shouldStop = (): boolean => monitor.stopReason() !== undefined;
  if (status === 'infeasible') return { conflict: await findConflict(model, findPoint, monitor) };
  if (status !== 'optimal' || !point) {
    const reason = 'No point has been proved optimal.';
    return options.otherOptimum && status !== 'unbounded'
      ? { otherOptimum: { kind: 'unknown', reason } }
      : {};
  }
  const isPlainLp = !model.variables.some(({ integer }) => integer);
  return {
    duals: isPlainLp ? await findDuals(model, shouldStop) : undefined,
    otherOptimum: options.otherOptimum
      ? await findOtherOptimum(model, point, (part) => findPoint(part, options.nodeLimit), shouldStop)
      : undefined,
  };
}
