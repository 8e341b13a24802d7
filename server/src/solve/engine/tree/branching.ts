/**
 * Reliability branching, after Achterberg, Koch and Martin: pseudocosts choose the variable, and a variable
 * that has too little history is tried out on the LP first.
 */
import type { Open } from '../bound/judge';
import { boundIndex, splitAt, type Bound } from '../domain';
import type { Workspace } from '../workspace';
import type { History } from './history';

const RELIABLE = 2;
/** Trials stop after this many candidates in a row fail to beat the best. */
const LOOKAHEAD = 6;
const TRIAL_ITERATIONS = 30;
/** Trials may take this many iterations, and this share of all others. */
const FREE_ITERATIONS = 20_000;
const ITERATION_SHARE = 0.5;
/** A trial that moves neither child, as on a degenerate LP, is charged this many times over. */
const FRUITLESS_CHARGE = 10;

export interface Branching {
  readonly kind: 'branch';
  readonly column: number;
  /** The children are x ≤ value and x ≥ value + 1. */
  readonly value: bigint;
  /** Lower estimates of the children's LP values, where they were tried. */
  readonly objectives?: readonly [down: number, up: number];
}

/** One child is proved to hold no better point, so the other's bound holds at the node. */
export interface Forced {
  readonly kind: 'forced';
  readonly bound: Bound;
}

export class Brancher {
  private trialIterations = 0;
  private penalty = 0;

  /** A proof has no way to say a forced bound but as a branch, so it sets `mayForce` to false. */
  constructor(
    private readonly workspace: Workspace,
    private readonly history: History,
    private readonly mayForce: boolean,
  ) {}

  choose(candidates: readonly number[], { values, objective }: Open): Branching | Forced {
    const { history } = this;
    const ranked = candidates
      .map((column) => ({
        column,
        score: history.score(column, ...history.expectedGains(column, values[column])),
      }))
      .sort((a, b) => b.score - a.score);
    let best: { column: number; score: number; objectives?: [number, number] } = { ...ranked[0], score: -1 };
    let failures = 0;
    for (const candidate of ranked) {
      const { column } = candidate;
      let tried: typeof best = candidate;
      if (history.trials(column) < RELIABLE && this.canAffordTrial()) {
        const [down, up] = splitAt(column, BigInt(Math.floor(values[column])));
        const spent = this.trialIterations;
        const downTrial = this.tryChild(down, values[column], objective);
        if (downTrial === 'closed' && this.mayForce) return { kind: 'forced', bound: up };
        const upTrial = this.tryChild(up, values[column], objective);
        if (upTrial === 'closed' && this.mayForce) return { kind: 'forced', bound: down };
        const [downValue, upValue] = [downTrial, upTrial].map((trial) =>
          trial === 'closed' ? Infinity : trial,
        );
        if (Math.max(downValue, upValue) < objective + 1e-7)
          this.penalty += FRUITLESS_CHARGE * (this.trialIterations - spent);
        const score = history.score(column, downValue - objective, upValue - objective);
        tried = { column, score, objectives: [downValue, upValue] };
      }
      failures = tried.score > best.score ? 0 : failures + 1;
      if (failures === 0) best = tried;
      if (failures >= LOOKAHEAD || best.objectives?.includes(Infinity)) break;
    }
    const { column, objectives } = best;
    return { kind: 'branch', column, value: BigInt(Math.floor(values[column])), objectives };
  }

  private canAffordTrial(): boolean {
    const others = this.workspace.relaxation.lp.iterations() - this.trialIterations;
    return (
      this.trialIterations + this.penalty < FREE_ITERATIONS + ITERATION_SHARE * others &&
      !this.workspace.shouldStop()
    );
  }

  /** The child's LP value after a few iterations. It is a hint, and only `closed` rests on a proof. */
  private tryChild(branch: Bound, from: number, objective: number): number | 'closed' {
    const { domain, propagator, relaxation, cutoff, judge } = this.workspace;
    const { history } = this;
    const index = boundIndex(branch.column, branch.isUpper);
    const [mark, iterations] = [domain.trail.length, relaxation.lp.iterations()];
    let value: number | 'closed' = 'closed';
    if (domain.tighten(branch) && !propagator.propagate()) {
      history.deductions.add(index, domain.trail.length - mark);
      value = relaxation.lp.tentatively(() => {
        const status = relaxation.solve(cutoff.forLp, TRIAL_ITERATIONS);
        const reached = relaxation.lp.objective();
        const isKnown = status !== 'failed' && status !== 'infeasible' && Number.isFinite(reached);
        if (isKnown)
          history.gains.add(index, Math.max(0, reached - objective) / Math.abs(branch.float - from));
        if ((!isKnown || cutoff.seemsToExclude(reached)) && judge.refute(status)) return 'closed';
        return isKnown ? Math.max(reached, objective) : objective;
      }, true);
    }
    history.closures.add(index, value === 'closed' ? 1 : 0);
    domain.backtrack(mark);
    this.trialIterations += relaxation.lp.iterations() - iterations;
    return value;
  }
}
