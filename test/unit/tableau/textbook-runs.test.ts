import { describe, expect, it } from 'vitest';
import { modelOf } from '../../support/models';
import { solved } from '../../support/solving';

const rows = [
  [[1, 1], '<=', 6],
  [[5, 9], '<=', 45],
];
const packing = modelOf({ objective: [5, 8], rows });

describe('fractional', () => {
  it('shows the simplex pivots, the cut from the first fractional row, and the dual pivot', async () => {
    const { steps } = await solved(packing, { method: 'fractional' });
    expect(steps.slice(0, 5).map((step) => step.phase ?? step.kind)).toEqual([
      'setup',
      'primal',
      'primal',
      'cut',
      'dual',
    ]);
    expect(steps[1]).toMatchObject({
      entering: 'x2',
      leaving: 'c2',
      ratios: [{ ratio: '6' }, { ratio: '5' }],
      value: '40',
    });
    expect(steps[3]).toMatchObject({
      source: 'x0',
      point: ['9/4', '15/4'],
      fractions: ['1/4', '1/4', '3/4'],
      cutRow: ['-1/4', '-1/4', '-3/4'],
      inequality: { coefficients: { x1: '4', x2: '7' }, relation: '<=', rhs: '35' },
    });
  });

  it('takes the largest fractional part on request', async () => {
    const { steps } = await solved(packing, { method: 'fractional', sourceRow: 'largest-fraction' });
    expect(steps.filter(({ kind }) => kind === 'cut')).toMatchObject([
      {
        source: 'x2',
        inequality: { coefficients: { x1: '2', x2: '3' }, relation: '<=', rhs: '15' },
        bound: '40',
      },
    ]);
  });

  it('cuts a mixed model from an integer variable’s row', async () => {
    const { result, steps } = await solved(modelOf({ objective: [5, 8], rows, integer: [true, false] }), {
      method: 'fractional',
    });
    expect(steps.find(({ kind }) => kind === 'cut')).toMatchObject({ family: 'mixed-integer', source: 'x1' });
    expect(result.objective).toBe('370/9');
  });

  it('does not cycle on Beale’s LP', async () => {
    const beale = modelOf({
      objective: ['3/4', -150, '1/50', -6],
      integer: [false, false, false, false],
      rows: [
        [['1/4', -60, '-1/25', 9], '<=', 0],
        [['1/2', -90, '-1/50', 3], '<=', 0],
        [[0, 0, 1, 0], '<=', 1],
      ],
    });
    expect((await solved(beale, { method: 'fractional' })).result).toMatchObject({
      objective: '1/20',
      counts: { cuts: 0 },
    });
  });
});

describe('branch-and-bound', () => {
  const outline = ({ branch, lpValue, end }) =>
    `${branch ? `x${branch.variable + 1}${branch.relation}${branch.value}` : 'root'} ${lpValue ?? '-'} ${end}`;

  it('goes depth first, on the first fractional variable, down before up', async () => {
    expect((await solved(packing, { method: 'branch-and-bound' })).steps.map(outline)).toEqual([
      'root 165/4 branched',
      'x1<=2 370/9 branched',
      'x2<=3 34 integer',
      'x2>=4 41 branched',
      'x1<=1 365/9 branched',
      'x2<=4 37 integer',
      'x2>=5 40 integer',
      'x1>=2 - infeasible',
      'x1>=3 39 integer',
    ]);
  });

  it('takes the best bound first on request', async () => {
    const { steps } = await solved(packing, { method: 'branch-and-bound', nodeOrder: 'best-bound' });
    expect(steps.slice(0, 3).map(outline)).toEqual([
      'root 165/4 branched',
      'x1<=2 370/9 branched',
      'x1>=3 39 integer',
    ]);
  });

  it('takes the most fractional variable on request', async () => {
    const model = modelOf({
      objective: [1, 1],
      rows: [
        [[10, 0], '<=', 11],
        [[0, 10], '<=', 16],
      ],
    });
    const { steps } = await solved(model, { method: 'branch-and-bound', branchOn: 'most-fractional' });
    expect(steps[0].branchVariable).toBe(1);
  });

  it('bounds a 0/1 knapsack by the greedy fill', async () => {
    const model = modelOf({
      objective: [120, 60, 100],
      rows: [[[30, 10, 20], '<=', 50]],
      bounds: [
        [0, 1],
        [0, 1],
        [0, 1],
      ],
    });
    const { result, steps } = await solved(model, { method: 'branch-and-bound' });
    expect(steps[0]).toMatchObject({
      fill: { whole: [1, 2], part: 0 },
      point: ['2/3', '1', '1'],
      lpValue: '240',
    });
    expect(result.objective).toBe('220');
  });

  it('stops at the limit on nodes with its best point and bound', async () => {
    const { result } = await solved(packing, { method: 'branch-and-bound', nodeLimit: 3 });
    expect(result).toMatchObject({
      status: 'feasible',
      stoppedBy: 'node-limit',
      objective: '34',
      bound: '41',
      gap: '7',
    });
  });

  it('ends on a strip that has no end and no integer point', async () => {
    const strip = modelOf({
      sense: 'min',
      objective: [1, 1],
      rows: [
        [[10, -10], '>=', 3],
        [[10, -10], '<=', 6],
      ],
    });
    const { result, steps } = await solved(strip, { method: 'branch-and-bound' });
    expect([result.status, steps.at(-1).end]).toEqual(['infeasible', 'beyond-box']);
  });
});
