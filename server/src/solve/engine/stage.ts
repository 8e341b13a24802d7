/** One pass over one model, from its root to the end of its tree or to a restart. */
import type { Audit } from './audit';
import type { Refutation } from './bound/dual-bound';
import type { Closed, Open, Verdict } from './bound/judge';
import type { Cut } from './cuts/cut';
import { Cutter } from './cuts/cutter';
import { Domain } from './domain';
import type { Frame } from './frame';
import { GlobalBounds } from './global-bounds';
import { Heuristics, type PartSearch } from './heuristics/schedule';
import { READABLE_VARIABLES, type Plan } from './plan';
import { PointMaker } from './points';
import { probeAll } from './probing';
import { problemOf } from './problem';
import { Propagator } from './propagation';
import { orbitalFixer } from './symmetry/orbital-fixing';
import { cutRoot, dropUselessCuts } from './root';
import { History } from './tree/history';
import { modelBound, rootNode } from './tree/node';
import { NodeCutter } from './tree/node-cuts';
import { Tree, type TreeEnd } from './tree/tree';
import { Visitor } from './tree/visit';
import { hasUnboundedInteger, workspaceOf, type Workspace } from './workspace';

/** The part of the integers that must be fixed for a restart to pay: amid the cuts, after them, and in the tree. */
const RESTART_EARLY = 0.5;
const RESTART_AT_ROOT = 0.25;
const RESTART_IN_TREE = 0.4;
const RESTART_NODES = 1000;

export class Stage {
  readonly workspace: Workspace;
  private readonly cutter: Cutter;
  private readonly history: History;
  private readonly points: PointMaker;
  private readonly heuristics: Heuristics | undefined;
  private readonly audit: Audit | undefined;
  private readonly root = rootNode();
  private readonly firstNode: number;
  private readonly globals: GlobalBounds;
  private doCutsPay = true;

  constructor(
    private readonly frame: Frame,
    private readonly plan: Plan,
    searchPart: PartSearch | undefined,
  ) {
    const { progress, shouldStop, makeLp } = plan;
    const problem = problemOf(frame.model);
    const domain = new Domain(problem);
    const propagator = new Propagator(problem, domain, plan.proves);
    const workspace = workspaceOf({ problem, domain, propagator, shouldStop }, progress.incumbent, makeLp);
    this.workspace = workspace;
    this.audit = plan.auditOf?.(frame, problem);
    this.cutter = new Cutter(workspace.relaxation, problem.integer, frame.rules, this.audit);
    this.history = new History(problem.columnCount);
    this.points = new PointMaker(workspace, frame, progress.incumbent, makeLp);
    this.heuristics = plan.proves
      ? undefined
      : new Heuristics(workspace, frame, this.history, this.points, progress.incumbent, searchPart);
    this.globals = new GlobalBounds(workspace, !plan.proves);
    this.firstNode = progress.nodes;
  }

  /** The cuts in use, which a restart takes along. */
  get cuts(): Cut[] {
    return [...this.cutter.pool]
      .filter(({ row }) => this.workspace.relaxation.has(row))
      .map(({ cut }) => cut);
  }

  run(inherited: readonly Cut[]): TreeEnd {
    const end = this.solveRoot(inherited);
    if (end?.kind !== 'closed') return end ?? this.searchTree();
    this.audit?.closed(this.root, end.refutation, this.workspace.domain);
    return { kind: 'complete' };
  }

  dispose(): void {
    this.workspace.relaxation.lp.dispose();
    this.points.dispose();
  }

