/** A feasible point in the terms of the classic model that it belongs to. */
import { isZero, toText } from '../math/rational';
import { memberNames, type Assignment } from '../model/classic/assignment';
import type { Knapsack } from '../model/classic/knapsack';
import { recognise } from '../model/classic/recognise';
import { activity, routeOf } from '../model/evaluate';
import { termsOf, toDense } from '../model/linear';
import type { Circuit, Model, Point } from '../model/model';
import type { AssignmentResult, ClassicResult, KnapsackResult, Term, TourResult } from '../protocol';

/** A sparse assignment can have far more cells than variables. */
const MAX_TABLE_WORKERS = 1000;

export function classicResult(model: Model, point: Point): ClassicResult | undefined {
  const classic = recognise(model);
  if (!classic) return undefined;
  if (classic.kind === 'knapsack') return knapsackResult(classic, point);
  if (classic.kind === 'tour') return tourResult(model, classic.circuit, point);
  return classic.workerRows.length <= MAX_TABLE_WORKERS ? assignmentResult(model, classic, point) : undefined;
}

function knapsackResult({ zeroOne, compartments }: Knapsack, point: Point): KnapsackResult {
  return {
    kind: 'knapsack',
    zeroOne,
    compartments: compartments.map((compartment) => ({
      row: compartment.row,
      capacity: toText(compartment.capacity),
      used: toText(activity(compartment, point)),
      contents: termsOf(compartment)
        .filter(([item]) => !isZero(point[item]))
        .map(([item, weight]): Term => [item, toText(weight.mul(point[item]))]),
    })),
  };
}

function assignmentResult(
  model: Model,
  { workerRows, jobRows, pairs }: Assignment,
  point: Point,
): AssignmentResult {
  const costs = toDense(model.objective, point.length);
  const table = workerRows.map(() => jobRows.map((): string | null => null));
  const chosen = workerRows.map(() => 0);
  for (const { worker, job, variable } of pairs) {
    table[worker][job] = toText(costs[variable]);
    if (!isZero(point[variable])) chosen[worker] = job;
  }
  return {
    kind: 'assignment',
    workers: memberNames(model, workerRows),
    jobs: memberNames(model, jobRows),
    table,
    chosen,
  };
}

function tourResult(model: Model, circuit: Circuit, point: Point): TourResult | undefined {
  const route = routeOf(circuit, point);
  if (!route) return undefined;
  const costs = toDense(model.objective, point.length);
  const leaving = circuit.nodes.map(() => '0');
  for (const { from, variable } of circuit.arcs)
    if (!isZero(point[variable])) leaving[from] = toText(costs[variable]);
  const legs = route.map((city) => leaving[city]);
  return { kind: 'tour', cities: circuit.nodes, route, legs, coordinates: circuit.coordinates };
}
