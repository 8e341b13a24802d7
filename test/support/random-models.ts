import fc from 'fast-check';
import { findViolation, isBetter, objectiveValue } from '../../server/src/model/evaluate';
import type { Model, Point } from '../../server/src/model/model';
import { exact, type ModelSpec } from './models';

/** Every feasible point of a `boxedSpec` has all its values within ±BOX. */
export const BOX = 4;

const whole = (min: number, max: number) => fc.integer({ min, max });
const fraction = (min: number, max: number) =>
  fc.tuple(whole(min * 2, max * 2), whole(2, 4)).map(([n, d]) => `${n}/${d}`);

/**
 * Small pure integer models with equations, negative data, bounds and free variables. Where a variable has
 * no bound of its own a row keeps it in the box, so that brute force sees every point.
 */
export function boxedSpec({ fractional = true, maxVariables = 3 } = {}): fc.Arbitrary<ModelSpec> {
  const number = (min: number, max: number) =>
    fractional ? fc.oneof({ weight: 4, arbitrary: whole(min, max) }, fraction(min, max)) : whole(min, max);
  return whole(1, maxVariables).chain((n) => {
    const vector = <T>(item: fc.Arbitrary<T>) => fc.array(item, { minLength: n, maxLength: n });
    const relation = fc.constantFrom('<=', '<=', '<=', '>=', '>=', '=');
    const lower = fc.oneof(fc.constant(0), fc.constant(0), number(-3, 1), fc.constant(null));
    const upper = fc.oneof(fc.constant(null), number(1, BOX));
    return fc
      .record({
        sense: fc.constantFrom('min', 'max'),
        objective: vector(number(-9, 9)),
        constant: number(-5, 5),
        rows: fc.array(fc.tuple(vector(number(-7, 9)), relation, number(-6, 16)), { maxLength: 3 }),
        bounds: vector(fc.tuple(lower, upper)),
      })
      .map((spec) => ({ ...spec, rows: [...spec.rows, ...boxRows(spec.bounds)] }));
  });
}

function boxRows(bounds: NonNullable<ModelSpec['bounds']>) {
  const rows: NonNullable<ModelSpec['rows']> = [];
  bounds.forEach(([lower, upper], j) => {
    const unit = bounds.map((_, k) => (k === j ? 1 : 0));
    if (lower === null) rows.push([unit, '>=', -BOX]);
    if (upper === null) rows.push([unit, '<=', BOX]);
  });
  return rows;
}

/** Every feasible integer point with values within ±radius. */
export function feasiblePoints(model: Model, radius = BOX) {
  const values = Array.from({ length: 2 * radius + 1 }, (_, k) => exact(k - radius));
  return model.variables
    .reduce((points) => points.flatMap((point) => values.map((value) => [...point, value])), [
      [],
    ] as (typeof values)[])
    .filter((point) => findViolation(model, point) === undefined);
}

/** The optimum over `feasiblePoints`, or undefined where there is no point. */
export function bruteForceOptimum(model: Model, radius = BOX) {
  return bestOf(model, feasiblePoints(model, radius));
}

/** The best objective value among those of the points that are feasible. */
export function bestOf(model: Model, points: Point[]) {
  const values = points
    .filter((point) => !findViolation(model, point))
    .map((point) => objectiveValue(model, point));
  return values.length === 0 ? undefined : values.reduce((a, b) => (isBetter(model, b, a) ? b : a));
}

/** A `boxedSpec` in which any variable may be continuous. */
export function boxedMixedSpec(): fc.Arbitrary<ModelSpec> {
  const types = fc.array(fc.boolean(), { minLength: 3, maxLength: 3 });
  return fc.tuple(boxedSpec(), types).map(([spec, integer]) => ({ ...spec, integer }));
}
