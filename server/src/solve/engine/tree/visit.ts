/** The work at one node: deduce, solve, take any integer point, and choose how to branch. */
import { floor, isInteger } from '../../../math/rational';
import type { Closed, Halt, Open, Verdict } from '../bound/judge';
import { boundsByReducedCost } from '../bound/reduced-costs';
import type { Cutter } from '../cuts/cutter';
import { boundIndex } from '../domain';
import type { PointMaker } from '../points';
import type { OrbitalFixer } from '../symmetry/orbital-fixing';
import { fractionalColumns, type Workspace } from '../workspace';
import { Brancher, type Branching } from './branching';
import type { History } from './history';
import type { Node } from './node';
import type { NodeCutter } from './node-cuts';

export type Visit = Closed | Halt | (Branching & { readonly lp: Open });

/** Something changed, so that the node must be solved again. */
const AGAIN = undefined;

export class Visitor {
  private readonly brancher: Brancher;

  /** Without `usesCutoff`, only the closing of a node rests on the incumbent, as a proof needs. */
  constructor(
    private readonly workspace: Workspace,
    private readonly history: History,
    private readonly cutter: Cutter,
    private readonly nodeCutter: NodeCutter | undefined,
    private readonly points: PointMaker,
    private readonly usesCutoff: boolean,
    private readonly fixOrbits: OrbitalFixer | undefined,
  ) {
    this.brancher = new Brancher(workspace, history, usesCutoff);
  }

  /** The domain stands at the node. `isLeast` says that no open node has a smaller LP value. */
  visit(node: Node, isLeast: boolean): Visit {
    if (this.fixOrbits?.(node).some((bound) => !this.workspace.domain.tighten(bound)))
      return { kind: 'closed' };
    const mark = this.workspace.domain.trail.length;
    let verdict = this.examine();
    this.learn(node, verdict, this.workspace.domain.trail.length - mark);
    const hear = verdict.kind === 'open' && node.parent && this.nodeCutter?.cut(verdict, isLeast);
    if (hear) {
      verdict = this.examine();
      hear(verdict.kind === 'open' ? verdict.objective : Infinity);
    }
    while (verdict.kind === 'open') {
      const visit = this.settle(verdict, node.depth);
      if (visit) return visit;
      verdict = this.examine();
    }
    return verdict;
  }

  private examine(): Verdict {
    const refutation = this.workspace.propagator.propagate();
    return refutation ? { kind: 'closed', refutation } : this.workspace.judge.examine();
  }

  private settle(lp: Open, depth: number): Visit | typeof AGAIN {
    if (this.cutter.enforceRules(lp.values, depth).length > 0) return AGAIN;
    const candidates = fractionalColumns(this.workspace, lp.values);
    if (candidates.length === 0)
      return lp.point ? this.settleExact(lp, lp.point) : this.settleIntegral(lp, depth);
    if (this.usesCutoff) {
      const { domain, propagator } = this.workspace;
      const mark = domain.trail.length;
      if (!this.fixByReducedCost(lp) || propagator.propagate()) return { kind: 'closed' };
      for (const { column, isUpper, float } of domain.trail.slice(mark)) {
        if (isUpper ? lp.values[column] > float + 1e-7 : lp.values[column] < float - 1e-7) return AGAIN;
      }
    }
    const choice = this.brancher.choose(candidates, lp);
    if (choice.kind === 'branch') return { ...choice, lp };
    return this.workspace.domain.tighten(choice.bound) ? AGAIN : { kind: 'closed' };
  }

  /** The values seem integer. That proves nothing: the node goes only if its exact bound allows. */
  private settleIntegral(lp: Open, depth: number): Visit | typeof AGAIN {
    const { judge } = this.workspace;
    this.points.offerRounded(lp.values, 'the LP');
    const refutation = lp.bound && judge.excludes(lp.bound) ? lp.bound : judge.refute('optimal');
    if (refutation) return { kind: 'closed', refutation };
    const verdict = judge.examineExactly();
    return verdict.kind === 'open' ? this.settle(verdict, depth) : verdict;
  }

  private settleExact(lp: Open, point: NonNullable<Open['point']>): Visit {
    const { problem, judge } = this.workspace;
    const column = problem.integerColumns.find((j) => !isInteger(point[j]));
    if (column !== undefined) return { kind: 'branch', column, value: floor(point[column]), lp };
    this.points.offer(point, 'the LP');
    if (lp.bound && judge.excludes(lp.bound)) return { kind: 'closed', refutation: lp.bound };
    throw new Error('An integer optimum of a node was not a point of the model.');
  }

  private fixByReducedCost({ bound }: Open): boolean {
    const { problem, domain, cutoff } = this.workspace;
    const { limit } = cutoff;
    if (!bound || !limit) return true;
    return boundsByReducedCost(bound, domain.box, limit, problem.integerColumns).every((each) =>
      domain.tighten(each),
    );
  }

  private learn({ branch, parentObjective, distance }: Node, verdict: Verdict, deductions: number): void {
    if (!branch) return;
    const { gains, closures } = this.history;
    const index = boundIndex(branch.column, branch.isUpper);
    this.history.deductions.add(index, deductions);
    closures.add(index, verdict.kind === 'closed' ? 1 : 0);
    const passedCutoff = verdict.kind === 'closed' && verdict.refutation?.boundsObjective;
    const reached =
      verdict.kind === 'open'
        ? verdict.objective
        : passedCutoff
          ? this.workspace.relaxation.lp.objective()
          : NaN;
    const gain = Math.max(0, reached - parentObjective) / distance;
    if (Number.isFinite(gain)) gains.add(index, gain);
  }
}
