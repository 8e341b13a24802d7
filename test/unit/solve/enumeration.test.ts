import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toText } from '../../../server/src/math/rational';
import { objectiveValue } from '../../../server/src/model/evaluate';
import { offerMethods } from '../../../server/src/solve/solve';
import { modelOf } from '../../support/models';
import { boxedSpec, bruteForceOptimum, feasiblePoints } from '../../support/random-models';
import { solved, stopAfter } from '../../support/solving';

const refusalOf = (spec) =>
  offerMethods(modelOf(spec)).find(({ method }) => method === 'enumeration')!.refusal;

it('counts the same feasible and optimal points as brute force', async () => {
  const property = fc.asyncProperty(boxedSpec(), async (spec) => {
    const model = modelOf(spec);
    const points = feasiblePoints(model);
    const optimum = bruteForceOptimum(model);
    const optima = points.filter((point) => objectiveValue(model, point).equals(optimum!));
    const { result, steps } = await solved(model, { method: 'enumeration' });
    expect([result.status, result.objective]).toEqual(
      optimum ? ['optimal', toText(optimum)] : ['infeasible', undefined],
    );
    expect(steps[0]).toMatchObject({
      feasible: String(points.length),
      optimalCount: String(optima.length),
      optima: optima.slice(0, 100).map((point) => point.map(toText)),
    });
  });
  await fc.assert(property, { seed: 10, numRuns: 200 });
});

it('takes ranges from the rows, also where only several together give one', async () => {
  const rows = [
    [[2, -1], '<=', 4],
    [[-1, 2], '<=', 4],
  ];
  const { steps } = await solved(modelOf({ objective: [1, 1], rows }), { method: 'enumeration' });
  expect(steps[0]).toMatchObject({
    ranges: [
      ['0', '4'],
      ['0', '4'],
    ],
    points: '25',
    optima: [['4', '4']],
  });
});

it('takes a box at its limit, and refuses one past it with the count', () => {
  expect(refusalOf({ objective: [1], bounds: [[1, 50_000_000]] })).toBeUndefined();
  expect(refusalOf({ objective: [1], bounds: [[0, 50_000_000]] })).toContain('There are 50000001 points');
});

it('refuses a variable without a range, or a continuous one', () => {
  expect(refusalOf({ objective: [1, -1], rows: [[[1, 0], '<=', 3]] })).toContain('none was found for x2');
  expect(refusalOf({ objective: [1], bounds: [[0, 1]], integer: [false] })).toContain('x1 is continuous');
});

it('returns its best point and the LP bound when stopped', async () => {
  const model = modelOf({
    objective: [2, 2],
    bounds: [
      [0, 3000],
      [0, 3000],
    ],
    rows: [[[2, 2], '<=', 9001]],
  });
  const { result, steps } = await solved(model, { method: 'enumeration' }, stopAfter(50));
  expect(result).toMatchObject({ status: 'feasible', bound: '9000', stoppedBy: 'user' });
  expect(steps[0].complete).toBe(false);
});
