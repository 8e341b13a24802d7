/** Takes as many as fit of each item in turn, best value for the capacity used first. */
import { isZero, ONE, rational, toText } from '../../math/rational';
import type { Model } from '../../model/model';
import type { GreedyChoiceStep, SolveOptions } from '../../protocol';
import type { Monitor, Outcome } from '../method';
import { claim, relax, runHeuristic } from './heuristic';
import { fillingOrder, type Item } from './order';
import { emptyLoad, mostThatFit, objectiveOf, pack, pointOf, type Load, type Packing } from './packing';

export function greedy(model: Model, _: SolveOptions, monitor: Monitor): Outcome {
  return runHeuristic(model, (packing) => {
    monitor.record(() => ({
      kind: 'greedy-order',
      items: greedyOrder(packing).map(({ variable, value, weight }) => ({
        variable,
        value: toText(value),
        use: toText(weight),
        ratio: isZero(weight) ? null : toText(value.div(weight)),
      })),
    }));
    const load = greedyLoad(packing, (sofar, item) => monitor.record(() => choiceStep(packing, sofar, item)));
    monitor.report({ method: 'greedy', point: pointOf(load), counts: {} });
    const relaxed = relax(packing, load, monitor);
    return claim(packing, load, relaxed, {}, monitor.stopReason());
  });
}

export function greedyLoad(packing: Packing, onChoice?: (load: Load, item: number) => void): Load {
  const load = emptyLoad(packing);
  for (const { variable } of greedyOrder(packing)) {
    pack(packing, load, variable, mostThatFit(packing, load, variable));
    onChoice?.(load, variable);
  }
  return load;
}

/** With several compartments, an item uses the sum of the shares that it takes of each. */
export function greedyOrder({ knapsack }: Packing): Item[] {
  const { compartments } = knapsack;
  const prices = compartments.map(({ capacity }) =>
    compartments.length === 1 || isZero(capacity) ? ONE : capacity.inverse(),
  );
  return fillingOrder(knapsack, prices);
}

function choiceStep(packing: Packing, load: Load, variable: number): GreedyChoiceStep {
  const { compartments } = packing.knapsack;
  const { supply, uses } = packing.goods[variable];
  const full =
    load.counts[variable] === supply ? undefined : uses.find(([i, weight]) => weight > load.room[i]);
  return {
    kind: 'greedy-choice',
    variable,
    count: String(load.counts[variable]),
    limitedBy: full && compartments[full[0]].row,
    room: compartments.map(({ row }, i) => ({
      row,
      left: toText(rational(load.room[i], packing.capacityScales[i])),
    })),
    best: toText(objectiveOf(packing, load.value)),
  };
}
