/** The search below the root: best bound first, with plunges. */
import type { Rational } from '../../../math/rational';
import type { StopReason } from '../../../protocol';
import type { Audit } from '../audit';
import type { Closed, Halt, Open } from '../bound/judge';
import { splitAt, type Bound } from '../domain';
import type { Progress } from '../progress';
import type { Workspace } from '../workspace';
import type { Branching } from './branching';
import { NodeQueue } from './node-queue';
import { isBelow, modelBound, type Node, type Ratio } from './node';
import { Path } from './path';
import { proximityTest } from './proximity';
import type { Visitor } from './visit';

/** A plunge goes on while its nodes lie within this part of the gap from the best bound. */
const PLUNGE_GAP = 0.35;
const MAX_PLUNGE = 200;
/** The depth at which a model with unbounded integers starts to pay for a proximity box. */
const SUSPICIOUS_DEPTH = 40;
const CUT_PATIENCE = 10;
const NODES_PER_RETIREMENT = 10;

export type TreeEnd =
  | { readonly kind: 'complete' }
  | { readonly kind: 'restart' }
  | { readonly kind: 'limit'; readonly reason: StopReason }
  | Halt;

export interface TreeSettings {
  readonly nodeLimit: number;
  readonly iterationLimit: number;
  readonly queueBytes: number;
  readonly audit: Audit | undefined;
  /** Where an integer is unbounded, and all constraints are rows: the theorem knows no others. */
  readonly mayUseProximity: boolean;
  /** Called at each node that is about to be branched. */
  readonly findPoints: (lp: Open) => void;
  /** Called with the domain at the root after the incumbent has improved. */
  readonly tightenRoot: () => 'complete' | 'restart' | undefined;
}

export class Tree {
  private readonly queue: NodeQueue;
  private readonly path: Path;

