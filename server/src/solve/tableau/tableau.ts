/**
 * The tableau in column form: x_i = a_i0 + Σ a_ij (−t_j). Row 0 is the objective, to be maximised, and every
 * other row must be non-negative. Rows 1 to n are the variables and are never reordered. Column 0 holds the
 * constants. A tableau is never changed: a pivot makes a new one, which shares the rows that it left alone.
 */
import type { Rational } from '../../math/rational';
import { combine, entryOf, unitVector, vector, type Vector } from '../../math/vector';
import type { Label } from '../../protocol';

/** Which inequality of the model says that a quantity is non-negative. */
export type Source =
  | { readonly kind: 'bound'; readonly variable: number; readonly side: 'lower' | 'upper' }
  | { readonly kind: 'row'; readonly row: number; readonly side: 'lower' | 'upper'; readonly scale: bigint };

/** What a row or a column stands for: a variable, a slack or the objective. */
export interface Quantity {
  readonly label: Label;
  /** Whether it is an integer at every feasible point. */
  readonly integer: boolean;
  /** Its row in the first tableau, which defines it in terms of the variables. */
  readonly definition: Vector;
  /** Its place in the fixed order by which the simplex method breaks ties. */
  readonly order: number;
  readonly source?: Source;
}

export interface Line {
  readonly quantity: Quantity;
  readonly row: Vector;
}

export interface Tableau {
  readonly lines: readonly Line[];
  /** The non-basic t_j is `nonBasic[j − 1]`. */
  readonly nonBasic: readonly Quantity[];
  /** The `order` of the next quantity. */
  readonly nextOrder: number;
}

export function entry(tableau: Tableau, row: number, column: number): Rational {
  return entryOf(tableau.lines[row].row, column);
}

/** 1 to n. */
export function columnsOf(tableau: Tableau): number[] {
  return tableau.nonBasic.map((_, index) => index + 1);
}

/** The set J of a row. */
export function negativeColumns(tableau: Tableau, row: number): number[] {
  const { numerators } = tableau.lines[row].row;
  return columnsOf(tableau).filter((column) => numerators[column] < 0n);
}

export function firstNegativeRow({ lines }: Tableau): number | undefined {
  const row = lines.findIndex((line, index) => index > 0 && line.row.numerators[0] < 0n);
  return row < 0 ? undefined : row;
}

/** Where a column's first non-zero entry stands. Every column has one, since the variables' rows span. */
export function leadingRow({ lines }: Tableau, column: number): number {
  return lines.findIndex(({ row }) => row.numerators[column] !== 0n);
}

export function isLexPositive(tableau: Tableau, column: number): boolean {
  return tableau.lines[leadingRow(tableau, column)].row.numerators[column] > 0n;
}

/** The sign of p·α_j − q·α_k in lexicographic order. */
export function compareColumns({ lines }: Tableau, j: number, k: number, p = 1n, q = 1n): number {
  for (const { row } of lines) {
    const difference = p * row.numerators[j] - q * row.numerators[k];
    if (difference !== 0n) return difference < 0n ? -1 : 1;
  }
  return 0;
}

export function lexSmallest(tableau: Tableau, columns: readonly number[]): number {
  return columns.reduce((best, column) => (compareColumns(tableau, column, best) < 0 ? column : best));
}

/** Makes the line's quantity non-basic in place of t_column. The line need not be one of the tableau's. */
export function pivot(tableau: Tableau, on: Line, column: number): Tableau {
  const lines = tableau.lines.map((line) =>
    line.row.numerators[column] === 0n ? line : { ...line, row: eliminate(line.row, on.row, column) },
  );
  return { ...tableau, lines, nonBasic: tableau.nonBasic.with(column - 1, on.quantity) };
}

function eliminate(row: Vector, pivotRow: Vector, column: number): Vector {
  const [factor, element] = [row.numerators[column], pivotRow.numerators[column]];
  const numerators = row.numerators.map((each, j) =>
    j === column ? -factor * pivotRow.denominator : each * element - factor * pivotRow.numerators[j],
  );
  return vector(numerators, row.denominator * element);
}

/** A row of the first tableau, as it reads in this one. */
export function currentRow(tableau: Tableau, definition: Vector): Vector {
  return substitute(definition, (column) => tableau.lines[column].row);
}

/** A row of this tableau, as it would read in the first. */
function firstRow(tableau: Tableau, row: Vector): Vector {
  return substitute(row, (column) => tableau.nonBasic[column - 1].definition);
}

function substitute(row: Vector, meaningOf: (column: number) => Vector): Vector {
  const { length } = row.numerators;
  const terms = row.numerators.map((_, column): [Rational, Vector] =>
    column === 0 ? [entryOf(row, 0), unitVector(length, 0)] : [entryOf(row, column).neg(), meaningOf(column)],
  );
  return combine(length, terms);
}

/** A new quantity with the given row in this tableau. The tableau returned has only reserved its order. */
export function newLine(tableau: Tableau, label: Label, integer: boolean, row: Vector): [Tableau, Line] {
  const quantity = { label, integer, definition: firstRow(tableau, row), order: tableau.nextOrder };
  return [
    { ...tableau, nextOrder: tableau.nextOrder + 1 },
    { quantity, row },
  ];
}

/** Appends a new quantity as the last row. */
export function appendRow(tableau: Tableau, label: Label, integer: boolean, row: Vector): Tableau {
  const [reserved, line] = newLine(tableau, label, integer, row);
  return { ...reserved, lines: [...tableau.lines, line] };
}

export function lastLine({ lines }: Tableau): Line {
  return lines[lines.length - 1];
}

/** Drops the rows that are unwanted and whose quantity is basic, which leaves the vertex as it is. */
export function dropBasicRows(tableau: Tableau, isUnwanted: (quantity: Quantity) => boolean): Tableau {
  const stays = ({ quantity }: Line): boolean => !isUnwanted(quantity) || tableau.nonBasic.includes(quantity);
  return { ...tableau, lines: tableau.lines.filter(stays) };
}

/** The same vertex, with another objective given as a row of the first tableau. */
export function withObjective(tableau: Tableau, definition: Vector): Tableau {
  const quantity = { ...tableau.lines[0].quantity, definition };
  return { ...tableau, lines: tableau.lines.with(0, { quantity, row: currentRow(tableau, definition) }) };
}
