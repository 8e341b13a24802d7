/** One iteration of the dual simplex method, with steepest-edge pricing. */
import { AT_LOWER, AT_UPPER, BASIC } from '../../exact/lp';
import { addList, dotList } from './matrix';
import { RatioTest } from './ratio-test';
import type { Vertex } from './vertex';

const PRIMAL_TOLERANCE = 1e-8;
const LEAST_ENTRY = 1e-9;
const LEAST_WEIGHT = 1e-4;

/** `stalled`: the objective did not move. `unstable`: the row and the column disagree, and nothing was done. */
export type Pivot = 'moved' | 'stalled' | 'optimal' | 'infeasible' | 'unstable';

export class Pivoter {
  /** The leaving row of B⁻¹, and +1 or −1 as its variable was too high or too low. */
  readonly inverseRow: Float64Array;
  direction = 0;
  /** The leaving row of the tableau, by column, and its entries among the variables that can move. */
  private readonly row: Float64Array;
  private readonly movers: Int32Array;
  private readonly entries: Float64Array;
  private moverCount = 0;
  private readonly column: Float64Array;
  private readonly work: Float64Array;
  private readonly ratioTest: RatioTest;

  constructor(private readonly vertex: Vertex) {
    const { rowCount, columnCount } = vertex.matrix;
    this.inverseRow = new Float64Array(rowCount);
    this.column = new Float64Array(rowCount);
    this.work = new Float64Array(rowCount);
    this.row = new Float64Array(columnCount);
    this.movers = new Int32Array(columnCount + rowCount);
    this.entries = new Float64Array(columnCount + rowCount);
    this.ratioTest = new RatioTest(columnCount + rowCount);
  }

  pivot(): Pivot {
    const { vertex, column } = this;
    const { values, lower, upper, basic, inverse, places, reduced } = vertex;
    const position = this.chooseLeaving();
    if (position < 0) return 'optimal';
    const leaving = basic[position];
    const direction = (this.direction = values[leaving] > upper[leaving] ? 1 : -1);
    const target = direction > 0 ? upper[leaving] : lower[leaving];
    inverse.row(position, this.inverseRow);
    this.price();
    const entering = this.ratioTest.choose(
      Math.abs(values[leaving] - target),
      PRIMAL_TOLERANCE,
      lower,
      upper,
    );
    if (entering < 0) return 'infeasible';

    column.fill(0);
    vertex.addColumn(column, entering, 1);
    const { columnCount, byColumn } = vertex.matrix;
    const entry =
      entering < columnCount
        ? dotList(this.inverseRow, byColumn, entering)
        : this.inverseRow[entering - columnCount];
    inverse.solve(column);
    if (!(Math.abs(column[position] - entry) <= 1e-6 * Math.abs(entry))) return 'unstable';

    const before = vertex.objective;
    const dualStep = direction * Math.max(0, (direction * reduced[entering]) / entry);
    this.flip();
    for (let k = 0; k < this.moverCount; k++) reduced[this.movers[k]] -= dualStep * this.entries[k];
    reduced[leaving] = -dualStep;
    const step = (values[leaving] - target) / column[position];
    vertex.objective += dualStep * (values[leaving] - target);
    this.moveBasics(position, entering, step);
    values[entering] += step;
    values[leaving] = target;
    places[entering] = BASIC;
    places[leaving] = direction > 0 ? AT_UPPER : AT_LOWER;
    basic[position] = entering;
    inverse.update(position, column);
    return vertex.objective - before > 1e-10 ? 'moved' : 'stalled';
  }

  /** The position whose infeasibility is largest for the length of its edge, or −1. */
  private chooseLeaving(): number {
    const { values, lower, upper, basic, weights } = this.vertex;
    let best = -1;
    let bestMerit = 0;
    for (let i = 0; i < basic.length; i++) {
      const j = basic[i];
      const value = values[j];
      const excess = value < lower[j] ? lower[j] - value : value - upper[j];
      if (excess > PRIMAL_TOLERANCE && excess * excess > bestMerit * weights[j]) {
        if (excess < 1e-12 * Math.abs(value)) continue;
        best = i;
        bestMerit = (excess * excess) / weights[j];
      }
    }
    return best;
  }