  /** The open nodes of the present plunge, the next on top. */
  private plunge: Node[] = [];
  private plungeLength = 0;
  private lastBranched: Node | undefined;
  private isOutside: ((branch: Bound) => boolean) | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly visitor: Visitor,
    private readonly progress: Progress,
    private readonly settings: TreeSettings,
  ) {
    this.queue = new NodeQueue(settings.queueBytes, settings.mayUseProximity);
    this.path = new Path(workspace.domain);
  }

  run(root: Node): TreeEnd {
    this.plunge.push(root);
    const end = this.search();
    if (end.kind !== 'complete') this.raiseBound();
    return end;
  }

  private search(): TreeEnd {
    const { workspace, progress, settings } = this;
    let { limit } = workspace.cutoff;
    let nextNote = 2 * progress.nodes + 10;
    for (let node = this.next(); node; node = this.next()) {
      const end = this.whyEnd() ?? this.process(node);
      if (end) {
        this.plunge.push(node);
        return end;
      }
      if (workspace.cutoff.limit !== limit && node.parent) {
        ({ limit } = workspace.cutoff);
        this.raiseBound();
        const kind = this.path.atRoot(settings.tightenRoot);
        if (kind) return { kind };
      }
      if (progress.nodes >= nextNote) {
        nextNote = Math.ceil(1.25 * progress.nodes);
        if (this.raiseBound()) progress.note('branching');
      }
      progress.reportIfDue(() => this.leastBound());
    }
    return { kind: 'complete' };
  }

  private whyEnd(): TreeEnd | undefined {
    if (this.workspace.shouldStop()) return { kind: 'stopped' };
    const { nodeLimit, iterationLimit } = this.settings;
    const isSpent =
      this.progress.nodes >= nodeLimit || this.workspace.relaxation.lp.iterations() >= iterationLimit;
    if (isSpent) return { kind: 'limit', reason: 'node-limit' };
    return this.queue.isFull ? { kind: 'limit', reason: 'memory-limit' } : undefined;
  }

  /** The next node that its inherited bound does not already close. */
  private next(): Node | undefined {
    for (;;) {
      const top = this.plunge.at(-1);
      if (top && !this.isWorthPlunging(top)) for (const node of this.plunge.splice(0)) this.queue.push(node);
      this.plungeLength = this.plunge.length > 0 ? this.plungeLength + 1 : 0;
      const node = this.plunge.pop() ?? this.queue.pop();
      if (!node?.bound || !this.workspace.cutoff.excludes(node.bound.numerator, node.bound.denominator))
        return node;
      this.close(node, { kind: 'closed' });
    }
  }

  private isWorthPlunging({ priority }: Node): boolean {
    const least = this.queue.peek()?.priority ?? this.plunge[0].priority;
    const gap = this.workspace.cutoff.float - least;
    return this.plungeLength < MAX_PLUNGE && (gap === Infinity || priority <= least + PLUNGE_GAP * gap);
  }

  private process(node: Node): Halt | undefined {
    const { relaxation } = this.workspace;
    if (this.liesOutsideProximity(node) || !this.path.enter(node))
      return this.close(node, { kind: 'closed' });
    if (node.start && node.parent !== this.lastBranched) relaxation.resume(node.start);
    node.start = this.lastBranched = undefined;
    const visit = this.visitor.visit(node, this.plungeLength === 0);
    if (visit.kind === 'stopped' || visit.kind === 'unbounded') return visit;
    this.progress.nodes++;
    if (visit.kind === 'closed') return this.close(node, visit);
    if (this.progress.nodes % NODES_PER_RETIREMENT === 0) relaxation.retireIdleCuts(CUT_PATIENCE);
    this.branch(node, visit, visit.lp);
    this.settings.findPoints(visit.lp);
    return undefined;
  }

  private close(node: Node, { refutation }: Closed): undefined {
    this.settings.audit?.closed(node, refutation, this.workspace.domain);
    return undefined;
  }

  private branch(node: Node, { column, value, objectives }: Branching, lp: Open): void {
    const { domain, relaxation } = this.workspace;
    const own: Ratio | undefined = lp.bound && {
      numerator: lp.bound.numerator,
      denominator: lp.bound.denominator,
    };
    const bound = own && !(node.bound && isBelow(own, node.bound)) ? own : node.bound;
    const start = relaxation.warmStart();
    const objective = Number.isFinite(lp.objective) ? lp.objective : 0;
    const [down, up] = splitAt(column, value).map((branch, k): Node => ({
      parent: node,
      branch,
      depth: node.depth + 1,
      bound,
      parentObjective: objective,
      distance: Math.abs(branch.float - lp.values[column]),
      priority: this.toStep(objectives && objectives[k] < Infinity ? objectives[k] : objective),
      start,
      deduced: [],
    }));
    this.settings.audit?.branched(node, [down, up], domain);
    this.path.extend(node);
    this.lastBranched = node;
    this.plunge.push(...(up.distance < 0.7 ? [down, up] : [up, down]));
  }

  /** Nodes whose values round up to the same step are equally good, and then the deeper is the cheaper. */
  private toStep(objective: number): number {
    const { integral, unit } = this.workspace.problem.objective;
    return integral ? Math.ceil(objective / unit - 1e-6) * unit : objective;
  }

  private liesOutsideProximity({ branch, depth }: Node): boolean {
    if (!branch || depth < SUSPICIOUS_DEPTH || !this.settings.mayUseProximity) return false;
    this.isOutside ??= proximityTest(this.workspace.problem, this.workspace.shouldStop) ?? (() => false);
    return this.isOutside(branch);
  }

  private raiseBound(): boolean {
    const bound = this.leastBound();
    return bound !== undefined && this.progress.raise(bound);
  }

  /** Over all open nodes, in the model's sense. */
  private leastBound(): Rational | undefined {
    let least: Ratio | undefined;
    for (const nodes of [this.plunge, this.queue.nodes]) {
      for (const { bound } of nodes) {
        if (!bound) return undefined;
        if (!least || isBelow(bound, least)) least = bound;
      }
    }
    return least && modelBound(this.workspace.problem, least);
  }
}
