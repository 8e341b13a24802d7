import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ONE, ZERO } from '../../../server/src/math/rational';
import { findViolation, isBetter, objectiveValue } from '../../../server/src/model/evaluate';
import type { Model, Point } from '../../../server/src/model/model';
import { solveDedicated } from '../../../server/src/solve/engine/dedicated/dedicated';
import { contentsOf, sackOf } from '../../../server/src/solve/engine/dedicated/items';
import { countingBound } from '../../../server/src/solve/engine/dedicated/knapsack-bounds';
import { packKnapsack } from '../../../server/src/solve/engine/dedicated/knapsack-core';
import { SILENT_MONITOR } from '../../../server/src/solve/method';
import { modelOf, type ModelSpec } from '../../support/models';
import { allRoutes } from '../../support/tour-models';

const never = () => false;
const whole = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const datum = (min: number) =>
  fc.oneof(
    { weight: 6, arbitrary: whole(min, 30) },
    whole(min, 60).map((n) => `${n}/4`),
    whole(1, 9).map((n) => `${10n ** 400n + BigInt(n)}`),
  );
const sense = fc.constantFrom('min', 'max');

/** Solves the model to its end, and again with a stop after some polls. */
function checkAgainst(model: Model, candidates: Point[], polls: number) {
  const values = candidates
    .filter((point) => !findViolation(model, point))
    .map((point) => objectiveValue(model, point));
  const optimum = values.reduce((a, b) => (isBetter(model, b, a) ? b : a), values[0]);
  const outcome = solveDedicated(model, SILENT_MONITOR);
  fc.pre(outcome !== undefined);
  expect(outcome.status).toBe(optimum ? 'optimal' : 'infeasible');
  expect(outcome.point && objectiveValue(model, outcome.point)).toEqual(optimum);

  const stopped = solveDedicated(model, {
    ...SILENT_MONITOR,
    stopReason: () => (polls-- <= 0 ? 'user' : undefined),
  });
  for (const point of [outcome.point, stopped?.point])
    expect(point && findViolation(model, point)).toBeUndefined();
  const claim = stopped?.status === 'optimal' ? objectiveValue(model, stopped.point!) : stopped?.bound;
  expect(Boolean(claim && optimum && isBetter(model, optimum, claim))).toBe(false);
}

describe('the knapsack algorithm', () => {
  it('agrees with brute force on any data', () => {
    const items = fc.array(fc.tuple(datum(-5), datum(0), fc.constantFrom(1, 1, 1, 1, 0)), {
      minLength: 2,
      maxLength: 8,
    });
    fc.assert(
      fc.property(items, datum(0), sense, fc.nat(20), (items, capacity, sense, polls) => {
        const model = modelOf({
          sense,
          constant: 7,
          objective: items.map(([value]) => value),
          rows: [[items.map(([, weight]) => weight), '<=', capacity]],
          bounds: items.map(([, , supply]) => [0, supply]),
        });
        const subsets = Array.from({ length: 2 ** items.length }, (_, set) =>
          items.map((_, j) => ((set >> j) & 1 ? ONE : ZERO)),
        );
        checkAgainst(model, subsets, polls);
      }),
      { seed: 1, numRuns: 250 },
    );
  });

  const families = {
    uncorrelated: (w: number, noise: number) => [noise + 1, w],
    'strongly correlated': (w: number) => [w + 30, w],
    'inversely correlated': (w: number) => [w, w + 30],
    'almost correlated': (w: number, noise: number) => [w + 30 + (noise % 3), w],
    'subset sum': (w: number) => [w, w],
  };

  it.each(Object.entries(families))('agrees with the table over all capacities: %s', (_, family) => {
    const draws = fc.array(fc.tuple(whole(1, 300), whole(0, 300)), {
      minLength: 10,
      maxLength: 60,
      size: 'max',
    });
    fc.assert(
      fc.property(draws, whole(330, 4000), fc.constantFrom(16, 200, 1e6), (draws, capacity, mostStates) => {
        const data = draws.map(([w, noise]) => family(w, noise));
        const table = new Int32Array(capacity + 1);
        for (const [p, w] of data)
          for (let c = capacity; c >= w; c--) table[c] = Math.max(table[c], table[c - w] + p);
        const optimum = BigInt(table[capacity]);

        const items = data.map(([p, w], variable) => ({ variable, profit: BigInt(p), weight: BigInt(w) }));
        const sack = sackOf(items, BigInt(capacity), never);
        const { best, bound } = packKnapsack(sack, never, mostStates);
        const total = (key: 'profit' | 'weight') =>
          contentsOf(sack, best).reduce((sum, item) => sum + item[key], 0n);
        expect(total('weight')).toBeLessThanOrEqual(capacity);
        expect(total('profit')).toBe(best.profit);
        expect(bound).toBeGreaterThanOrEqual(optimum);
        expect(mostStates < 1e6 || bound === best.profit).toBe(true);
        expect(countingBound(sack, optimum - 1n, never)).toBeGreaterThanOrEqual(optimum);
      }),
      { seed: 2, numRuns: 80 },
    );
  });

  it('leaves two compartments to the search', () => {
    const rows: ModelSpec['rows'] = [
      [[2, 3], '<=', 4],
      [[3, 1], '<=', 3],
    ];
    expect(
      solveDedicated(
        modelOf({
          objective: [1, 1],
          rows,
          bounds: [
            [0, 1],
            [0, 1],
          ],
        }),
        SILENT_MONITOR,
      ),
    ).toBeUndefined();
  });
});

describe('the Hungarian method', () => {
  it('agrees with brute force, where some pairs are barred too', () => {
    const tables = whole(2, 5).chain((n) =>
      fc.array(fc.tuple(datum(-20), fc.constantFrom(1, 1, 1, null, 0, 0)), {
        minLength: n * n,
        maxLength: n * n,
      }),
    );
    fc.assert(
      fc.property(tables, sense, fc.nat(5), (cells, sense, polls) => {
        const n = Math.sqrt(cells.length);
        const line = (lineOf: (j: number) => number) =>
          Array.from({ length: n }, (_, i): [number[], '=', number] => [
            cells.map((_, j) => Number(lineOf(j) === i)),
            '=',
            1,
          ]);
        const model = modelOf({
          sense,
          constant: -2,
          objective: cells.map(([cost]) => cost),
          rows: [...line((j) => Math.floor(j / n)), ...line((j) => j % n)],
          bounds: cells.map(([, upper]) => [0, upper]),
        });
        const points = allRoutes(n + 1).map((order) =>
          cells.map((_, j) => (order[1 + Math.floor(j / n)] === 1 + (j % n) ? ONE : ZERO)),
        );
        checkAgainst(model, points, polls);
      }),
      { seed: 3, numRuns: 200 },
    );
  });
});
