/** The primal simplex method with bounded variables. Every vertex that it visits is feasible. */
import { abs } from '../../../math/integer';
import { isZero, MINUS_ONE, ONE, sign, ZERO, type Rational } from '../../../math/rational';
import type { ScaledVector } from '../../../math/sparse';
import { AT_LOWER, AT_UPPER, BASIC } from './lp';
import { canMove, type Places, type StandardForm } from './standard-form';
import { STALL_LIMIT, vertexAt, type Vertex } from './vertex';

export interface PrimalEnd {
  readonly values: readonly Rational[];
  readonly reducedCosts: ScaledVector;
  /** Present where the objective falls for ever. */
  readonly ray?: readonly Rational[];
}

/** `places` is changed into the last basis. */
export function runPrimalSimplex(
  form: StandardForm,
  places: Places,
  start: Vertex,
  poll: () => void,
): PrimalEnd {
  for (let vertex = start, stalled = 0; ; vertex = vertexAt(form, places, poll)) {
    const { values } = vertex;
    const reducedCosts = vertex.price(form.costs);
    const entering = chooseEntering(form, places, reducedCosts.numerators, stalled >= STALL_LIMIT);
    if (entering === undefined) return { values, reducedCosts };

    const step = values.map(() => ZERO);
    step[entering] = reducedCosts.numerators[entering] < 0n ? ONE : MINUS_ONE;
    const ray = vertex.complete(step);
    const block = firstBlock(form, values, ray);
    if (block === undefined) return { values, reducedCosts, ray };

    places[entering] = BASIC;
    places[block.variable] = sign(ray[block.variable]) > 0 ? AT_UPPER : AT_LOWER;
    stalled = isZero(block.distance) ? stalled + 1 : 0;
  }
}

function chooseEntering(
  form: StandardForm,
  places: Places,
  costs: readonly bigint[],
  takeFirst: boolean,
): number | undefined {
  let best: number | undefined;
  let bestGain = 0n;
  for (let v = 0; v < costs.length; v++) {
    if (costs[v] === 0n || !canMove(form, places, v, costs[v] < 0n)) continue;
    if (takeFirst) return v;
    const gain = abs(costs[v]) * form.units[v];
    if (gain > bestGain) [best, bestGain] = [v, gain];
  }
  return best;
}

/** The variable that meets a bound first along the ray, which may be the entering one. Ties go to the first. */
function firstBlock(
  { lower, upper }: StandardForm,
  values: readonly Rational[],
  ray: readonly Rational[],
): { variable: number; distance: Rational } | undefined {
  let best: { variable: number; distance: Rational } | undefined;
  for (let variable = 0; variable < ray.length; variable++) {
    const side = sign(ray[variable]) > 0 ? upper[variable] : lower[variable];
    if (side === null || isZero(ray[variable])) continue;
    const distance = side.sub(values[variable]).div(ray[variable]);
    if (best === undefined || distance.lt(best.distance)) best = { variable, distance };
    if (isZero(distance)) break;
  }
  return best;
}
