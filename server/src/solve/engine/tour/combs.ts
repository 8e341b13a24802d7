/**
 * A comb is a handle and an odd number k ≥ 3 of disjoint teeth, each partly inside the handle and partly
 * outside. A tour crosses their borders at least 3k + 1 times. A blossom is a comb whose teeth are edges.
 *
 * The most violated blossom has a handle in the cut tree of the weights min(x, 1 − x) (Letchford, Reinelt and
 * Theis). Combs are found as blossoms of graphs in which sets that are crossed just twice have been shrunk.
 */
import { lightCuts } from './cut-tree';
import { components, contract, expand, incidence, otherEnd, uncontracted, WHOLE } from './graph';
import type { Contraction, Edge, Graph } from './graph';
import type { CrossingRule } from './network';

const LEAST_VIOLATION = 0.02;
const MOST_SHRINKINGS = 6;
/** Many combs differ little, and each is a long row. */
const MOST_COMBS = 20;

interface Comb extends CrossingRule {
  readonly violation: number;
}

/** The support must break no subtour rule. */
export function brokenCombRules(support: Graph, shouldStop: () => boolean): CrossingRule[] {
  const found = new Map<string, Comb>();
  const search = (graph: Contraction): void => {
    for (const rule of blossoms(graph, shouldStop)) found.set(keyOf(rule), rule);
  };
  search(uncontracted(support));
  for (const chooseEdges of [triangleBases, wholeEdges]) {
    let graph = uncontracted(support);
    for (let round = 0; round < MOST_SHRINKINGS; round++) {
      const joined = chooseEdges(graph);
      if (joined.length === 0) break;
      graph = contract(graph, joined);
      search(graph);
    }
  }
  const length = ({ sets }: Comb): number =>
    sets.reduce((sum, set) => sum + Math.min(set.length, support.size - set.length), 0);
  const score = (comb: Comb): number => comb.violation / Math.sqrt(length(comb));
  return [...found.values()].sort((a, b) => score(b) - score(a)).slice(0, MOST_COMBS);
}

function keyOf({ sets }: CrossingRule): string {
  return sets
    .map((set) => set.toSorted((a, b) => a - b).join())
    .sort()
    .join(';');
}

function wholeEdges({ edges }: Graph): Edge[] {
  return edges.filter(({ weight }) => weight >= WHOLE);
}

/** Disjoint whole edges whose ends together have a whole edge to a third node, which can then be a tooth. */
function triangleBases(graph: Graph): Edge[] {
  const meeting = incidence(graph);
  const taken = new Uint8Array(graph.size);
  return wholeEdges(graph).filter(({ a, b }) => {
    if (taken[a] || taken[b]) return false;
    const toward = new Map<number, number>();
    for (const end of [a, b]) {
      for (const edge of meeting[end]) {
        const third = otherEnd(edge, end);
        if (third !== a && third !== b) toward.set(third, (toward.get(third) ?? 0) + edge.weight);
      }
    }
    const apex = [...toward].find(([third, weight]) => weight >= WHOLE && !taken[third])?.[0];
    if (apex !== undefined) taken[a] = taken[b] = taken[apex] = 1;
    return apex !== undefined;
  });
}

function blossoms(graph: Contraction, shouldStop: () => boolean): Comb[] {
  const meeting = incidence(graph);
  const fractional = graph.edges.filter(({ weight }) => weight < WHOLE);
  return components({ size: graph.size, edges: fractional }).flatMap((nodes) => {
    if (nodes.length < 3) return [];
    const place = new Map(nodes.map((node, k) => [node, k]));
    const edges = fractional.flatMap(({ a, b, weight }) => {
      const [p, q] = [place.get(a), place.get(b)];
      return p === undefined || q === undefined ? [] : { a: p, b: q, weight: Math.min(weight, 1 - weight) };
    });
    // What lies outside the component can go with either side of a cut, so both are tried.
    const handles = lightCuts({ size: nodes.length, edges }, 1 - LEAST_VIOLATION, shouldStop).flatMap(
      ({ side }) => {
        const inside = new Set(side.map((k) => nodes[k]));
        return [inside, new Set(nodes.filter((node) => !inside.has(node)))];
      },
    );
    return [new Set(nodes), ...handles].flatMap((handle) => combOn(graph, meeting, handle) ?? []);
  });
}

/** The best blossom on this handle, if it is violated. The handle may be changed. */
function combOn(graph: Contraction, meeting: readonly Edge[][], handle: Set<number>): Comb | undefined {
  const teeth = new Set<Edge>();
  const doubt = ({ weight }: Edge): number => Math.abs(1 - 2 * weight);
  let swing: Edge | undefined;
  let slack = 0;
  for (const node of handle) {
    for (const edge of meeting[node]) {
      if (handle.has(otherEnd(edge, node))) continue;
      slack += Math.min(edge.weight, 1 - edge.weight);
      if (edge.weight > 0.5) teeth.add(edge);
      if (swing === undefined || doubt(edge) < doubt(swing)) swing = edge;
    }
  }
  if (swing && teeth.size % 2 === 0) {
    if (!teeth.delete(swing)) teeth.add(swing);
    slack += doubt(swing);
  }
  if (slack > 1 - LEAST_VIOLATION) return undefined;

  // Where two teeth meet, their common node changes sides and both go; the violation does not fall.
  for (const tooth of teeth) {
    for (const node of [tooth.a, tooth.b]) {
      const other = meeting[node].find((edge) => edge !== tooth && teeth.has(edge));
      if (other === undefined || !teeth.delete(tooth)) continue;
      teeth.delete(other);
      if (!handle.delete(node)) handle.add(node);
    }
  }
  const ends = [...teeth].map(({ a, b }) => [a, b]);
  const isComb =
    teeth.size >= 3 &&
    new Set(ends.flat()).size === 2 * teeth.size &&
    ends.every(([a, b]) => handle.has(a) !== handle.has(b));
  if (!isComb) return undefined;
  const sets = [[...handle], ...ends].map((nodes) => expand(graph, nodes));
  const family = sets.slice(1).every((tooth) => tooth.length === 2) ? 'blossom' : 'comb';
  return { family, sets, crossings: 3 * teeth.size + 1, violation: 1 - slack };
}
