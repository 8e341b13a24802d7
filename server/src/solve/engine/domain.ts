/**
 * The variables' bounds where the search stands, with a trail to go back by.
 *
 * Invariants: bounds are integers, for continuous variables too, and never cross. `lower` and `upper` mirror
 * them in doubles, exactly below 2^53.
 */
import type { Side } from '../../proof/fact';
import type { Constraint } from './constraint';
import type { Problem } from './problem';

/** One side of a row, and by position in the row the bounds at which its terms were least. */
export interface Implication {
  readonly row: Constraint;
  readonly side: Side;
  readonly bounds: readonly (Bound | undefined)[];
}

export interface Bound {
  readonly column: number;
  readonly isUpper: boolean;
  readonly value: bigint;
  readonly float: number;
  /** Kept only while a proof is written. */
  readonly reason: Implication | undefined;
}

/** Every finite bound of a moment, at the places that `boundIndex` gives. */
export type Box = readonly (Bound | undefined)[];

export function boundOf(column: number, isUpper: boolean, value: bigint, reason?: Implication): Bound {
  return { column, isUpper, value, float: Number(value), reason };
}

export function boundIndex(column: number, isUpper: boolean): number {
  return 2 * column + (isUpper ? 1 : 0);
}

/** x ≤ value and x ≥ value + 1. */
export function splitAt(column: number, value: bigint): [down: Bound, up: Bound] {
  return [boundOf(column, true, value), boundOf(column, false, value + 1n)];
}

export class Domain {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly trail: Bound[] = [];
  private readonly bounds: (Bound | undefined)[];
  private readonly replaced: (Bound | undefined)[] = [];
  private onMove: (index: number, from: number, to: number) => void = () => undefined;

  constructor({ columnCount, lower, upper }: Pick<Problem, 'columnCount' | 'lower' | 'upper'>) {
    this.lower = new Float64Array(columnCount).fill(-Infinity);
    this.upper = new Float64Array(columnCount).fill(Infinity);
    this.bounds = new Array<Bound | undefined>(2 * columnCount).fill(undefined);
    lower.forEach((value, j) => value !== null && this.place(j, false, boundOf(j, false, value)));
    upper.forEach((value, j) => value !== null && this.place(j, true, boundOf(j, true, value)));
  }

  /** The one listener hears of every move of a bound, forward and back. */
  watch(onMove: (index: number, from: number, to: number) => void): void {
    this.onMove = onMove;
  }

  get box(): Box {
    return this.bounds;
  }

  bound(column: number, isUpper: boolean): Bound | undefined {
    return this.bounds[boundIndex(column, isUpper)];
  }

  isFixed(column: number): boolean {
    const value = this.lower[column];
    return value === this.upper[column] && Number.isSafeInteger(value);
  }

  isBinary(column: number): boolean {
    return this.lower[column] === 0 && this.upper[column] === 1;
  }

  /** Whether the bound would remove anything. */
  isTightenedBy({ column, isUpper, value }: Bound): boolean {
    const old = this.bound(column, isUpper);
    return old === undefined || (isUpper ? value < old.value : value > old.value);
  }

  /** False, with nothing changed, where the bound leaves its variable no value. */
  tighten(bound: Bound): boolean {
    if (!this.isTightenedBy(bound)) return true;
    const { column, isUpper, value } = bound;
    const opposite = this.bound(column, !isUpper);
    if (opposite && (isUpper ? value < opposite.value : value > opposite.value)) return false;
    this.trail.push(bound);
    this.replaced.push(this.bound(column, isUpper));
    this.place(column, isUpper, bound);
    return true;
  }

  /** Undoes changes until the trail has this length. */
  backtrack(length: number): void {
    while (this.trail.length > length) {
      const { column, isUpper } = this.trail[this.trail.length - 1];
      this.trail.pop();
      this.place(column, isUpper, this.replaced.pop());
    }
  }

  private place(column: number, isUpper: boolean, bound: Bound | undefined): void {
    const mirror = isUpper ? this.upper : this.lower;
    const from = mirror[column];
    const to = bound && Number.isFinite(bound.float) ? bound.float : isUpper ? Infinity : -Infinity;
    const index = boundIndex(column, isUpper);
    mirror[column] = to;
    this.bounds[index] = bound;
    if (from !== to) this.onMove(index, from, to);
  }
}
