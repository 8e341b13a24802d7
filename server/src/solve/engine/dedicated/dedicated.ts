/** Exact algorithms for the two classic models that need no search tree. */
import { floor, ONE, rational, sign, toText, ZERO, type Rational } from '../../../math/rational';
import { content } from '../../../math/sparse';
import { vectorOf } from '../../../math/vector';
import { recogniseAssignment, type Assignment } from '../../../model/classic/assignment';
import { recogniseKnapsack, type Knapsack } from '../../../model/classic/knapsack';
import { objectiveValue } from '../../../model/evaluate';
import { toDense } from '../../../model/linear';
import type { Model, Point } from '../../../model/model';
import { interruptible } from '../../interruptible';
import type { Monitor, Outcome } from '../../method';
import { assign, provenBound, type Offer } from './hungarian';
import { contentsOf, sackOf, type Item } from './items';
import { packKnapsack } from './knapsack-core';

/** What an algorithm reached. It has finished if the point's value meets the bound, or there is neither. */
interface Reached {
  readonly algorithm: string;
  readonly point?: Point;
  readonly bound?: Rational;
}

/** Undefined where the model is neither, or is a knapsack that would take too much memory. */
export function solveDedicated(model: Model, monitor: Monitor): Outcome | undefined {
  const reached = runAlgorithm(model, () => monitor.stopReason() !== undefined);
  if (reached === undefined) return undefined;
  const { algorithm, point, bound } = reached;
  const best = point && objectiveValue(model, point);
  const finished = bound === undefined || best?.equals(bound);
  const stoppedBy = monitor.stopReason();
  if (!finished && stoppedBy === undefined) return undefined;

  const [bestText, boundText] = [best, bound].map((value) => value && toText(value));
  monitor.record(
    () => ({ kind: 'search', nodes: 0, best: bestText, bound: boundText, event: algorithm }),
    true,
  );
  const common = {
    point,
    counts: {},
    notes: [`This model needs no cuts or branching: it was given to ${algorithm}.`],
  };
  return finished
    ? { ...common, status: point ? 'optimal' : 'infeasible' }
    : { ...common, status: point ? 'feasible' : 'unknown', bound, stoppedBy };
}

function runAlgorithm(model: Model, shouldStop: () => boolean): Reached | undefined {
  const knapsack = recogniseKnapsack(model);
  if (knapsack?.zeroOne && knapsack.compartments.length === 1)
    return solveKnapsack(model, knapsack, shouldStop);
  const assignment = recogniseAssignment(model);
  return assignment && solveAssignment(model, assignment, shouldStop);
}

function solveKnapsack(model: Model, knapsack: Knapsack, shouldStop: () => boolean): Reached | undefined {
  const [compartment] = knapsack.compartments;
  const profits = vectorOf(knapsack.values);
  const weights = vectorOf(toDense(compartment, model.variables.length));
  const room = floor(compartment.capacity.mul(weights.denominator));
  const wanted = knapsack.values.flatMap((value, variable): Item | [] =>
    sign(value) > 0 && knapsack.supplies[variable] === 1n && weights.numerators[variable] <= room
      ? { variable, profit: profits.numerators[variable], weight: weights.numerators[variable] }
      : [],
  );
  const weightless = wanted.filter(({ weight }) => weight === 0n);
  const weighty = wanted.filter(({ weight }) => weight > 0n);
  // In the largest units that measure all items, the bounds round down furthest.
  const profitUnit = content(weighty.map(({ profit }) => profit)) || 1n;
  const weightUnit = content(weighty.map(({ weight }) => weight)) || 1n;
  const items = weighty.map((item) => ({
    ...item,
    profit: item.profit / profitUnit,
    weight: item.weight / weightUnit,
  }));
  const sack = interruptible(shouldStop, (poll) => sackOf(items, room / weightUnit, poll));
  if (sack === undefined) return undefined;

  const { best, bound } = packKnapsack(sack, shouldStop);
  const point = pointWith(model, [...weightless, ...contentsOf(sack, best)]);
  const gap = rational((bound - best.profit) * profitUnit, profits.denominator);
  return {
    algorithm: 'dynamic programming for the 0/1 knapsack',
    point,
    bound: objectiveValue(model, point).add(model.objective.sense === 'max' ? gap : gap.neg()),
  };
}

function solveAssignment(
  model: Model,
  { workerRows, pairs }: Assignment,
  shouldStop: () => boolean,
): Reached {
  const algorithm = 'the Hungarian method';
  const { sense, constant } = model.objective;
  const direction = sense === 'min' ? 1n : -1n;
  const costs = vectorOf(toDense(model.objective, model.variables.length));
  const offers = workerRows.map((): (Offer & { variable: number })[] => []);
  for (const { worker, job, variable } of pairs) {
    offers[worker].push({ worker, job, variable, cost: direction * costs.numerators[variable] });
  }
  const market = assign(offers, shouldStop);
  if (market === undefined) return { algorithm };
  const least = provenBound(offers, market);
  if (least === undefined) throw new Error('The Hungarian method ended with prices that prove nothing.');

  // After a stop, the workers who are left take what jobs are left.
  const { chosen } = market;
  const employed = new Set(chosen.map((offer) => offer?.worker));
  for (const own of offers.filter((_, worker) => !employed.has(worker))) {
    const open = own.filter(({ job }) => chosen[job] === undefined);
    const cheapest = open.reduce((a, b) => (b.cost < a.cost ? b : a), open[0]);
    if (open.length > 0) chosen[cheapest.job] = cheapest;
  }
  return {
    algorithm,
    point: chosen.every((offer) => offer !== undefined) ? pointWith(model, chosen) : undefined,
    bound: rational(direction * least, costs.denominator).add(constant),
  };
}

function pointWith({ variables }: Model, taken: readonly { readonly variable: number }[]): Point {
  const point = variables.map(() => ZERO);
  for (const { variable } of taken) point[variable] = ONE;
  return point;
}
