/** Small parts of a problem that are likely to hold a good point, to be searched on their own. */
import type { Integers } from '../bound/dual-bound';
import { boundIndex, boundOf, type Box } from '../domain';
import type { Problem } from '../problem';

const TOLERANCE = 1e-6;
/** With fewer of the free integers fixed, the part is hardly easier than the whole. */
const LEAST_FIXED = 0.4;
const LEAST_CORE = 150;
const CORE_PER_BASIC = 3;

/** Each integer stays between the roundings of its LP value: Berthold's RENS. */
export function aroundRelaxation(problem: Problem, box: Box, values: Float64Array): Box | undefined {
  return narrowed(problem, box, (j) => [Math.floor(values[j] + TOLERANCE), Math.ceil(values[j] - TOLERANCE)]);
}

/** Integers on which the LP and the incumbent agree are fixed: Danna, Rothberg and Le Pape's RINS. */
export function betweenPoints(
  problem: Problem,
  box: Box,
  values: Float64Array,
  best: Float64Array,
): Box | undefined {
  return narrowed(problem, box, (j) =>
    Math.abs(values[j] - best[j]) < TOLERANCE ? [best[j], best[j]] : undefined,
  );
}

/**
 * The integers whose reduced costs are least stay free, and the others stay where the LP has them. Undefined
 * unless the problem is so wide that this core is a small part of it.
 */
export function core(problem: Problem, box: Box, values: Float64Array, reduced: Integers): Box | undefined {
  const sizeOf = (column: number): number => Math.abs(Number(reduced[column]));
  const sizes = Float64Array.from(problem.integerColumns, sizeOf).sort();
  const basic = sizes.filter((size) => size <= 1e-9 * sizes[sizes.length - 1]).length;
  const kept = Math.max(LEAST_CORE, CORE_PER_BASIC * basic);
  if (kept > sizes.length / 3) return undefined;
  const rounded = values.map(Math.round);
  return narrowed(problem, box, (j) => (sizeOf(j) > sizes[kept] ? [rounded[j], rounded[j]] : undefined));
}

function narrowed(
  { integerColumns }: Problem,
  box: Box,
  rangeOf: (column: number) => readonly [number, number] | undefined,
): Box | undefined {
  const part = [...box];
  let [free, fixed] = [0, 0];
  for (const j of integerColumns) {
    const lower = box[boundIndex(j, false)]?.float ?? -Infinity;
    const upper = box[boundIndex(j, true)]?.float ?? Infinity;
    if (lower === upper) continue;
    free++;
    const range = rangeOf(j);
    if (!range?.every(Number.isSafeInteger) || range[0] < lower || range[1] > upper) continue;
    part[boundIndex(j, false)] = boundOf(j, false, BigInt(range[0]));
    part[boundIndex(j, true)] = boundOf(j, true, BigInt(range[1]));
    if (range[0] === range[1]) fixed++;
  }
  return fixed >= LEAST_FIXED * free && fixed > 0 ? part : undefined;
}
