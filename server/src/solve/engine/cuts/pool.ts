/** Every cut that has been derived and may yet be of use, and the choice of those that enter the LP. */
import { constraintOf, floatActivity, type Constraint } from '../constraint';
import { MIN_EFFICACY, type Cut } from './cut';

/** Turns without being violated after which a cut outside the LP is forgotten. */
const MAX_AGE = 100;
const MAX_PARALLELISM = 0.9;

export interface PooledCut {
  readonly cut: Cut;
  readonly row: Constraint;
  readonly norm: number;
  age: number;
}

export class CutPool {
  /** By a hash of the data. Cuts that collide share a list. */
  private readonly cuts = new Map<number, PooledCut[]>();
  private readonly dense: Float64Array;

  constructor(
    private readonly integer: Uint8Array,
    private readonly onNew: (pooled: PooledCut) => void,
  ) {
    this.dense = new Float64Array(integer.length);
  }

  *[Symbol.iterator](): Generator<PooledCut> {
    for (const list of this.cuts.values()) yield* list;
  }

  /** Returns the pool's own copy where it has one. */
  add(cut: Cut): PooledCut {
    const key = hashOf(cut);
    const list = this.cuts.get(key) ?? [];
    const twin = list.find((other) => isSame(other.cut, cut));
    if (twin) return twin;
    const row = constraintOf(cut, this.integer);
    const pooled = {
      cut,
      row,
      norm: Math.sqrt(row.values.reduce((sum, value) => sum + value * value, 0)),
      age: 0,
    };
    this.cuts.set(key, [...list, pooled]);
    this.onNew(pooled);
    return pooled;
  }

  /** The cuts that the values break most, leaving out each that is nearly parallel to a better one. */
  select(values: Float64Array, isInUse: (row: Constraint) => boolean, limit: number): PooledCut[] {
    const violated: { pooled: PooledCut; score: number }[] = [];
    for (const [key, list] of this.cuts) {
      for (const pooled of list) {
        if (isInUse(pooled.row)) continue;
        const efficacy = (floatActivity(pooled.row, values) - pooled.row.floatUpper) / pooled.norm;
        pooled.age = efficacy > MIN_EFFICACY ? 0 : pooled.age + 1;
        if (pooled.age === 0) violated.push({ pooled, score: efficacy });
      }
      if (list.every(({ age }) => age > MAX_AGE)) this.cuts.delete(key);
    }
    violated.sort((a, b) => b.score - a.score);
    const chosen: PooledCut[] = [];
    for (const { pooled } of violated) {
      if (!this.isParallelToAny(pooled, chosen) && chosen.push(pooled) >= limit) break;
    }
    return chosen;
  }

  private isParallelToAny({ row, norm }: PooledCut, others: readonly PooledCut[]): boolean {
    const { dense } = this;
    row.columns.forEach((column, k) => (dense[column] = row.values[k]));
    const found = others.some(
      (other) => floatActivity(other.row, dense) > MAX_PARALLELISM * norm * other.norm,
    );
    for (const column of row.columns) dense[column] = 0;
    return found;
  }
}

function hashOf({ columns, coefficients }: Cut): number {
  let hash = 0;
  for (let k = 0; k < columns.length; k++) {
    hash = (Math.imul(hash, 31) + Math.imul(columns[k] + 1, Number(coefficients[k]) | 0)) | 0;
  }
  return hash;
}

function isSame(a: Cut, b: Cut): boolean {
  return (
    a.upper === b.upper &&
    a.columns.length === b.columns.length &&
    a.columns.every((column, k) => column === b.columns[k] && a.coefficients[k] === b.coefficients[k])
  );
}
