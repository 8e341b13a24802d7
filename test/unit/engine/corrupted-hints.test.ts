import { describe, expect, it } from 'vitest';
import { DEFAULT_OPTIONS } from '../../../server/src/protocol';
import { runEngine } from '../../../server/src/solve/engine/branch-and-cut';
import type { FloatLp, LpFactory, LpStatus } from '../../../server/src/solve/engine/lp/float-lp';
import { LightLp } from '../../../server/src/solve/engine/lp/light/light-lp';
import { SILENT_MONITOR } from '../../../server/src/solve/method';
import { denseMixed, drawer, engineVerdict, knapsackRows, lotSizing } from '../../support/engine';

const STATUSES: LpStatus[] = ['optimal', 'infeasible', 'cutoff', 'limit', 'failed'];

/** An LP solver that spoils this percentage of its answers. */
function lying(honest: LpFactory, seed: number, percent: number): LpFactory {
  const draw = drawer(seed);
  const lies = () => draw(1, 100) <= percent;
  const wrong = (value: number) =>
    [-value, value * (1 + 1e-7), value + 0.4, Math.round(value), 0, 1e300, Infinity, NaN][draw(0, 7)];
  const spoil = (values?: Float64Array) =>
    values && lies() ? values.map((value) => (draw(0, 2) === 0 ? wrong(value) : value)) : values;
  return (costs, rows, shouldStop) => {
    const lp = honest(costs, rows, shouldStop);
    const overrides: Partial<Record<keyof FloatLp, unknown>> = {
      solve: (cutoff: number, limit: number) => {
        const status = lp.solve(cutoff, limit);
        return lies() ? STATUSES[draw(0, 4)] : status;
      },
      objective: () => (lies() ? wrong(lp.objective()) : lp.objective()),
      values: () => spoil(lp.values()),
      duals: () => spoil(lp.duals()),
      ray: () => spoil(lp.ray() ?? lp.duals()),
      inverseRow: (position: number) => spoil(lp.inverseRow(position)),
      basis: () => (lies() ? lp.basis().map(() => draw(0, 3)) : lp.basis()),
    };
    return new Proxy(lp, { get: (_, key: keyof FloatLp) => overrides[key] ?? lp[key].bind(lp) });
  };
}

describe('branch and cut with corrupted LP hints', () => {
  it.each([10, 40, 100])('stays right when %i per cent of the hints are spoilt', async (percent) => {
    const honest: LpFactory = (costs, rows, shouldStop) => new LightLp(costs, rows, shouldStop);
    for (let seed = 0; seed < 4; seed++) {
      for (const model of [denseMixed(seed), knapsackRows(seed, 10, 2), lotSizing(seed, 6)]) {
        const { point: knownPoint } = await runEngine(model, DEFAULT_OPTIONS, SILENT_MONITOR, {});
        const makeLp = lying(honest, seed, percent);
        expect(await engineVerdict(model, { makeLp, knownPoint })).toBe(await engineVerdict(model));
      }
    }
  });
});
