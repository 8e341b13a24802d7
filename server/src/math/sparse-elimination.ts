/**
 * Exact solution of sparse integer equations. Rows and columns with a single entry are peeled off without
 * arithmetic, which leaves little of a typical LP basis. The rest, the nucleus, is eliminated in integers:
 * each new row is divided by its content, so its entries are no longer than Bareiss's.
 */
import { gcd } from './integer';
import { commonDenominator, isZero, ZERO, type Rational } from './rational';
import { content, dot, filterRow, transpose, type SparseRow } from './sparse';

export interface Pivot {
  readonly row: number;
  readonly column: number;
  /** The row as it stood when it was chosen. */
  readonly entries: SparseRow;
}

/** target ← (keep · target − take · source) / divisor */
interface RowOperation {
  readonly target: number;
  readonly source: number;
  readonly keep: bigint;
  readonly take: bigint;
  readonly divisor: bigint;
}

/** The three lists of pivots are each in the order of solving. */
export interface Elimination {
  readonly columnCount: number;
  readonly leading: readonly Pivot[];
  readonly nucleus: readonly Pivot[];
  readonly trailing: readonly Pivot[];
  readonly operations: readonly RowOperation[];
  readonly rows: readonly SparseRow[];
}

/** Any shape and rank will do. Each row's indices ascend. `poll` may throw to abandon the work. */
export function eliminate(rows: readonly SparseRow[], columnCount: number, poll: () => void): Elimination {
  const columns = transpose(rows, columnCount);
  const rowDone = new Uint8Array(rows.length);
  const columnDone = new Uint8Array(columnCount);
  const leading = peelSingletons(rows, columns, rowDone, columnDone).map(([row, column]): Pivot => ({
    row,
    column,
    entries: rows[row],
  }));
  const trailing = peelSingletons(columns, rows, columnDone, rowDone)
    .map(([column, row]): Pivot => ({ row, column, entries: rows[row] }))
    .reverse();
  const rest = new Map<number, SparseRow>();
  rows.forEach((row, i) => {
    if (rowDone[i] || row.indices.length === 0) return;
    const open = filterRow(row, (j) => !columnDone[j]);
    rest.set(i, open);
  });
  return { columnCount, leading, trailing, rows, ...eliminateNucleus(rest, poll) };
}

/** Their rows and columns form a largest non-singular square of the matrix. */
export function pivotsOf({ leading, nucleus, trailing }: Elimination): Pivot[] {
  return [...leading, ...nucleus, ...trailing];
}

/** The x that satisfies the rows with a pivot, and is zero in the columns without one. */
export function solveEliminated(system: Elimination, rhs: readonly Rational[], poll: () => void): Rational[] {
  const x = new Array<Rational>(system.columnCount).fill(ZERO);
  substitute(system.leading, rhs, x, poll);

  // Scaled to integers, the right side stays nearly integer under the operations, so reducing it is cheap.
  const open = system.nucleus.map(({ row }) => rhs[row].sub(dot(system.rows[row], x)));
  const scale = commonDenominator(open);
  const reduced = new Array<Rational>(rhs.length).fill(ZERO);
  system.nucleus.forEach(({ row }, k) => (reduced[row] = open[k].mul(scale)));
  for (const { target, source, keep, take, divisor } of system.operations) {
    if (isZero(reduced[target]) && isZero(reduced[source])) continue;
    poll();
    reduced[target] = reduced[target].mul(keep).sub(reduced[source].mul(take)).div(divisor);
  }
  substitute(system.nucleus, reduced, x, poll);
  if (scale !== 1n) for (const { column } of system.nucleus) x[column] = x[column].div(scale);

  substitute(system.trailing, rhs, x, poll);
  return x;
}

function substitute(
  pivots: readonly Pivot[],
  rhs: readonly Rational[],
  x: Rational[],
  poll: () => void,
): void {
  for (const { row, column, entries } of pivots) {
    poll();
    const known = dot(entries, x);
    const rest = isZero(known) ? rhs[row] : rhs[row].sub(known);
    if (!isZero(rest)) x[column] = rest.div(entryAt(entries, column));
  }
}

function entryAt({ indices, values }: SparseRow, column: number): bigint {
  return values[indices.indexOf(column)];
}

