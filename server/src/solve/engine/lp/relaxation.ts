/** The LP of the search: the problem's rows, then the cuts that are in use. */
import type { Constraint } from '../constraint';
import type { Domain } from '../domain';
import { BASIC, type Basis } from '../exact/lp';
import type { Problem } from '../problem';
import type { FloatLp, LpFactory, LpStatus } from './float-lp';

/** A basis, with the rows that it speaks of. */
export interface WarmStart {
  readonly rows: readonly Constraint[];
  readonly places: Uint8Array;
}

/**
 * A basic variable's reduced cost comes out as a tiny number of either sign, and the wrong sign makes the
 * bound infinite if the variable is unbounded that way. Tilting its cost makes the sign come out right.
 */
const TILT = 2e-9;

export class Relaxation {
  readonly lp: FloatLp;
  /** Replaced, never changed, so that a bound or a warm start can keep it. */
  rows: readonly Constraint[];
  private readonly idleFor = new Map<Constraint, number>();

  constructor(
    private readonly problem: Problem,
    private readonly domain: Domain,
    makeLp: LpFactory,
    shouldStop: () => boolean,
  ) {
    const costs = problem.costs.map((cost, j) => {
      const openness = Number(domain.lower[j] === -Infinity) - Number(domain.upper[j] === Infinity);
      return cost + openness * TILT * (1 + Math.abs(cost));
    });
    this.lp = makeLp(costs, problem.rows, shouldStop);
    this.rows = problem.rows;
  }

  get cuts(): readonly Constraint[] {
    return this.rows.slice(this.problem.rows.length);
  }

  has(cut: Constraint): boolean {
    return this.idleFor.has(cut);
  }

  solve(cutoff = Infinity, iterationLimit = Infinity): LpStatus {
    this.lp.setBounds(this.domain.lower, this.domain.upper);
    return this.lp.solve(cutoff, iterationLimit);
  }

  add(cuts: readonly Constraint[]): void {
    if (cuts.length === 0) return;
    this.rows = [...this.rows, ...cuts];
    for (const cut of cuts) this.idleFor.set(cut, 0);
    this.lp.addRows(cuts);
  }

  /** Counts one more idle turn for each cut that is not binding, and drops those idle for over `patience`. */
  retireIdleCuts(patience: number): void {
    if (this.idleFor.size === 0) return;
    const places = this.lp.basis();
    const keep = this.rows.map((row, i) => {
      const before = this.idleFor.get(row);
      if (before === undefined) return true;
      const idle = places[this.problem.columnCount + i] === BASIC ? before + 1 : 0;
      if (idle > patience) this.idleFor.delete(row);
      else this.idleFor.set(row, idle);
      return idle <= patience;
    });
    if (keep.every(Boolean)) return;
    this.rows = this.rows.filter((_, i) => keep[i]);
    this.lp.keepRows(keep);
  }

  warmStart(): WarmStart {
    return { rows: this.rows, places: this.lp.basis() };
  }

  /** Brings back the cuts that were binding then. */
  resume({ rows, places }: WarmStart): void {
    if (rows === this.rows) return this.lp.setBasis(places);
    const { columnCount } = this.problem;
    const shared = columnCount + this.problem.rows.length;
    const binding = new Map<Constraint, number>();
    for (let k = shared; k < places.length; k++) {
      if (places[k] !== BASIC) binding.set(rows[k - columnCount], places[k]);
    }
    this.add([...binding.keys()].filter((cut) => !this.has(cut)));
    const now = new Uint8Array(columnCount + this.rows.length);
    now.set(places.subarray(0, shared));
    for (let k = shared; k < now.length; k++) now[k] = binding.get(this.rows[k - columnCount]) ?? BASIC;
    this.lp.setBasis(now);
  }

  exactBasis(): Basis {
    const places = this.lp.basis();
    const { columnCount } = this.problem;
    return { columns: places.subarray(0, columnCount), rows: places.subarray(columnCount) };
  }

  adopt({ columns, rows }: Basis): void {
    const places = new Uint8Array(columns.length + rows.length);
    places.set(columns);
    places.set(rows, columns.length);
    this.lp.setBasis(places);
  }
}
