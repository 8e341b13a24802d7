/** A weighted sum of rows, in doubles. */
import type { Constraint } from '../constraint';

export class Aggregate {
  rows: Constraint[] = [];
  weights: number[] = [];
  /** By column; those that may be non-zero are listed in `support`. */
  readonly coefficients: Float64Array;
  readonly support: number[] = [];
  private readonly listed: Uint8Array;

  constructor(columnCount: number) {
    this.coefficients = new Float64Array(columnCount);
    this.listed = new Uint8Array(columnCount);
  }

  clear(): void {
    for (const column of this.support) this.coefficients[column] = this.listed[column] = 0;
    this.support.length = 0;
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
      this.support.push(column);
    }
    const sum = this.coefficients[column] + amount;
    this.coefficients[column] = Math.abs(sum) < 1e-11 * Math.abs(amount) ? 0 : sum;
  }
}
