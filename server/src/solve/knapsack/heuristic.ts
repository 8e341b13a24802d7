/** What the two knapsack heuristics share: the exact LP bound, and claiming no more than it proves. */
import { ONE, ZERO, type Rational } from '../../math/rational';
import { recogniseKnapsack } from '../../model/classic/knapsack';
import type { Model } from '../../model/model';
import { roundedBound } from '../../model/objective-step';
import type { Counts, StopReason } from '../../protocol';
import { AT_LOWER, AT_UPPER, BASIC } from '../engine/exact/lp';
import { lpBound } from '../lp-bound';
import type { Monitor, Outcome } from '../method';
import { objectiveOf, packingOf, pointOf, type Load, type Packing } from './packing';

export interface Relaxed {
  readonly bound: Rational;
  /** By compartment: what a unit of its capacity is worth. */
  readonly prices: readonly Rational[];
}

export function runHeuristic(model: Model, heuristic: (packing: Packing) => Outcome): Outcome {
  const knapsack = recogniseKnapsack(model);
  if (!knapsack) throw new Error('A knapsack heuristic was given another model.');
  const packing = packingOf(model, knapsack);
  const endless = packing.goods.findIndex(
    ({ value, supply, uses }) => value > 0n && supply === null && uses.length === 0,
  );
  if (endless < 0) return heuristic(packing);
  const point = packing.goods.map(() => ZERO);
  return { status: 'unbounded', point, ray: point.with(endless, ONE), counts: {} };
}

/** Undefined when stopped. A good load is a start near the LP's optimum, which saves a pivot for each item. */
export function relax({ model, knapsack }: Packing, load: Load, monitor: Monitor): Relaxed | undefined {
  const columns = model.variables.map(({ upper }, j) =>
    upper?.equals(load.counts[j]) ? AT_UPPER : AT_LOWER,
  );
  const lp = lpBound(model, monitor, { columns, rows: model.rows.map(() => BASIC) });
  return lp && { bound: lp.bound, prices: knapsack.compartments.map(({ row }) => lp.duals[row].abs()) };
}

export function meetsBound(packing: Packing, load: Load, relaxed: Relaxed | undefined): boolean {
  return (
    relaxed !== undefined &&
    roundedBound(packing.model, relaxed.bound).equals(objectiveOf(packing, load.value))
  );
}

export function claim(
  packing: Packing,
  load: Load,
  relaxed: Relaxed | undefined,
  counts: Counts,
  stoppedBy?: StopReason,
): Outcome {
  const point = pointOf(load);
  if (meetsBound(packing, load, relaxed)) return { status: 'optimal', point, counts };
  return { status: 'feasible', point, bound: relaxed?.bound, counts, stoppedBy };
}