  /** Undefined where a tree is needed. */
  private solveRoot(inherited: readonly Cut[]): Closed | TreeEnd | undefined {
    const { workspace, plan, cutter } = this;
    const { problem, domain, relaxation, judge } = workspace;
    const refutation = this.propagateRoot();
    if (refutation) return { kind: 'closed', refutation };
    const prober = plan.proves ? undefined : probeAll(workspace);
    if (prober?.foundInfeasible) return { kind: 'closed' };

    relaxation.add([...new Set(inherited.map((cut) => cutter.pool.add(cut).row))]);
    let first = judge.examine();
    if (first.kind === 'open' && !first.bound) first = judge.examineExactly();
    if (first.kind !== 'open') return first;
    this.keepBound(first);
    plan.progress.note('root LP');
    const uncut = { objective: first.objective, start: relaxation.warmStart() };
    if (problem.columnCount > READABLE_VARIABLES) this.heuristics?.beforeCuts(first, domain.box);
    let kind = this.tightenRoot(RESTART_EARLY);
    if (kind) return { kind };

    const onRound = (cuts: readonly Cut[], verdict: Verdict): boolean => {
      if (verdict.kind === 'open') this.keepBound(verdict);
      plan.progress.noteCuts(cuts, this.frame);
      if (verdict.kind === 'open') kind = this.tightenRoot(RESTART_EARLY);
      return kind === undefined;
    };
    const last = cutRoot(workspace, cutter, first, { maxRounds: plan.maxCutRounds, prober, onRound });
    if (kind) return { kind };
    if (last.kind !== 'open') return last;
    relaxation.retireIdleCuts(0);
    this.heuristics?.afterCuts(last.values, domain.box);
    this.doCutsPay = this.frame.rules !== undefined || !dropUselessCuts(workspace, uncut, last.objective);
    kind = this.tightenRoot(RESTART_AT_ROOT);
    return kind && { kind };
  }

  private propagateRoot(): Refutation | undefined {
    const { problem, propagator } = this.workspace;
    const crossed = problem.rows.find(
      ({ lower, upper }) => lower !== null && upper !== null && lower > upper,
    );
    if (crossed)
      return { rows: [crossed, crossed], multipliers: [1, -1], denominator: 1n, boundsObjective: false };
    return propagator.propagate();
  }

  private keepBound({ bound }: Open): void {
    if (!bound) return;
    this.plan.progress.raise(modelBound(this.workspace.problem, bound));
    this.globals.keep(bound);
  }

  /** Draws what follows from the incumbent at the root, which may end this stage. */
  private tightenRoot(restartShare: number): 'complete' | 'restart' | undefined {
    const { problem, domain } = this.workspace;
    if (!this.globals.tighten()) {
      this.audit?.closed(this.root, undefined, domain);
      return 'complete';
    }
    const mayRestart = !this.plan.proves && this.plan.progress.nodes - this.firstNode < RESTART_NODES;
    const enough = Math.max(READABLE_VARIABLES, restartShare * problem.integerColumns.length);
    return mayRestart && this.globals.countFixed() > enough ? 'restart' : undefined;
  }

  private searchTree(): TreeEnd {
    const { workspace, plan } = this;
    // Symmetry and the proximity box each keep some optimum, but not always the same one.
    const mayUseProximity = !this.frame.rules && hasUnboundedInteger(workspace);
    const mayDropTwins =
      !plan.proves && !plan.keepsAllPoints && !plan.isHeuristic && !this.frame.rules && !mayUseProximity;
    const fixOrbits = mayDropTwins ? orbitalFixer(workspace.problem, plan.shouldStop) : undefined;
    const nodeCutter = this.doCutsPay
      ? new NodeCutter(workspace, this.cutter, () => this.globals.region)
      : undefined;
    const visitor = new Visitor(
      workspace,
      this.history,
      this.cutter,
      nodeCutter,
      this.points,
      !plan.proves,
      fixOrbits,
    );
    return new Tree(workspace, visitor, plan.progress, {
      nodeLimit: plan.nodeLimit,
      iterationLimit: plan.iterationLimit ?? Infinity,
      queueBytes: plan.queueBytes,
      audit: this.audit,
      mayUseProximity,
      findPoints: ({ values }) => this.heuristics?.atNode(values, this.globals.region.box),
      tightenRoot: () => this.tightenRoot(RESTART_IN_TREE),
    }).run(this.root);
  }
}
