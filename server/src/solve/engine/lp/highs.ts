/** HiGHS as the source of hints: one live model for each LP. */
import type { Highs, Model as HighsModel } from 'highs';
import type { Constraint } from '../constraint';
import { AT_LOWER, BASIC } from '../exact/lp';
import type { FloatLp, LpFactory, LpStatus } from './float-lp';

const OPTIONS = { output_flag: false, presolve: 'off', solver: 'simplex', small_matrix_value: 1e-12 };
/** A long solve is cut into runs of about this many matrix entries times iterations, to look at the stop signal. */
const WORK_PER_RUN = 1e8;

let loading: Promise<Highs> | undefined;

/** The library is loaded on first use, once for the thread. */
export async function loadHighs(): Promise<LpFactory> {
  loading ??= import('highs').then((library) => library.default());
  const highs = await loading;
  return (costs, rows, shouldStop) => new HighsLp(highs, costs, rows, shouldStop);
}

class HighsLp implements FloatLp {
  private readonly model: HighsModel;
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  private readonly settings = new Map<string, number>();
  private rowLengths: number[] = [];
  private solution: { colValue: Float64Array; rowDual: Float64Array } | undefined;
  private iterationCount = 0;
  /** Set once HiGHS refuses some data, after which its model is no longer ours. */
  private broken = false;

  constructor(
    private readonly highs: Highs,
    costs: Float64Array,
    rows: readonly Constraint[],
    private readonly shouldStop: () => boolean,
  ) {
    const numCols = costs.length;
    this.lower = new Float64Array(numCols);
    this.upper = new Float64Array(numCols);
    this.model = highs.createModel();
    this.model.options.set(OPTIONS);
    this.attempt((model) => model.addVars(this.lower, this.upper));
    this.attempt((model) => model.changeColsCost({ kind: 'range', from: 0, to: numCols - 1 }, costs));
    this.addRows(rows);
  }

  setBounds(lower: Float64Array, upper: Float64Array): void {
    const indices: number[] = [];
    for (let j = 0; j < lower.length; j++) {
      if (lower[j] !== this.lower[j] || upper[j] !== this.upper[j]) indices.push(j);
    }
    if (indices.length === 0) return;
    this.lower.set(lower);
    this.upper.set(upper);
    const pick = (bounds: Float64Array): number[] => indices.map((j) => bounds[j]);
    this.attempt((model) => model.changeColsBounds({ kind: 'set', indices }, pick(lower), pick(upper)));
  }

  addRows(rows: readonly Constraint[]): void {
    if (rows.length === 0) return;
    const starts = new Int32Array(rows.length + 1);
    rows.forEach(({ columns }, i) => (starts[i + 1] = starts[i] + columns.length));
    const indices = new Int32Array(starts[rows.length]);
    const values = new Float64Array(indices.length);
    rows.forEach((row, i) => {
      indices.set(row.columns, starts[i]);
      values.set(row.values, starts[i]);
      this.rowLengths.push(row.columns.length);
    });
    this.attempt((model) =>
      model.addRows({
        lower: Float64Array.from(rows, (row) => row.floatLower),
        upper: Float64Array.from(rows, (row) => row.floatUpper),
        matrix: { format: 'csr', numRows: rows.length, numCols: this.lower.length, starts, indices, values },
      }),
    );
  }

  keepRows(keep: readonly boolean[]): void {
    const places = this.basis().filter((_, k) => k < this.lower.length || keep[k - this.lower.length]);
    this.rowLengths = this.rowLengths.filter((_, i) => keep[i]);
    this.attempt((model) => model.deleteRows({ kind: 'mask', mask: keep.map((kept) => !kept) }));
    this.setBasis(places);
  }

  solve(cutoff: number, iterationLimit: number): LpStatus {
    const size = this.rowLengths.reduce((sum, length) => sum + length + 10, this.lower.length);
    const perRun = Math.max(20, Math.ceil(WORK_PER_RUN / size));
    const end = this.iterationCount + iterationLimit;
    this.set('objective_bound', cutoff);
    for (;;) {
      const before = this.iterationCount;
      this.set('simplex_iteration_limit', Math.min(perRun, end - before));
      const status = this.run();
      if (status !== 'limit' || this.iterationCount >= end || this.shouldStop()) return status;
      if (this.iterationCount === before) return 'failed';
    }
  }

  tentatively<T>(trial: () => T): T {
    const places = this.basis();
    const result = trial();
    this.setBasis(places);
    return result;
  }

  objective(): number {
    return this.model.getObjectiveValue();
  }

  values(): Float64Array {
    return this.currentSolution()?.colValue ?? new Float64Array(this.lower.length);
  }

  duals(): Float64Array {
    return this.currentSolution()?.rowDual ?? new Float64Array(this.rowLengths.length);
  }

  ray(): Float64Array | undefined {
    return this.ask((model) => model.getDualRay()?.values);
  }

  basis(): Uint8Array {
    const columnCount = this.lower.length;
    const places = new Uint8Array(columnCount + this.rowLengths.length)
      .fill(AT_LOWER)
      .fill(BASIC, columnCount);
    const known = this.ask((model) => model.getBasis());
    if (known) {
      places.set(known.colStatus);
      places.set(known.rowStatus, columnCount);
    }
    return places;
  }

  setBasis(places: Uint8Array): void {
    const colStatus = Int32Array.from(places.subarray(0, this.lower.length));
    const rowStatus = Int32Array.from(places.subarray(this.lower.length));
    this.ask((model) => model.setBasis({ colStatus, rowStatus }));
  }

  basicVariables(): Int32Array {
    const variables = this.ask((model) => model.getBasicVariables()) ?? new Int32Array(0);
    return variables.map((variable) => (variable < 0 ? this.lower.length - variable - 1 : variable));
  }

  inverseRow(position: number): Float64Array | undefined {
    return this.ask((model) => model.getBasisInverseRow(position).values);
  }

  iterations(): number {
    return this.iterationCount;
  }

  dispose(): void {
    this.model.dispose();
  }

  private run(): LpStatus {
    this.solution = undefined;
    const status = this.ask((model) => model.run().modelStatus);
    if (status === undefined) {
      this.ask((model) => model.clearSolver());
      return 'failed';
    }
    this.iterationCount += Math.max(0, Number(this.model.info.get('simplex_iteration_count')));
    const codes = this.highs.constants.modelStatus;
    if (status === codes.optimal) return 'optimal';
    if (status === codes.infeasible) return 'infeasible';
    if (status === codes.objectiveBound) return 'cutoff';
    return status === codes.iterationLimit ? 'limit' : 'failed';
  }

  private currentSolution(): typeof this.solution {
    return (this.solution ??= this.ask((model) => model.getSolution()));
  }

  private set(option: string, value: number): void {
    if (this.settings.get(option) === value) return;
    this.settings.set(option, value);
    this.ask((model) => model.options.set(option, value));
  }

  /** A change that the model cannot do without. */
  private attempt(change: (model: HighsModel) => object): void {
    if (this.ask(change) === undefined) this.broken = true;
  }

  /** Undefined where HiGHS refuses, which only costs a hint. */
  private ask<T>(question: (model: HighsModel) => T): T | undefined {
    if (this.broken) return undefined;
    try {
      return question(this.model);
    } catch (error) {
      if (error instanceof this.highs.errors.HighsError) return undefined;
      throw error;
    }
  }
}
