/**
 * A tableau as a table, in either layout. The column form x_i = a_i0 + Σ a_ij (−t_j) and the row form
 * x_i + Σ a_ij t_j = a_i0 hold the same numbers with the same signs. The row form leaves out the rows that
 * only say t_j = t_j, and adds a unit column for each basic variable.
 */
import {
  name,
  num,
  type Cell,
  type Exact,
  type Label,
  type Mark,
  type Phrase,
  type Table,
  type TableauData,
  type TableauLayout,
} from '../protocol';

/** Indices are those of the column form, whatever the layout. */
export interface TableauMarks {
  readonly sourceRow?: number;
  readonly pivotColumn?: number;
  /** A row to show beneath the tableau. The pivot lies in it; without one, in the source row. */
  readonly cut?: { readonly name: string; readonly row: readonly Exact[] };
}

interface ShownRow {
  readonly label: Label;
  readonly entries: readonly Exact[];
  readonly marks: readonly Mark[];
  readonly holdsPivot: boolean;
}

interface ShownColumn {
  readonly heading: Phrase;
  readonly entry: (row: ShownRow) => Exact;
  readonly marks: readonly Mark[];
}

export function viewTableau(data: TableauData, marks: TableauMarks, layout: TableauLayout): Table {
  const rows = rowsOf(data, marks);
  const columns = data.columnLabels.map((_, j): ShownColumn => ({
    heading: columnHeading(data, j, layout),
    entry: (row) => row.entries[j],
    marks: j === marks.pivotColumn ? ['pivot-column'] : [],
  }));
  if (layout === 'column') return tableOf([], rows, columns);

  const nonBasic = new Map(data.columnLabels.slice(1).map((label, j) => [label.text, columns[j + 1]]));
  const unitColumn = (text: string): ShownColumn => ({
    heading: [name(text)],
    entry: (row) => (row.label.text === text ? '1' : '0'),
    marks: [],
  });
  const variables = [...variablesOf(data), ...(marks.cut ? [marks.cut.name] : [])];
  return tableOf(
    ['Basis'],
    rows.filter((row) => !nonBasic.has(row.label.text)),
    [...variables.map((text) => nonBasic.get(text) ?? unitColumn(text)), columns[0]],
  );
}

/** The indices of the column form's columns, in the order in which the layout shows them. */
export function columnOrder(data: TableauData, layout: TableauLayout): number[] {
  if (layout === 'column') return [...data.columnLabels.keys()];
  const columnOf = new Map(data.columnLabels.map((label, j) => [label.text, j]));
  return [...variablesOf(data).flatMap((text) => columnOf.get(text) ?? []), 0];
}

/** The model's own variables keep their places from step to step; the cuts' slacks come and go after them. */
function variablesOf({ rowLabels, columnLabels }: TableauData): string[] {
  const rows = rowLabels.slice(1);
  const labels = [...rows.filter(({ role }) => role !== 'cut'), ...columnLabels.slice(1), ...rows];
  return [...new Set(labels.map(({ text }) => text))];
}

/** The column's heading in that layout, for a table that explains a tableau. */
export function columnHeading({ columnLabels }: TableauData, column: number, layout: TableauLayout): Phrase {
  if (column === 0) return layout === 'column' ? [num('1')] : ['RHS'];
  const variable = name(columnLabels[column].text);
  return layout === 'column' ? ['−', variable] : [variable];
}

function rowsOf({ tableau, rowLabels }: TableauData, { sourceRow, cut }: TableauMarks): ShownRow[] {
  const rows = tableau.map((entries, i): ShownRow => ({
    label: rowLabels[i],
    entries,
    marks: i === sourceRow ? ['source-row'] : [],
    holdsPivot: i === sourceRow && !cut,
  }));
  if (!cut) return rows;
  const label: Label = { role: 'cut', text: cut.name };
  return [...rows, { label, entries: cut.row, marks: ['cut-row'], holdsPivot: true }];
}

function tableOf(corner: Phrase, rows: readonly ShownRow[], columns: readonly ShownColumn[]): Table {
  const cell = (content: Phrase, marks: readonly Mark[]): Cell =>
    marks.length > 0 ? { content, marks } : { content };
  const entryCell = (row: ShownRow, column: ShownColumn): Cell => {
    const pivot: Mark[] = row.holdsPivot && column.marks.length > 0 ? ['pivot'] : [];
    return cell([num(column.entry(row))], [...row.marks, ...column.marks, ...pivot]);
  };
  return {
    header: [{ content: corner }, ...columns.map((column) => cell(column.heading, column.marks))],
    rows: rows.map((row) => [
      cell([name(row.label.text)], row.marks),
      ...columns.map((column) => entryCell(row, column)),
    ]),
  };
}
