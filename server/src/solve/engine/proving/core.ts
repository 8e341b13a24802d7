/**
 * Every leaf of a proof cites a bound for nearly every column, so a wide model is first cut down to its core.
 * One split does it: either some column with a large reduced cost leaves its bound, and the LP's bound shows
 * that nothing is gained, or they all stay, and can be taken out of the rows and the goal.
 */
import { floor, isZero, min, sign, ZERO, type Rational } from '../../../math/rational';
import { activity } from '../../../model/evaluate';
import { linearOf, termsOf } from '../../../model/linear';
import type { Model, Point } from '../../../model/model';
import {
  formOf,
  isAbsurd,
  linearOfForm,
  type Fact,
  type Form,
  type Side,
  type Term,
} from '../../../proof/fact';
import type { Proof } from '../../../proof/proof';
import { combine, derive, roundToStep, type BoundOf } from '../../../proof/rules';
import { frameOf, reduce, withoutFixedVariables, type Frame } from '../frame';
import { solveRelaxation } from '../lp/solve-relaxation';

/** A core's lines must spell its goal out, so it pays only if it is much narrower. */
const LEAST_SHARE_HELD = 0.5;

/** What the search runs on. The proof's rows and goal are the frame's; its variables are still the user's. */
export interface Core {
  readonly frame: Frame;
  readonly proof: Proof;
  /** For each of the frame's variables, the user's. */
  readonly origin: readonly number[];
}

/** A column that stays at this bound in every better point, since each step from it costs so much. */
interface Held {
  readonly column: number;
  readonly side: Side;
  readonly bound: Fact;
  readonly cost: Rational;
}

export async function coreOf(
  model: Model,
  optimum: Point | undefined,
  proof: Proof,
  shouldStop: () => boolean,
): Promise<Core> {
  const whole = { frame: frameOf(model), proof, origin: [...model.variables.keys()] };
  const least = Math.max(1, LEAST_SHARE_HELD * model.variables.length);
  if (!optimum || model.variables.filter(({ integer }) => integer).length < least) return whole;
  const lp = await solveRelaxation(model, shouldStop);
  if (lp.status !== 'optimal') return whole;

  const isMinimum = model.objective.sense === 'min';
  const gap = activity(model.objective, optimum)
    .mul(isMinimum ? 1n : -1n)
    .sub(lp.value);
  const step = proof.goalStep;
  const closesGap = (cost: Rational): boolean => (step ? cost.add(step).gt(gap) : cost.gte(gap));
  // Where the LP's bound is enough by itself, the root is the whole proof.
  if (closesGap(ZERO)) return whole;
  const held = lp.reducedCosts.flatMap((cost, column): Held[] => {
    const side = sideOf(cost);
    const bound = model.variables[column].integer && closesGap(cost.abs()) && proof.bound(column, side);
    return bound ? [{ column, side, bound, cost: cost.abs() }] : [];
  });
  if (held.length < least) return whole;

  const together = combine(held.map(({ bound }) => [bound, 1n]));
  const [moved, stayed] = proof.branch(proof.root, together.form, floor(together.rhs) - 1n);
  const prices = lp.duals.flatMap((y, i): Term[] => (isZero(y) ? [] : [[proof.row(i, sideOf(y)), y.abs()]]));
  const cheapest = held.map(({ cost }) => cost).reduce(min);
  proof.close(moved, derive(proof.goal, [...prices, [moved.assumption, cheapest]], proof.bound));

  const variables = [...model.variables];
  for (const { column, side, bound } of held) {
    const value = side === 'upper' ? bound.rhs : bound.rhs.neg();
    variables[column] = { ...variables[column], lower: value, upper: value };
  }
  const reduction = withoutFixedVariables({ ...model, variables });
  const { origin } = reduction;
  const boundOf = boundsUnder(stayed.assumption, held, proof.bound);
  const kept = new Set(origin);
  const row: Proof['row'] = (i, side) => {
    const stated = proof.row(i, side);
    return derive(restricted(stated.form, kept), [[stated, 1n]], boundOf);
  };
  // The core's goal may have wider steps than the whole one, and its search relies on them.
  const conclude = (fact: Fact): void =>
    proof.close(
      stayed,
      isAbsurd(fact) ? fact : derive(proof.goal, [[roundToStep(proof.types, fact), 1n]], boundOf),
    );
  return {
    frame: reduce(whole.frame, reduction),
    proof: { ...proof, goal: restricted(proof.goal, kept), row, root: { conclude } },
    origin,
  };
}

function sideOf(multiplier: Rational): Side {
  return sign(multiplier) > 0 ? 'lower' : 'upper';
}

function restricted(form: Form, kept: ReadonlySet<number>): Form {
  return formOf(linearOf(termsOf(linearOfForm(form)).filter(([variable]) => kept.has(variable))));
}

/**
 * From "no held column leaves its bound" to the same for each one alone. Going by halves takes n log n terms,
 * where going straight to each would take n².
 */
function boundsUnder(assumption: Fact, held: readonly Held[], stated: BoundOf): BoundOf {
  const pinned = new Map<number, { readonly side: Side; readonly fact: Fact }>();
  const share = (fact: Fact, group: readonly Held[]): void => {
    if (group.length === 1) return void pinned.set(group[0].column, { side: group[0].side, fact });
    const halves = [group.slice(0, group.length >> 1), group.slice(group.length >> 1)];
    halves.forEach((half, k) =>
      share(combine([[fact, 1n], ...halves[1 - k].map(({ bound }): Term => [bound, 1n])]), half),
    );
  };
  share(assumption, held);
  return (column, side) => {
    const pin = pinned.get(column);
    return pin && pin.side !== side ? pin.fact : stated(column, side);
  };
}
