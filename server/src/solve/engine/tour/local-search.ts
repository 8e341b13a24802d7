/** Short tours, by descent and seeded kicks. They are only proposals: the search checks each. */
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator';
import { MISSING, type Distances } from './distances';
import { Ring } from './ring';
import { improveAt, type Neighbourhood } from './three-opt';

const NEIGHBOURS = 6;
const LONGEST_KICK = 50;
/** A kick cuts out three stretches and needs a fourth that stays. */
const FEWEST_TO_KICK = 4;

/** Each node's neighbours are those with the least `scores`, which are laid out like the table. */
export function neighbourhoodOf(distances: Distances, scores: Float64Array): Neighbourhood {
  const { size, table } = distances;
  const sources = Array.from({ length: size }, (_, to) => {
    const compare = (a: number, b: number): number =>
      scores[a * size + to] - scores[b * size + to] || table[a * size + to] - table[b * size + to];
    const best: number[] = [];
    for (let from = 0; from < size; from++) {
      if (table[from * size + to] === MISSING) continue;
      if (best.length === NEIGHBOURS && compare(from, best[NEIGHBOURS - 1]) >= 0) continue;
      best[Math.min(best.length, NEIGHBOURS - 1)] = from;
      best.sort(compare);
    }
    return best;
  });
  return { ...distances, sources };
}

/** Goes on from node 0, each time to the unvisited node with the least score. */
export function nearestNeighbourRoute(size: number, scores: Float64Array): number[] {
  const route = Array.from({ length: size }, (_, node) => node);
  for (let k = 1; k < size; k++) {
    const row = route[k - 1] * size;
    let nearest = k;
    for (let other = k + 1; other < size; other++) {
      if (scores[row + route[other]] < scores[row + route[nearest]]) nearest = other;
    }
    [route[k], route[nearest]] = [route[nearest], route[k]];
  }
  return route;
}

/** A kick and the descent that follows it are kept unless they made the tour longer. */
export function improveRoute(
  route: readonly number[],
  neighbourhood: Neighbourhood,
  kicks: number,
  shouldStop: () => boolean,
): number[] {
  const [ring, best] = [new Ring(route), new Ring(route)];
  const random = xoroshiro128plus(kicks);
  descend(ring, neighbourhood, route);
  best.copyFrom(ring);
  for (let left = route.length < FEWEST_TO_KICK ? 0 : kicks; left > 0 && !shouldStop(); left--) {
    const { loss, touched } = kick(ring, neighbourhood, random);
    if (descend(ring, neighbourhood, touched) >= loss) best.copyFrom(ring);
    else ring.copyFrom(best);
  }
  return best.route();
}

/** Returns the gain. Only the given nodes are tried, and those that a move touches. */
function descend(ring: Ring, neighbourhood: Neighbourhood, nodes: readonly number[]): number {
  const waiting = new Set(nodes);
  let gain = 0;
  for (const node of waiting) {
    waiting.delete(node);
    let move = improveAt(ring, neighbourhood, node);
    if (move === undefined && !neighbourhood.directed) {
      ring.turnAround();
      move = improveAt(ring, neighbourhood, node);
    }
    if (move === undefined) continue;
    gain += move.gain;
    for (const touched of move.touched) waiting.add(touched);
  }
  return gain;
}

/** The double bridge: three stretches change their order, which no single move can undo. */
function kick(
  ring: Ring,
  { size, table }: Neighbourhood,
  random: RandomGenerator,
): { loss: number; touched: number[] } {
  const longest = Math.min(LONGEST_KICK, Math.floor((size - 1) / 3));
  const lasts = [uniformInt(random, 0, size - 1)];
  for (let k = 0; k < 3; k++) lasts.push(ring.ahead(lasts[k], uniformInt(random, 1, longest)));
  const firsts = lasts.map((node) => ring.next(node));
  const leaving = (): number => lasts.reduce((sum, node) => sum + table[node * size + ring.next(node)], 0);
  const before = leaving();
  ring.reverse(firsts[0], lasts[3]);
  for (let k = 0; k < 3; k++) ring.reverse(lasts[k + 1], firsts[k]);
  return { loss: leaving() - before, touched: [...lasts, ...firsts] };
}
