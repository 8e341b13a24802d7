/**
 * Dynamic programming over a core of items that grows outward from the break item, after Pisinger. The list
 * holds every way to change the core's items that is not dominated and could still lead to a better packing.
 * It ascends in weight and in profit. A packing in it may be overweight, since items may yet be taken out.
 */
import { changed, type Item, type Packing, type Sack } from './items';
import { countingBound, fractionalBound } from './knapsack-bounds';

export interface KnapsackEnd {
  readonly best: Packing;
  /** Equal to the best profit if the search finished. */
  readonly bound: bigint;
}

/** About 200 MB. */
const MOST_STATES = 500_000;
/** With this many states in the list, a better bound and a better packing are worth their cost. */
const CROWDED = 1000;

/** It ends early when stopped, or when the list outgrows `mostStates`. */
export function packKnapsack(sack: Sack, shouldStop: () => boolean, mostStates = MOST_STATES): KnapsackEnd {
  const { items, capacity, breakItem } = sack;
  let best = sack.greedy;
  let bound = fractionalBound(sack);
  let states = [best];
  let crowded = Math.min(CROWDED, mostStates / 2);
  let counted = false;
  // The core is the items strictly between `below` and `above`.
  for (let [below, above] = [breakItem - 1, breakItem]; below >= 0 || above < items.length;) {
    if (states.length === 0 || bound <= best.profit) break;
    if (shouldStop() || states.length > mostStates) return { best, bound };
    const item =
      above < items.length && (below < 0 || above - breakItem < breakItem - below) ? above++ : below--;
    if (!mayChange(sack, item, best.profit)) continue;

    states = mergeUndominated(
      states,
      states.map((state) => changed(sack, state, item)),
    );
    best = better(best, heaviestWithin(states, capacity));
    if (states.length > crowded) {
      crowded *= 2;
      best = better(best, bestWithOneMore(sack, states, below, above));
      if (!counted) bound = countingBound(sack, best.profit, shouldStop);
      counted = true;
    }
    states = states.filter(promising(capacity, best.profit, items[below], items[above]));
  }
  return { best, bound: best.profit };
}

function better(a: Packing, b: Packing | undefined): Packing {
  return b && b.profit > a.profit ? b : a;
}

/** Dembo and Hammer's test: with this item changed, the rest is worth at most the break item's rate. */
function mayChange(sack: Sack, item: number, known: bigint): boolean {
  return reaches(changed(sack, sack.greedy, item), sack.capacity, known + 1n, sack.items[sack.breakItem]);
}

/** Whether the packing reaches the target if it is brought to the capacity at this item's rate. */
function reaches({ profit, weight }: Packing, capacity: bigint, target: bigint, rate: Item): boolean {
  return (profit - target) * rate.weight >= (weight - capacity) * rate.profit;
}

/** Room is filled at the rate of the next item to put in, at best; overweight is shed at that of the next out. */
function promising(
  capacity: bigint,
  known: bigint,
  nextOut?: Item,
  nextIn?: Item,
): (state: Packing) => boolean {
  const target = known + 1n;
  return (state) => {
    const rate = state.weight > capacity ? nextOut : nextIn;
    return rate !== undefined && reaches(state, capacity, target, rate);
  };
}

function mergeUndominated(a: readonly Packing[], b: readonly Packing[]): Packing[] {
  const merged: Packing[] = [];
  for (let p = 0, q = 0; p < a.length || q < b.length;) {
    const state = q === b.length || (p < a.length && a[p].weight <= b[q].weight) ? a[p++] : b[q++];
    const last = merged.at(-1);
    if (last && state.profit <= last.profit) continue;
    if (last?.weight === state.weight) merged.pop();
    merged.push(state);
  }
  return merged;
}

function heaviestWithin(states: readonly Packing[], limit: bigint): Packing | undefined {
  let [low, high] = [0, states.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (states[middle].weight <= limit) low = middle + 1;
    else high = middle;
  }
  return states[low - 1];
}

/** Pairs each item outside the core with the state that suits it best, which often fills the sack exactly. */
function bestWithOneMore(sack: Sack, states: readonly Packing[], below: number, above: number): Packing {
  return sack.items.reduce((best, { weight }, item) => {
    if (below < item && item < above) return best;
    const state = heaviestWithin(states, sack.capacity + (item <= below ? weight : -weight));
    return better(best, state && changed(sack, state, item));
  }, sack.greedy);
}
