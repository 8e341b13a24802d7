/** A knapsack in integers, and how to fill it. Each compartment and the values have their own scale. */
import { ceilDiv } from '../../math/integer';
import { commonDenominator, rational, scaleToInteger, type Rational } from '../../math/rational';
import type { Knapsack } from '../../model/classic/knapsack';
import { termsOf } from '../../model/linear';
import type { Model, Point } from '../../model/model';

export interface Good {
  readonly value: bigint;
  readonly supply: bigint | null;
  readonly uses: readonly (readonly [compartment: number, weight: bigint])[];
}

export interface Packing {
  readonly model: Model;
  readonly knapsack: Knapsack;
  readonly goods: readonly Good[];
  readonly capacities: readonly bigint[];
  readonly capacityScales: readonly bigint[];
  readonly valueScale: bigint;
}

/** `room` is what each compartment has left, and is negative where it is overfull. */
export interface Load {
  readonly counts: bigint[];
  readonly room: bigint[];
  value: bigint;
}

export function packingOf(model: Model, knapsack: Knapsack): Packing {
  const { values, supplies, compartments } = knapsack;
  const valueScale = commonDenominator(values);
  const capacityScales = compartments.map(({ coefficients, capacity }) =>
    commonDenominator([...coefficients, capacity]),
  );
  const uses = values.map((): [number, bigint][] => []);
  compartments.forEach((compartment, i) => {
    for (const [item, weight] of termsOf(compartment))
      uses[item].push([i, scaleToInteger(weight, capacityScales[i])]);
  });
  return {
    model,
    knapsack,
    goods: values.map((value, j) => ({
      value: scaleToInteger(value, valueScale),
      supply: supplies[j],
      uses: uses[j],
    })),
    capacities: compartments.map(({ capacity }, i) => scaleToInteger(capacity, capacityScales[i])),
    capacityScales,
    valueScale,
  };
}

export function emptyLoad({ goods, capacities }: Packing): Load {
  return { counts: goods.map(() => 0n), room: [...capacities], value: 0n };
}

export function copyOf({ counts, room, value }: Load): Load {
  return { counts: [...counts], room: [...room], value };
}

/** Packs `count` more of an item, or takes some out. */
export function pack({ goods }: Packing, load: Load, item: number, count: bigint): void {
  if (count === 0n) return;
  const { value, uses } = goods[item];
  load.counts[item] += count;
  load.value += count * value;
  for (const [compartment, weight] of uses) load.room[compartment] -= count * weight;
}

/** How many more of an item fit in a load that is not overfull; 0 for one that nothing limits. */
export function mostThatFit({ goods }: Packing, load: Load, item: number): bigint {
  const { supply, uses } = goods[item];
  let most = supply === null ? undefined : supply - load.counts[item];
  for (let k = 0; k < uses.length && most !== 0n; k++) {
    const [compartment, weight] = uses[k];
    const fit = weight > load.room[compartment] ? 0n : load.room[compartment] / weight;
    if (most === undefined || fit < most) most = fit;
  }
  return most ?? 0n;
}

/** How many of an item must come out to relieve the compartments that it is in, or all that there are. */
export function fewestToRemove({ goods }: Packing, load: Load, item: number): bigint {
  if (load.counts[item] === 0n) return 0n;
  let needed = 0n;
  for (const [compartment, weight] of goods[item].uses) {
    if (load.room[compartment] + needed * weight < 0n) needed = ceilDiv(-load.room[compartment], weight);
  }
  return needed < load.counts[item] ? needed : load.counts[item];
}

export function pointOf({ counts }: Load): Point {
  return counts.map((count) => rational(count));
}

/** A total of values, or their mean over several loads, as the user's objective. */
export function objectiveOf({ model, valueScale }: Packing, total: bigint, loads = 1): Rational {
  const { sense, constant } = model.objective;
  return rational(sense === 'max' ? total : -total, valueScale * BigInt(loads)).add(constant);
}
