import fc from 'fast-check';
import { expect, it } from 'vitest';
import { rational, toDouble } from '../../../server/src/math/rational';
import { activity } from '../../../server/src/model/evaluate';
import { findFlowPathCuts } from '../../../server/src/solve/engine/cuts/flow-paths';
import { regionOf } from '../../../server/src/solve/engine/cuts/separate';
import { Domain } from '../../../server/src/solve/engine/domain';
import { relaxationOf } from '../../../server/src/solve/engine/exact/lp';
import { solveLp } from '../../../server/src/solve/engine/exact/simplex';
import { problemOf } from '../../../server/src/solve/engine/problem';
import { bestCompletions } from '../../support/mixed-models';
import { modelOf, type ModelSpec } from '../../support/models';

type Row = NonNullable<ModelSpec['rows']>[number];

const period = fc.record({
  demand: fc.noBias(fc.integer({ min: -2, max: 9 })),
  relation: fc.constantFrom('=', '=', '>='),
  kept: fc.constantFrom(1, 1, '2/3', 2),
  limit: fc.constantFrom(12, 40),
  leak: fc.constantFrom(0, 0, 0, 1),
  store: fc.constantFrom(null, null, 3),
  costs: fc.tuple(fc.nat(9), fc.nat(2), fc.nat(20)),
});

/** Lot sizing with losses, returns, small stores and leaky switches. Each period has output, stock and a switch. */
const plans = fc.array(period, { minLength: 2, maxLength: 4 }).map((periods) => {
  const dense = (terms: Record<number, number | string>) =>
    Array.from({ length: 3 * periods.length }, (_, j) => terms[j] ?? 0);
  return modelOf({
    sense: 'min',
    objective: periods.flatMap(({ costs }) => costs),
    integer: periods.flatMap(() => [false, false, true]),
    bounds: periods.flatMap(({ store }): [number, number | null][] => [
      [0, null],
      [0, store],
      [0, 1],
    ]),
    rows: periods.flatMap(({ demand, relation, kept, limit, leak }, t): Row[] => [
      [dense({ [3 * t - 2]: kept, [3 * t]: 1, [3 * t + 1]: -1 }), relation, demand],
      [dense({ [3 * t]: 1, [3 * t + 2]: -limit }), '<=', leak],
    ]),
  });
});

it('finds flow path cuts that cut the relaxation off and keep every point', () => {
  let found = 0;
  fc.assert(
    fc.property(plans, (model) => {
      const relaxed = solveLp(relaxationOf(model), () => false);
      if (relaxed.status !== 'optimal') return;
      const problem = problemOf(model);
      const region = regionOf(new Domain(problem), problem.integer);
      for (const cut of findFlowPathCuts(problem.rows, Float64Array.from(relaxed.point, toDouble), region)) {
        found++;
        const left = { indices: [...cut.columns], coefficients: cut.coefficients.map((a) => rational(a)) };
        expect(activity(left, relaxed.point).gt(cut.upper)).toBe(true);
        const extremes = bestCompletions({
          ...model,
          objective: { ...model.objective, ...left, sense: 'max' },
        });
        expect(extremes.filter(({ point, ray }) => ray || activity(left, point).gt(cut.upper))).toEqual([]);
      }
    }),
    { seed: 1, numRuns: 400 },
  );
  expect(found).toBeGreaterThan(60);
});
