/** The box of integer points that enumeration walks: the written bounds, and the rows where those do not do. */
import { ceil, floor, ONE, rational, sign, ZERO, type Rational } from '../../math/rational';
import { termsOf } from '../../model/linear';
import { countNonZeros, type Model, type Row } from '../../model/model';
import { solveLp } from '../engine/exact/simplex';

export const MAX_POINTS = 50_000_000n;
const PROPAGATION_ROUNDS = 8;
/** A refusal must come at once, so a larger model's ranges are not worked out by LP. */
const MAX_LP_TERMS = 2000;
const MAX_LP_VARIABLES = 60;

/** Empty where `lowest` exceeds `highest`. */
export interface Range {
  readonly lowest: bigint;
  readonly highest: bigint;
}

type OpenRange = Partial<Range>;

/** The first box that is small enough, or else the smallest; or a variable that nothing was found to bound. */
export function boxOf(model: Model): { readonly ranges: readonly Range[] } | { readonly unbounded: number } {
  const written = model.variables.map(({ lower, upper }) => ({
    lowest: lower ? ceil(lower) : undefined,
    highest: upper ? floor(upper) : undefined,
  }));
  if (isSmall(written)) return { ranges: written };
  let tight = propagate(model.rows, written);
  const completed = tight.map((range, j) => ({
    lowest: written[j].lowest ?? range.lowest,
    highest: written[j].highest ?? range.highest,
  }));
  if (isSmall(completed)) return { ranges: completed };
  const lpIsQuick = model.variables.length <= MAX_LP_VARIABLES && countNonZeros(model) <= MAX_LP_TERMS;
  if (!isSmall(tight) && lpIsQuick) tight = lpRanges(model, tight);
  return isClosed(tight) ? { ranges: tight } : { unbounded: tight.findIndex((range) => !isClosed([range])) };
}

export function countPoints(ranges: readonly Range[]): bigint {
  // By halves, since a million factors in a row would take quadratic time.
  if (ranges.length > 1) {
    const half = ranges.length >> 1;
    return countPoints(ranges.slice(0, half)) * countPoints(ranges.slice(half));
  }
  return ranges.reduce((_, { lowest, highest }) => (highest < lowest ? 0n : highest - lowest + 1n), 1n);
}

function isClosed(ranges: readonly OpenRange[]): ranges is readonly Range[] {
  return ranges.every(({ lowest, highest }) => lowest !== undefined && highest !== undefined);
}

function isSmall(ranges: readonly OpenRange[]): ranges is readonly Range[] {
  return isClosed(ranges) && countPoints(ranges) <= MAX_POINTS;
}

function propagate(rows: readonly Row[], start: readonly OpenRange[]): readonly OpenRange[] {
  const ranges = [...start];
  for (let round = 0, changed = true; changed && round < PROPAGATION_ROUNDS; round++) {
    changed = false;
    for (const row of rows) {
      const terms = termsOf(row);
      if (row.upper) changed = tighten(ranges, terms, row.upper) || changed;
      if (row.lower)
        changed =
          tighten(
            ranges,
            terms.map(([j, a]) => [j, a.neg()]),
            row.lower.neg(),
          ) || changed;
    }
  }
  return ranges;
}

/** By Σ terms ≤ limit, with every other term at its least. */
function tighten(ranges: OpenRange[], terms: readonly [number, Rational][], limit: Rational): boolean {
  const least = terms.map(([j, a]) => {
    const end = sign(a) > 0 ? ranges[j].lowest : ranges[j].highest;
    return end === undefined ? undefined : a.mul(end);
  });
  const endless = least.filter((each) => each === undefined).length;
  const room = least.reduce<Rational>((rest, each) => rest.sub(each ?? ZERO), limit);
  let changed = false;
  terms.forEach(([j, a], k) => {
    if (endless > (least[k] ? 0 : 1)) return;
    const reach = room.add(least[k] ?? ZERO).div(a);
    const { lowest, highest } = ranges[j];
    if (sign(a) > 0 ? highest !== undefined && reach.gte(highest) : lowest !== undefined && reach.lte(lowest))
      return;
    ranges[j] = sign(a) > 0 ? { lowest, highest: floor(reach) } : { lowest: ceil(reach), highest };
    changed = true;
  });
  return changed;
}

function lpRanges({ rows }: Model, ranges: readonly OpenRange[]): readonly OpenRange[] {
  const side = (end: bigint | undefined): Rational | null => (end === undefined ? null : rational(end));
  const columns = ranges.map(({ lowest, highest }) => ({ lower: side(lowest), upper: side(highest) }));
  return ranges.map((_, j) => {
    const [low, high] = [ONE, ONE.neg()].map((cost) =>
      solveLp({ objective: { indices: [j], coefficients: [cost] }, columns, rows }, () => false),
    );
    if (low.status === 'infeasible') return { lowest: 0n, highest: -1n };
    return {
      lowest: low.status === 'optimal' ? ceil(low.point[j]) : undefined,
      highest: high.status === 'optimal' ? floor(high.point[j]) : undefined,
    };
  });
}
