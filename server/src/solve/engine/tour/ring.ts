/** A tour that can be walked both ways and have a stretch turned round. */
export class Ring {
  private readonly nodes: Int32Array;
  private readonly places: Int32Array;
  /** The step through `nodes` that leads forward: 1, or size − 1. */
  private forward = 1;

  constructor(route: readonly number[]) {
    this.nodes = Int32Array.from(route);
    this.places = new Int32Array(route.length);
    route.forEach((node, place) => (this.places[node] = place));
  }

  ahead(node: number, steps: number): number {
    return this.nodes[(this.places[node] + steps * this.forward) % this.nodes.length];
  }

  next(node: number): number {
    return this.ahead(node, 1);
  }

  previous(node: number): number {
    return this.ahead(node, this.nodes.length - 1);
  }

  /** How many steps forward lead from one node to another. */
  steps(from: number, to: number): number {
    const offset =
      this.forward === 1 ? this.places[to] - this.places[from] : this.places[from] - this.places[to];
    return offset < 0 ? offset + this.nodes.length : offset;
  }

  turnAround(): void {
    this.forward = this.nodes.length - this.forward;
  }

  /** Reverses the stretch that runs forward from `first` to `last`. */
  reverse(first: number, last: number): void {
    const { nodes, places } = this;
    const size = nodes.length;
    let count = this.steps(first, last) + 1;
    let low = places[this.forward === 1 ? first : last];
    // Reversing all the rest, and then the direction, comes to the same.
    if (2 * count > size) {
      low += count;
      count = size - count;
      this.turnAround();
    }
    for (let high = low + count - 1; low < high; low++, high--) {
      const a = nodes[low % size];
      const b = nodes[high % size];
      nodes[(places[b] = low % size)] = b;
      nodes[(places[a] = high % size)] = a;
    }
  }

  copyFrom(other: Ring): void {
    this.nodes.set(other.nodes);
    this.places.set(other.places);
    this.forward = other.forward;
  }

  route(): number[] {
    return Array.from(this.nodes, (_, steps) => this.ahead(0, steps));
  }
}
