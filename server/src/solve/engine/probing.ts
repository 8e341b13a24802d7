/**
 * Tries each value of a binary variable and sees what propagation makes of it. It is used only while the
 * domain stands at the root, so that all it learns holds everywhere.
 *
 * The literal 2j + 1 says that x_j is 1, and 2j that it is 0.
 */
import { boundIndex, boundOf, type Bound, type Domain } from './domain';
import type { Propagator } from './propagation';
import type { Workspace } from './workspace';

/** In terms visited: a base, and so many for each non-zero. */
const BASE_BUDGET = 300_000;
const BUDGET_PER_NON_ZERO = 30;

/** Probes the columns in order with a third of the budget. The rest is kept for those that the LP leaves fractional. */
export function probeAll({ problem, domain, propagator, shouldStop }: Workspace): Prober {
  const budget = problem.rows.reduce(
    (sum, row) => sum + BUDGET_PER_NON_ZERO * row.columns.length,
    BASE_BUDGET,
  );
  const prober = new Prober(domain, propagator, budget);
  const start = propagator.work;
  for (const column of problem.integerColumns) {
    if (propagator.work - start > budget / 3 || shouldStop()) break;
    prober.probe(column);
  }
  return prober;
}

export class Prober {
  /** Set once both values of some variable have failed. */
  foundInfeasible = false;
  private readonly implied = new Map<number, readonly Bound[]>();
  private workLeft: number;

  constructor(
    private readonly domain: Domain,
    private readonly propagator: Propagator,
    budget: number,
  ) {
    this.workLeft = budget;
  }

  get isSpent(): boolean {
    return this.workLeft <= 0 || this.foundInfeasible;
  }

  /** The bounds that follow from a literal, as far as they are known. */
  consequences(literal: number): readonly Bound[] {
    return this.implied.get(literal) ?? [];
  }

  /** Fixes the variable if one value fails, and keeps the bounds that both values give. */
  probe(column: number): void {
    const { domain } = this;
    if (this.isSpent || this.implied.has(2 * column) || !domain.isBinary(column)) return;
    const choices = [boundOf(column, true, 0n), boundOf(column, false, 1n)];
    const [down, up] = choices.map((choice) => this.follow(choice));
    if (!down || !up) return this.impose([down ? choices[0] : choices[1]]);
    this.implied.set(2 * column, [...down.values()]).set(2 * column + 1, [...up.values()]);
    const common: Bound[] = [];
    for (const [index, first] of down) {
      const second = up.get(index);
      if (second) common.push(first.isUpper === first.value > second.value ? first : second);
    }
    this.impose(common);
  }

  /** The last bound that each side of each other variable gets; undefined where the choice fails. */
  private follow(choice: Bound): Map<number, Bound> | undefined {
    const { domain, propagator } = this;
    const [mark, before] = [domain.trail.length, propagator.work];
    domain.tighten(choice);
    const failed = propagator.propagate() !== undefined;
    this.workLeft -= propagator.work - before + 20 * (domain.trail.length - mark);
    const bounds = failed ? [] : domain.trail.slice(mark + 1);
    domain.backtrack(mark);
    return failed ? undefined : new Map(bounds.map((each) => [boundIndex(each.column, each.isUpper), each]));
  }

  private impose(bounds: readonly Bound[]): void {
    const holds = bounds.every((bound) => this.domain.tighten(bound)) && !this.propagator.propagate();
    if (!holds) this.foundInfeasible = true;
  }
}
