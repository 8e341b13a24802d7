/**
 * A model that stands for the user's: reformulated, presolved or narrowed. Its objective values are the
 * user's own, and each of its variables is a sum of the user's.
 */
import {
  isInteger,
  isZero,
  max,
  min,
  numerator,
  rational,
  toDouble,
  ZERO,
  type Rational,
} from '../../math/rational';

import type { Linear, Model, Point, Sides, Variable } from '../../model/model';
import { boundIndex, type Box } from './domain';
import type { LazyCut, LazyRules, Reformulation } from './hooks';

/** Lazy rules in a frame's variables. The points that they propose are already the user's. */
export interface Rules {
  readonly separate: LazyRules['separate'];
  readonly propose: (values: Float64Array) => readonly Point[];
}

export interface Frame {
  readonly model: Model;
  readonly rules?: Rules;
  readonly restore: (point: Point) => Point;
  readonly restoreRay: (ray: Point) => Point;
  readonly partsOf: Reformulation['partsOf'];
}

/** A smaller model, in which variable j is variable `origin[j]` of the larger. */
export interface Reduction {
  readonly model: Model;
  readonly origin: readonly number[];
  readonly postsolve: (point: Point) => Point;
  readonly postsolveRay: (ray: Point) => Point;
}

export function frameOf(model: Model): Frame {
  return { model, restore: (point) => point, restoreRay: (ray) => ray, partsOf: (variable) => [variable] };
}

export function frameOfReformulation(reformulation: Reformulation, { variables }: Model): Frame {
  const { model, rules, restore, partsOf } = reformulation;

  const propose: Rules['propose'] = (values) => rules.propose?.(values).map(restore) ?? [];
  // A variable that moves along a ray is unbounded, so it is no sum of arcs but one of the user's own.
  const restoreRay = (ray: Point): Point => {
    const restored = variables.map(() => ZERO);
    ray.forEach((step, j) => isZero(step) || (restored[partsOf(j)[0]] = step));
    return restored;
  };
  return { model, rules: { separate: rules.separate, propose }, restore, restoreRay, partsOf };
}

/** One of the user's points, in the frame's variables. */
export function project({ model, partsOf }: Frame, point: Point): Point {
  return model.variables.map((_, j) => partsOf(j).reduce((sum, part) => sum.add(point[part]), ZERO));
}

/** The frame with its integer variables kept within the box. */
export function narrow(frame: Frame, box: Box): Frame {
  const variables = frame.model.variables.map((variable, j): Variable => {
    if (!variable.integer) return variable;
    const side = (own: Rational | null, isUpper: boolean): Rational | null => {
      const bound = box[boundIndex(j, isUpper)];
      return bound ? (isUpper ? min : max)(rational(bound.value), own ?? rational(bound.value)) : own;
    };
    return { ...variable, lower: side(variable.lower, false), upper: side(variable.upper, true) };
  });
  return { ...frame, model: { ...frame.model, variables } };
}

/** Where the frame has rules, the reduction must do no more than take out fixed variables. */
export function reduce(frame: Frame, reduction: Reduction): Frame {
  const { model, origin, postsolve, postsolveRay } = reduction;
  return {
    model,
    rules: frame.rules && reduceRules(frame.rules, frame.model, reduction),
    restore: (point) => frame.restore(postsolve(point)),
    restoreRay: (ray) => frame.restoreRay(postsolveRay(ray)),
    partsOf: (variable) => frame.partsOf(origin[variable]),
  };
}

export function withoutFixedVariables(model: Model): Reduction {
  const fixed = model.variables.map(fixedValue);
  const origin = [...fixed.keys()].filter((j) => fixed[j] === undefined);
  const place = placesOf(origin, fixed.length);
  const split = ({ indices, coefficients }: Linear): [Linear, Rational] => {
    const kept = { indices: [] as number[], coefficients: [] as Rational[] };
    let constant = ZERO;
    indices.forEach((j, k) => {
      const value = fixed[j];
      if (!value) {
        kept.indices.push(place[j]);
        kept.coefficients.push(coefficients[k]);
      } else if (!isZero(value)) {
        constant = constant.add(value.mul(coefficients[k]));
      }
    });
    return [kept, constant];
  };
  const rows = model.rows.map((row) => {
    if (origin.length === fixed.length) return row;
    const [kept, constant] = split(row);
    return {
      ...row,
      ...kept,
      lower: row.lower?.sub(constant) ?? null,
      upper: row.upper?.sub(constant) ?? null,
    };
  });
  const [goal, constant] = split(model.objective);
  const objective = { ...model.objective, ...goal, constant: model.objective.constant.add(constant) };
  return {
    model: { objective, variables: origin.map((j) => model.variables[j]), rows, circuits: [] },
    origin,
    postsolve: (point) => fixed.map((value, j) => value ?? point[place[j]]),
    postsolveRay: (ray) => fixed.map((value, j) => (value ? ZERO : ray[place[j]])),
  };
}

/** Where each of the larger model's variables stands in the smaller, or −1. */
export function placesOf(origin: readonly number[], count: number): Int32Array {
  const places = new Int32Array(count).fill(-1);
  origin.forEach((j, k) => (places[j] = k));
  return places;
}

/** Only integer values, so that a cut which loses the variable keeps an integer side. */
function fixedValue({ lower, upper }: Sides): Rational | undefined {
  return lower && upper && lower.equals(upper) && isInteger(lower) ? lower : undefined;
}

function reduceRules(rules: Rules, larger: Model, { origin }: Reduction): Rules {
  const fixed = larger.variables.map((variable) => fixedValue(variable) ?? ZERO);
  const place = placesOf(origin, fixed.length);
  const wide = Float64Array.from(fixed, toDouble);
  const widen = (values: Float64Array): Float64Array => {
    origin.forEach((j, k) => (wide[j] = values[k]));
    return wide;
  };
  const reduceCut = ({ family, indices, coefficients, upper }: LazyCut): LazyCut => ({
    family,
    indices: indices.map((j) => place[j]).filter((k) => k >= 0),
    coefficients: coefficients.filter((_, k) => place[indices[k]] >= 0),
    upper: indices.reduce(
      (rest, j, k) => (place[j] >= 0 ? rest : rest - coefficients[k] * numerator(fixed[j])),
      upper,
    ),
  });
  return {
    separate: (values, depth) => rules.separate(widen(values), depth).map(reduceCut),
    propose: (values) => rules.propose(widen(values)),
  };
}
