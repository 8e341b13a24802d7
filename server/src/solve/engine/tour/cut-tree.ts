/** A Gomory–Hu tree by Gusfield's method: size − 1 cuts, among which is a least one between any two nodes. */
import type { Graph } from './graph';

export interface GraphCut {
  readonly side: readonly number[];
  readonly weight: number;
}

const NO_CAPACITY = 1e-9;

/** The cuts of the tree that are lighter than `limit`. When stopped, none. */
export function lightCuts(graph: Graph, limit: number, shouldStop: () => boolean): GraphCut[] {
  const { size } = graph;
  const leastCut = cutFinder(graph);
  const parent = new Int32Array(size);
  const weights = new Float64Array(size);
  for (let source = 1; source < size; source++) {
    if (shouldStop()) return [];
    const sink = parent[source];
    const { side, weight } = leastCut(source, sink);
    weights[source] = weight;
    for (const node of side) if (node !== source && parent[node] === sink) parent[node] = source;
    if (side.includes(parent[sink])) {
      [parent[source], parent[sink]] = [parent[sink], source];
      [weights[source], weights[sink]] = [weights[sink], weight];
    }
  }

  const children = Array.from({ length: size }, (): number[] => []);
  for (let node = 1; node < size; node++) children[parent[node]].push(node);
  const cuts: GraphCut[] = [];
  for (let top = 1; top < size; top++) {
    if (weights[top] >= limit) continue;
    const side = [top];
    for (const node of side) side.push(...children[node]);
    cuts.push({ side, weight: weights[top] });
  }
  return cuts;
}

/** Shortest augmenting paths. Edge e is the arcs 2e and 2e + 1, so an arc's reverse is `arc ^ 1`. */
function cutFinder({ size, edges }: Graph): (source: number, sink: number) => GraphCut {
  const heads = Int32Array.from(edges.flatMap(({ a, b }) => [b, a]));
  const capacities = Float64Array.from(edges.flatMap(({ weight }) => [weight, weight]));
  const leaving = Array.from({ length: size }, (): number[] => []);
  heads.forEach((_, arc) => leaving[heads[arc ^ 1]].push(arc));
  const room = new Float64Array(heads.length);
  const arrivedBy = new Int32Array(size);
  const reached = new Int32Array(size);

  /** Returns how many nodes it reached. */
  const reach = (source: number, sink: number): number => {
    arrivedBy.fill(-1);
    reached[0] = source;
    let count = 1;
    for (let k = 0; k < count && arrivedBy[sink] < 0; k++) {
      const arcs = leaving[reached[k]];
      for (let a = 0; a < arcs.length; a++) {
        const head = heads[arcs[a]];
        if (arrivedBy[head] >= 0 || head === source || room[arcs[a]] <= NO_CAPACITY) continue;
        arrivedBy[head] = arcs[a];
        reached[count++] = head;
      }
    }
    return count;
  };

  return (source, sink) => {
    room.set(capacities);
    for (let weight = 0; ;) {
      const count = reach(source, sink);
      if (arrivedBy[sink] < 0) return { side: [...reached.subarray(0, count)], weight };
      let flow = Infinity;
      for (let node = sink; node !== source; node = heads[arrivedBy[node] ^ 1]) {
        flow = Math.min(flow, room[arrivedBy[node]]);
      }
      for (let node = sink; node !== source; node = heads[arrivedBy[node] ^ 1]) {
        room[arrivedBy[node]] -= flow;
        room[arrivedBy[node] ^ 1] += flow;
      }
      weight += flow;
    }
  };
}
