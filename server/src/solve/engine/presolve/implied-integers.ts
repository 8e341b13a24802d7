/** Continuous columns that are integer anyway. Saying so lets rows be rounded and gives the objective a step. */
import { isInteger } from '../../../math/rational';
import {
  coefficientOf,
  isPoint,
  restrict,
  SIDES,
  touch,
  type Column,
  type Row,
  type Workspace,
} from './workspace';

/** With `keepAllPoints`, only those that are integer at every point; otherwise, at some best point. */
export function markImpliedIntegers(work: Workspace, keepAllPoints: boolean, halted: () => boolean): void {
  const continuousCount = new Map<Row, number>();
  const count = ({ rows }: Column, change: number): void => {
    for (const row of rows) continuousCount.set(row, (continuousCount.get(row) ?? 0) + change);
  };
  const continuous = [...work.columns].filter(({ integer }) => !integer);
  for (const column of continuous) count(column, 1);

  for (const column of continuous) {
    if (halted()) return;
    const rows = [...column.rows];
    const stopsWhole = (row: Row): boolean => continuousCount.get(row) === 1 && stopsAtIntegers(row, column);
    const always = rows.some((row) => isPoint(row) && stopsWhole(row));
    const wholeBounds = SIDES.map((side) => column.bounds[side]).every((value) => !value || isInteger(value));
    if (!always && (keepAllPoints || !wholeBounds || !rows.every(stopsWhole))) continue;
    count(column, -1);
    column.integer = true;
    for (const row of rows) touch(work, row);
    for (const side of SIDES) {
      const limit = column.implied[side];
      if (limit !== null) restrict(work, column, side, limit, true);
    }
  }
}

/** Whether the column is an integer whenever the row is tight and its other columns are integers. */
function stopsAtIntegers(row: Row, column: Column): boolean {
  const coefficient = coefficientOf(row, column);
  return (
    [row.lower, row.upper].every((side) => side === null || isInteger(side.div(coefficient))) &&
    [...row.terms.values()].every((value) => value % coefficient === 0n)
  );
}