/** Pairs each line that has one open entry with the line that crosses it there, until none is left. */
function peelSingletons(
  lines: readonly SparseRow[],
  crossing: readonly SparseRow[],
  lineDone: Uint8Array,
  crossingDone: Uint8Array,
): [line: number, crossing: number][] {
  const counts = new Int32Array(lines.length);
  const waiting: number[] = [];
  lines.forEach(({ indices }, line) => {
    for (const index of indices) if (!crossingDone[index]) counts[line]++;
    if (counts[line] === 1) waiting.push(line);
  });
  const pairs: [number, number][] = [];
  for (const line of waiting) {
    const partner = lines[line].indices.find((index) => !crossingDone[index]);
    if (lineDone[line] || partner === undefined) continue;
    lineDone[line] = crossingDone[partner] = 1;
    pairs.push([line, partner]);
    for (const other of crossing[partner].indices) if (--counts[other] === 1) waiting.push(other);
  }
  return pairs;
}

/** For each column, the open rows that have an entry in it, as they stand. */
type Holders = Map<number, Set<number>>;

function eliminateNucleus(
  rows: Map<number, SparseRow>,
  poll: () => void,
): Pick<Elimination, 'nucleus' | 'operations'> {
  const holders: Holders = new Map();
  for (const [i, { indices }] of rows) {
    for (const j of indices) holders.set(j, (holders.get(j) ?? new Set<number>()).add(i));
  }
  const rowAt = (i: number): SparseRow => rows.get(i) as SparseRow;
  const nucleus: Pivot[] = [];
  const operations: RowOperation[] = [];
  for (let next = takeShortestColumn(holders); next; next = takeShortestColumn(holders)) {
    const [column, members] = next;
    const source = members.reduce((a, b) => (rowAt(b).indices.length < rowAt(a).indices.length ? b : a));
    const entries = rowAt(source);
    const pivot = entryAt(entries, column);
    nucleus.push({ row: source, column, entries });
    for (const j of entries.indices) holders.get(j)?.delete(source);
    for (const target of members) {
      poll();
      if (target === source) continue;
      const entry = entryAt(rowAt(target), column);
      const shared = gcd(pivot, entry);
      const [keep, take] = [pivot / shared, entry / shared];
      const { indices, values } = combine(keep, rowAt(target), take, entries, (j, present) =>
        present ? holders.get(j)?.add(target) : holders.get(j)?.delete(target),
      );
      const divisor = content(values) || 1n;
      rows.set(target, { indices, values: divisor === 1n ? values : values.map((value) => value / divisor) });
      operations.push({ target, source, keep, take, divisor });
    }
  }
  return { nucleus: nucleus.reverse(), operations };
}

/** The shortest column, and then its shortest row, is a cheap form of Markowitz's rule against fill. */
function takeShortestColumn(holders: Holders): [column: number, rows: number[]] | undefined {
  let best: [number, Set<number>] | undefined;
  for (const each of holders) {
    const { size } = each[1];
    if (size === 0) holders.delete(each[0]);
    else if (best === undefined || size < best[1].size) best = each;
    if (size === 1 || size === 2) break;
  }
  if (best === undefined) return undefined;
  holders.delete(best[0]);
  return [best[0], [...best[1]]];
}

/** keep · a − take · b. `onChange` hears of each index that `a` gains or loses. */
function combine(
  keep: bigint,
  a: SparseRow,
  take: bigint,
  b: SparseRow,
  onChange: (index: number, present: boolean) => void,
): SparseRow {
  const indices: number[] = [];
  const values: bigint[] = [];
  for (let p = 0, q = 0; p < a.indices.length || q < b.indices.length;) {
    const inA = p < a.indices.length ? a.indices[p] : Infinity;
    const inB = q < b.indices.length ? b.indices[q] : Infinity;
    const index = Math.min(inA, inB);
    let value = inA === index ? keep * a.values[p++] : 0n;
    if (inB === index) value -= take * b.values[q++];
    if (value === 0n || inA !== index) onChange(index, value !== 0n);
    if (value === 0n) continue;
    indices.push(index);
    values.push(value);
  }
  return { indices, values };
}
