/** Undirected graphs with approximate weights, in which cuts are looked for. */

export interface Edge {
  readonly a: number;
  readonly b: number;
  readonly weight: number;
}

export interface Graph {
  readonly size: number;
  readonly edges: readonly Edge[];
}

/** A graph each of whose nodes stands for a group of the first graph's. */
export interface Contraction extends Graph {
  readonly groups: readonly (readonly number[])[];
}

/** An edge at least this heavy counts as wholly in the tour. */
export const WHOLE = 1 - 1e-6;

/** Loops are dropped. */
export function mergeParallelEdges(size: number, edges: readonly Edge[]): Edge[] {
  const merged = new Map<number, Edge>();
  for (const { a, b, weight } of edges) {
    const key = Math.min(a, b) * size + Math.max(a, b);
    if (a !== b) merged.set(key, { a, b, weight: weight + (merged.get(key)?.weight ?? 0) });
  }
  return [...merged.values()];
}

/** For each node, the edges that meet it. */
export function incidence({ size, edges }: Graph): Edge[][] {
  const meeting = Array.from({ length: size }, (): Edge[] => []);
  for (const edge of edges) {
    meeting[edge.a].push(edge);
    meeting[edge.b].push(edge);
  }
  return meeting;
}

export function otherEnd({ a, b }: Edge, node: number): number {
  return a === node ? b : a;
}

export function components(graph: Graph): number[][] {
  const meeting = incidence(graph);
  const seen = new Uint8Array(graph.size);
  const found: number[][] = [];
  for (let start = 0; start < graph.size; start++) {
    if (seen[start]) continue;
    seen[start] = 1;
    const members = [start];
    for (const node of members) {
      for (const edge of meeting[node]) {
        const other = otherEnd(edge, node);
        if (!seen[other]) members.push(other);
        seen[other] = 1;
      }
    }
    found.push(members);
  }
  return found;
}

export function uncontracted(graph: Graph): Contraction {
  return { ...graph, groups: Array.from({ length: graph.size }, (_, node) => [node]) };
}

/** Joins the two ends of each of the given edges. */
export function contract(graph: Contraction, joined: readonly Edge[]): Contraction {
  const parts = components({ size: graph.size, edges: joined });
  const partOf = new Int32Array(graph.size);
  parts.forEach((nodes, part) => nodes.forEach((node) => (partOf[node] = part)));
  const edges = graph.edges.map(({ a, b, weight }) => ({ a: partOf[a], b: partOf[b], weight }));
  return {
    size: parts.length,
    edges: mergeParallelEdges(parts.length, edges),
    groups: parts.map((nodes) => expand(graph, nodes)),
  };
}

export function expand({ groups }: Contraction, nodes: readonly number[]): number[] {
  const members: number[] = [];
  for (const node of nodes) for (const member of groups[node]) members.push(member);
  return members;
}
