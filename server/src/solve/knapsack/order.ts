/** The order in which a knapsack is best filled. */
import { sign, type Rational } from '../../math/rational';

export interface Item {
  readonly variable: number;
  readonly value: Rational;
  readonly weight: Rational;
}

/** Best value for weight first, weightless items before all; ties keep their order. */
export function byRatio<T extends Item>(items: readonly T[]): T[] {
  return items.toSorted((a, b) => b.value.mul(a.weight).compare(a.value.mul(b.weight)));
}

export function worthTaking(values: readonly Rational[], weights: readonly Rational[]): Item[] {
  return values.flatMap((value, variable) =>
    sign(value) > 0 ? [{ variable, value, weight: weights[variable] }] : [],
  );
}
