import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isInteger, toText } from '../../../server/src/math/rational';
import { vector } from '../../../server/src/math/vector';
import { cutRowOf } from '../../../server/src/solve/tableau/all-integer-rule';
import { rowText } from '../../../server/src/solve/tableau/user-terms';
import { exact, modelOf } from '../../support/models';
import { boxedSpec, feasiblePoints } from '../../support/random-models';
import { solved } from '../../support/solving';

const cutsOf = async (model, options = {}) =>
  (await solved(model, { method: 'all-integer', ...options })).steps.filter((step) => step.kind === 'cut');

const packing = modelOf({
  objective: [5, 8],
  rows: [
    [[1, 1], '<=', 6],
    [[5, 9], '<=', 45],
  ],
});
const fourCosts = modelOf({ sense: 'min', objective: [1, 2, 3, 1], rows: [[[7, 8, 15, -18], '>=', 20]] });

describe('the worked values', () => {
  it.each([
    [2, ['-2', '-2', '-3']],
    [3, ['-2', '-1', '-2']],
    [4, ['-1', '-1', '-2']],
  ])('−4 − 3(−x1) − 5(−x2) with λ = %i', (lambda, cut) => {
    expect(rowText(cutRowOf(vector([-4n, -3n, -5n]), exact(lambda)))).toEqual(cut);
  });

  it('λ = 7 by the rule', async () => {
    const [cut] = await cutsOf(fourCosts);
    expect(cut.candidates.map(({ mu }) => mu)).toEqual(['1', '2', '3']);
    expect(cut.lambda).toBe('7');
    expect(cut.inequality).toEqual({
      coefficients: { x1: '1', x2: '2', x3: '3', x4: '-2' },
      relation: '>=',
      rhs: '3',
    });
  });

  it('λ = 9 when strengthened', async () => {
    const [cut] = await cutsOf(fourCosts, { strengthen: true });
    expect([cut.ruleLambda, cut.lambda]).toEqual(['7', '9']);
    expect(cut.inequality).toEqual({
      coefficients: { x1: '1', x2: '1', x3: '2', x4: '-2' },
      relation: '>=',
      rhs: '3',
    });
  });

  it('λ = 15 by the simple rule', async () => {
    expect((await cutsOf(fourCosts, { lambdaRule: 'simple' }))[0].lambda).toBe('15');
  });
});

describe('M', () => {
  const mRow = async (model, options = {}) => {
    const { result, steps } = await solved(model, { method: 'all-integer', ...options });
    return { result, step: steps.find(({ kind }) => kind === 'm-row') };
  };

  it('comes from the relaxation', async () => {
    expect((await mRow(packing)).step).toMatchObject({
      m: '6',
      origin: 'relaxation',
      pivotColumn: 2,
      bound: '48',
    });
  });

  it('counts a split variable at its largest size', async () => {
    const model = modelOf({ objective: [1], bounds: [[null, 3]], rows: [[[1], '>=', -7]] });
    expect((await mRow(model)).step).toMatchObject({ m: '7', origin: 'ranges' });
  });

  it('comes from a proximity bound where the region is unbounded', async () => {
    const { result, step } = await mRow(modelOf({ objective: [2, -3], rows: [[[2, -2], '<=', 7]] }));
    expect([step.origin, result.status, result.objective]).toEqual(['proximity', 'optimal', '6']);
  });

  it('may be the user’s own', async () => {
    const { result, step } = await mRow(packing, { bigM: '10' });
    expect([step.m, step.origin, result.status, result.objective]).toEqual(['10', 'user', 'optimal', '40']);
  });

  it('is reported when it may cut off the optimum, and the answer is not called optimal', async () => {
    const { result } = await mRow(packing, { bigM: '3' });
    expect(result).toMatchObject({ status: 'feasible', objective: '24', bound: '41' });
    expect(result.notes[0]).toContain('M = 3 may cut off the optimum');
  });

  it('never makes a feasible model infeasible by being too small', async () => {
    const model = modelOf({
      objective: [1, 1],
      rows: [
        [[1, 1], '>=', 5],
        [[1, 1], '<=', 9],
      ],
    });
    expect((await mRow(model, { bigM: '2' })).result).toMatchObject({ status: 'unknown', bound: '9' });
  });
});

