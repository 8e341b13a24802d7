/** Reduced-cost fixing: a variable cannot move so far from its bound that this alone passes the cutoff. */
import { abs, floorDiv } from '../../../math/integer';
import { denominator, numerator, type Rational } from '../../../math/rational';
import { boundIndex, boundOf, type Box, type Bound } from '../domain';
import type { DualBound } from './dual-bound';

/** Bounds that every point of the box with an objective up to `limit` keeps. `bound` was proved over `box`. */
export function boundsByReducedCost(
  bound: DualBound,
  box: Box,
  limit: Rational,
  columns: Int32Array,
): Bound[] {
  const gap = floorDiv(numerator(limit) * bound.denominator, denominator(limit)) - bound.numerator;
  const found: Bound[] = [];
  if (gap < 0n) return found;
  const roughGap = Number(gap);
  for (const j of columns) {
    const cost = Number(bound.reduced[j]);
    if (cost === 0) continue;
    const isUpper = cost > 0;
    const from = box[boundIndex(j, !isUpper)];
    const old = box[boundIndex(j, isUpper)];
    if (!from || (old && Math.abs(cost * (old.float - from.float)) <= roughGap)) continue;
    const steps = gap / abs(BigInt(bound.reduced[j]));
    if (steps < 1e9) found.push(boundOf(j, isUpper, isUpper ? from.value + steps : from.value - steps));
  }
  return found;
}
