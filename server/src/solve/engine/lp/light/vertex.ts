/**
 * A basis of Ax + s = 0 in doubles, with its values and reduced costs. The variable n + i is s_i, the
 * negative of row i's activity.
 *
 * A variable whose reduced cost asks for a bound that it lacks rests at a stand-in `reach` away.
 */
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC } from '../../exact/lp';
import { Inverse } from './inverse';
import { addList, dotList, type Matrix } from './matrix';
import { DUAL_TOLERANCE } from './ratio-test';

/** Below this a reduced cost of the wrong sign is not worth a stand-in bound. */
const IGNORED_COST = 1e-7;

export class Vertex {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly costs: Float64Array;
  readonly places: Uint8Array;
  /** The squared length of each basic variable's row of B⁻¹, as far as it is known. */
  readonly weights: Float64Array;
  readonly basic: Int32Array;
  readonly inverse: Inverse;
  isFactored = false;

  readonly values: Float64Array;
  /** Kept up only for the variables that are not fixed. */
  readonly reduced: Float64Array;
  readonly duals: Float64Array;
  /** The columns that are not fixed, and their entries in all. */
  readonly free: Int32Array;
  freeCount = 0;
  freeEntries = 0;
  objective = 0;
  private readonly work: Float64Array;

  constructor(readonly matrix: Matrix) {
    const { columnCount, rowCount } = matrix;
    const total = columnCount + rowCount;
    this.lower = new Float64Array(total);
    this.upper = new Float64Array(total);
    this.costs = new Float64Array(total);
    this.places = new Uint8Array(total).fill(BASIC, columnCount);
    this.weights = new Float64Array(total).fill(1);
    this.basic = new Int32Array(rowCount);
    this.inverse = new Inverse(matrix);
    this.values = new Float64Array(total);
    this.reduced = new Float64Array(total);
    this.duals = new Float64Array(rowCount);
    this.free = new Int32Array(columnCount);
    this.work = new Float64Array(rowCount);
  }

  /** Factors the basis that `places` names, and mends `places` where it names none. */
  factor(): void {
    const { places, basic } = this;
    const variables: number[] = [];
    for (let j = 0; j < places.length; j++) if (places[j] === BASIC) variables.push(j);
    this.inverse.factor(variables, basic);
    for (const j of variables) places[j] = AT_LOWER;
    for (const j of basic) places[j] = BASIC;
    this.isFactored = true;
  }

  /** Computes everything afresh, with each variable at the bound that makes its reduced cost feasible. */
  refresh(reach: number): void {
    const { matrix, lower, upper, costs, places, values, reduced, duals, work, free, basic } = this;
    const { columnCount, byColumn } = matrix;
    this.computeDuals();
    work.fill(0);
    let [freeCount, freeEntries, objective] = [0, 0, 0];
    for (let j = 0; j < places.length; j++) {
      const isFree = lower[j] < upper[j];
      if (isFree && j < columnCount) {
        free[freeCount++] = j;
        freeEntries += byColumn.starts[j + 1] - byColumn.starts[j];
      }
      if (places[j] === BASIC) continue;
      let value = lower[j];
      if (isFree) {
        reduced[j] = costs[j] - (j < columnCount ? dotList(duals, byColumn, j) : duals[j - columnCount]);
        value = this.rest(j, reach);
      }
      values[j] = value;
      if (value === 0) continue;
      objective += costs[j] * value;
      this.addColumn(work, j, -value);
    }
    this.inverse.solve(work);
    for (let i = 0; i < basic.length; i++) objective += costs[basic[i]] * (values[basic[i]] = work[i]);
    this.freeCount = freeCount;
    this.freeEntries = freeEntries;
    this.objective = objective;
  }

  computeDuals(): void {
    const { duals, costs, basic } = this;
    for (let i = 0; i < duals.length; i++) duals[i] = costs[basic[i]];
    this.inverse.solveTransposed(duals);
  }

  addColumn(target: Float64Array, variable: number, factor: number): void {
    const { columnCount, byColumn } = this.matrix;
    if (variable < columnCount) addList(target, byColumn, variable, factor);
    else target[variable - columnCount] += factor;
  }

  restsOnStandIn(): boolean {
    const { places, lower, upper } = this;
    for (let j = 0; j < places.length; j++) {
      if (places[j] === AT_LOWER ? lower[j] === -Infinity : places[j] === AT_UPPER && upper[j] === Infinity)
        return true;
    }
    return false;
  }

  /** Sets a variable's place by its reduced cost, and returns its value there. */
  private rest(j: number, reach: number): number {
    const { places } = this;
    const lower = this.lower[j];
    const upper = this.upper[j];
    const cost = this.reduced[j];
    if (lower > -Infinity && upper < Infinity) {
      const isUp = cost < -DUAL_TOLERANCE || (cost <= DUAL_TOLERANCE && places[j] === AT_UPPER);
      places[j] = isUp ? AT_UPPER : AT_LOWER;
      return isUp ? upper : lower;
    }
    if (upper === Infinity && cost < -IGNORED_COST) {
      places[j] = AT_UPPER;
      return Math.max(lower, 0) + reach;
    }
    if (lower === -Infinity && cost > IGNORED_COST) {
      places[j] = AT_LOWER;
      return Math.min(upper, 0) - reach;
    }
    places[j] = lower > -Infinity ? AT_LOWER : upper < Infinity ? AT_UPPER : AT_ZERO;
    return lower > -Infinity ? lower : upper < Infinity ? upper : 0;
  }
}
