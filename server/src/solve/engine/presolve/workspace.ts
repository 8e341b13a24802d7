/**
 * The model while it is being reduced, and the few edits that every reduction is made of.
 *
 * Invariants: the objective is minimised; coefficients are integers; an integer column's bounds are
 * integers; no column is fixed; a column is never shifted or scaled, so it stays the user's own variable.
 */
import { ceil, floor, isZero, rational, type Rational } from '../../../math/rational';
import type { Row as ModelRow } from '../../../model/model';
import type { Removal } from './postsolve';

export type Side = 'lower' | 'upper';
export const SIDES: readonly Side[] = ['lower', 'upper'];
export type Interval = Record<Side, Rational | null>;

export interface Column {
  /** In the user's model. */
  readonly index: number;
  integer: boolean;
  cost: Rational;
  /** Part of the model. */
  readonly bounds: Interval;
  /**
   * What bounds and rows together imply; the same as `bounds` for an integer column. It is not written
   * into the model, so it may strengthen a row but never justifies dropping one.
   */
  readonly implied: Interval;
  /** The length of `implied`, rounded up; null where it is infinite. */
  width: bigint | null;
  readonly rows: Set<Row>;
}

/** The finite part of a row's least or greatest activity, and how many of its terms are infinite. */
export interface Extreme {
  readonly sum: Rational;
  readonly infinite: number;
}

export interface Row extends Interval {
  readonly source: ModelRow;
  readonly terms: Map<Column, bigint>;
  /** Remembered until the row or a bound in it changes. */
  extremes: Partial<Record<Side, Extreme>> | undefined;
}

export interface Workspace {
  readonly columns: Set<Column>;
  readonly rows: Set<Row>;
  /** Rows that changed since they were last looked at. */
  readonly pending: Set<Row>;
  readonly removals: Removal[];
  constant: Rational;
  infeasible: boolean;
}

export function opposite(side: Side): Side {
  return side === 'lower' ? 'upper' : 'lower';
}

/** The bound at which a term takes its value on this side. Also the row's side that guards that bound. */
export function facing(side: Side, coefficient: bigint): Side {
  return coefficient > 0n ? side : opposite(side);
}

/** Whether `value` on that side leaves less room than `than`. */
export function isTighter(side: Side, value: Rational, than: Rational | null): boolean {
  return than === null || (side === 'lower' ? value.gt(than) : value.lt(than));
}

export function roundInward(side: Side, value: Rational): Rational {
  return rational(side === 'lower' ? ceil(value) : floor(value));
}

export function isPoint({ lower, upper }: Interval): boolean {
  return lower !== null && upper !== null && lower.equals(upper);
}

export function isEmpty({ lower, upper }: Interval): boolean {
  return lower !== null && upper !== null && lower.gt(upper);
}

export function widthOf({ lower, upper }: Interval): bigint | null {
  return lower === null || upper === null ? null : ceil(upper.sub(lower));
}

export function coefficientOf(row: Row, column: Column): bigint {
  return row.terms.get(column) ?? 0n;
}

export function isIntegerRow(row: Row): boolean {
  for (const column of row.terms.keys()) if (!column.integer) return false;
  return true;
}

export function touch(work: Workspace, row: Row): void {
  row.extremes = undefined;
  work.pending.add(row);
}

export function setCoefficient(row: Row, column: Column, value: bigint): void {
  if (value === 0n) {
    row.terms.delete(column);
    column.rows.delete(row);
  } else {
    row.terms.set(column, value);
    column.rows.add(row);
  }
}

export function shiftSides(row: Row, by: Rational): void {
  row.lower = row.lower?.add(by) ?? null;
  row.upper = row.upper?.add(by) ?? null;
}

/** The factor is positive. */
export function scaleRow(row: Row, factor: bigint): void {
  if (factor === 1n) return;
  for (const [column, value] of row.terms) row.terms.set(column, value * factor);
  row.lower = row.lower?.mul(factor) ?? null;
  row.upper = row.upper?.mul(factor) ?? null;
}

export function removeRow(work: Workspace, row: Row): void {
  for (const column of row.terms.keys()) column.rows.delete(row);
  work.rows.delete(row);
  work.pending.delete(row);
}

export function fixColumn(work: Workspace, column: Column, value: Rational): void {
  work.columns.delete(column);
  work.removals.push({ kind: 'fixed', variable: column.index, value });
  const matters = !isZero(value);
  if (matters) work.constant = work.constant.add(column.cost.mul(value));
  for (const row of column.rows) {
    if (matters) shiftSides(row, value.mul(-coefficientOf(row, column)));
    setCoefficient(row, column, 0n);
    touch(work, row);
  }
}

/** Records a limit on a column, as a bound of the model if `written`. The column may end up fixed. */
export function restrict(
  work: Workspace,
  column: Column,
  side: Side,
  limit: Rational,
  written: boolean,
): void {
  if (!work.columns.has(column)) return;
  const { bounds, implied, integer } = column;
  const value = integer ? roundInward(side, limit) : limit;
  const narrowsBounds = (written || integer) && isTighter(side, value, bounds[side]);
  const narrowsImplied = isTighter(side, value, implied[side]);
  if (!narrowsBounds && !narrowsImplied) return;
  if (narrowsBounds) bounds[side] = value;
  if (narrowsImplied) implied[side] = value;
  column.width = widthOf(implied);
  for (const row of column.rows) touch(work, row);
  if (isEmpty(implied)) work.infeasible = true;
  else if (column.width === 0n) fixColumn(work, column, implied[side] ?? value);
}
