/** The branch-and-bound tree of an attempt. A node is known by its step's index. */
import type { StepSketch } from '../../../server/src/protocol';
import { layOutTree } from '../geometry/tree-layout';
import { indicesOf, type Attempt } from './attempts';

export interface TreeNode {
  readonly index: number;
  readonly step: Extract<StepSketch, { kind: 'node' }>;
  readonly parent?: TreeNode;
  /** The down branch first. */
  readonly children: TreeNode[];
  descendants: number;
}

export interface SearchTree {
  readonly root: TreeNode;
  readonly nodes: ReadonlyMap<number, TreeNode>;
}

/** A tree of up to this many nodes opens whole, however wide it is. */
export const ALWAYS_WHOLE = 15;
const SHOWN_AT_FIRST = 41;

export function searchTreeOf(sketches: readonly StepSketch[], attempt: Attempt): SearchTree | undefined {
  const byId = new Map<number | undefined, TreeNode>();
  for (const index of indicesOf(attempt)) {
    const step = sketches[index];
    if (step.kind !== 'node') continue;
    const parent = byId.get(step.parent);
    // The last step is kept past the cap on steps, though its parent may not be.
    if (!parent && byId.size > 0) continue;
    const node: TreeNode = { index, step, parent, children: [], descendants: 0 };
    parent?.children[step.branch?.relation === '<=' ? 'unshift' : 'push'](node);
    byId.set(step.id, node);
  }
  const nodes = [...byId.values()];
  for (const { parent, descendants } of nodes.toReversed()) if (parent) parent.descendants += descendants + 1;
  return nodes.length > 0
    ? { root: nodes[0], nodes: new Map(nodes.map((node) => [node.index, node])) }
    : undefined;
}

/** From the root down to the node. */
export function pathTo(node: TreeNode): TreeNode[] {
  const path: TreeNode[] = [];
  for (let at: TreeNode | undefined = node; at; at = at.parent) path.push(at);
  return path.reverse();
}

/** The nodes that are open before the user folds any: from the top, as many as fit in a width of so many nodes. */
export function openAtFirst({ root, nodes }: SearchTree, width: number): Set<TreeNode> {
  if (nodes.size <= ALWAYS_WHOLE) return new Set(nodes.values());
  const open = new Set<TreeNode>();
  const shown = [root];
  for (const node of shown) {
    if (shown.length + node.children.length > SHOWN_AT_FIRST) break;
    open.add(node);
    const fits = layOutTree(root, (each) => (open.has(each) ? each.children : [])).every(
      ({ x }) => x + 1 <= width,
    );
    if (fits || node === root) shown.push(...node.children);
    else open.delete(node);
  }
  return open;
}
