/** Makes exact points of the LP's: the integer part is rounded, and the continuous part is solved for. */
import { rational, ZERO, type Rational } from '../../math/rational';
import { nearbyFraction } from '../../math/reconstruct';
import type { Point } from '../../model/model';
import { exactLpOf } from './bound/exact-lp';
import { floatActivity } from './constraint';
import { boundOf, Domain } from './domain';
import { solveLp } from './exact/simplex';
import type { Frame } from './frame';
import type { Incumbent } from './incumbent';
import type { LpFactory } from './lp/float-lp';
import { Relaxation } from './lp/relaxation';
import type { Workspace } from './workspace';

export class PointMaker {
  /** The problem without cuts or deduced bounds, whose vertices have the shortest numbers. */
  private plain: { readonly domain: Domain; readonly relaxation: Relaxation } | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly frame: Frame,
    private readonly incumbent: Incumbent,
    private readonly makeLp: LpFactory,
  ) {}

  /** Whether the incumbent got better. */
  offer(point: Point, source: string): boolean {
    return this.incumbent.offer(this.frame.restore(point), source);
  }

  /** Only the integer columns' values are read. */
  offerRounded(values: Float64Array, source: string): boolean {
    const { problem, cutoff } = this.workspace;
    const rounded = values.map(Math.round);
    if (!problem.integerColumns.every((j) => Number.isFinite(rounded[j]))) return false;
    if (problem.integerColumns.length < problem.columnCount) return this.complete(rounded, source);
    if (cutoff.seemsToExclude(floatActivity(problem.objective, rounded))) return false;
    return this.offer(Array.from(rounded, integerOf), source);
  }

  dispose(): void {
    this.plain?.relaxation.lp.dispose();
  }

  private complete(rounded: Float64Array, source: string): boolean {
    const { problem, cutoff, shouldStop } = this.workspace;
    const { domain, relaxation } = (this.plain ??= this.plainLp());
    domain.backtrack(0);
    for (const j of problem.integerColumns) {
      const value = BigInt(rounded[j]);
      if (!domain.tighten(boundOf(j, false, value)) || !domain.tighten(boundOf(j, true, value))) return false;
    }
    if (relaxation.solve() !== 'optimal') return false;
    const values = relaxation.lp.values();
    if (cutoff.seemsToExclude(floatActivity(problem.objective, values))) return false;

    const guess = Array.from(values, (value) => nearbyFraction(value, 10_000, 1e-11 * (1 + Math.abs(value))));
    if (guess.every((value) => value !== undefined) && this.offer(guess, source)) return true;
    const answer = solveLp(
      exactLpOf(problem.rows, domain, problem.objective),
      shouldStop,
      relaxation.exactBasis(),
    );
    return answer.status === 'optimal' && this.offer(answer.point, source);
  }

  private plainLp(): NonNullable<typeof this.plain> {
    const { problem, shouldStop } = this.workspace;
    const domain = new Domain(problem);
    return { domain, relaxation: new Relaxation(problem, domain, this.makeLp, shouldStop) };
  }
}

function integerOf(value: number): Rational {
  return value === 0 ? ZERO : rational(BigInt(value));
}
