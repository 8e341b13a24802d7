/** Rows with the same left side, up to a factor, become one. */
import { normalise } from './row-reductions';
import { facing, isTighter, removeRow, SIDES, touch, type Row, type Workspace } from './workspace';

export function mergeParallelRows(work: Workspace, halted: () => boolean): void {
  const seen = new Map<number, Row>();
  for (const row of work.rows) {
    if (halted()) return;
    normalise(row);
    const key = fingerprint(row);
    const twin = seen.get(key);
    const factor = twin && signBetween(row, twin);
    if (twin === undefined || factor === undefined) {
      seen.set(key, row);
      continue;
    }
    for (const side of SIDES) {
      const [value, target] = [row[side]?.mul(factor), facing(side, factor)];
      if (value && isTighter(target, value, twin[target])) twin[target] = value;
    }
    removeRow(work, row);
    touch(work, twin);
  }
}

/** The same for a row and its negation, whatever the order of the terms. */
function fingerprint(row: Row): number {
  let sum = 0;
  row.terms.forEach((coefficient, { index }) => {
    const mixed = Math.imul(index + 1, 0x9e3779b1);
    sum = (sum + Math.imul(Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b), Number(coefficient))) | 0;
  });
  return Math.abs(sum);
}

function signBetween(a: Row, b: Row): bigint | undefined {
  if (a.terms.size !== b.terms.size) return undefined;
  const terms = [...a.terms];
  return [1n, -1n].find((sign) => terms.every(([column, value]) => b.terms.get(column) === sign * value));
}
