/**
 * Sparse LU factors of a basis in doubles. A row's own variable has the column +1 in that row and needs no
 * work; of the rest, singletons are peeled off, and what remains is eliminated column by column.
 *
 * Factoring orders the basis so that the variable at position i pivots on row i.
 */
import { addList, dotList, emptyPacked, transpose, withRoom, type Matrix, type Packed } from './matrix';

const TINY = 1e-14;
const LEAST_PIVOT = 1e-9;
/** A pivot may be this much smaller than its column's largest entry, if its row is shorter. */
const THRESHOLD = 0.1;

export class Lu {
  /** Entries in the factors, and the arithmetic that making them took. */
  size = 0;
  cost = 0;
  private pivotCount = 0;
  private readonly pivotRows: Int32Array;
  private readonly pivots: Float64Array;
  /** By pivot, its column above the diagonal; and by row, the same entries with their pivots' rows. */
  private upper: Packed;
  private upperByRow: Packed;
  /** The columns of L that are not empty, each with its pivot's row. */
  private lower: Packed;
  private lowerCount = 0;
  private readonly lowerRows: Int32Array;
  /** The rows whose own variable is basic. */
  private readonly ownRows: Int32Array;
  private ownCount = 0;

  private readonly isPivoted: Uint8Array;
  private readonly rowCounts: Int32Array;
  private readonly work: Float64Array;
  private readonly touched: Int32Array;
  private readonly isTouched: Uint8Array;
  /** The basic columns within the other rows, by column and by row. */
  private kernel: Packed;
  private kernelByRow: Packed;

  constructor(private readonly matrix: Matrix) {
    const m = matrix.rowCount;
    [this.pivotRows, this.lowerRows, this.ownRows, this.rowCounts, this.touched] = [0, 0, 0, 0, 0].map(
      () => new Int32Array(m),
    );
    [this.upper, this.upperByRow, this.lower, this.kernel, this.kernelByRow] = [0, 0, 0, 0, 0].map(() =>
      emptyPacked(m, 4 * m),
    );
    this.pivots = new Float64Array(m);
    this.work = new Float64Array(m);
    this.isPivoted = new Uint8Array(m);
    this.isTouched = new Uint8Array(m);
  }

  /**
   * Fills `basic` from these variables, however many they are. Columns that depend on others are left out,
   * and rows without a pivot get their own variable.
   */
  factor(variables: ArrayLike<number>, basic: Int32Array): void {
    const { columnCount, rowCount } = this.matrix;
    const columns: number[] = [];
    this.isPivoted.fill(0);
    this.pivotCount = this.lowerCount = this.cost = 0;
    for (let k = 0; k < variables.length; k++) {
      if (variables[k] < columnCount) columns.push(variables[k]);
      else this.isPivoted[variables[k] - columnCount] = 1;
    }
    basic.fill(-1);
    const bump = this.peelSingletons(columns.slice(0, rowCount), basic);
    const firstLower = this.lowerCount;
    for (const column of bump) this.eliminate(column, -1, firstLower, basic);

    this.ownCount = 0;
    let isRepaired = false;
    for (let i = 0; i < rowCount; i++) {
      if (basic[i] >= 0) continue;
      basic[i] = columnCount + i;
      this.ownRows[this.ownCount++] = i;
      isRepaired ||= this.isPivoted[i] === 0;
    }
    if (isRepaired) return this.factor(basic.slice(), basic);
    const entries = this.upper.starts[this.pivotCount];
    this.upperByRow = withRoom(this.upperByRow, entries);
    transpose(this.upper, this.pivotCount, this.upperByRow);
    const { indices } = this.upperByRow;
    for (let k = 0; k < entries; k++) indices[k] = this.pivotRows[indices[k]];
    this.size = entries + this.lower.starts[this.lowerCount] + this.pivotCount;
    this.cost += 8 * this.size + 6 * rowCount;
  }

