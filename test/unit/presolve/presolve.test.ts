import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { commonDenominator, toText } from '../../../server/src/math/rational';
import { findViolation, isImprovingRay, objectiveValue } from '../../../server/src/model/evaluate';
import { toDense } from '../../../server/src/model/linear';
import type { Model } from '../../../server/src/model/model';
import { presolve, type Reduction } from '../../../server/src/solve/engine/presolve/presolve';
import { bestCompletions, sparseMixedModel, verdictOf } from '../../support/mixed-models';
import { modelOf, type ModelSpec } from '../../support/models';

const never = () => false;

/** Presolve may mark a variable integer. Enumeration needs a short range, so the mark is checked at points. */
function withOriginalTypes(original: Model, { model, origin }: Reduction): Model {
  const variables = model.variables.map((each, j) => {
    const short = each.lower && each.upper?.sub(each.lower).lte(8n);
    return short ? each : { ...each, integer: original.variables[origin[j]].integer };
  });
  return { ...model, variables };
}

function checkPresolve(model: Model, keepAllPoints: boolean, shouldStop = never) {
  const completions = bestCompletions(model);
  const result = presolve(model, { keepAllPoints, shouldStop });
  if (result.status === 'infeasible') {
    expect(completions).toEqual([]);
    return;
  }
  const reduced = withOriginalTypes(model, result);
  if (reduced.variables.some((each, j) => each.integer !== result.model.variables[j].integer)) return;
  const kept = bestCompletions(reduced);
  expect(verdictOf(reduced, kept)).toBe(verdictOf(model, completions));
  for (const { point, ray } of kept) {
    const restored = result.postsolve(point);
    expect(findViolation(model, restored)).toBeUndefined();
    expect(objectiveValue(model, restored)).toEqual(objectiveValue(reduced, point));
    if (!ray) continue;
    const whole = ray.map((value) => value.mul(commonDenominator(ray)));
    expect(isImprovingRay(model, result.postsolveRay(whole))).toBe(true);
  }
  for (const { point } of keepAllPoints ? completions : []) {
    const projected = result.origin.map((j) => point[j]);
    expect(findViolation(result.model, projected)).toBeUndefined();
    expect(objectiveValue(reduced, projected)).toEqual(objectiveValue(model, point));
  }
}

/** The reduced rows, as "lower ≤ coefficients ≤ upper". */
function reducedRows(spec: ModelSpec, keepAllPoints = true) {
  const { model } = presolve(modelOf(spec), { keepAllPoints, shouldStop: never }) as Reduction;
  return model.rows.map((row) =>
    [
      row.lower && toText(row.lower),
      toDense(row, model.variables.length).map(toText).join(' '),
      row.upper && toText(row.upper),
    ]
      .filter((part) => part !== null)
      .join(' ≤ '),
  );
}

const binaries = (count: number) => Array.from({ length: count }, (): [number, number] => [0, 1]);
const RUNS = 700;

describe('presolve', () => {
  it('keeps the status and the optimal value, and restores points and rays', () => {
    fc.assert(
      fc.property(sparseMixedModel(), (model) => checkPresolve(model, false)),
      { seed: 1, numRuns: RUNS },
    );
  });

  it('keeps every point when asked to', () => {
    fc.assert(
      fc.property(sparseMixedModel(), (model) => checkPresolve(model, true)),
      { seed: 2, numRuns: RUNS },
    );
  });

  it('is right wherever it is stopped', () => {
    fc.assert(
      fc.property(sparseMixedModel(5), fc.nat(40), (model, polls) =>
        checkPresolve(model, false, () => polls-- <= 0),
      ),
      { seed: 3, numRuns: RUNS / 2 },
    );
  });

  it('shrinks a big M to the bound that another row implies', () => {
    const rows = reducedRows({
      objective: [3, 1, -1],
      rows: [
        [[1, 0, -1000], '<=', 0],
        [[2, 3, 0], '<=', 15],
      ],
      bounds: [
        [0, null],
        [0, null],
        [0, 1],
      ],
      integer: [false, false, true],
    });
    expect(rows).toEqual(['2 0 -15 ≤ 0', '2 3 0 ≤ 15']);
  });

  it('rounds and merges parallel rows', () => {
    const rows = reducedRows({
      objective: [1, 1],
      rows: [
        [[4, 6], '<=', 27],
        [[-2, -3], '<=', '-7/2'],
      ],
    });
    expect(rows).toEqual(['4 ≤ 2 3 ≤ 13']);
  });

  it('merges pairwise conflicts into one clique', () => {
    const rows = reducedRows({
      objective: [1, 1, 1],
      rows: [
        [[1, 1, 0], '<=', 1],
        [[0, 1, -1], '<=', 0],
        [[-1, 0, 1], '>=', 0],
      ],
      bounds: binaries(3),
    });
    expect(rows).toEqual(['1 1 -1 ≤ 0']);
  });

  it('drops a choice that is worse and heavier than another', () => {
    const spec: ModelSpec = {
      objective: [5, 4, 8, 3, 6],
      rows: [
        [[1, 1, 1, 0, 0], '<=', 1],
        [[3, 4, 6, 2, 5], '<=', 9],
      ],
      bounds: binaries(5),
    };
    const result = presolve(modelOf(spec), { keepAllPoints: false, shouldStop: never });
    expect(result).toMatchObject({ origin: [0, 2, 3, 4] });
  });

  it('refutes equations that have no integer solution, and no others', () => {
    const statusOf = (rows: number[][], rhs: (row: number[], i: number) => string) => {
      const model = modelOf({
        objective: [1, 1, 1, 1, 1],
        rows: rows.map((row, i) => [row, '=', rhs(row, i)]),
        bounds: Array(5).fill([-1000, null]),
        integer: [true, true, true, true, false],
      });
      return presolve(model, { keepAllPoints: true, shouldStop: never }).status;
    };
    const vector = fc.array(fc.noBias(fc.integer({ min: -9, max: 9 })), { minLength: 5, maxLength: 5 });
    fc.assert(
      fc.property(fc.array(vector, { minLength: 1, maxLength: 3 }), vector, vector, (rows, point, half) => {
        const thirds = (row: number[]) => row.reduce((sum, a, j) => sum + a * point[j] * (j < 4 ? 3 : 1), 0);
        expect(statusOf(rows, (row) => `${thirds(row)}/3`)).toBe('reduced');
        // The first row and this one differ by even multiples of integers, and by 1 on the right.
        const twin = rows[0].map((a, j) => (j < 4 ? a + 2 * half[j] : a));
        expect(statusOf([twin, ...rows], (row, i) => `${thirds(row) + (i === 0 ? 3 : 0)}/3`)).toBe(
          'infeasible',
        );
      }),
      { seed: 4, numRuns: 200 },
    );
  });

  it('ends where two rows push up the bounds for ever', () => {
    expect(
      reducedRows({
        objective: [1, 1],
        rows: [
          [[2, -1], '<=', -1],
          [[-1, 1], '<=', -1],
        ],
      }).length,
    ).toBe(2);
  });
});
