/** Moves the domain from node to node, undoing and redoing only what lies below their common ancestor. */
import type { Domain } from '../domain';
import type { Node } from './node';

export class Path {
  /** The branched nodes from the root down, and the length of the trail at each. */
  private readonly nodes: Node[] = [];
  private readonly marks: number[] = [];
  private entered = 0;

  constructor(private readonly domain: Domain) {}

  /** False where the node's bounds contradict those that have since been proved everywhere. */
  enter(node: Node): boolean {
    const { domain, nodes, marks } = this;
    const missing: Node[] = [];
    let shared = node.parent;
    for (; shared && nodes[shared.depth] !== shared; shared = shared.parent) missing.push(shared);
    if (shared) this.cutBackTo(shared.depth);
    for (const ancestor of missing.reverse()) {
      if (ancestor.branch && !domain.tighten(ancestor.branch)) return false;
      for (const bound of ancestor.deduced) if (!domain.tighten(bound)) return false;
      nodes.push(ancestor);
      marks.push(domain.trail.length);
    }
    const isPossible = !node.branch || domain.tighten(node.branch);
    this.entered = domain.trail.length;
    return isPossible;
  }

  /** The node that was entered last is being branched. */
  extend(node: Node): void {
    if (node.parent) node.deduced = this.domain.trail.slice(this.entered);
    this.nodes.push(node);
    this.marks.push(this.domain.trail.length);
  }

  /** Runs a deduction with the domain at the root, and keeps its bounds for every node. */
  atRoot<T>(deduce: () => T): T {
    this.cutBackTo(0);
    const result = deduce();
    this.marks[0] = this.domain.trail.length;
    return result;
  }

  private cutBackTo(depth: number): void {
    this.nodes.length = this.marks.length = depth + 1;
    this.domain.backtrack(this.marks[depth]);
  }
}
