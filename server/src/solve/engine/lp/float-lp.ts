/**
 * A floating-point LP solver, kept alive and re-solved warm. All that it returns is a hint.
 *
 * It minimises over the rows' doubles. Multipliers have the signs of exact/lp.ts. A variable of the basis
 * is a column, or the number of columns plus a row.
 */
import type { Constraint } from '../constraint';

/** `cutoff`: the objective passed the cutoff on the way. `limit`: the iterations ran out, or it was stopped. */
export type LpStatus = 'optimal' | 'infeasible' | 'cutoff' | 'limit' | 'failed';

export interface FloatLp {
  setBounds(lower: Float64Array, upper: Float64Array): void;
  addRows(rows: readonly Constraint[]): void;
  /** Only rows that are basic may be dropped. */
  keepRows(keep: readonly boolean[]): void;
  solve(cutoff: number, iterationLimit: number): LpStatus;
  /** Runs a trial, and then returns to the present basis. A short trial is one solve of a few pivots. */
  tentatively<T>(trial: () => T, isShort: boolean): T;

  objective(): number;
  /** The arrays are the caller's to keep. */
  values(): Float64Array;
  duals(): Float64Array;
  /** After `infeasible`. */
  ray(): Float64Array | undefined;
  /** The place of each column and then of each row, in the codes of exact/lp.ts. */
  basis(): Uint8Array;
  setBasis(places: Uint8Array): void;
  /** By position in the basis. */
  basicVariables(): Int32Array;
  /** The multipliers of the rows that isolate the variable at this position. */
  inverseRow(position: number): Float64Array | undefined;
  /** Simplex iterations so far. */
  iterations(): number;
  dispose(): void;
}

export type LpFactory = (
  costs: Float64Array,
  rows: readonly Constraint[],
  shouldStop: () => boolean,
) => FloatLp;
