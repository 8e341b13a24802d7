import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toText } from '../../../server/src/math/rational';
import type { Mark, Table } from '../../../server/src/protocol';
import { viewStep } from '../../../server/src/report/view-step';
import { exact, modelOf } from '../../support/models';
import { boxedSpec } from '../../support/random-models';
import { cellsOf, COLUMN_FORM, COVERING, reportOf, ROW_FORM } from './reports';

/** Where the mark is, as [row, column] with the header and the headings counted. */
const marked = ({ header, rows }: Table, mark: Mark) =>
  [header, ...rows].flatMap((cells, i) =>
    cells.flatMap((cell, j) => (cell.marks?.includes(mark) ? [[i, j]] : [])),
  );

/** Gauss–Jordan elimination on the marked pivot, as a student does it in the row form. */
function pivotedByHand(table: Table) {
  const [header, ...rows] = cellsOf(table);
  const [[line, column]] = marked(table, 'pivot');
  const numbers = rows.map((row) => row.slice(1).map(exact));
  const unit = numbers[line - 1].map((entry) => entry.div(numbers[line - 1][column - 1]));
  return new Map(
    numbers.map((row, i) => {
      const entries = i === line - 1 ? unit : row.map((entry, j) => entry.sub(unit[j].mul(row[column - 1])));
      const byColumn = new Map(entries.map((entry, j) => [header[j + 1], toText(entry)]));
      return [i === line - 1 ? header[column] : rows[i][0], byColumn];
    }),
  );
}

describe('a tableau', () => {
  it('in column form has every row, with the cut beneath and the choices marked', async () => {
    const { steps, result } = await reportOf(COVERING);
    const table = viewStep(steps[1], result, COLUMN_FORM).tableau!;
    expect(cellsOf(table)).toEqual([
      ['', '1', '-x1', '-x2', '-x3'],
      ['x0', '0', '10', '14', '21'],
      ['x1', '0', '-1', '0', '0'],
      ['x2', '0', '0', '-1', '0'],
      ['x3', '0', '0', '0', '-1'],
      ['c1', '-14', '-2', '-2', '-7'],
      ['c2', '-12', '-8', '-11', '-9'],
      ['c3', '-10', '-9', '-6', '-3'],
      ['s1', '-4', '-1', '-1', '-2'],
    ]);
    expect(marked(table, 'pivot')).toEqual([[8, 2]]);
    expect(marked(table, 'source-row')).toEqual([0, 1, 2, 3, 4].map((j) => [5, j]));
    expect(marked(table, 'cut-row')).toEqual([0, 1, 2, 3, 4].map((j) => [8, j]));
    expect(marked(table, 'pivot-column')).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8].map((i) => [i, 2]));
  });

  it('in row form has the basic rows and a unit column for each', async () => {
    const { steps, result } = await reportOf(COVERING);
    const table = viewStep(steps[1], result, ROW_FORM).tableau!;
    expect(cellsOf(table)).toEqual([
      ['Basis', 'x1', 'x2', 'x3', 'c1', 'c2', 'c3', 's1', 'RHS'],
      ['x0', '10', '14', '21', '0', '0', '0', '0', '0'],
      ['c1', '-2', '-2', '-7', '1', '0', '0', '0', '-14'],
      ['c2', '-8', '-11', '-9', '0', '1', '0', '0', '-12'],
      ['c3', '-9', '-6', '-3', '0', '0', '1', '0', '-10'],
      ['s1', '-1', '-1', '-2', '0', '0', '0', '1', '-4'],
    ]);
    expect(marked(table, 'pivot')).toEqual([[5, 1]]);
  });

  it.each(['all-integer', 'fractional'] as const)(
    'of %s in row form follows from the last by row operations',
    async (method) => {
      let compared = 0;
      const property = fc.asyncProperty(boxedSpec(), async (spec) => {
        const { steps, result } = await reportOf(modelOf(spec), { method, cutLimit: 8 });
        const tables = steps.map((step) => viewStep(step, result, ROW_FORM).tableau!);
        for (const [k, table] of tables.slice(0, -1).entries()) {
          if (marked(table, 'pivot').length === 0) continue;
          const byHand = pivotedByHand(table);
          const [header, ...rows] = cellsOf(tables[k + 1]);
          // The next step may bring a row of its own: a cut, or the M row.
          const isNew = (label: string) => !cellsOf(table)[0].includes(label) && label !== 'x0';
          for (const [basic, ...entries] of rows.filter(([label]) => !isNew(label))) {
            expect(entries).toEqual(
              header.slice(1).map((label) => (isNew(label) ? '0' : byHand.get(basic)?.get(label))),
            );
            compared++;
          }
        }
      });
      await fc.assert(property, { seed: 11, numRuns: 120 });
      expect(compared).toBeGreaterThan(300);
    },
  );
});
