/**
 * A column dominates another if trading a unit of the other for a unit of it breaks no row and costs no
 * more. Where no bound of its own can stop that trade, the other column stays at its lower bound.
 */
import { isBoundRedundant, locksOf } from './activity';
import { coefficientOf, fixColumn, type Column, type Row, type Workspace } from './workspace';

/** One bit, shared with other rows, for each row that resists a column's rise and its fall. */
interface Signature {
  readonly column: Column;
  rise: number;
  fall: number;
}

/** A full comparison costs about as much as this many comparisons of signatures. */
const COMPARISON_COST = 20;

export function fixDominatedColumns(work: Workspace, budget: number, halted: () => boolean): void {
  const members = signaturesByRow(work);
  let left = budget;
  // Fixing other columns never makes a bound matter again, so this is asked once, while the sums are at hand.
  const unlimited = [...new Set([...members.values()].flat())].filter(({ column }) =>
    isBoundRedundant(column, 'upper'),
  );
  for (const signature of unlimited) {
    const { column, rise, fall } = signature;
    if (left < 0 || halted()) return;
    if (!work.columns.has(column)) continue;
    // A dominated column is in every row that resists this one's rise, so the shortest of them will do.
    const locks = locksOf(column, 'upper');
    if (locks.length === 0) continue;
    const rivals = members.get(locks.reduce((a, b) => (b.terms.size < a.terms.size ? b : a))) ?? [];
    left -= rivals.length;
    for (const rival of rivals) {
      if ((rise & ~rival.rise) !== 0 || (rival.fall & ~fall) !== 0 || rival === signature) continue;
      left -= COMPARISON_COST;
      const { lower } = rival.column.bounds;
      if (lower === null || !work.columns.has(rival.column) || !dominates(column, rival.column)) continue;
      fixColumn(work, rival.column, lower);
      left -= locks.length;
    }
  }
}

function signaturesByRow(work: Workspace): Map<Row, Signature[]> {
  const signatures = new Map([...work.columns].map((column) => [column, { column, rise: 0, fall: 0 }]));
  const members = new Map<Row, Signature[]>();
  for (const row of work.rows) {
    const bit = 1 << (members.size % 30);
    const [upper, lower] = [row.upper === null ? 0 : bit, row.lower === null ? 0 : bit];
    const list: Signature[] = [];
    row.terms.forEach((coefficient, column) => {
      const signature = signatures.get(column) as Signature;
      signature.rise |= coefficient > 0n ? upper : lower;
      signature.fall |= coefficient > 0n ? lower : upper;
      list.push(signature);
    });
    members.set(row, list);
  }
  return members;
}

function dominates(column: Column, other: Column): boolean {
  if (column.integer && !other.integer) return false;
  for (const rows of [column.rows, other.rows]) {
    for (const row of rows) {
      const change = coefficientOf(row, column) - coefficientOf(row, other);
      if (change !== 0n && (change > 0n ? row.upper : row.lower) !== null) return false;
    }
  }
  return column.cost.lte(other.cost);
}