it('stops at the limit on cuts with the bound reached', async () => {
  const { result, steps } = await solved(packing, { method: 'all-integer', cutLimit: 1 });
  expect(result).toMatchObject({
    status: 'unknown',
    stoppedBy: 'cut-limit',
    bound: '41',
    counts: { cuts: 1 },
  });
  expect(steps.at(-1)).toMatchObject({ kind: 'end', reason: 'limit', bound: '42' });
});

it('says how the tableau differs from the model', async () => {
  const model = modelOf({
    sense: 'min',
    objective: ['1/2', 1],
    bounds: [
      ['3/2', null],
      [null, null],
    ],
    rows: [[[1, 1], '=', 1]],
  });
  const [setup] = (await solved(model, { method: 'all-integer' })).steps;
  expect(setup.rowLabels.map(({ text }) => text)).toEqual(['x0', 'x1′', 'x2⁺', 'x2⁻', 'c1(≤)', 'c1(≥)']);
  expect(setup.changes).toEqual([
    { kind: 'objective-dropped' },
    { kind: 'rounded-bound', variable: 'x1', from: '3/2', to: '2' },
    { kind: 'shifted', variable: 'x1', part: 'x1′', by: '2' },
    { kind: 'split', variable: 'x2', plus: 'x2⁺', minus: 'x2⁻' },
  ]);
});

describe.each([{}, { strengthen: true }, { lambdaRule: 'simple' }])('with %o every cut', (options) => {
  const column = (tableau, j) => tableau.map((row) => exact(row[j]));
  const leadingSign = (values) => values.map((value) => value.compare(0n)).find((each) => each !== 0);

  it('keeps the tableau integer and its columns ≻ 0, and lowers α_0', async () => {
    let cuts = 0;
    const property = fc.asyncProperty(boxedSpec({ fractional: false }), async (spec) => {
      const steps = await cutsOf(modelOf(spec), options);
      for (const { tableau, cutRow, pivotColumn } of steps) {
        cuts++;
        expect(cutRow[pivotColumn]).toBe('-1');
        expect(tableau.flat().filter((value) => !isInteger(exact(value)))).toEqual([]);
        expect(cutRow.slice(1).map((_, j) => leadingSign(column(tableau, j + 1)))).toEqual(
          cutRow.slice(1).map(() => 1),
        );
      }
      const falls = steps
        .slice(1)
        .map(({ tableau }, k) =>
          leadingSign(column(steps[k].tableau, 0).map((a, i) => a.sub(exact(tableau[i][0])))),
        );
      expect(falls).toEqual(falls.map(() => 1));
    });
    await fc.assert(property, { seed: 6, numRuns: 150 });
    expect(cuts).toBeGreaterThan(150);
  });
});

describe.each([
  { method: 'all-integer' },
  { method: 'all-integer', strengthen: true },
  { method: 'fractional' },
  { method: 'fractional', sourceRow: 'largest-fraction' },
])('with %o', (options) => {
  it('no cut removes an integer point, and each removes the tableau’s own', async () => {
    const holds = ({ coefficients, relation, rhs }, point) => {
      const valueOf = (name) => {
        const value = point[Number(name[1]) - 1];
        if (name.endsWith('⁺')) return value.gt(0n) ? value : exact(0);
        return name.endsWith('⁻') ? (value.lt(0n) ? value.neg() : exact(0)) : value;
      };
      const left = Object.entries(coefficients).reduce(
        (sum, [name, a]) => sum.add(valueOf(name).mul(exact(a))),
        exact(0),
      );
      return relation === '<=' ? left.lte(exact(rhs)) : left.gte(exact(rhs));
    };
    let cuts = 0;
    const property = fc.asyncProperty(boxedSpec(), async (spec) => {
      const model = modelOf(spec);
      const points = feasiblePoints(model);
      const { steps } = await solved(model, { cutLimit: 60, ...options });
      fc.pre(!steps.some((step) => step.origin === 'proximity'));
      const isSplit = spec.bounds.some(([lower]) => lower === null);
      for (const { inequality, point } of steps.filter(({ kind }) => kind === 'cut')) {
        cuts++;
        expect(points.filter((each) => !holds(inequality, each)).map((each) => each.map(toText))).toEqual([]);
        expect(!isSplit && holds(inequality, point.map(exact))).toBe(false);
      }
    });
    await fc.assert(property, { seed: 7, numRuns: 120 });
    expect(cuts).toBeGreaterThan(50);
  });
});
