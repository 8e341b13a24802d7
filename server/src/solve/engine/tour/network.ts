/** A circuit in the variables of the model that is searched. */
import { isZero, ONE } from '../../../math/rational';
import type { Arc, Point } from '../../../model/model';
import type { LazyCut } from '../hooks';
import { mergeParallelEdges, type Graph } from './graph';

export interface Network {
  readonly size: number;
  /** Without loops. Where it is not `directed`, a link stands for both arcs between its ends. */
  readonly links: readonly Arc[];
  readonly directed: boolean;
}

/** Each tour crosses the borders of these sets of nodes at least `crossings` times in all. */
export interface CrossingRule {
  readonly family: string;
  readonly sets: readonly (readonly number[])[];
  /** Even. */
  readonly crossings: number;
}

const NEGLIGIBLE = 1e-7;

/** The links in use, without their directions, so that each node has a weight of 2. */
export function supportOf({ size, links }: Network, values: Float64Array): Graph {
  const used = links.filter(({ variable }) => values[variable] > NEGLIGIBLE);
  const edges = used.map(({ from, to, variable }) => ({ a: from, b: to, weight: values[variable] }));
  return { size, edges: mergeParallelEdges(size, edges) };
}

/**
 * By the degree rows, a set S that is crossed c times holds |S| − c/2 links. A set and its complement have
 * the same border, so the smaller of them is used.
 */
export function cutOf({ size, links }: Network, { family, sets, crossings }: CrossingRule): LazyCut {
  const counts = new Map<number, bigint>();
  let upper = -crossings / 2;
  for (const set of sets) {
    const member = new Uint8Array(size);
    for (const node of set) member[node] = 1;
    const inside = 2 * set.length <= size ? 1 : 0;
    upper += Math.min(set.length, size - set.length);
    for (const { from, to, variable } of links) {
      if (member[from] === inside && member[to] === inside)
        counts.set(variable, (counts.get(variable) ?? 0n) + 1n);
    }
  }
  const indices = [...counts.keys()].sort((a, b) => a - b);
  return { family, indices, coefficients: indices.map((j) => counts.get(j) ?? 0n), upper: BigInt(upper) };
}

/** The nodes in order from node 0; undefined unless the point's links are one closed tour. */
export function routeThrough({ size, links, directed }: Network, point: Point): number[] | undefined {
  const used = links.filter(({ variable }) => !isZero(point[variable]));
  if (used.length !== size || !used.every(({ variable }) => point[variable].equals(ONE))) return undefined;
  const exits = Array.from({ length: size }, (): number[] => []);
  for (const { from, to } of used) {
    exits[from].push(to);
    if (!directed) exits[to].push(from);
  }
  const route = new Set([0]);
  let last = 0;
  for (const node of route) {
    const next = exits[node].find((each) => !route.has(each));
    if (next !== undefined) route.add((last = next));
  }
  return route.size === size && exits[last].includes(0) ? [...route] : undefined;
}

/** Returns the function that gives the links of a route, or undefined where one is missing. */
export function linkFinder({
  size,
  links,
  directed,
}: Network): (route: readonly number[]) => Arc[] | undefined {
  const leaving = Array.from({ length: size }, (): Arc[] => []);
  for (const link of links) leaving[link.from].push(link);
  const find = (from: number, to: number): Arc | undefined => leaving[from].find((link) => link.to === to);
  return (route) => {
    const legs = route.map((from, k) => {
      const to = route[(k + 1) % size];
      return find(from, to) ?? (directed ? undefined : find(to, from));
    });
    return legs.every((leg) => leg !== undefined) ? legs : undefined;
  };
}
