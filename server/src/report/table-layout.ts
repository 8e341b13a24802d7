/** What every medium needs to know of a table's shape. */
import type { Cell, Mark, Table } from '../protocol';

export function hasMark(cell: Cell, mark: Mark): boolean {
  return cell.marks?.includes(mark) ?? false;
}

/** The words that stand beside a marked row, so that no mark rests on colour alone. */
export function rowNote([heading, ...cells]: readonly Cell[]): string | undefined {
  if (hasMark(heading, 'cut-row')) return 'cut';
  if (hasMark(heading, 'chosen')) return 'chosen';
  if (!hasMark(heading, 'source-row')) return undefined;
  return cells.some((cell) => hasMark(cell, 'pivot')) ? 'pivot row' : 'source row';
}

/** For each column, the greatest size of any of its cells. */
export function columnWidths<T>(lines: readonly (readonly T[])[], sizeOf: (cell: T) => number): number[] {
  return lines[0].map((_, j) => lines.reduce((widest, line) => Math.max(widest, sizeOf(line[j])), 0));
}

/** Splits a table that is too wide into panels of column indices. Each begins with column 0, the headings. */
export function panelsOf(widths: readonly number[], room: number): number[][] {
  const panels = [[0]];
  let used = widths[0];
  for (let j = 1; j < widths.length; j++) {
    if (j > 1 && used + widths[j] > room) {
      panels.push([0]);
      used = widths[0];
    }
    panels[panels.length - 1].push(j);
    used += widths[j];
  }
  return panels;
}

export function linesOf({ header, rows }: Table): (readonly Cell[])[] {
  return [header, ...rows];
}
