/**
 * A column dominates another if trading a unit of the other for a unit of it breaks no row and costs no
 * more. Where no bound of its own can stop that trade, the other column stays at its lower bound.
 */
import { isBoundRedundant } from './activity';
import { coefficientOf, fixColumn, type Column, type Workspace } from './workspace';

interface Signature {
  readonly column: Column;
  /** One bit, shared with other rows, for each row that resists the column's rise, and its fall. */
  rise: number;
  fall: number;
  /** A hash of its terms in rows with two sides, where a dominated column must have the same. */
  pinned: number;
  /** The shortest list known to hold every column that it dominates. */
  rivals: readonly Signature[];
}

/** A full comparison costs about as much as this many comparisons of signatures. */
const COMPARISON_COST = 20;

export function fixDominatedColumns(work: Workspace, budget: number, halted: () => boolean): void {
  // Fixing other columns never makes a bound matter again, so this is asked once, while the sums are at hand.
  const unlimited = signaturesOf(work).filter(
    ({ column, rivals }) => rivals.length > 1 && isBoundRedundant(column, 'upper'),
  );
  let left = budget;
  for (const { column, rise, fall, pinned, rivals } of unlimited) {
    if (left < 0 || halted()) return;
    if (!work.columns.has(column)) continue;
    left -= rivals.length;
    for (const rival of rivals) {
      if ((rise & ~rival.rise) !== 0 || (rival.fall & ~fall) !== 0 || rival.pinned !== pinned) continue;
      left -= COMPARISON_COST;
      const other = rival.column;
      const { lower } = other.bounds;
      if (other !== column && lower && work.columns.has(other) && dominates(column, other))
        fixColumn(work, other, lower);
    }
  }
}

function signaturesOf(work: Workspace): Signature[] {
  const signatures = [...work.columns].map((column): Signature => ({
    column,
    rise: 0,
    fall: 0,
    pinned: 0,
    rivals: [],
  }));
  const byIndex = new Array<Signature>(work.columns.size + work.removals.length);
  for (const signature of signatures) byIndex[signature.column.index] = signature;
  let count = 0;
  for (const { terms, lower, upper } of work.rows) {
    const bit = 1 << (count++ % 30);
    const members: Signature[] = [];
    for (const { index } of terms.keys()) members.push(byIndex[index]);
    terms.forEach((coefficient, { index }) => {
      const signature = byIndex[index];
      if (lower && upper)
        signature.pinned = (Math.imul(signature.pinned ^ count, 0x01000193) + Number(coefficient)) | 0;
      if (coefficient > 0n ? lower : upper) signature.fall |= bit;
      if (!(coefficient > 0n ? upper : lower)) return;
      // A dominated column is in every row that resists this one's rise.
      if (signature.rise === 0 || members.length < signature.rivals.length) signature.rivals = members;
      signature.rise |= bit;
    });
  }
  const alike = new Map<number, Signature[]>();
  for (const each of signatures) if (!alike.get(each.pinned)?.push(each)) alike.set(each.pinned, [each]);
  for (const group of alike.values()) {
    for (const each of group) if (group.length < each.rivals.length) each.rivals = group;
  }
  return signatures;
}

function dominates(column: Column, other: Column): boolean {
  if ((column.integer && !other.integer) || column.cost.gt(other.cost)) return false;
  for (const rows of [column.rows, other.rows]) {
    for (const row of rows) {
      const change = coefficientOf(row, column) - coefficientOf(row, other);
      if (change !== 0n && (change > 0n ? row.upper : row.lower) !== null) return false;
    }
  }
  return true;
}
