/** What one row says by itself. Each of these keeps every feasible point. */
import { abs, gcd } from '../../../math/integer';
import {
  denominator,
  floor,
  isInteger,
  numerator,
  rational,
  sign,
  type Rational,
} from '../../../math/rational';
import { extremeOf, impliedExtremeOf, limitOnColumn } from './activity';
import { facing, isEmpty, isIntegerRow, isTighter, opposite, removeRow, restrict } from './workspace';
import { roundInward, scaleRow, shiftSides, SIDES, touch } from './workspace';
import type { Column, Row, Side, Workspace } from './workspace';

/** Bounds beyond this do the floating-point solver more harm than good. */
const LARGEST_NEW_BOUND = 10n ** 10n;
/** An implied bound with a larger denominator is rounded outward to this one, to keep numbers short. */
const FINEST_GRID = 1000n;
/** An implied bound is only replaced by one that gains this share, or rows would trade crumbs for ever. */
const LEAST_GAIN = rational(1n, 20n);

/** Rows can tighten each other's bounds without end, so only `budget` terms are visited. */
export function reducePendingRows(work: Workspace, budget: number, halted: () => boolean): void {
  let left = budget;
  for (const row of work.pending) {
    if (left < 0 || halted()) return;
    left -= row.terms.size + 1;
    reduceRow(work, row);
  }
}

function reduceRow(work: Workspace, row: Row): void {
  work.pending.delete(row);
  normalise(row);
  if (isEmpty(row)) work.infeasible = true;
  if (row.terms.size === 1) return turnIntoBounds(work, row);
  for (const side of SIDES) {
    const value = row[side];
    if (value === null) continue;
    const { sum, infinite } = extremeOf(row, side);
    if (infinite === 0 && !isTighter(side, value, sum)) row[side] = null;
    else propagate(work, row, side, value);
  }
  if (row.lower === null && row.upper === null) removeRow(work, row);
  else if (row.lower === null) tightenCoefficients(work, row, 'upper');
  else if (row.upper === null) tightenCoefficients(work, row, 'lower');
}

/** Divides by the coefficients' common divisor; then a row of integer columns has integer sides. */
export function normalise(row: Row): void {
  let divisor = 0n;
  for (const value of row.terms.values()) if ((divisor = gcd(value, divisor)) === 1n) break;
  if (divisor > 1n) {
    for (const [column, value] of row.terms) row.terms.set(column, value / divisor);
    for (const side of SIDES) row[side] = row[side]?.div(divisor) ?? null;
    row.extremes = undefined;
  }
  for (const side of SIDES) {
    const value = row[side];
    if (value !== null && !isInteger(value) && isIntegerRow(row)) row[side] = roundInward(side, value);
  }
}

function turnIntoBounds(work: Workspace, row: Row): void {
  const [[column, coefficient]] = row.terms;
  const limits = SIDES.map((side) => [facing(side, coefficient), row[side]?.div(coefficient)] as const);
  // The row stays until both limits hold: if the first one fixes the column, it is left to judge the second.
  for (const [bound, limit] of limits) if (limit) restrict(work, column, bound, limit, true);
  if (row.terms.size === 1) removeRow(work, row);
}

/** A forcing row needs no rule of its own: it narrows each of its columns to a point. */
function propagate(work: Workspace, row: Row, side: Side, value: Rational): void {
  const extreme = impliedExtremeOf(row, opposite(side));
  if (extreme.infinite > 1) return;
  const slack = floor(side === 'upper' ? value.sub(extreme.sum) : extreme.sum.sub(value));
  if (extreme.infinite === 0 && slack < 0n) {
    work.infeasible = true;
    return;
  }
  row.terms.forEach((coefficient, column) => {
    if (column.width !== null && (extreme.infinite > 0 || abs(coefficient) * column.width <= slack)) return;
    const bound = facing(side, coefficient);
    const limit = limitOnColumn(value, extreme, coefficient, column.implied[opposite(bound)]);
    if (limit !== undefined && limit.abs().lte(LARGEST_NEW_BOUND)) offerLimit(work, column, bound, limit);
  });
}

function offerLimit(work: Workspace, column: Column, bound: Side, limit: Rational): void {
  const [old, other] = [column.implied[bound], column.implied[opposite(bound)]];
  if (column.integer || other?.equals(limit)) return restrict(work, column, bound, limit, false);
  const short =
    denominator(limit) > FINEST_GRID
      ? roundInward(opposite(bound), limit.mul(FINEST_GRID)).div(FINEST_GRID)
      : limit;
  const scale = old && (other ? old.sub(other) : old).abs();
  if (old && scale && short.sub(old).abs().lt(scale.mul(LEAST_GAIN))) return;
  restrict(work, column, bound, short, false);
}

/**
 * If the row can be broken by `excess` at most, then one step of an integer column away from its worst
 * bound need only be worth `excess`. This is what shrinks a big M.
 */
function tightenCoefficients(work: Workspace, row: Row, side: Side): void {
  const { sum, infinite } = impliedExtremeOf(row, side);
  const value = row[side];
  if (infinite > 0 || value === null) return;
  const excess = side === 'upper' ? sum.sub(value) : value.sub(sum);
  if (sign(excess) <= 0) return;
  const whole = floor(excess);
  const oversized: Column[] = [];
  row.terms.forEach((coefficient, column) => {
    if (column.integer && abs(coefficient) > whole && excess.lt(abs(coefficient))) oversized.push(column);
  });
  if (oversized.length === 0) return;

  const cap = denominator(excess) > FINEST_GRID ? rational(whole + 1n) : excess;
  scaleRow(row, denominator(cap));
  let changed = false;
  for (const column of oversized) {
    const old = row.terms.get(column) as bigint;
    const next = old > 0n ? numerator(cap) : -numerator(cap);
    row.terms.set(column, next);
    shiftSides(row, (column.bounds[facing(side, old)] as Rational).mul(next - old));
    changed ||= next !== old;
  }
  if (changed) touch(work, row);
}
