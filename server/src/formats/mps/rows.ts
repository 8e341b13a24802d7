/** The rows of an MPS file: ROWS declares them, and COLUMNS, RHS and RANGES fill them in. */
import { ZERO, type Rational } from '../../math/rational';
import { MAX_ROWS } from '../../model/limits';
import type { Span } from '../../protocol';
import { pastLimit, type DraftSides } from '../draft';
import {
  compareSides,
  isInfinite,
  negateSide,
  shiftSide,
  signOfSide,
  type Numerals,
  type Side,
} from '../numerals';
import { Mistake, quote, unsupported } from '../problems';
import type { Lines } from './lines';
import type { FirstSet } from './sets';

type RowType = 'N' | 'L' | 'G' | 'E';

interface Given {
  readonly value: Side;
  readonly span: Span;
}

export interface MpsRow {
  readonly name: string;
  readonly type: RowType;
  readonly span: Span;
  readonly indices: number[];
  readonly coefficients: Rational[];
  /** Where each column stands in `indices`; kept only once the columns have come out of order. */
  places: Map<number, number> | undefined;
  rhs: Given | undefined;
  range: Given | undefined;
}

function isRowType(type: string): type is RowType {
  return type === 'N' || type === 'L' || type === 'G' || type === 'E';
}

export class RowTable {
  readonly byName = new Map<string, MpsRow>();
  private constraints = 0;

  /** Reads a line of ROWS. A faulty line still declares its row, so that its entries raise no more errors. */
  declare(lines: Lines, isLazy = false): void {
    const shape = 'a row type (N, L, G or E) and a name';
    if (lines.count > 2 && lines.fields[2].startsWith('$')) lines.endAt(2);
    if (lines.count < 2 || lines.fields[1] === '') throw lines.misshapen(shape);
    const [written, name] = lines.fields;
    // Gurobi follows a lazy row's type with how lazy it is.
    const type = (isLazy ? written.replace(/(?<=.)[123]$/, '') : written).toUpperCase();
    const span = lines.spanOf(1);
    if (this.byName.has(name))
      throw new Mistake('given-twice', `The row ${quote(name)} is declared twice.`, span);
    if (type !== 'N' && ++this.constraints > MAX_ROWS) throw pastLimit('too-many-rows', span);
    this.byName.set(name, {
      name,
      type: isRowType(type) ? type : 'L',
      span,
      indices: [],
      coefficients: [],
      places: undefined,
      rhs: undefined,
      range: undefined,
    });
    if (!isRowType(type)) {
      throw new Mistake(
        'unknown-type',
        `${quote(written)} is no row type: write N, L, G or E.`,
        lines.spanOf(0),
      );
    }
    if (type === 'N' && lines.count > 2 && Number.isFinite(Number(lines.fields[2]))) {
      throw unsupported('unsupported-objectives', lines.spanFrom(2));
    }
    lines.expectFields(2, 2, shape);
  }

  named(lines: Lines, field: number): MpsRow {
    const name = lines.fields[field];
    const row = this.byName.get(name);
    if (row) return row;
    throw new Mistake('unknown-row', `The row ${quote(name)} is not declared in ROWS.`, lines.spanOf(field));
  }

  /** Ends the line at the first `$` that stands where a row's name may, and is not one. */
  dropComment(lines: Lines, first: number, step: number): void {
    for (let field = first; field < lines.count; field += step) {
      const word = lines.fields[field];
      if (word.startsWith('$') && !this.byName.has(word)) lines.endAt(field);
    }
  }

  /** Reads a line of RHS or RANGES. */
  readValues(lines: Lines, kind: 'rhs' | 'range', set: FirstSet, numerals: Numerals): void {
    const startsWithSet = lines.count > 1 && this.byName.has(lines.fields[1]);
    this.dropComment(lines, startsWithSet ? 1 : 0, 1);
    if (lines.count === 0) return;
    const shape = 'a set name, then one or two pairs of a row and a value';
    lines.expectFields(2, 5, shape);
    const first = lines.count % 2;
    if (first === 0 && startsWithSet && !this.byName.has(lines.fields[0])) throw lines.misshapen(shape);
    const counts = set.admits(lines, first === 1 ? 0 : undefined);
    for (let field = first; field < lines.count; field += 2) {
      const row = this.named(lines, field);
      const value = numerals.side(lines.fields[field + 1], lines.starts[field + 1]);
      if (!counts) continue;
      const span = lines.spanOf(field + 1);
      const earlier = row[kind];
      if (earlier && compareSides(earlier.value, value) !== 0) {
        const what = kind === 'rhs' ? 'right-hand side' : 'range';
        throw new Mistake('given-twice', `The row ${quote(row.name)} already has another ${what}.`, span);
      }
      row[kind] = { value, span };
    }
  }
}

/** Adds to the row's coefficient of the column, and says whether it had one already. */
export function addEntry(row: MpsRow, column: number, value: Rational): boolean {
  const { indices, coefficients } = row;
  if (row.places === undefined && indices.length > 0 && column <= indices[indices.length - 1]) {
    row.places = new Map(indices.map((index, place) => [index, place]));
  }
  const place = row.places?.get(column);
  if (place !== undefined) {
    coefficients[place] = coefficients[place].add(value);
    return true;
  }
  row.places?.set(column, indices.length);
  indices.push(column);
  coefficients.push(value);
  return false;
}

export function sidesOf({ type, rhs, range }: MpsRow): DraftSides {
  const b = rhs?.value ?? ZERO;
  if (!range) return { lower: type === 'L' ? -Infinity : b, upper: type === 'G' ? Infinity : b };
  const isNegative = signOfSide(range.value) < 0;
  const goesDown = type === 'L' || (type === 'E' && isNegative);
  const step = goesDown === isNegative ? range.value : negateSide(range.value);
  const far = isInfinite(step) ? step : shiftSide(b, step);
  return goesDown ? { lower: far, upper: b } : { lower: b, upper: far };
}