  /** x ← B⁻¹x. */
  solve(x: Float64Array): void {
    const { lower, upper, lowerRows, pivotRows, pivots } = this;
    for (let k = 0, end = this.lowerCount; k < end; k++) {
      const value = x[lowerRows[k]];
      if (Math.abs(value) > TINY) addList(x, lower, k, -value);
    }
    for (let k = this.pivotCount - 1; k >= 0; k--) {
      const row = pivotRows[k];
      if (Math.abs(x[row]) > TINY) addList(x, upper, k, -(x[row] /= pivots[k]));
      else x[row] = 0;
    }
  }

  /** y ← yB⁻¹. */
  solveTransposed(y: Float64Array): void {
    const { lower, upperByRow, lowerRows, pivotRows, pivots, ownRows } = this;
    for (let k = 0, end = this.ownCount; k < end; k++) {
      const row = ownRows[k];
      if (y[row] !== 0) addList(y, upperByRow, row, -y[row]);
    }
    for (let k = 0, end = this.pivotCount; k < end; k++) {
      const row = pivotRows[k];
      if (Math.abs(y[row]) > TINY) addList(y, upperByRow, row, -(y[row] /= pivots[k]));
      else y[row] = 0;
    }
    for (let k = this.lowerCount - 1; k >= 0; k--) y[lowerRows[k]] -= dotList(y, lower, k);
  }

  /** Pivots on every column, and then every row, that has one entry left. Returns the other columns, shortest first. */
  private peelSingletons(columns: readonly number[], basic: Int32Array): number[] {
    const { isPivoted, rowCounts } = this;
    this.gatherKernel(columns);
    const { kernel, kernelByRow } = this;
    const counts = columns.map((_, c) => kernel.starts[c + 1] - kernel.starts[c]);
    const pending: number[] = [];
    const take = (c: number, row: number): boolean => {
      const isTaken = this.eliminate(columns[c], row, this.lowerCount, basic);
      if (isTaken) counts[c] = -1;
      return isTaken;
    };
    for (let i = 0; i < rowCounts.length; i++)
      rowCounts[i] = kernelByRow.starts[i + 1] - kernelByRow.starts[i];

    counts.forEach((count, c) => count === 1 && pending.push(c));
    for (let c = pending.pop(); c !== undefined; c = pending.pop()) {
      if (counts[c] !== 1) continue;
      let k = kernel.starts[c];
      while (isPivoted[kernel.indices[k]] === 1) k++;
      const row = kernel.indices[k];
      if (!take(c, row)) continue;
      for (k = kernelByRow.starts[row]; k < kernelByRow.starts[row + 1]; k++) {
        if (--counts[kernelByRow.indices[k]] === 1) pending.push(kernelByRow.indices[k]);
      }
    }

    for (let i = 0; i < rowCounts.length; i++) if (rowCounts[i] === 1 && isPivoted[i] === 0) pending.push(i);
    for (let row = pending.pop(); row !== undefined; row = pending.pop()) {
      if (rowCounts[row] !== 1 || isPivoted[row] === 1) continue;
      let k = kernelByRow.starts[row];
      while (counts[kernelByRow.indices[k]] < 0) k++;
      const c = kernelByRow.indices[k];
      if (!take(c, row)) continue;
      for (k = kernel.starts[c]; k < kernel.starts[c + 1]; k++) {
        if (--rowCounts[kernel.indices[k]] === 1) pending.push(kernel.indices[k]);
      }
    }
    const rest = [...counts.keys()].filter((c) => counts[c] > 0);
    return rest.sort((a, b) => counts[a] - counts[b]).map((c) => columns[c]);
  }

  private gatherKernel(columns: readonly number[]): void {
    const { starts, indices } = this.matrix.byColumn;
    const { isPivoted } = this;
    const room = columns.reduce((sum, j) => sum + starts[j + 1] - starts[j], 0);
    const kernel = (this.kernel = withRoom(this.kernel, room));
    let size = 0;
    for (let c = 0; c < columns.length; c++) {
      for (let k = starts[columns[c]], end = starts[columns[c] + 1]; k < end; k++) {
        if (isPivoted[indices[k]] === 0) kernel.indices[size++] = indices[k];
      }
      kernel.starts[c + 1] = size;
    }
    this.kernelByRow = withRoom(this.kernelByRow, size);
    transpose(kernel, columns.length, this.kernelByRow);
  }

