import type { Lp, LpAnswer } from '../engine/exact/lp';
import { solveLp } from '../engine/exact/simplex';

export function solveRelaxation(lp: Lp, shouldStop: () => boolean): Promise<LpAnswer> {
  return Promise.resolve(solveLp(lp, shouldStop));
}
