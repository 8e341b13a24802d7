/**
 * Watches how much room each side of each row has left, and queues those that may now bound a variable.
 * Its numbers only choose what to look at, so their rounding can lose a deduction but never make one.
 *
 * A side is numbered 2·row for the lower and 2·row + 1 for the upper.
 */
import type { Constraint } from './constraint';
import { boundIndex, type Domain } from './domain';

export class Slacks {
  /** The side less the least activity, over the terms that have a least value. */
  readonly room: Float64Array;
  /** How many terms have none. */
  readonly endless: Int32Array;
  /** The widest range of a term: with more room than this a side implies nothing. */
  private readonly reach: Float64Array;
  /** For each bound, the sides whose least activity rests on it, with the size of the coefficient. */
  private readonly starts: Int32Array;
  private readonly sides: Int32Array;
  private readonly weights: Float64Array;
  private readonly queued: Uint8Array;
  private readonly queue: number[] = [];
  private head = 0;

  constructor(rows: readonly Constraint[], domain: Domain) {
    this.room = new Float64Array(2 * rows.length);
    this.endless = new Int32Array(2 * rows.length);
    this.reach = new Float64Array(2 * rows.length);
    this.queued = new Uint8Array(2 * rows.length);
    const starts = new Int32Array(domain.box.length + 1);
    forEachTerm(rows, (_, index) => starts[index + 1]++);
    for (let index = 1; index < starts.length; index++) starts[index] += starts[index - 1];
    this.starts = starts;
    this.sides = new Int32Array(starts[starts.length - 1]);
    this.weights = new Float64Array(this.sides.length);
    const next = starts.slice();
    forEachTerm(rows, (side, index, weight) => {
      this.sides[next[index]] = side;
      this.weights[next[index]++] = weight;
    });
    this.measure(domain);
    domain.watch((index, from, to) => this.move(index, from, to));
    rows.forEach(({ lower, upper }, i) => {
      if (lower !== null) this.enqueue(2 * i);
      if (upper !== null) this.enqueue(2 * i + 1);
    });
  }

  /** Takes the ranges of the domain as the widest that will be met from now on. */
  measure({ lower, upper }: Domain): void {
    this.reach.fill(0);
    for (let index = 0; index < this.starts.length - 1; index++) {
      const range = upper[index >> 1] - lower[index >> 1];
      for (let k = this.starts[index]; k < this.starts[index + 1]; k++) {
        this.reach[this.sides[k]] = Math.max(this.reach[this.sides[k]], this.weights[k] * range);
      }
    }
  }

  /** How many sides a variable's move away from this bound brings closer. */
  countResting(column: number, isUpper: boolean): number {
    const index = boundIndex(column, isUpper);
    return this.starts[index + 1] - this.starts[index];
  }

  enqueue(side: number): void {
    if (this.queued[side] === 1) return;
    this.queued[side] = 1;
    this.queue.push(side);
  }

  /** The next queued side, or −1. */
  dequeue(): number {
    if (this.head === this.queue.length) {
      this.head = this.queue.length = 0;
      return -1;
    }
    const side = this.queue[this.head++];
    this.queued[side] = 0;
    return side;
  }

  private move(index: number, from: number, to: number): void {
    const { room, endless, reach, sides, weights } = this;
    const wasFinite = Number.isFinite(from);
    const isFinite = Number.isFinite(to);
    const direction = index & 1 ? -1 : 1;
    const rise = direction * ((isFinite ? to : 0) - (wasFinite ? from : 0));
    const opened = Number(wasFinite) - Number(isFinite);
    const tighter = direction * to > direction * from;
    for (let k = this.starts[index], end = this.starts[index + 1]; k < end; k++) {
      const side = sides[k];
      room[side] -= weights[k] * rise;
      endless[side] += opened;
      if (tighter && endless[side] <= 1 && room[side] < reach[side]) this.enqueue(side);
    }
  }
}

function forEachTerm(
  rows: readonly Constraint[],
  visit: (side: number, boundIndex: number, weight: number) => void,
): void {
  rows.forEach(({ columns, values, lower, upper }, i) => {
    for (let k = 0; k < columns.length; k++) {
      if (lower !== null) visit(2 * i, boundIndex(columns[k], values[k] > 0), Math.abs(values[k]));
      if (upper !== null) visit(2 * i + 1, boundIndex(columns[k], values[k] < 0), Math.abs(values[k]));
    }
  });
}
