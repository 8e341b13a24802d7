/** The open nodes, least LP value first, within a budget of memory. */
import TinyQueue from 'tinyqueue';
import type { Node } from './node';

export const DEFAULT_QUEUE_BYTES = 400e6;
/** Rough sizes on the heap. */
const NODE_BYTES = 500;
const BOUND_BYTES = 100;

export class NodeQueue {
  private readonly heap: TinyQueue<Node>;
  private bytes = 0;

  /** Among equals the deeper node comes first, unless branches may go on for ever. */
  constructor(
    private readonly budget: number,
    mayBeEndless: boolean,
  ) {
    const direction = mayBeEndless ? 1 : -1;
    this.heap = new TinyQueue<Node>([], (a, b) => a.priority - b.priority || direction * (a.depth - b.depth));
  }

  get nodes(): readonly Node[] {
    return this.heap.data;
  }

  get isFull(): boolean {
    return this.bytes > this.budget;
  }

  peek(): Node | undefined {
    return this.heap.peek();
  }

  push(node: Node): void {
    // A node can do without its basis, which is most of its size on a wide model.
    if (this.bytes > this.budget / 2) node.start = undefined;
    this.bytes += sizeOf(node);
    this.heap.push(node);
  }

  pop(): Node | undefined {
    const node = this.heap.pop();
    if (node) this.bytes -= sizeOf(node);
    return node;
  }
}

function sizeOf({ parent, start }: Node): number {
  return NODE_BYTES + BOUND_BYTES * (parent?.deduced.length ?? 0) + (start?.places.length ?? 0);
}
