/**
 * The exact simplex method on a tableau. No loop here can cycle: each either follows Bland's least-index rule
 * whenever it stalls, or lowers α_0 lexicographically at every pivot.
 */
import type { PivotStep, StopReason } from '../../protocol';
import {
  columnsOf,
  compareColumns,
  firstNegativeRow,
  isLexPositive,
  negativeColumns,
  pivot,
  type Tableau,
} from './tableau';

export interface Pivot {
  readonly phase: PivotStep['phase'];
  readonly row: number;
  readonly column: number;
  readonly before: Tableau;
  readonly after: Tableau;
}

export interface SimplexWatcher {
  readonly stopReason: () => StopReason | undefined;
  readonly onPivot?: (pivot: Pivot) => void;
}

export type SimplexEnd = { readonly tableau: Tableau } & (
  | { readonly status: 'optimal' }
  | { readonly status: 'stopped' }
  /** The row is negative, and no column can raise it. */
  | { readonly status: 'infeasible'; readonly row: number }
  /** The column improves the objective, and no row limits it. */
  | { readonly status: 'unbounded'; readonly column: number }
);

export function solveLp(tableau: Tableau, watcher: SimplexWatcher): SimplexEnd {
  if (negativeColumns(tableau, 0).length === 0) return dualSimplex(tableau, watcher);
  const feasible = raiseRows(tableau, watcher, 'feasibility', firstInOrder);
  return feasible.status === 'optimal' ? primalSimplex(feasible.tableau, watcher) : feasible;
}

/** From a tableau with no negative row. */
export function primalSimplex(tableau: Tableau, watcher: SimplexWatcher): SimplexEnd {
  return climb(tableau, watcher, 'primal', (current, stalled) => {
    const improving = negativeColumns(current, 0);
    if (improving.length === 0) return undefined;
    if (stalled) return firstInOrder(current, improving);
    const { numerators } = current.lines[0].row;
    return improving.reduce((best, column) => (numerators[column] < numerators[best] ? column : best));
  });
}

/** From an optimal tableau to the optimal one whose columns are all lexicographically positive. */
export function makeLexPositive(tableau: Tableau, watcher: SimplexWatcher): SimplexEnd {
  return climb(tableau, watcher, 'lexicographic', (current) => {
    const negative = columnsOf(current).filter((column) => !isLexPositive(current, column));
    return negative.length === 0 ? undefined : firstInOrder(current, negative);
  });
}

/** From a tableau with no negative entry in row 0; lexicographic if every column is ≻ 0. */
export function dualSimplex(tableau: Tableau, watcher: SimplexWatcher): SimplexEnd {
  const lexicographic = columnsOf(tableau).every((column) => isLexPositive(tableau, column));
  return raiseRows(tableau, watcher, 'dual', (current, columns, row) =>
    lexicographic
      ? lexDualColumn(current, row)
      : firstInOrder(current, leastRatioColumns(current, row, columns)),
  );
}

/** The column of J that is lexicographically least in α_j / −a_vj. */
export function lexDualColumn(tableau: Tableau, row: number): number {
  const { numerators } = tableau.lines[row].row;
  return negativeColumns(tableau, row).reduce((best, column) =>
    compareColumns(tableau, column, best, -numerators[best], -numerators[column]) < 0 ? column : best,
  );
}

/** Those of the columns that are least in a_0j / −a_vj. */
export function leastRatioColumns(tableau: Tableau, row: number, columns: readonly number[]): number[] {
  const [costs, entries] = [tableau.lines[0].row.numerators, tableau.lines[row].row.numerators];
  const excess = (j: number, k: number): bigint => costs[k] * entries[j] - costs[j] * entries[k];
  const least = columns.reduce((best, column) => (excess(column, best) < 0n ? column : best));
  return columns.filter((column) => excess(column, least) === 0n);
}

/** Pivots on one of the tableau's own rows, and tells the watcher. */
export function watchedPivot(watcher: SimplexWatcher, choice: Omit<Pivot, 'after'>): Tableau {
  const after = pivot(choice.before, choice.before.lines[choice.row], choice.column);
  watcher.onPivot?.({ ...choice, after });
  return after;
}

function raiseRows(
  start: Tableau,
  watcher: SimplexWatcher,
  phase: Pivot['phase'],
  chooseColumn: (tableau: Tableau, columns: readonly number[], row: number) => number,
): SimplexEnd {
  for (let tableau = start; ;) {
    const row = firstNegativeRow(tableau);
    if (row === undefined) return { status: 'optimal', tableau };
    const columns = negativeColumns(tableau, row);
    if (columns.length === 0) return { status: 'infeasible', tableau, row };
    if (watcher.stopReason()) return { status: 'stopped', tableau };
    tableau = watchedPivot(watcher, {
      phase,
      before: tableau,
      row,
      column: chooseColumn(tableau, columns, row),
    });
  }
}

function climb(
  start: Tableau,
  watcher: SimplexWatcher,
  phase: Pivot['phase'],
  chooseColumn: (tableau: Tableau, stalled: boolean) => number | undefined,
): SimplexEnd {
  for (let tableau = start, stalled = false; ;) {
    const column = chooseColumn(tableau, stalled);
    if (column === undefined) return { status: 'optimal', tableau };
    const row = limitingRow(tableau, column);
    if (row === undefined) return { status: 'unbounded', tableau, column };
    if (watcher.stopReason()) return { status: 'stopped', tableau };
    stalled = tableau.lines[row].row.numerators[0] === 0n;
    tableau = watchedPivot(watcher, { phase, before: tableau, row, column });
  }
}

/** The first row that is least in a_i0 / a_is, among those with a_is > 0. */
function limitingRow({ lines }: Tableau, column: number): number | undefined {
  let best: number | undefined;
  for (let row = 1; row < lines.length; row++) {
    const { numerators } = lines[row].row;
    if (numerators[column] <= 0n) continue;
    const rival = best === undefined ? undefined : lines[best].row.numerators;
    if (!rival || numerators[0] * rival[column] < rival[0] * numerators[column]) best = row;
  }
  return best;
}

function firstInOrder({ nonBasic }: Tableau, columns: readonly number[]): number {
  return columns.reduce((best, column) =>
    nonBasic[column - 1].order < nonBasic[best - 1].order ? column : best,
  );
}
