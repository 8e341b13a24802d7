/** Sparse integer rows, and dense vectors over one denominator. */
import { gcd } from './integer';
import { denominator, numerator, rational, type Rational } from './rational';

/** Holds no zero, and no index twice. */
export interface SparseRow {
  readonly indices: readonly number[];
  readonly values: readonly bigint[];
}

/** The denominator is positive, and need not be the least. */
export interface ScaledVector {
  readonly numerators: bigint[];
  readonly denominator: bigint;
}

/** The greatest common divisor of all the values; 0 where there is none but 0. */
export function content(values: readonly bigint[]): bigint {
  let divisor = 0n;
  for (let k = 0; k < values.length && divisor !== 1n; k++) divisor = gcd(values[k], divisor);
  return divisor;
}

/** row · point, reduced once at the end: with long numbers a reduction costs more than all the rest. */
export function dot({ indices, values }: SparseRow, point: readonly Rational[]): Rational {
  let total = 0n;
  let common = 1n;
  for (let k = 0; k < indices.length; k++) {
    const top = numerator(point[indices[k]]);
    if (top === 0n) continue;
    const bottom = denominator(point[indices[k]]);
    if (bottom === common) {
      total += values[k] * top;
    } else {
      const shared = gcd(common, bottom);
      total = total * (bottom / shared) + values[k] * top * (common / shared);
      common *= bottom / shared;
    }
  }
  return rational(total, common);
}

/** The columns of a matrix, each with its indices in ascending order. */
export function transpose(rows: readonly SparseRow[], columnCount: number): SparseRow[] {
  const columns = Array.from({ length: columnCount }, () => ({
    indices: [] as number[],
    values: [] as bigint[],
  }));
  rows.forEach(({ indices, values }, i) => {
    for (let k = 0; k < indices.length; k++) {
      columns[indices[k]].indices.push(i);
      columns[indices[k]].values.push(values[k]);
    }
  });
  return columns;
}

export function filterRow({ indices, values }: SparseRow, keep: (index: number) => boolean): SparseRow {
  const kept = { indices: [] as number[], values: [] as bigint[] };
  for (let k = 0; k < indices.length; k++) {
    if (!keep(indices[k])) continue;
    kept.indices.push(indices[k]);
    kept.values.push(values[k]);
  }
  return kept;
}
