import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { fromText, toText, type Rational } from '../../../server/src/math/rational';
import { findViolation, isBetter, objectiveValue } from '../../../server/src/model/evaluate';
import type { Model } from '../../../server/src/model/model';
import { DEFAULT_OPTIONS, type SolveOptions, type Step } from '../../../server/src/protocol';
import { runEngine, type Rigging } from '../../../server/src/solve/engine/branch-and-cut';
import { solveDedicated } from '../../../server/src/solve/engine/dedicated/dedicated';
import { SILENT_MONITOR, type Monitor, type Standing } from '../../../server/src/solve/method';
import { drawer, engineVerdict, knapsackRows, lotSizing } from '../../support/engine';
import { exact, modelOf, type ModelSpec } from '../../support/models';
import { feasiblePoints } from '../../support/random-models';
import { feasibleTours, sidedTourModel } from '../../support/tour-models';

async function run(
  model: Model,
  monitor: Partial<Monitor> = {},
  options: Partial<SolveOptions> = {},
  rigging: Rigging = {},
) {
  const steps: Step[] = [];
  const record: Monitor['record'] = (build) => void steps.push(build());
  const outcome = await runEngine(
    model,
    { ...DEFAULT_OPTIONS, ...options },
    { ...SILENT_MONITOR, record, ...monitor },
    rigging,
  );
  return { ...outcome, steps };
}

const HARD = knapsackRows(3, 22, 3);
const FREE: [null, null] = [null, null];

describe('a search that is cut short', () => {
  let optimum: Rational;
  beforeAll(async () => {
    optimum = fromText(await engineVerdict(HARD));
  });

  function checkStanding({ point, bound }: Pick<Standing, 'point' | 'bound'>) {
    if (point) expect(findViolation(HARD, point)).toBeUndefined();
    if (bound) expect(isBetter(HARD, optimum, bound)).toBe(false);
  }

  it('keeps a feasible point and a proven bound wherever the stop falls', async () => {
    const statuses = new Set<string>();
    for (const polls of [0, 1, 3, 10, 30, 100, 300, 1000]) {
      let left = polls;
      const outcome = await run(HARD, { stopReason: () => (left-- > 0 ? undefined : 'user') });
      expect(outcome.stoppedBy).toBe('user');
      checkStanding(outcome);
      statuses.add(`${outcome.status} ${outcome.bound ? 'with' : 'without'} a bound`);
    }
    expect([...statuses]).toEqual(
      expect.arrayContaining(['unknown without a bound', 'feasible with a bound']),
    );
  });

  it('stops at the node limit', async () => {
    const outcome = await run(HARD, {}, { nodeLimit: 5 });
    expect(outcome).toMatchObject({ status: 'feasible', stoppedBy: 'node-limit', counts: { nodes: 5 } });
    checkStanding(outcome);
  });

  it('ends in a status when the node queue is full', async () => {
    const outcome = await run(HARD, {}, {}, { queueBytes: 2000 });
    expect(outcome).toMatchObject({ status: 'feasible', stoppedBy: 'memory-limit' });
    checkStanding(outcome);
  });

  it('reports only what would be a true answer', async () => {
    const standings: Standing[] = [];
    const { point } = await run(HARD, { report: (standing) => standings.push(standing) });
    for (const standing of standings) checkStanding(standing);
    expect(standings.at(-1)!.point).toBe(point);
  });
});

describe('the steps', () => {
  it.each([HARD, lotSizing(2, 12)])('are the same on every run', async (model) => {
    expect(await run(model)).toEqual(await run(model));
  });

  it('show a bound that never retreats and ends at the optimum', async () => {
    const { steps, point } = await run(HARD);
    const bounds = steps.flatMap((step) => ('bound' in step && step.bound ? [fromText(step.bound)] : []));
    expect(bounds.every((bound, k) => k === 0 || bound.lte(bounds[k - 1]))).toBe(true);
    expect(steps.at(-1)).toMatchObject({ event: 'optimal', bound: toText(objectiveValue(HARD, point!)) });
  });

  it("list cuts by round and family that every feasible point of a small model keeps, by the user's names", async () => {
    const model = modelOf({
      objective: [7, 9, 4],
      rows: [
        [[-3, 8, 5], '<=', 13],
        [[7, 2, 3], '<=', 22],
        [[4, 7, -2], '<=', 17],
      ],
    });
    const { steps, counts } = await run(model);
    const cuts = steps.filter((step) => step.kind === 'cut' && step.method === 'branch-and-cut');
    expect(cuts.length).toBeGreaterThan(0);
    expect(cuts.map(({ number }) => number)).toEqual(Array.from({ length: counts.cuts! }, (_, k) => k + 1));
    expect(cuts[0]).toMatchObject({ round: 1, family: expect.any(String) });
    for (const { coefficients, relation, rhs } of cuts.map(({ inequality }) => inequality)) {
      for (const point of feasiblePoints(model)) {
        const left = model.variables.reduce(
          (sum, { name }, j) => sum.add(point[j].mul(exact(coefficients[name] ?? 0))),
          exact(0),
        );
        expect(relation === '<=' ? left.lte(exact(rhs)) : left.gte(exact(rhs))).toBe(true);
      }
    }
  });
});

