/**
 * A steady-state genetic search after Chu and Beasley (1998). Each child has two parents picked by
 * tournament, takes each count from either, mutates, and is repaired. It replaces the worst member unless it
 * is already there. Every member is feasible, and the run depends on the model and the seed alone.
 */
import { uniformBigInt } from 'pure-rand/distribution/uniformBigInt';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator';
import { toText } from '../../math/rational';
import { countNonZeros, type Model } from '../../model/model';
import type { SolveOptions } from '../../protocol';
import type { Monitor, Outcome } from '../method';
import { greedyLoad, greedyOrder } from './greedy';
import { claim, meetsBound, relax, runHeuristic } from './heuristic';
import { fillingOrder } from './order';
import {
  copyOf,
  emptyLoad,
  fewestToRemove,
  mostThatFit,
  objectiveOf,
  pack,
  pointOf,
  type Load,
  type Packing,
} from './packing';

const POPULATION = 100;
const MUTATIONS = 2;
const MAX_GENERATIONS = 200;
/** The run ends after this many generations without a better load. */
const PATIENCE = 80;
/** Terms visited in a whole run, which shortens it on a large model. */
const WORK_BUDGET = 8_000_000;

interface Breeder {
  readonly packing: Packing;
  readonly random: RandomGenerator;
  /** The items worth taking, best first. */
  readonly order: readonly number[];
}

export function genetic(model: Model, { seed }: SolveOptions, monitor: Monitor): Outcome {
  return runHeuristic(model, (packing) => {
    const relaxed = relax(packing, greedyLoad(packing), monitor);
    const items = relaxed ? fillingOrder(packing.knapsack, relaxed.prices) : greedyOrder(packing);
    const random = xoroshiro128plus(seed);
    // Neighbouring seeds start alike until the generator has jumped.
    random.jump();
    const breeder = { packing, random, order: items.map(({ variable }) => variable) };
    const lastGeneration = Math.min(
      MAX_GENERATIONS,
      Math.ceil(WORK_BUDGET / POPULATION / countNonZeros(model)),
    );

    const population = firstPopulation(breeder, monitor);
    let best = population[0];
    for (let generations = 0, improvedAt = 0; ; generations++) {
      const leader = population.reduce((a, b) => (b.value > a.value ? b : a));
      if (leader.value > best.value) [best, improvedAt] = [leader, generations];
      const counts = { generations };
      monitor.report({ method: 'genetic', point: pointOf(best), bound: relaxed?.bound, counts });
      recordGeneration(packing, population, best, generations, monitor);
      const isOver =
        generations >= Math.min(lastGeneration, improvedAt + PATIENCE) || meetsBound(packing, best, relaxed);
      const stoppedBy = monitor.stopReason();
      if (isOver || stoppedBy) return claim(packing, best, relaxed, counts, stoppedBy);
      for (let k = 0; k < POPULATION && !monitor.stopReason(); k++)
        admit(population, breed(breeder, population));
    }
  });
}

/** The greedy fill, and random ones. */
function firstPopulation(breeder: Breeder, monitor: Monitor): Load[] {
  const { packing, random } = breeder;
  const population = [repair(breeder, emptyLoad(packing))];
  while (population.length < POPULATION && !monitor.stopReason()) {
    const load = emptyLoad(packing);
    for (const item of shuffled(breeder.order, random)) {
      const most = mostThatFit(packing, load, item);
      if (most > 0n) pack(packing, load, item, uniformBigInt(random, 1n, most));
    }
    population.push(load);
  }
  return population;
}

function breed(breeder: Breeder, population: readonly Load[]): Load {
  const { packing, random, order } = breeder;
  const child = copyOf(tournament(population, random));
  const other = tournament(population, random);
  for (const item of order) {
    if (child.counts[item] === other.counts[item] || uniformInt(random, 0, 1) === 0) continue;
    pack(packing, child, item, other.counts[item] - child.counts[item]);
  }
  for (let k = 0; k < MUTATIONS && order.length > 0; k++) mutate(breeder, child, pick(order, random));
  return repair(breeder, child);
}

/** One more of the item, or some fewer. */
function mutate({ packing, random }: Breeder, load: Load, item: number): void {
  const count = load.counts[item];
  const grows = count === 0n || (count !== packing.goods[item].supply && uniformInt(random, 0, 1) === 0);
  pack(packing, load, item, grows ? 1n : -uniformBigInt(random, 1n, count));
}

/** Takes out the worst items until the load fits, then adds the best that still do. */
function repair({ packing, order }: Breeder, load: Load): Load {
  for (let k = order.length - 1; k >= 0; k--)
    pack(packing, load, order[k], -fewestToRemove(packing, load, order[k]));
  for (const item of order) pack(packing, load, item, mostThatFit(packing, load, item));
  return load;
}

function admit(population: Load[], child: Load): void {
  const isTwin = ({ value, counts }: Load): boolean =>
    value === child.value && counts.every((count, item) => count === child.counts[item]);
  if (population.some(isTwin)) return;
  const worst = population.reduce((at, { value }, index) => (value < population[at].value ? index : at), 0);
  if (child.value >= population[worst].value) population[worst] = child;
}

function tournament(population: readonly Load[], random: RandomGenerator): Load {
  const [a, b] = [pick(population, random), pick(population, random)];
  return b.value > a.value ? b : a;
}

function pick<T>(items: readonly T[], random: RandomGenerator): T {
  return items[uniformInt(random, 0, items.length - 1)];
}

function shuffled(items: readonly number[], random: RandomGenerator): number[] {
  const result = [...items];
  for (let k = result.length - 1; k > 0; k--) {
    const other = uniformInt(random, 0, k);
    [result[k], result[other]] = [result[other], result[k]];
  }
  return result;
}

function recordGeneration(
  packing: Packing,
  population: readonly Load[],
  best: Load,
  number: number,
  monitor: Monitor,
): void {
  monitor.record(() => ({
    kind: 'generation',
    number,
    best: toText(objectiveOf(packing, best.value)),
    mean: toText(
      objectiveOf(
        packing,
        population.reduce((total, { value }) => total + value, 0n),
        population.length,
      ),
    ),
  }));
}
