/**
 * Visits every feasible point of a box, in lexicographic order. A part of the box is passed over only where
 * some row can no longer hold in it, so no feasible point is missed.
 */
import { ceil, commonDenominator, floor, scaleToInteger } from '../../math/rational';
import { termsOf } from '../../model/linear';
import type { Row } from '../../model/model';
import type { Range } from './box';

/** Scaled to integers: how far the row's least and greatest remaining activity are from breaking it. */
interface Leeway {
  below?: bigint;
  above?: bigint;
}

const VALUES_BETWEEN_POLLS = 4096;

/** `visit` gets a list that is reused. Returns false if it was stopped. The box must not be empty. */
export function walk(
  rows: readonly Row[],
  ranges: readonly Range[],
  visit: (values: readonly bigint[]) => void,
  shouldStop: () => boolean,
): boolean {
  const columns = ranges.map((): [Leeway, bigint][] => []);
  const leeways = rows.map((row) => {
    const scale = commonDenominator(row.coefficients);
    const leeway: Leeway = {
      below: row.upper ? floor(row.upper.mul(scale)) : undefined,
      above: row.lower ? -ceil(row.lower.mul(scale)) : undefined,
    };
    for (const [j, coefficient] of termsOf(row)) {
      const a = scaleToInteger(coefficient, scale);
      columns[j].push([leeway, a]);
      const { lowest, highest } = ranges[j];
      shift(leeway, a * (a > 0n ? lowest : highest), a * (a > 0n ? highest : lowest));
    }
    return leeway;
  });

  const values = ranges.map(({ lowest }) => lowest);
  const free = [...ranges.keys()].filter((j) => ranges[j].highest > ranges[j].lowest);
  let tried = 0;

  /** Moves the ends of a variable's range, and says whether its rows can still hold. */
  function narrow(j: number, lowestBy: bigint, highestBy: bigint): boolean {
    let holds = true;
    for (const [leeway, a] of columns[j]) {
      if (a > 0n) shift(leeway, a * lowestBy, a * highestBy);
      else shift(leeway, a * highestBy, a * lowestBy);
      holds &&= canHold(leeway);
    }
    return holds;
  }

  function descend(depth: number): boolean {
    if (depth === free.length) {
      visit(values);
      return true;
    }
    const j = free[depth];
    const { lowest, highest } = ranges[j];
    let holds = narrow(j, 0n, lowest - highest);
    for (values[j] = lowest; ; values[j]++) {
      if (tried++ % VALUES_BETWEEN_POLLS === 0 && shouldStop()) return false;
      if (holds && !descend(depth + 1)) return false;
      if (values[j] === highest) break;
      holds = narrow(j, 1n, 1n);
    }
    narrow(j, lowest - highest, 0n);
    return true;
  }

  return !leeways.every(canHold) || descend(0);
}

function shift(leeway: Leeway, leastBy: bigint, greatestBy: bigint): void {
  if (leeway.below !== undefined) leeway.below -= leastBy;
  if (leeway.above !== undefined) leeway.above += greatestBy;
}

function canHold({ below = 0n, above = 0n }: Leeway): boolean {
  return below >= 0n && above >= 0n;
}
