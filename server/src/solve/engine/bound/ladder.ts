/** Ways to make an exact bound of the LP's multipliers, cheapest first. */
import { evaluateExactly, evaluateInDoubles, sizeOfTerms, type Claim, type DualBound } from './dual-bound';
import { asFractions, onFineGrid, type Multipliers } from './multipliers';

type Rung = (claim: Claim, hint: Float64Array) => DualBound | undefined;

function evaluate(claim: Claim, multipliers: Multipliers | undefined): DualBound | undefined {
  return multipliers && evaluateExactly(claim, multipliers.numerators, multipliers.denominator);
}

const onGrid: Rung = (claim, hint) =>
  evaluate(claim, onFineGrid(claim.rows, hint, claim.objective?.unit ?? 1));

const reconstructed: Rung = (claim, hint) => {
  const { rows, objective } = claim;
  if (objective) return evaluate(claim, asFractions(rows, hint, objective.unit, 1e-7));
  // A ray has no scale of its own, so its largest multiplier is taken as 1.
  const unit = rows.reduce((most, row, i) => Math.max(most, Math.abs(hint[i]) * row.unit), 0);
  return evaluate(claim, asFractions(rows, hint, unit, 1e-11 * sizeOfTerms(claim, hint)));
};

const RUNGS: readonly Rung[] = [evaluateInDoubles, onGrid, reconstructed];

/** The first bound that is enough, or else the best that was found. */
export function climb(
  claim: Claim,
  hint: Float64Array,
  isEnough: (bound: DualBound) => boolean,
): DualBound | undefined {
  let best: DualBound | undefined;
  for (const rung of RUNGS) {
    const bound = rung(claim, hint);
    if (!bound) continue;
    if (isEnough(bound)) return bound;
    if (!best || bound.numerator * best.denominator > best.numerator * bound.denominator) best = bound;
  }
  return best;
}

/** An exact proof that the rows have no point in the domain, if the ray leads to one. */
export function refuteByRay(claim: Claim, ray: Float64Array): DualBound | undefined {
  const isPositive = ({ numerator }: DualBound): boolean => numerator > 0n;
  const bound = climb({ ...claim, objective: undefined }, ray, isPositive);
  return bound && isPositive(bound) ? bound : undefined;
}