  /** Applies the columns of L from `firstLower` on, and pivots on `wish`, or on the best row if that is −1. */
  private eliminate(column: number, wish: number, firstLower: number, basic: Int32Array): boolean {
    const { work, touched, isTouched, isPivoted } = this;
    const count = this.spread(column, firstLower);
    const row = wish >= 0 ? wish : this.choosePivot(count);
    const isSound = row >= 0 && Math.abs(work[row]) > LEAST_PIVOT;
    if (isSound) {
      let above = this.upper.starts[this.pivotCount];
      let below = this.lower.starts[this.lowerCount];
      const upper = (this.upper = withRoom(this.upper, above + count));
      const lower = (this.lower = withRoom(this.lower, below + count));
      for (let k = 0; k < count; k++) {
        const i = touched[k];
        if (i === row || !(Math.abs(work[i]) > TINY)) continue;
        if (isPivoted[i] === 1) {
          upper.indices[above] = i;
          upper.values[above++] = work[i];
        } else {
          lower.indices[below] = i;
          lower.values[below++] = work[i] / work[row];
        }
      }
      if (below > lower.starts[this.lowerCount]) {
        this.lowerRows[this.lowerCount] = row;
        lower.starts[++this.lowerCount] = below;
      }
      this.pivotRows[this.pivotCount] = row;
      this.pivots[this.pivotCount] = work[row];
      upper.starts[++this.pivotCount] = above;
      isPivoted[row] = 1;
      basic[row] = column;
    }
    for (let k = 0; k < count; k++) work[touched[k]] = isTouched[touched[k]] = 0;
    return isSound;
  }

  /** Puts L⁻¹ of the column into `work`, and returns how many rows it touches. */
  private spread(column: number, firstLower: number): number {
    const { work, touched, isTouched, lowerRows } = this;
    const own = this.matrix.byColumn;
    let count = 0;
    for (let k = own.starts[column], end = own.starts[column + 1]; k < end; k++) {
      const i = own.indices[k];
      work[i] = own.values[k];
      isTouched[i] = 1;
      touched[count++] = i;
    }
    const { starts, indices, values } = this.lower;
    for (let list = firstLower; list < this.lowerCount; list++) {
      const factor = work[lowerRows[list]];
      if (factor === 0) continue;
      for (let k = starts[list], end = starts[list + 1]; k < end; k++) {
        const i = indices[k];
        work[i] -= factor * values[k];
        if (isTouched[i] === 0) {
          isTouched[i] = 1;
          touched[count++] = i;
        }
      }
      this.cost += starts[list + 1] - starts[list];
    }
    this.cost += this.lowerCount - firstLower;
    return count;
  }

  /** The row with the fewest entries still to come, among those whose entry is large enough. */
  private choosePivot(count: number): number {
    const { work, touched, isPivoted, rowCounts } = this;
    let largest = 0;
    for (let k = 0; k < count; k++) {
      if (isPivoted[touched[k]] === 0) largest = Math.max(largest, Math.abs(work[touched[k]]));
    }
    let best = -1;
    for (let k = 0; k < count; k++) {
      const i = touched[k];
      if (isPivoted[i] === 1 || !(Math.abs(work[i]) >= THRESHOLD * largest)) continue;
      if (best < 0 || rowCounts[i] < rowCounts[best]) best = i;
    }
    // Each row that the pivot's column reaches will inherit the pivot row's entries.
    for (let k = 0; k < count && best >= 0; k++) {
      if (touched[k] !== best) rowCounts[touched[k]] += (rowCounts[best] >> 1) - 1;
    }
    return best;
  }
}
