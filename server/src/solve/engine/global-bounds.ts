/** The bounds that hold throughout a search, which each better point tightens through the root's reduced costs. */
import { ceil } from '../../math/rational';
import type { DualBound } from './bound/dual-bound';
import { boundsByReducedCost } from './bound/reduced-costs';
import type { Region } from './cuts/cut';
import { regionOf } from './cuts/separate';
import type { Box } from './domain';
import type { Workspace } from './workspace';

const KEPT_BOUNDS = 5;

/** Its methods are called only while the domain stands at the root. */
export class GlobalBounds {
  /** As of the last tightening. */
  region: Region;
  private readonly proved: { readonly bound: DualBound; readonly box: Box }[] = [];

  /** Without `usesCutoff` nothing is drawn from the incumbent. */
  constructor(
    private readonly workspace: Workspace,
    private readonly usesCutoff: boolean,
  ) {
    this.region = regionOf(workspace.domain, workspace.problem.integer);
    this.limitObjective();
  }

  /** Keeps the first bound and the last few, which differ most in their reduced costs. */
  keep(bound: DualBound): void {
    if (this.proved.push({ bound, box: [...this.workspace.domain.box] }) > KEPT_BOUNDS)
      this.proved.splice(1, 1);
  }

  /** False where no better point is left. */
  tighten(): boolean {
    const { problem, domain, propagator } = this.workspace;
    if (this.usesCutoff) {
      this.limitObjective();
      if (!this.fixByReducedCosts() || propagator.propagate()) return false;
    }
    propagator.slacks.measure(domain);
    this.region = regionOf(domain, problem.integer);
    return true;
  }

  /** The integers that have been fixed since the search began. */
  countFixed(): number {
    const { problem, domain } = this.workspace;
    return problem.integerColumns.filter((j) => domain.isFixed(j) && problem.lower[j] !== problem.upper[j])
      .length;
  }

  private limitObjective(): void {
    const { cutoff, propagator } = this.workspace;
    if (this.usesCutoff && cutoff.limit) propagator.limitObjective(ceil(cutoff.limit));
  }

  private fixByReducedCosts(): boolean {
    const { problem, domain, cutoff, judge } = this.workspace;
    const { limit } = cutoff;
    if (!limit) return true;
    return this.proved.every(
      ({ bound, box }) =>
        !judge.excludes(bound) &&
        boundsByReducedCost(bound, box, limit, problem.integerColumns).every((each) => domain.tighten(each)),
    );
  }
}
