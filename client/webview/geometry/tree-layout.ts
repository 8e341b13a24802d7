/** Places the nodes of a binary tree: parents over their children, subtrees as close as their outlines allow. */

export interface Placed<Node> {
  readonly node: Node;
  /** In node widths, from 0. */
  readonly x: number;
  readonly depth: number;
}

/** A subtree's outermost x at each depth, the deepest first. Add `shift` to get them relative to its root. */
interface Outline {
  readonly left: number[];
  readonly right: number[];
  shift: number;
}

/** Joins two outlines in time proportional to the shorter one, and gives the distance between their roots. */
function join(first: Outline, second: Outline): { outline: Outline; distance: number } {
  const shared = Math.min(first.left.length, second.left.length);
  const edge = (outline: Outline, side: 'left' | 'right', depth: number): number =>
    outline[side][outline[side].length - 1 - depth] + outline.shift;
  let distance = 0;
  for (let depth = 0; depth < shared; depth++) {
    distance = Math.max(distance, edge(first, 'right', depth) - edge(second, 'left', depth) + 1);
  }
  first.shift -= distance / 2;
  second.shift += distance / 2;
  const [tall, short, side] =
    first.left.length >= second.left.length
      ? ([first, second, 'right'] as const)
      : ([second, first, 'left'] as const);
  for (let depth = 0; depth < shared; depth++) {
    tall[side][tall[side].length - 1 - depth] = edge(short, side, depth) - tall.shift;
  }
  return { outline: tall, distance };
}

/** In preorder. There is no recursion, since a depth-first tree may be thousands of nodes deep. */
export function layOutTree<Node>(root: Node, childrenOf: (node: Node) => readonly Node[]): Placed<Node>[] {
  const order: { node: Node; parent: Node; depth: number }[] = [];
  for (const pending = [{ node: root, parent: root, depth: 0 }]; pending.length > 0;) {
    const [entry] = pending.splice(-1);
    order.push(entry);
    for (const node of childrenOf(entry.node).toReversed()) {
      pending.push({ node, parent: entry.node, depth: entry.depth + 1 });
    }
  }

  const outlines = new Map<Node, Outline>();
  const offsets = new Map<Node, number>();
  for (const { node } of order.toReversed()) {
    const children = childrenOf(node);
    const below = children.flatMap((child) => outlines.get(child) ?? []);
    let outline = below.at(0) ?? { left: [], right: [], shift: 0 };
    if (below.length === 2) {
      const joined = join(below[0], below[1]);
      outline = joined.outline;
      offsets.set(children[0], -joined.distance / 2).set(children[1], joined.distance / 2);
    }
    outline.left.push(-outline.shift);
    outline.right.push(-outline.shift);
    outlines.set(node, outline);
  }

  const xs = new Map<Node, number>();
  let leftmost = 0;
  for (const { node, parent } of order) {
    const x = (xs.get(parent) ?? 0) + (offsets.get(node) ?? 0);
    xs.set(node, x);
    leftmost = Math.min(leftmost, x);
  }
  return order.map(({ node, depth }) => ({ node, depth, x: (xs.get(node) ?? 0) - leftmost }));
}
