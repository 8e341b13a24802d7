/** The rows of an LP, scaled by powers of two and stored both by row and by column. */
import type { Constraint } from '../../constraint';

/** Lists stored end to end: list k is at `starts[k]` up to `starts[k + 1]`. */
export interface Packed {
  readonly starts: Int32Array;
  readonly indices: Int32Array;
  readonly values: Float64Array;
}

export interface Matrix {
  readonly columnCount: number;
  readonly rowCount: number;
  readonly byRow: Packed;
  readonly byColumn: Packed;
  /** Each row was multiplied by its scale, after each column by its own. */
  readonly rowScales: Float64Array;
}

/** A tolerance applies to the scaled variable, so the scale must not stretch it far. */
const LEAST_COLUMN_SCALE = 2 ** -10;
const GREATEST_COLUMN_SCALE = 2 ** 4;

const powerOfTwoNear = (value: number): number => 2 ** Math.round(Math.log2(value));

/** Brings the geometric mean of each column's extremes near 1. */
export function columnScalesOf(rows: readonly Constraint[], columnCount: number): Float64Array {
  const least = new Float64Array(columnCount).fill(Infinity);
  const most = new Float64Array(columnCount);
  for (const { columns, values } of rows) {
    for (let k = 0; k < columns.length; k++) {
      least[columns[k]] = Math.min(least[columns[k]], Math.abs(values[k]));
      most[columns[k]] = Math.max(most[columns[k]], Math.abs(values[k]));
    }
  }
  return most.map((size, j) => {
    const scale = size === 0 ? 1 : powerOfTwoNear(1 / Math.sqrt(size * least[j]));
    return Math.min(Math.max(scale, LEAST_COLUMN_SCALE), GREATEST_COLUMN_SCALE);
  });
}

export function matrixOf(rows: readonly Constraint[], columnScales: Float64Array): Matrix {
  const starts = new Int32Array(rows.length + 1);
  rows.forEach(({ columns }, i) => (starts[i + 1] = starts[i] + columns.length));
  const indices = new Int32Array(starts[rows.length]);
  const values = new Float64Array(indices.length);
  const rowScales = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    const { columns, values: own } = rows[i];
    let largest = 0;
    for (let k = 0; k < own.length; k++)
      largest = Math.max(largest, Math.abs(own[k] * columnScales[columns[k]]));
    const scale = largest === 0 ? 1 : powerOfTwoNear(1 / largest);
    for (let k = 0, at = starts[i]; k < own.length; k++, at++) {
      indices[at] = columns[k];
      values[at] = own[k] * columnScales[columns[k]] * scale;
    }
    rowScales[i] = scale;
  }
  const byRow = { starts, indices, values };
  const columnCount = columnScales.length;
  const byColumn = emptyPacked(columnCount, indices.length);
  transpose(byRow, rows.length, byColumn);
  return { columnCount, rowCount: rows.length, byRow, byColumn, rowScales };
}

export function emptyPacked(lists: number, entries: number): Packed {
  return {
    starts: new Int32Array(lists + 2),
    indices: new Int32Array(entries),
    values: new Float64Array(entries),
  };
}

/** Writes the first `count` lists into `to`, which has two more starts than there are indices. */
export function transpose({ starts, indices, values }: Packed, count: number, to: Packed): void {
  const { starts: next, indices: toIndices, values: toValues } = to;
  next.fill(0);
  for (let k = 0, end = starts[count]; k < end; k++) next[indices[k] + 2]++;
  for (let index = 2; index < next.length; index++) next[index] += next[index - 1];
  for (let list = 0; list < count; list++) {
    for (let k = starts[list], end = starts[list + 1]; k < end; k++) {
      const at = next[indices[k] + 1]++;
      toIndices[at] = list;
      toValues[at] = values[k];
    }
  }
}

/** target += factor · list. */
export function addList(
  target: Float64Array,
  { starts, indices, values }: Packed,
  list: number,
  factor: number,
): void {
  for (let k = starts[list], end = starts[list + 1]; k < end; k++) target[indices[k]] += factor * values[k];
}

export function dotList(dense: Float64Array, { starts, indices, values }: Packed, list: number): number {
  let sum = 0;
  for (let k = starts[list], end = starts[list + 1]; k < end; k++) sum += dense[indices[k]] * values[k];
  return sum;
}

/** The same lists, with room for this many entries. */
export function withRoom(packed: Packed, entries: number): Packed {
  if (entries <= packed.indices.length) return packed;
  const grown = {
    starts: packed.starts,
    indices: new Int32Array(2 * entries),
    values: new Float64Array(2 * entries),
  };
  grown.indices.set(packed.indices);
  grown.values.set(packed.values);
  return grown;
}
