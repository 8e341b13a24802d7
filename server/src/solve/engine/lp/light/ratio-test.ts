/**
 * The dual ratio test with bound flipping and Harris's tolerance. The step passes groups of nearly tied
 * variables, sending each to its other bound, for as long as the leaving variable stays infeasible.
 */
export const DUAL_TOLERANCE = 1e-9;
/** A group whose best pivot is this much smaller than an earlier one's is not worth the longer step. */
const POOR_PIVOT = 1e-3;

export class RatioTest {
  /** After `choose`, the first `flipCount` are to be flipped. */
  readonly variables: Int32Array;
  flipCount = 0;
  private count = 0;
  private readonly sizes: Float64Array;
  private readonly costs: Float64Array;

  constructor(capacity: number) {
    this.variables = new Int32Array(capacity);
    this.sizes = new Float64Array(capacity);
    this.costs = new Float64Array(capacity);
  }

  clear(): void {
    this.count = 0;
  }

  /** A variable whose reduced cost, `cost` on its feasible side, falls by `size` for each unit of the step. */
  add(variable: number, size: number, cost: number): void {
    this.variables[this.count] = variable;
    this.sizes[this.count] = size;
    this.costs[this.count++] = cost > 0 ? cost : 0;
  }

  /** The entering variable, or −1 where flipping them all leaves more than `tolerance` of the infeasibility. */
  choose(infeasibility: number, tolerance: number, lower: Float64Array, upper: Float64Array): number {
    const { variables, sizes, costs } = this;
    const count = this.narrow(infeasibility, lower, upper);
    let slope = infeasibility;
    let done = 0;
    let entering = -1;
    let largest = 0;
    while (done < count && slope > tolerance) {
      let step = Infinity;
      for (let k = done; k < count; k++) {
        if (costs[k] + DUAL_TOLERANCE < step * sizes[k]) step = (costs[k] + DUAL_TOLERANCE) / sizes[k];
      }
      const first = done;
      let best = first;
      for (let k = done; k < count; k++) {
        if (costs[k] > step * sizes[k]) continue;
        slope -= sizes[k] * (upper[variables[k]] - lower[variables[k]]);
        this.swap(k, done);
        if (sizes[done] > sizes[best]) best = done;
        done++;
      }
      if (done === first) return -1;
      if (sizes[best] < POOR_PIVOT * largest) continue;
      largest = Math.max(largest, sizes[best]);
      entering = variables[best];
      this.flipCount = first;
    }
    return slope > tolerance ? -1 : entering;
  }

  /** Moves to the front enough of the nearest candidates to end the step, and returns how many they are. */
  private narrow(infeasibility: number, lower: Float64Array, upper: Float64Array): number {
    const { variables, sizes, costs, count } = this;
    if (count < 16) return count;
    let slope = infeasibility;
    let taken = 0;
    let step = 0;
    for (let pass = 0; slope > 0 && taken < count; pass++) {
      let next = Infinity;
      for (let k = taken; k < count; k++) {
        if (costs[k] <= step * sizes[k] && pass > 0) {
          slope -= sizes[k] * (upper[variables[k]] - lower[variables[k]]);
          this.swap(k, taken++);
        } else if (costs[k] + DUAL_TOLERANCE < next * sizes[k]) {
          next = (costs[k] + DUAL_TOLERANCE) / sizes[k];
        }
      }
      if (next === Infinity) break;
      step = 4 * next;
    }
    return taken;
  }

  private swap(a: number, b: number): void {
    const { variables, sizes, costs } = this;
    const variable = variables[a];
    const size = sizes[a];
    const cost = costs[a];
    variables[a] = variables[b];
    sizes[a] = sizes[b];
    costs[a] = costs[b];
    variables[b] = variable;
    sizes[b] = size;
    costs[b] = cost;
  }
}
