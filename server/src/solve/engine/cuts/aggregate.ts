/** A weighted sum of rows, in doubles. */
import type { Constraint } from '../constraint';

export class Aggregate {
  rows: Constraint[] = [];
  weights: number[] = [];
  /** By column; those that may be non-zero are the first `count` of `support`. */
  readonly coefficients: Float64Array;
  readonly support: Int32Array;
  count = 0;
  private readonly listed: Uint8Array;

  constructor(columnCount: number) {
    this.coefficients = new Float64Array(columnCount);
    this.support = new Int32Array(columnCount);
    this.listed = new Uint8Array(columnCount);
  }

  clear(): void {
    const { support, coefficients, listed } = this;
    for (let k = 0; k < this.count; k++) coefficients[support[k]] = listed[support[k]] = 0;
    this.count = 0;
    this.rows = [];
    this.weights = [];
  }

  add(row: Constraint, weight: number): void {
    this.rows.push(row);
    this.weights.push(weight);
    const { columns, values } = row;
    for (let k = 0; k < columns.length; k++) this.addTerm(columns[k], weight * values[k]);
  }

  /** What cancels but for rounding becomes zero. */
  addTerm(column: number, amount: number): void {
    if (this.listed[column] === 0) {
      this.listed[column] = 1;
      this.support[this.count++] = column;
    }
    const sum = this.coefficients[column] + amount;
    this.coefficients[column] = Math.abs(sum) < 1e-11 * Math.abs(amount) ? 0 : sum;
  }
}
