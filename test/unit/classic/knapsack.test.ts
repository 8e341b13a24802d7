import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toText } from '../../../server/src/math/rational';
import { recogniseKnapsack } from '../../../server/src/model/classic/knapsack';
import { exact, modelOf } from '../../support/models';
import { bruteForceOptimum } from '../../support/random-models';
import { solved, stopAfter } from '../../support/solving';

const binary = [
  [0, 1],
  [0, 1],
  [0, 1],
];
const classic = modelOf({ objective: [60, 100, 120], rows: [[[10, 20, 30], '<=', 50]], bounds: binary });

/** No count can exceed 4, so brute force sees every point. */
const knapsacks = fc.record({
  objective: fc.tuple(
    fc.integer({ min: 1, max: 30 }),
    fc.integer({ min: -3, max: 30 }),
    fc.constantFrom('7/2', 9, 0),
  ),
  rows: fc.array(
    fc.tuple(
      fc.array(fc.constantFrom(5, 6, 7, '17/2', 11, 13), { minLength: 3, maxLength: 3 }),
      fc.constant('<='),
      fc.nat(24),
    ),
    { minLength: 1, maxLength: 3 },
  ),
  bounds: fc.oneof(
    fc.constant(binary),
    fc.array(fc.tuple(fc.constant(0), fc.constantFrom(null, 0, 1, 2)), { minLength: 3, maxLength: 3 }),
  ),
});

describe('recognition', () => {
  it('sees through negated costs and rows, and takes a row on one variable as a supply', () => {
    const model = modelOf({
      sense: 'min',
      objective: [-3, -4],
      rows: [
        [[1, 0], '<=', 1],
        [[-2, -5], '>=', -6],
        [[0, 2], '<=', 3],
      ],
    });
    const knapsack = recogniseKnapsack(model)!;
    expect([knapsack.values.map(toText), knapsack.supplies, knapsack.zeroOne]).toEqual([
      ['3', '4'],
      [1n, 1n],
      true,
    ]);
    expect(knapsack.compartments.map(({ row, capacity }) => [row, toText(capacity)])).toEqual([[1, '6']]);
  });

  it.each([
    ['a covering row', { rows: [[[1, 1], '>=', 1]] }],
    ['an equation', { rows: [[[1, 1], '=', 4]] }],
    ['mixed signs', { rows: [[[1, -1], '<=', 4]] }],
    ['a continuous variable', { integer: [false, true] }],
    ['a lower bound', { bounds: [[1, null]] }],
    ['no row', { rows: [] }],
  ])('refuses %s', (_, change) => {
    expect(
      recogniseKnapsack(modelOf({ objective: [1, 2], rows: [[[2, 3], '<=', 9]], ...change })),
    ).toBeUndefined();
  });
});

describe('greedy', () => {
  it('shows its order and each choice, and its gap to the LP bound', async () => {
    const { result, steps } = await solved(classic, { method: 'greedy' });
    expect(steps[0].items.map(({ ratio }) => ratio)).toEqual(['6', '5', '4']);
    expect(steps.slice(1).map(({ count, limitedBy, room }) => [count, limitedBy, room[0].left])).toEqual([
      ['1', undefined, '40'],
      ['1', undefined, '20'],
      ['0', 0, '20'],
    ]);
    expect(result).toMatchObject({ status: 'feasible', objective: '160', bound: '240', gap: '80' });
    expect(result.classic.compartments).toEqual([
      {
        row: 0,
        capacity: '50',
        used: '30',
        contents: [
          [0, '10'],
          [1, '20'],
        ],
      },
    ]);
  });

  it('is refused on another model, with the method to use', async () => {
    const covering = modelOf({ sense: 'min', objective: [1, 1], rows: [[[1, 2], '>=', 3]] });
    await expect(solved(covering, { method: 'greedy' })).rejects.toThrow(/needs a knapsack.*Use auto/);
  });
});

describe('genetic', () => {
  const weights = (seed) => Array.from({ length: 24 }, (_, j) => 20 + ((j * j * seed + 7 * j) % 61));
  const larger = modelOf({
    objective: weights(3).map((w, j) => w + weights(5)[j] + (j % 7)),
    rows: [
      [weights(3), '<=', 501],
      [weights(5), '<=', 487],
    ],
    bounds: weights(3).map(() => [0, 1]),
  });

  it('repeats a run for the same seed, and not for another', async () => {
    const [first, again, other] = await Promise.all(
      [1, 1, 2].map((seed) => solved(larger, { method: 'genetic', seed })),
    );
    expect(again.steps).toEqual(first.steps);
    expect(other.steps).not.toEqual(first.steps);
  });

  it('never loses its best, which the mean approaches', async () => {
    const { steps, result } = await solved(larger, { method: 'genetic' });
    const bests = steps.map(({ best }) => Number(best));
    expect(bests).toEqual(bests.toSorted((a, b) => a - b));
    expect(exact(steps.at(-1).mean).gt(exact(steps[0].mean))).toBe(true);
    expect(bests.at(-1)).toBeGreaterThan(
      Number((await solved(larger, { method: 'greedy' })).result.objective),
    );
    expect(result.objective).toBe(steps.at(-1).best);
  });

  it('returns its best when stopped', async () => {
    const { result } = await solved(larger, { method: 'genetic' }, stopAfter(400));
    expect(result).toMatchObject({ status: 'feasible', stoppedBy: 'user' });
  });
});

describe.each(['greedy', 'genetic'] as const)('%s', (method) => {
  it('claims no more than it proved', async () => {
    const statuses = new Set();
    const property = fc.asyncProperty(knapsacks, async (spec) => {
      const model = modelOf(spec);
      const optimum = bruteForceOptimum(model)!;
      const { result } = await solved(model, { method, steps: false });
      statuses.add(result.status);
      expect(exact(result.bound).gte(optimum)).toBe(true);
      expect(result.status === 'optimal' && result.objective !== toText(optimum)).toBe(false);
    });
    await fc.assert(property, { seed: 8, numRuns: 40 });
    expect(statuses).toEqual(new Set(['optimal', 'feasible']));
  });

  it('finds a knapsack unbounded where an item takes no room', async () => {
    const model = modelOf({ objective: [1, 1, 1], rows: [[[2, 3, 0], '<=', 7]] });
    expect((await solved(model, { method })).result).toMatchObject({
      status: 'unbounded',
      ray: ['0', '0', '1'],
    });
  });
});

it.each(['branch-and-bound', 'enumeration'] as const)(
  '%s agrees with brute force on knapsacks',
  async (method) => {
    const property = fc.asyncProperty(knapsacks, async (spec) => {
      const model = modelOf(spec);
      expect((await solved(model, { method })).result.objective).toBe(toText(bruteForceOptimum(model)!));
    });
    await fc.assert(property, { seed: 9, numRuns: 150 });
  },
);