describe('models without a box', () => {
  const cases: [string, ModelSpec, string][] = [
    [
      'a strip that only two rows together make thin',
      {
        sense: 'min',
        objective: [1, 1, 1],
        rows: [
          [[3, -3, 1], '>=', 1],
          [[3, -3, 2], '<=', 2],
          [[0, 0, 1], '<=', '1/2'],
        ],
        integer: [true, true, false],
      },
      'infeasible',
    ],
    [
      'an endless prism over a triangle with no integer point',
      {
        sense: 'min',
        objective: [1, 1, 1],
        rows: [
          [[3, 1, -4], '>=', 1],
          [[-1, 4, -3], '>=', 0],
          [[2, 3, -5], '<=', 1],
        ],
      },
      'infeasible',
    ],
    [
      'the same prism under an unbounded objective',
      {
        objective: [1, 1, 1],
        rows: [
          [[3, 1, -4], '>=', 1],
          [[-1, 4, -3], '>=', 0],
          [[2, 3, -5], '<=', 1],
        ],
        bounds: [FREE, FREE, FREE],
      },
      'infeasible',
    ],
    [
      'a number that is both odd and even',
      {
        objective: [0, 0, 0],
        rows: [
          [[1, -2, 0], '=', 0],
          [[1, 0, -2], '=', 1],
        ],
        bounds: [FREE, FREE, FREE],
      },
      'infeasible',
    ],
    [
      'an optimum along a whole line',
      { objective: [3, -5], rows: [[[6, -10], '<=', 9]], bounds: [FREE, FREE] },
      '4',
    ],
    [
      'a ray whose first point is far out',
      { objective: [1, 0], rows: [[[1009, -1013], '=', 1]] },
      'unbounded',
    ],
    [
      'an optimum past the integers of a double',
      {
        objective: [5, 3],
        rows: [
          [[7, 4], '<=', `1${'0'.repeat(29)}3`],
          [[0, 1], '<=', 10],
        ],
      },
      '714285714285714285714285714289',
    ],
  ];
  it.each(cases)('settles %s', async (_, spec, verdict) => {
    expect(await engineVerdict(modelOf(spec))).toBe(verdict);
  });
});

describe('larger models', () => {
  it('keep the optimum through a restart', async () => {
    const draw = drawer(1);
    const vector = () => Array.from({ length: 300 }, () => draw(1, 500));
    const model = modelOf({
      objective: vector(),
      rows: [[vector(), '<=', 20_000]],
      bounds: vector().map(() => [0, 1]),
    });
    const knownPoint = solveDedicated(model, SILENT_MONITOR)!.point!;
    const { point, steps } = await run(model, {}, {}, { knownPoint });
    expect(steps).toContainEqual(expect.objectContaining({ event: expect.stringMatching(/^restart/) }));
    expect(toText(objectiveValue(model, point!))).toBe(toText(objectiveValue(model, knownPoint)));
  });

  it('are handed to HiGHS where the light simplex fails, as it does on an unbounded LP', async () => {
    const draw = drawer(2);
    const row = () => [...Array.from({ length: 7 }, () => draw(1, 9)), -draw(5, 60)];
    const rows = Array.from({ length: 60 }, (): NonNullable<ModelSpec['rows']>[0] => [
      row(),
      '<=',
      draw(10, 99),
    ]);
    const model = modelOf({ objective: [9, 9, 9, 9, 9, 9, 9, -1], rows });
    const { status, steps } = await run(model);
    expect(status).toBe('unbounded');
    expect(steps.filter((step) => step.kind === 'search' && step.event.startsWith('presolve'))).toHaveLength(
      2,
    );
  });
});

describe('circuits', () => {
  it('agree with every tour tried, side rows included', async () => {
    const property = fc.asyncProperty(sidedTourModel(6), async (model) => {
      const values = feasibleTours(model).map((point) => objectiveValue(model, point));
      const best = values.length > 0 && values.reduce((a, b) => (isBetter(model, b, a) ? b : a));
      expect(await engineVerdict(model)).toBe(best ? toText(best) : 'infeasible');
    });
    await fc.assert(property, { seed: 5, numRuns: 40 });
  });
});
