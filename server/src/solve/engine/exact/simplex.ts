/** Exact answers to a linear program, for where doubles fail or a proof needs true multipliers. */
import { rational, ZERO, type Rational } from '../../../math/rational';
import type { ScaledVector } from '../../../math/sparse';
import { activity } from '../../../model/evaluate';
import { interruptible } from '../../interruptible';
import { runDualSimplex } from './dual-simplex';
import type { Basis, Lp, LpAnswer } from './lp';
import { runPrimalSimplex } from './primal-simplex';
import { basisOf, hasCrossedSides, placesOf, standardFormOf, type StandardForm } from './standard-form';

/** From an optimal basis this makes no pivot, so it is also the way to prove a floating-point answer. */
export function solveLp(lp: Lp, shouldStop: () => boolean, start?: Basis): LpAnswer {
  return interruptible(shouldStop, (poll) => solve(lp, start, poll)) ?? { status: 'stopped' };
}

function solve(lp: Lp, start: Basis | undefined, poll: () => void): LpAnswer {
  const form = standardFormOf(lp, poll);
  if (hasCrossedSides(form)) return { status: 'infeasible', multipliers: lp.rows.map(() => ZERO) };
  const places = placesOf(form, start);
  const reached = runDualSimplex(form, places, poll);
  if (!reached.feasible) {
    const multipliers = rowMultipliers(form, reached.contradiction, poll);
    return { status: 'infeasible', multipliers, basis: basisOf(form, places) };
  }

  const { values, reducedCosts, ray } = runPrimalSimplex(form, places, reached.vertex, poll);
  const point = values.slice(0, form.columnCount);
  if (ray) return { status: 'unbounded', point, ray: ray.slice(0, form.columnCount) };
  return {
    status: 'optimal',
    point,
    value: activity(lp.objective, point),
    duals: rowMultipliers(form, reducedCosts, poll),
    reducedCosts: point.map((_, j) => {
      poll();
      return rational(reducedCosts.numerators[j], reducedCosts.denominator);
    }),
    basis: basisOf(form, places),
  };
}

/** The weights of the rows' activities in a function of all the variables, for the rows as they were given. */
function rowMultipliers(form: StandardForm, weights: ScaledVector, poll: () => void): Rational[] {
  return form.rowScales.map((scale, i) => {
    poll();
    return rational(weights.numerators[form.columnCount + i] * scale, weights.denominator);
  });
}
