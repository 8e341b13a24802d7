/**
 * Removing a column by way of a row. An equation first clears the column from the objective and from the
 * other rows. The column is then only that row's slack, and its bounds widen the row's sides.
 */
import { abs, gcd } from '../../../math/integer';
import { isZero, type Rational } from '../../../math/rational';
import { isBoundRedundant } from './activity';
import { normalise } from './row-reductions';
import {
  coefficientOf,
  facing,
  isEmpty,
  isIntegerRow,
  isPoint,
  opposite,
  removeRow,
  scaleRow,
} from './workspace';
import { setCoefficient, shiftSides, SIDES, touch, type Column, type Row, type Workspace } from './workspace';

/** An equation with larger coefficients is not mixed into other rows: their numbers would grow too long. */
const LARGEST_COEFFICIENT = 10n ** 6n;
/** Nor is one solved for a column whose coefficient is this much smaller than another. */
const LARGEST_RATIO = 1000n;
/** How many more non-zeros than it removes a substitution may add. */
const MOST_FILL = 2;
/** Postsolve keeps a copy of the row for each column removed, so a long row gives up only one in a pass. */
const SHORT_ROW = 50;

export function substituteColumns(work: Workspace, halted: () => boolean): void {
  for (const row of work.rows) {
    if (halted()) return;
    let column = chooseColumn(row);
    while (column !== undefined) {
      substitute(work, row, column);
      column = work.rows.has(row) && row.terms.size <= SHORT_ROW ? chooseColumn(row) : undefined;
    }
  }
}

function chooseColumn(row: Row): Column | undefined {
  if (row.terms.size < 2) return undefined;
  const equation = isPoint(row);
  const candidates: Column[] = [];
  for (const column of row.terms.keys()) {
    if (equation ? fillOf(row, column) <= MOST_FILL : isSlack(column)) candidates.push(column);
  }
  if (candidates.length === 0) return undefined;
  normalise(row);
  if (isEmpty(row)) return undefined;

  const allInteger = isIntegerRow(row);
  const largest = [...row.terms.values()].reduce(
    (most, value) => (abs(value) > most ? abs(value) : most),
    0n,
  );
  candidates.sort((a, b) => a.rows.size - b.rows.size);
  return candidates.find((column) => {
    const size = abs(coefficientOf(row, column));
    if (column.integer && !(allInteger && size === 1n)) return false;
    if (isSlack(column)) return true;
    if (size * LARGEST_RATIO < largest || (column.rows.size > 1 && largest > LARGEST_COEFFICIENT))
      return false;
    return row.terms.size === 2 || (column.rows.size === 1 && !column.integer) || isImpliedFree(column);
  });
}

function isSlack(column: Column): boolean {
  return column.rows.size === 1 && isZero(column.cost);
}

function isImpliedFree(column: Column): boolean {
  return SIDES.every((bound) => isBoundRedundant(column, bound));
}

/** At most: the others' rows gain the equation's terms, and the equation and the column go. */
function fillOf({ terms }: Row, { rows }: Column): number {
  return (terms.size - 2) * (rows.size - 1) - terms.size;
}

function substitute(work: Workspace, row: Row, column: Column): void {
  const pivot = coefficientOf(row, column);
  const free = isPoint(row) && isImpliedFree(column);
  if (row.lower !== null && isPoint(row)) clearColumn(work, row, row.lower, column);
  setCoefficient(row, column, 0n);
  work.columns.delete(column);
  work.removals.push({
    kind: 'slack',
    variable: column.index,
    coefficient: pivot,
    bounds: column.bounds,
    others: { indices: [...row.terms.keys()].map(({ index }) => index), values: [...row.terms.values()] },
    sides: { lower: row.lower, upper: row.upper },
  });
  if (free) return removeRow(work, row);
  for (const side of SIDES) {
    const bound = column.bounds[facing(opposite(side), pivot)];
    row[side] = bound && (row[side]?.sub(bound.mul(pivot)) ?? null);
  }
  touch(work, row);
}

function clearColumn(work: Workspace, equation: Row, rhs: Rational, column: Column): void {
  const pivot = coefficientOf(equation, column);
  if (!isZero(column.cost)) {
    const price = column.cost.div(pivot);
    for (const [other, value] of equation.terms) other.cost = other.cost.sub(price.mul(value));
    work.constant = work.constant.add(price.mul(rhs));
  }
  for (const row of column.rows) {
    if (row === equation) continue;
    scaleRow(row, abs(pivot) / gcd(pivot, coefficientOf(row, column)));
    const multiple = coefficientOf(row, column) / pivot;
    for (const [other, value] of equation.terms) {
      setCoefficient(row, other, coefficientOf(row, other) - multiple * value);
    }
    shiftSides(row, rhs.mul(-multiple));
    touch(work, row);
  }
}
