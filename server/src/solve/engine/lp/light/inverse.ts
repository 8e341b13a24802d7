/**
 * The inverse of a basis: LU factors, then one elementary matrix for each pivot since. In this product form
 * a trial's pivots are undone by forgetting them.
 */
import { Lu } from './lu';
import { addList, dotList, emptyPacked, withRoom, type Matrix, type Packed } from './matrix';

const MAX_UPDATES = 64;
const TINY = 1e-14;

export class Inverse {
  updates = 0;
  /** Goes up with each factoring, after which earlier updates cannot be returned to. */
  generation = 0;
  private readonly lu: Lu;
  private readonly rowCount: number;
  private readonly positions = new Int32Array(MAX_UPDATES);
  private readonly pivots = new Float64Array(MAX_UPDATES);
  /** Each pivot's column without the pivot, sparse and also dense. */
  private sparse: Packed;
  private readonly dense: Float64Array;
  private readonly support = new Int32Array(MAX_UPDATES + 1);
  /** The arithmetic spent on the updates since the last factoring. */
  private spent = 0;

  constructor(matrix: Matrix) {
    this.lu = new Lu(matrix);
    this.rowCount = matrix.rowCount;
    this.sparse = emptyPacked(MAX_UPDATES, 8 * matrix.rowCount);
    this.dense = new Float64Array(MAX_UPDATES * matrix.rowCount);
  }

  get isFull(): boolean {
    return this.updates === MAX_UPDATES;
  }

  /** Whether the updates have cost as much as a factoring would, which is when one pays. */
  get isStale(): boolean {
    return this.isFull || (this.updates > 4 && this.spent > 2 * this.lu.cost);
  }

  factor(variables: ArrayLike<number>, basic: Int32Array): void {
    this.lu.factor(variables, basic);
    this.updates = this.spent = 0;
    this.generation++;
  }

  /** `column` is B⁻¹ of the entering column. */
  update(position: number, column: Float64Array): void {
    const { rowCount, updates } = this;
    let size = this.sparse.starts[updates];
    const { starts, indices, values } = (this.sparse = withRoom(this.sparse, size + rowCount));
    for (let i = 0; i < rowCount; i++) {
      if (i === position || !(Math.abs(column[i]) > TINY)) continue;
      indices[size] = i;
      values[size++] = column[i];
    }
    starts[updates + 1] = size;
    this.dense.set(column, updates * rowCount);
    this.dense[updates * rowCount + position] = 0;
    this.positions[updates] = position;
    this.pivots[this.updates++] = column[position];
  }

  /** x ← B⁻¹x. */
  solve(x: Float64Array): void {
    const { positions, pivots, sparse } = this;
    this.lu.solve(x);
    for (let k = 0, end = this.updates; k < end; k++) {
      const position = positions[k];
      if (!(Math.abs(x[position]) > TINY)) continue;
      addList(x, sparse, k, -(x[position] /= pivots[k]));
      this.spent += sparse.starts[k + 1] - sparse.starts[k];
    }
  }

  /** y ← yB⁻¹. */
  solveTransposed(y: Float64Array): void {
    const { positions, pivots, sparse } = this;
    for (let k = this.updates - 1; k >= 0; k--) {
      y[positions[k]] = (y[positions[k]] - dotList(y, sparse, k)) / pivots[k];
    }
    this.spent += sparse.starts[this.updates];
    this.lu.solveTransposed(y);
  }

  /** A row of B⁻¹. Each update adds at most one entry to it, so the dense columns make them nearly free. */
  row(position: number, y: Float64Array): void {
    const { positions, pivots, dense, support, rowCount } = this;
    y.fill(0);
    y[position] = 1;
    support[0] = position;
    for (let k = this.updates - 1, size = 1; k >= 0; k--) {
      const own = positions[k];
      let sum = y[own];
      let isListed = false;
      for (let s = 0, base = k * rowCount; s < size; s++) {
        sum -= y[support[s]] * dense[base + support[s]];
        isListed ||= support[s] === own;
      }
      if (sum !== 0 && !isListed) support[size++] = own;
      y[own] = sum / pivots[k];
    }
    this.lu.solveTransposed(y);
  }
}
