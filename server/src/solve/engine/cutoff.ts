/** What a point of a problem must reach to be better than the incumbent, in the problem's own objective. */
import { ceil, denominator, numerator, rational, toDouble, type Rational } from '../../math/rational';
import type { Incumbent } from './incumbent';
import { fromModelValue, type Problem } from './problem';

export class Cutoff {
  private seen: Rational | undefined;
  private exactLimit: Rational | undefined;
  private floatLimit = Infinity;

  constructor(
    private readonly problem: Problem,
    private readonly incumbent: Incumbent,
  ) {}

  /** No better point has a greater objective: the incumbent's value, less a step where there are steps. */
  get limit(): Rational | undefined {
    this.refresh();
    return this.exactLimit;
  }

  /** The limit in the LP's units; Infinity without an incumbent. */
  get float(): number {
    this.refresh();
    return this.floatLimit;
  }

  /** Where the LP may stop early. It lies a little past the limit, so that the exact bound passes too. */
  get forLp(): number {
    return this.float + 1e-6 * (1 + Math.abs(this.float));
  }

  /** Whether top / bottom, as a lower bound, leaves no better point. */
  excludes(top: bigint, bottom: bigint): boolean {
    const { limit } = this;
    if (!limit) return false;
    const excess = top * denominator(limit) - numerator(limit) * bottom;
    return this.problem.objective.integral ? excess > 0n : excess >= 0n;
  }

  /** Whether an LP value suggests that an exact bound would exclude the node. */
  seemsToExclude(value: number): boolean {
    const margin = 1e-9 * (1 + Math.abs(value));
    return value > this.float + (this.problem.objective.integral ? margin : -margin);
  }

  private refresh(): void {
    const { value } = this.incumbent;
    if (value === this.seen || !value) return;
    this.seen = value;
    const own = fromModelValue(this.problem, value);
    this.exactLimit = this.problem.objective.integral ? rational(ceil(own) - 1n) : own;
    this.floatLimit = toDouble(this.exactLimit) * this.problem.objective.unit;
  }
}
