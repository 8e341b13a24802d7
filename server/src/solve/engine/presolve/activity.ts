/** How far a row's left side can go, and what that says of a column. */
import { isInteger, numerator, ZERO, type Rational } from '../../../math/rational';
import { coefficientOf, facing, isTighter, opposite } from './workspace';
import type { Column, Extreme, Row, Side } from './workspace';

function sumExtreme(row: Row, side: Side, box: 'bounds' | 'implied'): Extreme {
  let whole = 0n;
  let fractions = ZERO;
  let infinite = 0;
  row.terms.forEach((coefficient, column) => {
    const bound = column[box][facing(side, coefficient)];
    if (bound === null) infinite++;
    else if (isInteger(bound)) whole += coefficient * numerator(bound);
    else fractions = fractions.add(bound.mul(coefficient));
  });
  return { sum: fractions.add(whole), infinite };
}

/** Over the model's own bounds. */
export function extremeOf(row: Row, side: Side): Extreme {
  return ((row.extremes ??= {})[side] ??= sumExtreme(row, side, 'bounds'));
}

/** Over the implied bounds. */
export function impliedExtremeOf(row: Row, side: Side): Extreme {
  for (const { integer } of row.terms.keys()) if (!integer) return sumExtreme(row, side, 'implied');
  return extremeOf(row, side);
}

/**
 * The limit that a row's `side` puts on one of its terms' columns. `extreme` is the activity furthest from
 * that side, and `own` the column's bound that went into it.
 */
export function limitOnColumn(
  side: Rational,
  extreme: Extreme,
  coefficient: bigint,
  own: Rational | null,
): Rational | undefined {
  if (extreme.infinite > (own === null ? 1 : 0)) return undefined;
  const room = side.sub(extreme.sum).div(coefficient);
  return own === null ? room : room.add(own);
}

/** Whether the model would keep the column within this bound if the bound were dropped. */
export function isBoundRedundant(column: Column, bound: Side): boolean {
  const value = column.bounds[bound];
  if (value === null) return true;
  for (const row of column.rows) {
    const coefficient = coefficientOf(row, column);
    const side = facing(bound, coefficient);
    if (row[side] === null) continue;
    const extreme = extremeOf(row, opposite(side));
    const limit = limitOnColumn(row[side], extreme, coefficient, column.bounds[opposite(bound)]);
    if (limit !== undefined && !isTighter(bound, value, limit)) return true;
  }
  return false;
}

/** The rows that moving the column toward this bound could break, up to `most` of them. */
export function locksOf(column: Column, bound: Side, most: number): Row[] {
  const locks: Row[] = [];
  for (const row of column.rows) {
    if (row[facing(bound, coefficientOf(row, column))] !== null && locks.push(row) >= most) break;
  }
  return locks;
}
