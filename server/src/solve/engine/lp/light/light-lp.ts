/**
 * A dual simplex for LPs of modest size. It starts at once and re-solves in a few microseconds, where HiGHS
 * must first be compiled and then spends longer on setting up a solve than on its handful of pivots.
 */
import type { Constraint } from '../../constraint';
import { AT_LOWER, AT_UPPER, BASIC } from '../../exact/lp';
import type { FloatLp, LpStatus } from '../float-lp';
import { DualSimplex } from './dual-simplex';
import { columnScalesOf, matrixOf } from './matrix';
import { Vertex } from './vertex';

export class LightLp implements FloatLp {
  private readonly scales: Float64Array;
  private vertex: Vertex;
  private simplex: DualSimplex;
  private earlierIterations = 0;
  private successes = 0;

  constructor(
    private readonly costs: Float64Array,
    private rows: readonly Constraint[],
    private readonly shouldStop: () => boolean,
    private readonly onFailure: (successes: number) => void = () => undefined,
  ) {
    this.scales = columnScalesOf(rows, costs.length);
    this.vertex = this.newVertex();
    this.simplex = new DualSimplex(this.vertex, shouldStop);
  }

  setBounds(lower: Float64Array, upper: Float64Array): void {
    const { scales } = this;
    const { lower: ownLower, upper: ownUpper } = this.vertex;
    for (let j = 0; j < scales.length; j++) {
      ownLower[j] = lower[j] / scales[j];
      ownUpper[j] = upper[j] / scales[j];
    }
  }

  addRows(rows: readonly Constraint[]): void {
    this.replaceRows([...this.rows, ...rows], [...this.rows.keys()]);
  }

  keepRows(keep: readonly boolean[]): void {
    const kept = [...keep.keys()].filter((i) => keep[i]);
    this.replaceRows(
      kept.map((i) => this.rows[i]),
      kept,
    );
  }

  solve(cutoff: number, iterationLimit: number): LpStatus {
    const status = this.simplex.solve(cutoff, iterationLimit);
    if (status === 'failed') this.onFailure(this.successes);
    else this.successes++;
    return status;
  }

  /** The rows must stay as they are. */
  tentatively<T>(trial: () => T, isShort: boolean): T {
    const { vertex, simplex } = this;
    const { inverse } = vertex;
    if (!vertex.isFactored || (isShort && inverse.updates > 16)) vertex.factor();
    const [places, weights, basic] = [vertex.places.slice(), vertex.weights.slice(), vertex.basic.slice()];
    const { updates, generation } = inverse;
    simplex.isTentative = isShort;
    const result = trial();
    simplex.isTentative = false;
    vertex.places.set(places);
    vertex.weights.set(weights);
    vertex.basic.set(basic);
    inverse.updates = updates;
    vertex.isFactored &&= inverse.generation === generation;
    return result;
  }

  objective(): number {
    return this.vertex.objective;
  }

  values(): Float64Array {
    const values = this.vertex.values.slice(0, this.scales.length);
    for (let j = 0; j < values.length; j++) values[j] *= this.scales[j];
    return values;
  }

  duals(): Float64Array {
    const { vertex } = this;
    if (!vertex.isFactored) vertex.factor();
    vertex.computeDuals();
    const duals = this.unscaled(vertex.duals, 1);
    for (const variable of vertex.basic)
      if (variable >= this.scales.length) duals[variable - this.scales.length] = 0;
    return duals;
  }

  ray(): Float64Array {
    const { inverseRow, direction } = this.simplex.pivoter;
    return this.unscaled(inverseRow, direction);
  }

  basis(): Uint8Array {
    return this.withRowsTurned(this.vertex.places.slice());
  }

  setBasis(places: Uint8Array): void {
    const { vertex } = this;
    for (let j = 0; j < places.length; j++) {
      if ((places[j] === BASIC) !== (vertex.places[j] === BASIC)) vertex.isFactored = false;
    }
    vertex.places.set(places);
    this.withRowsTurned(vertex.places);
  }

  basicVariables(): Int32Array {
    if (!this.vertex.isFactored) this.vertex.factor();
    return this.vertex.basic.slice();
  }

  inverseRow(position: number): Float64Array {
    const { inverse, basic } = this.vertex;
    const row = new Float64Array(basic.length);
    inverse.row(position, row);
    return this.unscaled(row, basic[position] < this.scales.length ? this.scales[basic[position]] : 1);
  }

  iterations(): number {
    return this.earlierIterations + this.simplex.iterations;
  }

  dispose(): void {
    // It holds nothing that the garbage collector does not see.
  }

  private newVertex(): Vertex {
    const { scales, rows } = this;
    const vertex = new Vertex(matrixOf(rows, scales));
    for (let j = 0; j < scales.length; j++) vertex.costs[j] = this.costs[j] * scales[j];
    rows.forEach(({ floatLower, floatUpper }, i) => {
      vertex.lower[scales.length + i] = -floatUpper * vertex.matrix.rowScales[i];
      vertex.upper[scales.length + i] = -floatLower * vertex.matrix.rowScales[i];
    });
    return vertex;
  }

  /** The first rows were at the places `origins`; any others are new, and basic. */
  private replaceRows(rows: readonly Constraint[], origins: readonly number[]): void {
    const old = this.vertex;
    const columnCount = this.scales.length;
    this.rows = rows;
    this.earlierIterations = this.iterations();
    const vertex = (this.vertex = this.newVertex());
    this.simplex = new DualSimplex(vertex, this.shouldStop);
    for (const field of ['lower', 'upper', 'places', 'weights'] as const) {
      vertex[field].set(old[field].subarray(0, columnCount));
      origins.forEach((origin, i) => (vertex[field][columnCount + i] = old[field][columnCount + origin]));
    }
  }

  private unscaled(multipliers: Float64Array, factor: number): Float64Array {
    const { rowScales } = this.vertex.matrix;
    const result = new Float64Array(multipliers.length);
    for (let i = 0; i < result.length; i++) result[i] = factor * multipliers[i] * rowScales[i];
    return result;
  }

  /** A row's variable is the negative of its activity, so its bounds change places. */
  private withRowsTurned(places: Uint8Array): Uint8Array {
    for (let j = this.scales.length; j < places.length; j++) {
      if (places[j] === AT_LOWER) places[j] = AT_UPPER;
      else if (places[j] === AT_UPPER) places[j] = AT_LOWER;
    }
    return places;
  }
}
