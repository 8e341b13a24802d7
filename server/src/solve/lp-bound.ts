/** The exact bound of a model's LP relaxation, for the methods that have none of their own. */
import type { Rational } from '../math/rational';
import { objectiveValue } from '../model/evaluate';
import type { Model } from '../model/model';
import { relaxationOf, type Basis } from './engine/exact/lp';
import { solveLp } from './engine/exact/simplex';
import type { Monitor } from './method';

/** Undefined where the relaxation has no optimum, or the run is stopped. */
export function lpBound(
  model: Model,
  monitor: Monitor,
  start?: Basis,
): { bound: Rational; duals: readonly Rational[] } | undefined {
  const answer = solveLp(relaxationOf(model), () => monitor.stopReason() !== undefined, start);
  return answer.status === 'optimal'
    ? { bound: objectiveValue(model, answer.point), duals: answer.duals }
    : undefined;
}
