/** Cuts a table into pieces that each fit a page. */
import type { Cell, NumberStyle, Phrase, Table } from '../../protocol';
import { columnWidths, linesOf, panelsOf } from '../table-layout';
import { phraseWidth } from './phrase';

/** Widths are in digits. A line holds about 96, and a table may be shrunk to four fifths of its size. */
const TABLE_WIDTH = 108;
const MAX_CELL_WIDTH = 48;
const COLUMN_PADDING = 2.4;
const MAX_ROWS = 36;

export interface PagedTable {
  readonly pieces: readonly Table[];
  /** The contents of the cells that were too wide, each after the tag that stands in for it. */
  readonly notes: readonly Phrase[];
}

export function pageTable(table: Table, numbers: NumberStyle): PagedTable {
  const notes: Phrase[] = [];
  const narrowed = (cell: Cell): Cell => {
    if (phraseWidth(cell.content, numbers) <= MAX_CELL_WIDTH) return cell;
    const tag = `[note ${notes.length + 1}]`;
    notes.push([`${tag} `, ...cell.content]);
    return { ...cell, content: [tag] };
  };
  const lines = linesOf(table).map((cells) => cells.map(narrowed));
  const widths = columnWidths(lines, (cell) => phraseWidth(cell.content, numbers) + COLUMN_PADDING);
  const [header, ...rows] = lines;
  const rowsEach = Math.ceil(rows.length / Math.ceil(rows.length / MAX_ROWS));

  const pieces: Table[] = [];
  for (const columns of panelsOf(widths, TABLE_WIDTH)) {
    const pick = (cells: readonly Cell[]): Cell[] => columns.map((j) => cells[j]);
    for (let from = 0; from < rows.length; from += rowsEach) {
      pieces.push({ header: pick(header), rows: rows.slice(from, from + rowsEach).map(pick) });
    }
  }
  return { pieces, notes };
}
