/** Solves the LP of a node and says, exactly, whether the node can go. */
import { toDouble } from '../../../math/rational';
import type { Point } from '../../../model/model';
import { floatActivity, type Constraint } from '../constraint';
import type { Cutoff } from '../cutoff';
import type { Domain } from '../domain';
import { solveLp } from '../exact/simplex';
import type { Relaxation } from '../lp/relaxation';
import type { Claim, DualBound, Refutation } from './dual-bound';
import { boundByRationals, exactLpOf } from './exact-lp';
import { climb, refuteByRay } from './ladder';

/** The LP's optimum, which leaves room for a better point. */
export interface Open {
  readonly kind: 'open';
  readonly values: Float64Array;
  /** In the LP's units, and only a hint. */
  readonly objective: number;
  readonly bound: DualBound | undefined;
  /** Present where the exact simplex solved it. */
  readonly point?: Point;
}

export interface Closed {
  readonly kind: 'closed';
  /** Absent where the reason is not one that a certificate can hold. */
  readonly refutation?: Refutation;
}

export type Halt = { readonly kind: 'unbounded'; readonly ray: Point } | { readonly kind: 'stopped' };
export type Verdict = Open | Closed | Halt;

export class Judge {
  constructor(
    private readonly objective: Constraint,
    private readonly domain: Domain,
    private readonly relaxation: Relaxation,
    private readonly cutoff: Cutoff,
    private readonly shouldStop: () => boolean,
  ) {}

  /** From the floating-point solver's hints where they can be proved, and otherwise exactly. */
  examine(): Verdict {
    const { relaxation, cutoff } = this;
    let status = relaxation.solve(cutoff.forLp);
    if (status === 'cutoff') {
      const refutation = this.refute(status);
      if (refutation) return { kind: 'closed', refutation };
      status = relaxation.solve();
    }
    if (this.shouldStop()) return { kind: 'stopped' };
    const objective = relaxation.lp.objective();
    const values = status === 'optimal' && Number.isFinite(objective) ? relaxation.lp.values() : undefined;
    // The LP's own value is that of its tilted costs, which would hide a tie with the incumbent.
    if (!values || cutoff.seemsToExclude(floatActivity(this.objective, values))) {
      const refutation = this.refute(status);
      return refutation ? { kind: 'closed', refutation } : this.examineExactly();
    }
    const nearly = objective - 1e-6 * (1 + Math.abs(objective));
    const bound = climb(this.claim(), relaxation.lp.duals(), (each) => this.toFloat(each) >= nearly);
    if (bound && this.excludes(bound)) return { kind: 'closed', refutation: bound };
    return { kind: 'open', values, objective, bound };
  }

  /** A proof, from the LP as it has just been solved and without the exact simplex, that the node can go. */
  refute(status: ReturnType<Relaxation['solve']>): Refutation | undefined {
    const { lp } = this.relaxation;
    if (status === 'failed') return undefined;
    if (status === 'infeasible') {
      const ray = lp.ray();
      return ray && refuteByRay(this.claim(), ray);
    }
    const bound = climb(this.claim(), lp.duals(), (each) => this.excludes(each));
    return bound && this.excludes(bound) ? bound : undefined;
  }

  examineExactly(): Verdict {
    const { relaxation, objective } = this;
    const lp = exactLpOf(relaxation.rows, this.domain, objective);
    const answer = solveLp(lp, this.shouldStop, relaxation.exactBasis());
    if (answer.status === 'stopped') return { kind: 'stopped' };
    if (answer.status === 'unbounded') return { kind: 'unbounded', ray: answer.ray };
    if (answer.basis) relaxation.adopt(answer.basis);
    if (answer.status === 'infeasible') {
      const refutation = boundByRationals({ ...this.claim(), objective: undefined }, answer.multipliers);
      return { kind: 'closed', refutation };
    }
    const bound = boundByRationals(this.claim(), answer.duals);
    if (this.excludes(bound)) return { kind: 'closed', refutation: bound };
    const values = Float64Array.from(answer.point, toDouble);
    const value = toDouble(answer.value) * objective.unit;
    return { kind: 'open', values, objective: value, bound, point: answer.point };
  }

  excludes({ numerator, denominator }: DualBound): boolean {
    return this.cutoff.excludes(numerator, denominator);
  }

  private toFloat({ numerator, denominator }: DualBound): number {
    return (Number(numerator) / Number(denominator)) * this.objective.unit;
  }

  private claim(): Claim {
    return { rows: this.relaxation.rows, domain: this.domain, objective: this.objective };
  }
}
