/** The last resort: a node's LP, solved by the exact simplex from the basis that the doubles ended on. */
import { commonDenominator, rational, scaleToInteger, type Rational } from '../../../math/rational';
import type { Linear, Sides } from '../../../model/model';
import type { Constraint } from '../constraint';
import type { Domain } from '../domain';
import type { Lp } from '../exact/lp';
import { evaluateExactly, type Claim, type DualBound } from './dual-bound';

const exactRows = new WeakMap<Constraint, Linear & Sides>();

export function exactRowOf(row: Constraint): Linear & Sides {
  let exact = exactRows.get(row);
  if (!exact) {
    exact = {
      indices: Array.from(row.columns),
      coefficients: row.coefficients.map((coefficient) => rational(coefficient)),
      lower: sideOf(row.lower),
      upper: sideOf(row.upper),
    };
    exactRows.set(row, exact);
  }
  return exact;
}

export function exactLpOf(rows: readonly Constraint[], domain: Domain, objective: Constraint): Lp {
  return {
    objective: exactRowOf(objective),
    columns: Array.from(domain.lower, (_, j) => ({
      lower: sideOf(domain.bound(j, false)?.value ?? null),
      upper: sideOf(domain.bound(j, true)?.value ?? null),
    })),
    rows: rows.map(exactRowOf),
  };
}

/** The exact simplex's multipliers pass through the same evaluation as any others. */
export function boundByRationals(claim: Claim, multipliers: readonly Rational[]): DualBound {
  const common = commonDenominator(multipliers);
  const numerators = multipliers.map((each) => scaleToInteger(each, common));
  const bound = evaluateExactly(claim, numerators, common);
  if (!bound) throw new Error('The exact simplex gave multipliers that prove no bound.');
  return bound;
}

function sideOf(value: bigint | null): Rational | null {
  return value === null ? null : rational(value);
}
