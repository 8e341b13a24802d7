/** Judges a point or a ray against the model as it was read. It shares no logic with any method. */
import { isInteger, isZero, ONE, sign, ZERO, type Rational } from '../math/rational';
import type { Circuit, Linear, Model, Point, Sides } from './model';

export function activity({ indices, coefficients }: Linear, point: Point): Rational {
  let total = ZERO;
  for (let k = 0; k < indices.length; k++) {
    const value = point[indices[k]];
    if (!isZero(value)) total = total.add(coefficients[k].mul(value));
  }
  return total;
}

export function objectiveValue({ objective }: Model, point: Point): Rational {
  return activity(objective, point).add(objective.constant);
}

/** Whether the objective value `a` is strictly better than `b`. */
export function isBetter({ objective }: Model, a: Rational, b: Rational): boolean {
  return objective.sense === 'max' ? a.gt(b) : a.lt(b);
}

export function isWithin(value: Rational, { lower, upper }: Sides): boolean {
  return (lower === null || value.gte(lower)) && (upper === null || value.lte(upper));
}

/** The nodes in tour order from node 0, or undefined where the point's arcs are not one closed tour. */
export function routeOf({ nodes, arcs }: Circuit, point: Point): number[] | undefined {
  const next = new Map<number, number>();
  for (const { from, to, variable } of arcs) {
    if (isZero(point[variable])) continue;
    if (!point[variable].equals(ONE) || from === to || next.has(from)) return undefined;
    next.set(from, to);
  }
  const route: number[] = [];
  let node: number | undefined = 0;
  do {
    route.push(node);
    node = next.get(node);
  } while (node !== undefined && node !== 0 && route.length < nodes.length);
  return node === 0 && route.length === nodes.length ? route : undefined;
}

/** The first thing that the point breaks, in words; undefined for a feasible point. */
export function findViolation(model: Model, point: Point): string | undefined {
  if (point.length !== model.variables.length) return 'the number of variables';
  for (const [j, variable] of model.variables.entries()) {
    if (variable.integer && !isInteger(point[j])) return `the integrality of ${variable.name}`;
    if (!isWithin(point[j], variable)) return `a bound of ${variable.name}`;
  }
  const row = model.rows.find((each) => !isWithin(activity(each, point), each));
  if (row) return `the row ${row.name}`;
  const circuit = model.circuits.find((each) => routeOf(each, point) === undefined);
  return circuit && `the circuit ${circuit.name}`;
}

/** Whether whole steps along the ray keep any feasible point feasible and improve the objective. */
export function isImprovingRay(model: Model, ray: Point): boolean {
  const staysInside = (change: Rational, { lower, upper }: Sides): boolean =>
    (lower === null || sign(change) >= 0) && (upper === null || sign(change) <= 0);
  return (
    ray.length === model.variables.length &&
    model.variables.every((each, j) => staysInside(ray[j], each) && (!each.integer || isInteger(ray[j]))) &&
    model.rows.every((row) => staysInside(activity(row, ray), row)) &&
    isBetter(model, activity(model.objective, ray), ZERO)
  );
}
