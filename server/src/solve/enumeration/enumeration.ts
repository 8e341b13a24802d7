/** Tries every integer point of a bounded model, and counts the feasible and the optimal ones. */
import { commonDenominator, rational, scaleToInteger, toText } from '../../math/rational';
import { degreeRows } from '../../model/circuit-rows';
import { routeOf } from '../../model/evaluate';
import type { Model, Point } from '../../model/model';
import { roundedBound } from '../../model/objective-step';
import type { SolveOptions } from '../../protocol';
import { lpBound } from '../lp-bound';
import type { Monitor, Outcome } from '../method';
import { boxOf, countPoints } from './box';
import { walk } from './walk';

const MAX_LISTED_OPTIMA = 100;

interface Tally {
  feasible: number;
  /** The objective at the best points, scaled to an integer to be maximised. */
  best?: bigint;
  optimalCount: number;
  optima: (readonly bigint[])[];
}

export function enumeration(model: Model, _: SolveOptions, monitor: Monitor): Outcome {
  const box = boxOf(model);
  if ('unbounded' in box) throw new Error('Enumeration was given a model without a finite box.');
  const { ranges } = box;
  const points = countPoints(ranges);
  const relaxed = lpBound(model, monitor);
  const bound = relaxed && roundedBound(model, relaxed.bound);
  const counts = { points: Number(points) };

  const tally: Tally = { feasible: 0, optimalCount: 0, optima: [] };
  const bestPoint = (): Point | undefined => (tally.optima.length > 0 ? pointOf(tally.optima[0]) : undefined);
  const merit = meritOf(model);
  const visit = (values: readonly bigint[]): void => {
    if (model.circuits.every((circuit) => routeOf(circuit, pointOf(values))))
      count(tally, values, merit(values));
  };
  const poll = (): boolean => {
    monitor.report({ method: 'enumeration', point: bestPoint(), bound, counts });
    return monitor.stopReason() !== undefined;
  };
  const complete =
    points === 0n || walk([...model.rows, ...model.circuits.flatMap(degreeRows)], ranges, visit, poll);

  monitor.record(() => ({
    kind: 'enumeration',
    ranges: ranges.map(({ lowest, highest }) => [String(lowest), String(highest)]),
    points: String(points),
    feasible: String(tally.feasible),
    optimalCount: String(tally.optimalCount),
    optima: tally.optima.map((values) => pointOf(values).map(toText)),
    complete,
  }));
  const point = bestPoint();
  if (complete) return { status: point ? 'optimal' : 'infeasible', point, counts };
  return { status: point ? 'feasible' : 'unknown', point, bound, counts, stoppedBy: monitor.stopReason() };
}

function count(tally: Tally, values: readonly bigint[], merit: bigint): void {
  tally.feasible++;
  if (tally.best !== undefined && merit < tally.best) return;
  if (merit !== tally.best) Object.assign(tally, { best: merit, optimalCount: 0, optima: [] });
  if (tally.optimalCount++ < MAX_LISTED_OPTIMA) tally.optima.push([...values]);
}

function meritOf({
  objective: { indices, coefficients, sense },
}: Model): (values: readonly bigint[]) => bigint {
  const scale = commonDenominator(coefficients);
  const costs = coefficients.map((c) => scaleToInteger(sense === 'max' ? c : c.neg(), scale));
  return (values) => costs.reduce((sum, cost, k) => sum + cost * values[indices[k]], 0n);
}

function pointOf(values: readonly bigint[]): Point {
  return values.map((value) => rational(value));
}
