/** A sum of rows in integers, kept densely so that it can be filled again and again. */
import type { IntegerRow } from '../constraint';

export class ExactRow {
  /** By column; those that may be non-zero are listed in `support`. */
  readonly coefficients: bigint[];
  support: number[] = [];
  private readonly listed: Uint8Array;

  constructor(columnCount: number) {
    this.coefficients = new Array<bigint>(columnCount).fill(0n);
    this.listed = new Uint8Array(columnCount);
  }

  clear(): void {
    for (const column of this.support) {
      this.coefficients[column] = 0n;
      this.listed[column] = 0;
    }
    this.support = [];
  }

  addTerm(column: number, amount: bigint): void {
    if (this.listed[column] === 1) {
      this.coefficients[column] += amount;
    } else {
      this.listed[column] = 1;
      this.support.push(column);
      this.coefficients[column] = amount;
    }
  }

  add({ columns, coefficients }: IntegerRow, weight: bigint): void {
    if (weight === 0n) return;
    for (let k = 0; k < columns.length; k++) {
      this.addTerm(columns[k], coefficients[k] === 1n ? weight : weight * coefficients[k]);
    }
  }

  multiply(factor: bigint): void {
    for (const column of this.support) this.coefficients[column] *= factor;
  }
}
