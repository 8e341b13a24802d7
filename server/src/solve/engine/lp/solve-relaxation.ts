/** Solves a model's LP relaxation exactly, as a minimisation. A large one starts from the basis that floating point ends on. */
import { commonDenominator, scaleToInteger, toDouble, type Rational } from '../../../math/rational';
import type { Linear, Model, Sides } from '../../../model/model';
import { constraintOf, type Constraint } from '../constraint';
import { relaxationOf, type Basis, type Lp, type LpAnswer } from '../exact/lp';
import { solveLp } from '../exact/simplex';
import { withLpSolver } from './choice';
import type { LpFactory } from './float-lp';

/** Up to this many rows times columns, the exact simplex needs no help. */
const SMALL_CELLS = 400;

export async function solveRelaxation(model: Model, shouldStop: () => boolean): Promise<LpAnswer> {
  const lp = relaxationOf(model);
  const isSmall = lp.rows.length * lp.columns.length <= SMALL_CELLS;
  if (isSmall || shouldStop()) return solveLp(lp, shouldStop);
  return solveLp(lp, shouldStop, await withLpSolver(model, (makeLp) => floatBasis(lp, makeLp, shouldStop)));
}

function floatBasis({ objective, columns, rows }: Lp, makeLp: LpFactory, shouldStop: () => boolean): Basis {
  const noIntegers = new Uint8Array(columns.length);
  const scaled = (row: Linear & Sides): Constraint => {
    const multiple = commonDenominator([
      ...row.coefficients,
      ...[row.lower, row.upper].filter((side) => side !== null),
    ]);
    const whole = (value: Rational): bigint => scaleToInteger(value, multiple);
    const sides = { lower: row.lower && whole(row.lower), upper: row.upper && whole(row.upper) };
    return constraintOf(
      { columns: Int32Array.from(row.indices), coefficients: row.coefficients.map(whole), ...sides },
      noIntegers,
    );
  };
  const costs = new Float64Array(columns.length);
  scaled({ ...objective, lower: null, upper: null }).values.forEach(
    (cost, k) => (costs[objective.indices[k]] = cost),
  );
  const hints = makeLp(costs, rows.map(scaled), shouldStop);
  try {
    hints.setBounds(
      Float64Array.from(columns, ({ lower }) => (lower ? toDouble(lower) : -Infinity)),
      Float64Array.from(columns, ({ upper }) => (upper ? toDouble(upper) : Infinity)),
    );
    hints.solve(Infinity, Infinity);
    const places = hints.basis();
    return { columns: places.subarray(0, columns.length), rows: places.subarray(columns.length) };
  } finally {
    hints.dispose();
  }
}
