import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Model } from '../../../server/src/model/model';
import { findConflict } from '../../../server/src/solve/explain/conflict';
import { pointFinder, type FindPoint } from '../../../server/src/solve/explain/find-point';
import { SILENT_MONITOR } from '../../../server/src/solve/method';
import { halfSpacesOf, hasPoint } from '../../support/elimination';
import { modelOf, type ModelSpec } from '../../support/models';
import { solved } from '../../support/solving';

const RADIUS = 3;
const findPoint = pointFinder(SILENT_MONITOR);

const isFeasible = (model: Model, relaxed = false) =>
  hasPoint(
    halfSpacesOf(model),
    model.variables.map(({ integer }) => integer && !relaxed),
    RADIUS,
  );
const keeping = (model: Model, names: string[]) => ({
  ...model,
  rows: model.rows.filter(({ name }) => names.includes(name)),
});

async function conflictOf(model: Model) {
  const { result } = await solved(model);
  expect(result.status).toBe('infeasible');
  return { ...result.conflict!, rows: result.conflict!.rows.map(({ name }) => name) };
}

/** Every variable has bounds of its own, so that brute force sees each point of each subset of the rows. */
const crowdedSpec = fc.integer({ min: 1, max: 3 }).chain((n) => {
  const vector = <T>(item: fc.Arbitrary<T>) => fc.array(item, { minLength: n, maxLength: n });
  const whole = (min: number, max: number) => fc.integer({ min, max });
  const row = fc.tuple(vector(whole(-4, 5)), fc.constantFrom('<=', '<=', '>=', '='), whole(-3, 8));
  return fc.record({
    objective: vector(whole(-3, 3)),
    rows: fc.array(row, { minLength: 2, maxLength: 7 }),
    bounds: vector(fc.tuple(fc.constantFrom(-3, '-3/2', 0), fc.constantFrom(1, '5/2', 3))),
    integer: vector(fc.constantFrom(true, true, false)),
  }) as fc.Arbitrary<ModelSpec>;
});

/** x1 < x2 < … < xn < x1. */
function cycle(n: number) {
  const model = modelOf({ objective: new Array(n).fill(0), rows: [[[1, -1], '<=', -1]] });
  const rows = model.variables.map((_, j) => ({
    ...model.rows[0],
    name: `c${j + 1}`,
    indices: [j, (j + 1) % n],
  }));
  return { ...model, rows };
}

describe('a conflict', () => {
  it('is infeasible and minimal by brute force, and its cause is true', async () => {
    const causes = new Set<string>();
    const property = fc.asyncProperty(crowdedSpec, async (spec) => {
      const model = modelOf(spec);
      fc.pre(!isFeasible(model));
      const { rows, minimal, cause } = await conflictOf(model);
      expect(minimal).toBe(true);
      expect(isFeasible(keeping(model, rows))).toBe(false);
      expect(
        rows.filter(
          (name) =>
            !isFeasible(
              keeping(
                model,
                rows.filter((other) => other !== name),
              ),
            ),
        ),
      ).toEqual([]);
      const ownRelaxation = isFeasible(keeping(model, rows), true) ? 'relaxation-elsewhere' : 'relaxation';
      expect(cause).toBe(isFeasible(model, true) ? 'integrality' : ownRelaxation);
      causes.add(cause);
    });
    await fc.assert(property, { seed: 61, numRuns: 400 });
    expect([...causes].sort()).toEqual(['integrality', 'relaxation', 'relaxation-elsewhere']);
  });

  it.each<[string, ModelSpec['bounds']]>([
    [
      'cross',
      [
        [0, 1],
        [3, 2],
      ],
    ],
    [
      'hold no integer',
      [
        [0, 1],
        ['1/3', '2/3'],
      ],
    ],
  ])('is empty where the bounds of a variable %s', async (_, bounds) => {
    const model = modelOf({ objective: [1, 1], rows: [[[1, 1], '<=', -9]], bounds });
    expect(await conflictOf(model)).toEqual({ rows: [], minimal: true, cause: 'bounds', variable: 1 });
  });

  it('is one row where its sides cross', async () => {
    const model = modelOf({
      objective: [1, 1],
      rows: [
        [[1, 1], '<=', 9],
        [[1, 2], '<=', 1],
        [[1, 2], '>=', 2],
      ],
    });
    const crossed = { ...model, rows: [model.rows[0], { ...model.rows[1], lower: model.rows[2].lower }] };
    expect(await conflictOf(crossed)).toEqual({ rows: ['c2'], minimal: true, cause: 'relaxation' });
  });

  it('is found among variables without bounds, and rows without variables', async () => {
    const rows: ModelSpec['rows'] = [
      [[0, 0], '<=', 1],
      [[2, -2], '=', 1],
      [[0, 0], '=', 0],
    ];
    expect(await conflictOf(modelOf({ objective: [0, -1], rows }))).toEqual({
      rows: ['c2'],
      minimal: true,
      cause: 'integrality',
    });
  });

  it('of a long chain takes few searches', async () => {
    let searches = 0;
    const counting: FindPoint = (model, effort) => (searches++, findPoint(model, effort));
    const { rows, minimal } = await findConflict(cycle(16), counting, SILENT_MONITOR);
    expect([rows.length, minimal]).toEqual([16, true]);
    expect(searches).toBeLessThan(6);
  });
});

describe('a search for a conflict that is cut short', () => {
  const model = modelOf({
    objective: [1, 1],
    rows: [
      [[1, 1], '<=', 9],
      [[1, 0], '<=', 7],
      [[2, 2], '=', 3],
      [[0, 1], '<=', 7],
    ],
  });
  const names = ({ rows }: { rows: readonly { name: string }[] }) => rows.map(({ name }) => name);

  it('by a stop gives rows that still conflict, and does not call them minimal', async () => {
    const conflict = await findConflict(model, findPoint, {
      ...SILENT_MONITOR,
      stopReason: () => 'time-limit',
    });
    expect(conflict).toMatchObject({ minimal: false, cause: 'unknown' });
    expect(names(conflict)).toContain('c3');
  });

  it('by its budget ends although no search ever answers', async () => {
    const hopeless: FindPoint = (_, { nodeLimit: nodes }) => Promise.resolve({ status: 'unknown', nodes });
    const conflict = await findConflict(model, hopeless, SILENT_MONITOR);
    expect(conflict).toMatchObject({ minimal: false, cause: 'integrality' });
    expect(names(conflict)).toEqual(['c1', 'c2', 'c3', 'c4']);
  });

  it('by a node limit is tried again with more nodes', async () => {
    const slow: FindPoint = (part, effort) =>
      effort.nodeLimit < 5000
        ? Promise.resolve({ status: 'unknown', nodes: effort.nodeLimit })
        : findPoint(part, effort);
    const conflict = await findConflict(model, slow, SILENT_MONITOR);
    expect([names(conflict), conflict.minimal]).toEqual([['c3'], true]);
  });
});
