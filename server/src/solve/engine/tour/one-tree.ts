/**
 * Held and Karp's bound. A tour is a 1-tree: a spanning tree of all nodes but node 0, and two edges at node 0.
 * Adding a penalty to every edge of a node adds the same to every tour, so the least 1-tree under any
 * penalties bounds them all. Penalties are integers of bounded size, so the bound is exact.
 */
import { LONGEST, MISSING, type Distances } from './distances';

type Table = Pick<Distances, 'size' | 'table'>;

interface OneTree {
  /** With the penalties taken off again. */
  readonly length: number;
  /** The nodes but node 0, each after its parent. */
  readonly order: Int32Array;
  readonly parent: Int32Array;
  /** The penalised length of the edge to the parent; for node 0, of the longer of its two edges. */
  readonly link: Float64Array;
  readonly degree: Int32Array;
}

const LARGEST_PENALTY = 2 ** 38;
const MOST_ROUNDS = 2000;
/** Entries of the table that may be visited in all. */
const MOST_WORK = 4e8;
const SMALLEST_STEP = 1e-3;
/** The share of the last direction that is kept, which damps the zigzag of plain subgradients. */
const MOMENTUM = 0.6;

/** At from · size + to, a length that no tour with that arc is below. `known` is the length of some tour. */
export function boundsThroughArcs(
  distances: Distances,
  known: number,
  shouldStop: () => boolean,
): Float64Array {
  if (!distances.directed) return boundsThroughEdges(distances, known, shouldStop);

  // Each node becomes an entrance and an exit, joined by an edge so short that every good 1-tree has it.
  const { size, table } = distances;
  const [doubled, bonus] = [2 * size, 4 * LONGEST];
  const twin = new Float64Array(doubled * doubled).fill(MISSING);
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++) {
      const length = from === to ? -bonus : table[from * size + to];
      twin[(size + from) * doubled + to] = twin[to * doubled + size + from] = length;
    }
  }
  const bounds = boundsThroughEdges({ size: doubled, table: twin }, known - size * bonus, shouldStop);
  return table.map((_, k) => bounds[(size + Math.floor(k / size)) * doubled + (k % size)] + size * bonus);
}

/** An edge that is forced into the 1-tree takes the place of the longest edge on the cycle that it closes. */
function boundsThroughEdges(distances: Table, known: number, shouldStop: () => boolean): Float64Array {
  const { size, table } = distances;
  const penalties = bestPenalties(distances, known, shouldStop);
  const { length, order, parent, link } = leastOneTree(distances, penalties);
  const replaced = new Float64Array(size * size).fill(-Infinity);
  order.forEach((node, count) => {
    replaced[node] = replaced[node * size] = link[0];
    for (const earlier of order.subarray(0, count)) {
      const longest = Math.max(link[node], replaced[parent[node] * size + earlier]);
      replaced[node * size + earlier] = replaced[earlier * size + node] = longest;
    }
  });
  return table.map((distance, k) => {
    const penalised = distance + penalties[Math.floor(k / size)] + penalties[k % size];
    return length + Math.max(0, penalised - replaced[k]);
  });
}

/** Subgradient ascent, with Polyak's step toward the known length. */
function bestPenalties(distances: Table, known: number, shouldStop: () => boolean): Float64Array {
  const { size } = distances;
  const rounds = Math.min(MOST_ROUNDS, (2 * MOST_WORK) / size ** 2);
  const patience = Math.min(size / 4, rounds / 40) + 3;
  const penalties = new Float64Array(size);
  const direction = new Float64Array(size);
  let best = { length: -Infinity, penalties: penalties.slice() };
  for (let round = 0, step = 1, idle = 0; round < rounds && step > SMALLEST_STEP && !shouldStop(); round++) {
    const { length, degree } = leastOneTree(distances, penalties);
    if (length > best.length) [best, idle] = [{ length, penalties: penalties.slice() }, 0];
    else if (++idle > patience) [step, idle] = [step / 2, 0];
    let norm = 0;
    for (let node = 0; node < size; node++) {
      direction[node] = degree[node] - 2 + MOMENTUM * direction[node];
      norm += direction[node] ** 2;
    }
    if (length >= known || norm === 0) break;
    for (let node = 0; node < size; node++) {
      const moved = penalties[node] + Math.round((step * (known - length) * direction[node]) / norm);
      penalties[node] = Math.max(-LARGEST_PENALTY, Math.min(LARGEST_PENALTY, moved));
    }
  }
  return best.penalties;
}

/** Prim's method. `order` holds the tree's nodes at its front and the rest behind them. */
function leastOneTree({ size, table }: Table, penalties: Float64Array): OneTree {
  const order = new Int32Array(size - 1).map((_, k) => k + 1);
  const parent = new Int32Array(size);
  const link = new Float64Array(size).fill(Infinity);
  const degree = new Int32Array(size);
  let length = 0;
  for (let count = 1; count < order.length; count++) {
    const last = order[count - 1];
    let nearest = count;
    let least = Infinity;
    for (let k = count; k < order.length; k++) {
      const node = order[k];
      const distance = table[last * size + node] + penalties[last] + penalties[node];
      if (distance < link[node]) {
        link[node] = distance;
        parent[node] = last;
      }
      if (link[node] < least) {
        least = link[node];
        nearest = k;
      }
    }
    const added = order[nearest];
    order[nearest] = order[count];
    order[count] = added;
    length += least;
    degree[added]++;
    degree[parent[added]]++;
  }

  const fromFirst = (node: number): number => table[node] + penalties[0] + penalties[node];
  const nearestBut = (barred: number): number =>
    order.reduce((a, b) => (a === barred || (b !== barred && fromFirst(b) < fromFirst(a)) ? b : a));
  const first = nearestBut(0);
  for (const node of [first, nearestBut(first)]) {
    link[0] = fromFirst(node);
    length += link[0];
    degree[0]++;
    degree[node]++;
  }
  return {
    length: penalties.reduce((sum, penalty) => sum - 2 * penalty, length),
    order,
    parent,
    link,
    degree,
  };
}
