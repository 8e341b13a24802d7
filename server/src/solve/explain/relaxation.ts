/** Solves an LP exactly. A large one starts from the basis that floating point ends on. */
import { commonDenominator, scaleToInteger, toDouble, type Rational } from '../../math/rational';
import type { Linear, Sides } from '../../model/model';
import { constraintOf, type Constraint } from '../engine/constraint';
import type { Basis, Lp, LpAnswer } from '../engine/exact/lp';
import { solveLp } from '../engine/exact/simplex';
import { loadHighs } from '../engine/lp/highs';

/** Up to this many rows times columns, the exact simplex is done before HiGHS has loaded. */
const SMALL_CELLS = 2000;

export async function solveRelaxation(lp: Lp, shouldStop: () => boolean): Promise<LpAnswer> {
  const isSmall = lp.rows.length * lp.columns.length <= SMALL_CELLS;
  return solveLp(lp, shouldStop, isSmall || shouldStop() ? undefined : await floatBasis(lp, shouldStop));
}

async function floatBasis({ objective, columns, rows }: Lp, shouldStop: () => boolean): Promise<Basis> {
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
  const hints = (await loadHighs())(costs, shouldStop);
  try {
    hints.setBounds(
      Float64Array.from(columns, ({ lower }) => (lower ? toDouble(lower) : -Infinity)),
      Float64Array.from(columns, ({ upper }) => (upper ? toDouble(upper) : Infinity)),
    );
    hints.addRows(rows.map(scaled));
    hints.solve(Infinity, Infinity);
    const places = hints.basis();
    return { columns: places.subarray(0, columns.length), rows: places.subarray(columns.length) };
  } finally {
    hints.dispose();
  }
}
