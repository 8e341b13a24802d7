/** A node's relaxation on a 0/1 knapsack with one row: the greedy fill, whose last item goes in part. */
import { isZero, ONE, ZERO, type Rational } from '../../math/rational';
import { recogniseSimpleKnapsack, type Knapsack } from '../../model/classic/knapsack';
import { objectiveValue } from '../../model/evaluate';
import { toDense } from '../../model/linear';
import type { Model } from '../../model/model';
import { EMPTY_FORM, type Fact, type Form } from '../../proof/fact';
import type { Proof } from '../../proof/proof';
import { derive } from '../../proof/rules';
import { fillingOrder, type Item } from '../knapsack/order';
import type { Evidence } from './prover';
import type { NodeLp, Relaxation } from './relaxation';

interface Sack {
  readonly model: Model;
  readonly knapsack: Knapsack;
  readonly weights: readonly Rational[];
  /** The items worth taking, best first. */
  readonly order: readonly Item[];
  readonly proof?: Proof;
}

/** By variable, what the branches above a node have decided. */
type Decisions = ReadonlyMap<number, { readonly taken: boolean; readonly assumption?: Fact }>;

export function fillRelaxation(model: Model, proof?: Proof): Relaxation | undefined {
  const knapsack = recogniseSimpleKnapsack(model);
  if (!knapsack) return undefined;
  const { values } = knapsack;
  const weights = toDense(knapsack.compartments[0], values.length);
  const order = fillingOrder(knapsack, [ONE]);
  return { root: fill({ model, knapsack, weights, order, proof }, new Map()), size: values.length };
}

function fill(sack: Sack, decisions: Decisions): NodeLp {
  const { model, knapsack, weights, proof } = sack;
  const point = weights.map(() => ZERO);
  let room = knapsack.compartments[0].capacity;
  const pack = (variable: number): void => {
    point[variable] = ONE;
    room = room.sub(weights[variable]);
  };
  for (const [variable, { taken }] of decisions) if (taken) pack(variable);
  if (room.lt(0n)) {
    return {
      status: 'infeasible',
      evidence: proof && (() => priceRow(sack, proof, decisions, EMPTY_FORM, ONE)),
    };
  }

  const whole: number[] = [];
  let critical: Item | undefined;
  for (const item of sack.order) {
    if (decisions.has(item.variable)) continue;
    if (item.weight.gt(room)) {
      critical = item;
      point[item.variable] = room.div(item.weight);
      break;
    }
    pack(item.variable);
    whole.push(item.variable);
  }
  const value = objectiveValue(model, point);
  const price = critical ? critical.value.div(critical.weight) : ZERO;
  return {
    status: 'optimal',
    point,
    merit: model.objective.sense === 'max' ? value : value.neg(),
    value,
    fill: { whole, part: isZero(room) ? undefined : critical?.variable },
    evidence: proof && (() => priceRow(sack, proof, decisions, proof.goal, price)),
    child: ({ variable, relation }, assumption) =>
      fill(sack, new Map(decisions).set(variable, { taken: relation === '>=', assumption })),
  };
}

/** The row times a price for its capacity, and the items' bounds for the rest. */
function priceRow(
  { model, knapsack }: Sack,
  proof: Proof,
  decisions: Decisions,
  target: Form,
  price: Rational,
): Evidence {
  if (
    !knapsack.supplies.every((supply, j) => supply !== null && proof.bound(j, 'upper')?.rhs.equals(supply))
  ) {
    return "it reads rows as the items' bounds";
  }
  const { row } = knapsack.compartments[0];
  const side = model.rows[row].coefficients[0].gt(0n) ? 'upper' : 'lower';
  return derive(target, [[proof.row(row, side), price]], (variable, wanted) => {
    const decision = decisions.get(variable);
    return decision?.taken === (wanted === 'lower') ? decision.assumption : proof.bound(variable, wanted);
  });
}
