import fc from 'fast-check';
import { expect, it } from 'vitest';
import { rational } from '../../../server/src/math/rational';
import { activity } from '../../../server/src/model/evaluate';
import { roundExactly } from '../../../server/src/solve/engine/cuts/exact-rounding';
import { ExactRow } from '../../../server/src/solve/engine/cuts/exact-row';
import { regionOf } from '../../../server/src/solve/engine/cuts/separate';
import { Vertex } from '../../../server/src/solve/engine/cuts/vertex';
import { Domain } from '../../../server/src/solve/engine/domain';
import { problemOf } from '../../../server/src/solve/engine/problem';
import { bestCompletions, sparseMixedModel } from '../../support/mixed-models';

const vector = <T>(item: fc.Arbitrary<T>) => fc.array(fc.noBias(item), { minLength: 12, maxLength: 12 });
const weights = vector(fc.constantFrom(0, 1, -1, 0.5, 1 / 3, -2 / 7, Math.PI, -1e-9));
const values = vector(fc.integer({ min: -4, max: 12 }).map((n) => n / 4));

it('derives a valid cut from any recipe', () => {
  let derived = 0;
  fc.assert(
    fc.property(sparseMixedModel(5), weights, values, vector(fc.nat(59)), (model, weights, values, picks) => {
      const { rows, columnCount, integer, ...bounds } = problemOf(model);
      const region = regionOf(new Domain({ columnCount, ...bounds }), integer);
      const vertex = new Vertex(Float64Array.from(values.slice(0, columnCount)), region, rows);
      const pairs = rows.filter(({ columns }) => columns.length === 2).slice(0, picks[0] % 3);
      const recipe = {
        rows,
        weights: weights.slice(0, rows.length),
        substitutions: pairs.map((row, k) => ({ row, column: row.columns[picks[k + 1] % 2] })),
        complemented: [picks[3] % columnCount],
        divideBy: picks[4] < 10 ? rows[picks[5] % rows.length] : picks[5] % columnCount,
        halvings: picks[6] % 4,
      };
      const cut = roundExactly('rounding', recipe, vertex, new ExactRow(columnCount));
      if (!cut) return;
      derived++;
      const left = { indices: [...cut.columns], coefficients: cut.coefficients.map((a) => rational(a)) };
      for (const { point, ray } of bestCompletions({
        ...model,
        objective: { ...model.objective, ...left, sense: 'max' },
      })) {
        expect(ray).toBeUndefined();
        expect(activity(left, point).lte(cut.upper)).toBe(true);
      }
    }),
    { seed: 1, numRuns: 1200 },
  );
  expect(derived).toBeGreaterThan(200);
});
