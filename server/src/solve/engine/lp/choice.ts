/** Which floating-point solver gives the hints. */
import { countNonZeros, type Model } from '../../../model/model';
import type { Constraint } from '../constraint';
import type { LpFactory } from './float-lp';
import { loadHighs } from './highs';
import { LightLp } from './light/light-lp';

/** Past these sizes HiGHS's sparse pivots gain more than its setting up costs. */
const LIGHT_ROWS = 3000;
const LIGHT_NON_ZEROS = 1_000_000;
/** The exact simplex stands in for a failed solve, which is cheap up to this many rows. */
const EXACT_ROWS = 40;
const TOLERATED_FAILURES = 3;

class LightLpTrouble extends Error {}

/**
 * Runs the work with the light simplex for each LP of modest size and HiGHS for any other. If the light
 * simplex keeps failing, the work is run again with HiGHS alone.
 */
export async function withLpSolver<T>(model: Model, work: (makeLp: LpFactory) => T): Promise<T> {
  const highs = isLight(model.rows.length, countNonZeros(model)) ? undefined : await loadHighs();
  let failures = 0;
  const makeLp: LpFactory = (costs, rows, shouldStop) => {
    if (highs && !isLight(rows.length, countEntries(rows))) return highs(costs, rows, shouldStop);
    return new LightLp(costs, rows, shouldStop, (successes) => {
      if (rows.length <= EXACT_ROWS) return;
      // A failure before any success leaves the exact simplex the whole way to go.
      if (successes === 0 || ++failures > TOLERATED_FAILURES + successes / 1000) throw new LightLpTrouble();
    });
  };
  try {
    return work(makeLp);
  } catch (error) {
    if (!(error instanceof LightLpTrouble)) throw error;
    return work(await loadHighs());
  }
}

function isLight(rowCount: number, nonZeros: number): boolean {
  return rowCount <= LIGHT_ROWS && nonZeros <= LIGHT_NON_ZEROS;
}

function countEntries(rows: readonly Constraint[]): number {
  return rows.reduce((count, { columns }) => count + columns.length, 0);
}