  /** Computes the tableau's row by rows or by columns, whichever is less work, and fills the ratio test. */
  private price(): void {
    const { inverseRow, row, vertex } = this;
    const { free, freeCount, places, lower, upper } = vertex;
    const { byRow, byColumn, columnCount } = vertex.matrix;
    this.moverCount = 0;
    this.ratioTest.clear();
    let rowEntries = 0;
    for (let i = 0; i < inverseRow.length; i++) {
      if (inverseRow[i] === 0) continue;
      if (Math.abs(inverseRow[i]) < 1e-13) {
        inverseRow[i] = 0;
        continue;
      }
      rowEntries += byRow.starts[i + 1] - byRow.starts[i];
      const j = columnCount + i;
      if (places[j] !== BASIC && lower[j] < upper[j]) this.offer(j, inverseRow[i]);
    }
    if (rowEntries < vertex.freeEntries + 2 * freeCount) {
      row.fill(0);
      for (let i = 0; i < inverseRow.length; i++)
        if (inverseRow[i] !== 0) addList(row, byRow, i, inverseRow[i]);
      for (let k = 0; k < freeCount; k++) {
        const j = free[k];
        if (row[j] !== 0 && places[j] !== BASIC) this.offer(j, row[j]);
      }
    } else {
      for (let k = 0; k < freeCount; k++) {
        const j = free[k];
        if (places[j] !== BASIC) this.offer(j, dotList(inverseRow, byColumn, j));
      }
    }
  }

  private offer(j: number, entry: number): void {
    const size = Math.abs(entry);
    if (!(size > 1e-14)) return;
    this.movers[this.moverCount] = j;
    this.entries[this.moverCount++] = entry;
    const { places, reduced } = this.vertex;
    const rises = entry * this.direction > 0;
    if (size > LEAST_ENTRY && places[j] !== (rises ? AT_UPPER : AT_LOWER)) {
      this.ratioTest.add(j, size, rises ? reduced[j] : -reduced[j]);
    }
  }

  private flip(): void {
    const { variables, flipCount } = this.ratioTest;
    if (flipCount === 0) return;
    const { vertex, work } = this;
    const { values, lower, upper, places, basic, reduced } = vertex;
    work.fill(0);
    for (let k = 0; k < flipCount; k++) {
      const j = variables[k];
      const goesUp = places[j] === AT_LOWER;
      const change = (goesUp ? upper[j] : lower[j]) - values[j];
      values[j] = goesUp ? upper[j] : lower[j];
      places[j] = goesUp ? AT_UPPER : AT_LOWER;
      vertex.objective += reduced[j] * change;
      vertex.addColumn(work, j, change);
    }
    vertex.inverse.solve(work);
    for (let i = 0; i < work.length; i++) values[basic[i]] -= work[i];
  }

  /** Takes the primal step, and updates the edge weights by Forrest and Goldfarb's formula. */
  private moveBasics(position: number, entering: number, step: number): void {
    const { column, work, inverseRow } = this;
    const { values, basic, weights, inverse } = this.vertex;
    let squares = 0;
    for (let i = 0; i < work.length; i++) squares += (work[i] = inverseRow[i]) * work[i];
    inverse.solve(work);
    const reciprocal = 1 / column[position];
    for (let i = 0; i < column.length; i++) {
      if (column[i] === 0) continue;
      const j = basic[i];
      const ratio = column[i] * reciprocal;
      const weight = weights[j] + ratio * (ratio * squares - 2 * work[i]);
      values[j] -= step * column[i];
      weights[j] = weight > LEAST_WEIGHT ? weight : LEAST_WEIGHT;
    }
    weights[entering] = Math.max(squares * reciprocal * reciprocal, LEAST_WEIGHT);
  }
}
