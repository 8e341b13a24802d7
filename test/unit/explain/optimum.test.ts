import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isZero, ONE, sign, ZERO } from '../../../server/src/math/rational';
import { findViolation, objectiveValue } from '../../../server/src/model/evaluate';
import { toDense } from '../../../server/src/model/linear';
import type { Model } from '../../../server/src/model/model';
import { findOtherOptimum } from '../../../server/src/solve/explain/other-optimum';
import { halfSpacesOf, hasPoint } from '../../support/elimination';
import { exact, modelOf, type ModelSpec } from '../../support/models';
import { BOX, boxedMixedSpec, boxedSpec } from '../../support/random-models';
import { solved } from '../../support/solving';

/** Whether a point as good as this one differs from it in some variable. */
function hasOtherOptimum(model: Model, values: string[]) {
  const point = values.map(exact);
  const value = objectiveValue(model, point).sub(model.objective.constant);
  const level = { ...model.objective, name: 'level', lower: value, upper: value, span: { start: 0, end: 0 } };
  const face = halfSpacesOf({ ...model, rows: [...model.rows, level] });
  const integer = model.variables.map((each) => each.integer);
  return point.some((own, j) =>
    [ONE, ONE.neg()].some((direction) => {
      const a = point.map((_, k) => (k === j ? direction : ZERO));
      return hasPoint([...face, { a, b: own.mul(direction), strict: true }], integer, BOX);
    }),
  );
}

async function checkOtherOptimum(model: Model) {
  const { result } = await solved(model, { otherOptimum: true, method: 'branch-and-bound' });
  fc.pre(result.status === 'optimal');
  const values = result.variables.map(({ value }) => value!);
  const other = result.otherOptimum!;
  if (other.kind === 'found') {
    const point = other.values.map(exact);
    expect(other.values).not.toEqual(values);
    expect(findViolation(model, point)).toBeUndefined();
    expect(objectiveValue(model, point)).toEqual(exact(result.objective!));
  }
  return { kind: other.kind, values };
}

describe('another optimum', () => {
  it.each([
    ['pure', boxedSpec()],
    ['mixed', boxedMixedSpec()],
  ])('is found exactly where brute force finds one, on %s models', async (_, specs) => {
    const counts = { found: 0, unique: 0, unknown: 0 };
    // An objective of −1, 0 and 1 makes ties common.
    const tied = (spec: ModelSpec) => ({
      ...spec,
      objective: spec.objective.map((c) => sign(exact(c).sub(2n)) * Number(!exact(c).abs().lt(2n))),
    });
    const property = fc.asyncProperty(specs, async (spec) => {
      const model = modelOf(tied(spec));
      const { kind, values } = await checkOtherOptimum(model);
      expect(kind).toBe(hasOtherOptimum(model, values) ? 'found' : 'unique');
      counts[kind]++;
    });
    await fc.assert(property, { seed: 62, numRuns: 200 });
    expect(Math.min(counts.found, counts.unique)).toBeGreaterThan(40);
  });

  const free: [null, null] = [null, null];
  it.each<[string, string, ModelSpec]>([
    ['found', 'along an integer ray', { objective: [1, -1], rows: [[[1, -1], '<=', 2]] }],
    [
      'found',
      'along a continuous ray',
      { objective: [1, -1], rows: [[[1, -1], '<=', 2]], integer: [false, false] },
    ],
    [
      'found',
      'along a whole line',
      { objective: [1, 1], rows: [[[1, 1], '=', 0]], integer: [false, false], bounds: [free, free] },
    ],
    [
      'found',
      'in a free variable that no row uses',
      { objective: [1, 0], rows: [[[1, 0], '<=', 2]], integer: [true, false], bounds: [[0, 5], free] },
    ],
    ['found', 'without an objective', { objective: [0, 0], rows: [[[3, 5], '=', 15]] }],
    ['unique', 'without an objective', { objective: [0, 0], rows: [[[3, 5], '=', 8]] }],
    [
      'unique',
      'between free variables',
      {
        objective: [1, 1],
        rows: [
          [[1, 2], '<=', 3],
          [[2, 1], '<=', 3],
        ],
        integer: [false, true],
        bounds: [free, free],
      },
    ],
    [
      'unique',
      'at a tie in the 30th digit',
      {
        objective: ['1000000000000000000000000000001', '1000000000000000000000000000000'],
        rows: [[[1, 1], '<=', 3]],
      },
    ],
  ])('is %s %s', async (kind, _, spec) => {
    expect((await checkOtherOptimum(modelOf(spec))).kind).toBe(kind);
  });

  it('is unknown, never unique, when a search is stopped', async () => {
    const model = modelOf({ objective: [1], bounds: [[0, 3]] });
    const stopped = () => Promise.resolve({ status: 'unknown', nodes: 0 } as const);
    expect((await findOtherOptimum(model, [exact(3)], stopped, () => true)).kind).toBe('unknown');
  });

  it('is not sought unless it is asked for', async () => {
    expect((await solved(modelOf({ objective: [1], bounds: [[0, 3]] }))).result.otherOptimum).toBeUndefined();
  });
});

describe('the duals of a plain LP', () => {
  it('are the prices that a textbook gives', async () => {
    const rows: ModelSpec['rows'] = [
      [[1, 0, 1], '<=', 4],
      [[0, 2, 1], '<=', 12],
      [[3, 2, 1], '<=', 18],
    ];
    const { result } = await solved(modelOf({ objective: [3, 5, 2], rows, integer: [false, false, false] }));
    expect(result.rows.map(({ dual }) => dual)).toEqual(['0', '3/2', '1']);
    expect(result.variables.map(({ reducedCost }) => reducedCost)).toEqual(['0', '0', '-1/2']);
  });

  it('price the objective exactly, and are zero away from a side', async () => {
    const property = fc.asyncProperty(boxedSpec(), async (spec) => {
      const model = modelOf({ ...spec, integer: spec.objective.map(() => false) });
      const { result } = await solved(model);
      fc.pre(result.status === 'optimal');
      const n = model.variables.length;
      const priced = model.rows.reduce(
        (sum, row, i) => toDense(row, n).map((a, j) => sum[j].add(a.mul(exact(result.rows[i].dual!)))),
        result.variables.map(({ reducedCost }) => exact(reducedCost!)),
      );
      expect(priced).toEqual(toDense(model.objective, n));
      const prices = [
        ...result.rows.map((row) => ({ ...row, price: exact(row.dual!), level: row.activity })),
        ...result.variables.map((each) => ({ ...each, price: exact(each.reducedCost!), level: each.value })),
      ];
      for (const { price, level, lower, upper } of prices.filter(({ price }) => !isZero(price))) {
        expect(level).toBe(sign(price) > 0 === (spec.sense === 'max') ? upper : lower);
      }
    });
    await fc.assert(property, { seed: 63, numRuns: 200 });
  });

  it('are left out where a variable is integer', async () => {
    const { result } = await solved(
      modelOf({ objective: [1, 1], rows: [[[1, 2], '<=', 3]], integer: [false, true] }),
    );
    expect([result.rows[0].dual, result.variables[0].reducedCost]).toEqual([undefined, undefined]);
  });
});
