/** The order in which a knapsack is best filled. */
import { sign, ZERO, type Rational } from '../../math/rational';
import type { Knapsack } from '../../model/classic/knapsack';
import { termsOf } from '../../model/linear';

export interface Item {
  readonly variable: number;
  readonly value: Rational;
  /** Its weights in the compartments, each at that compartment's price. */
  readonly weight: Rational;
}

/** The items worth taking, best value for weight first. Weightless ones lead, and ties keep their order. */
export function fillingOrder(
  { values, supplies, compartments }: Knapsack,
  prices: readonly Rational[],
): Item[] {
  const weights = values.map(() => ZERO);
  compartments.forEach((compartment, i) => {
    for (const [item, weight] of termsOf(compartment))
      weights[item] = weights[item].add(weight.mul(prices[i]));
  });
  return values
    .map((value, variable) => ({ variable, value, weight: weights[variable] }))
    .filter(({ variable, value }) => sign(value) > 0 && supplies[variable] !== 0n)
    .sort((a, b) => b.value.mul(a.weight).compare(a.value.mul(b.weight)));
}
