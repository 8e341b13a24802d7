/** A node's relaxation on a 0/1 knapsack with one row: the greedy fill, whose last item goes in part. */
import { isZero, ONE, ZERO, type Rational } from '../../math/rational';
import { recogniseKnapsack, type Knapsack } from '../../model/classic/knapsack';
import { activity, objectiveValue } from '../../model/evaluate';
import { toDense } from '../../model/linear';
import type { Model } from '../../model/model';
import { byRatio, worthTaking, type Item } from '../knapsack/order';
import type { NodeLp, Relaxation } from './relaxation';

export function asSimpleKnapsack(model: Model): Knapsack | undefined {
  const knapsack = recogniseKnapsack(model);
  return knapsack?.zeroOne && knapsack.compartments.length === 1 ? knapsack : undefined;
}

export function fillRelaxation(model: Model): Relaxation | undefined {
  const knapsack = asSimpleKnapsack(model);
  if (!knapsack) return undefined;
  const { values, supplies } = knapsack;
  const weights = toDense(knapsack.compartments[0], values.length);
  const order = byRatio(worthTaking(values, weights).filter(({ variable }) => supplies[variable] === 1n));
  return {
    root: fill(
      model,
      knapsack,
      order,
      values.map(() => ZERO),
    ),
    size: values.length,
  };
}

/** `free` holds the items that no branch has decided, in order; `packed` is 1 for those branched in. */
function fill(model: Model, knapsack: Knapsack, free: readonly Item[], packed: readonly Rational[]): NodeLp {
  const [compartment] = knapsack.compartments;
  let room = compartment.capacity.sub(activity(compartment, packed));
  if (room.lt(0n)) return { status: 'infeasible' };
  const point = [...packed];
  const whole: number[] = [];
  let part: number | undefined;
  for (const { variable, weight } of free) {
    if (weight.gt(room)) {
      point[variable] = room.div(weight);
      part = isZero(room) ? undefined : variable;
      break;
    }
    point[variable] = ONE;
    room = room.sub(weight);
    whole.push(variable);
  }
  const value = objectiveValue(model, point);
  return {
    status: 'optimal',
    point,
    merit: model.objective.sense === 'max' ? value : value.neg(),
    value,
    fill: { whole, part },
    child: ({ variable, relation }) =>
      fill(
        model,
        knapsack,
        free.filter((item) => item.variable !== variable),
        relation === '>=' ? packed.with(variable, ONE) : packed,
      ),
  };
}
