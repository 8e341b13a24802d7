import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ONE, toText, ZERO } from '../../../server/src/math/rational';
import { expandCircuits } from '../../../server/src/model/circuit-rows';
import { findViolation, isBetter, objectiveValue } from '../../../server/src/model/evaluate';
import { NO_SPAN, type Model } from '../../../server/src/model/model';
import { DEFAULT_OPTIONS } from '../../../server/src/protocol';
import { branchAndCut } from '../../../server/src/solve/engine/branch-and-cut';
import { SILENT_MONITOR } from '../../../server/src/solve/method';
import { allRoutes, arcsOfRoute, feasibleTours, sidedTourModel, tourModel } from '../../support/tour-models';

async function checkSolved(model: Model, optimum: string | undefined) {
  const outcome = await branchAndCut(model, DEFAULT_OPTIONS, SILENT_MONITOR);
  const { status, point } = outcome;
  expect(status).toBe(optimum === undefined ? 'infeasible' : 'optimal');
  expect(point && findViolation(model, point)).toBeUndefined();
  expect(point && toText(objectiveValue(model, point))).toBe(optimum);
  return outcome;
}

describe('solving tours', () => {
  it('agrees with brute force on circuits with side rows', async () => {
    await fc.assert(
      fc.asyncProperty(sidedTourModel(6), async (model) => {
        const values = feasibleTours(model).map((point) => objectiveValue(model, point));
        const best = values.reduce((a, b) => (isBetter(model, b, a) ? b : a), values[0]);
        await checkSolved(model, best && toText(best));
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  const table = Array.from({ length: 8 }, (_, i) =>
    Array.from({ length: 8 }, (_, j) => (i * i * 7 + j * 13 + i * j * j) % 31),
  );
  const lengthOf = (route: number[]) => arcsOfRoute(route).reduce((sum, arc) => sum + table.flat()[arc], 0);
  const routes = allRoutes(8).sort((a, b) => lengthOf(a) - lengthOf(b));
  const bounds = table.flat().map((_, j): [number, number] => [0, j % 9 === 0 ? 0 : 1]);
  const ordered = expandCircuits(tourModel(table, { bounds }));

  it('solves ordering rows as a circuit', async () => {
    const { notes } = await checkSolved(ordered, String(lengthOf(routes[0])));
    expect(notes).toHaveLength(1);
  });

  it('goes back to the rows where they rule the best tour out', async () => {
    const city = routes[0][3];
    const place = {
      name: 'first',
      indices: [63 + city],
      coefficients: [ONE],
      lower: ZERO,
      upper: ONE,
      span: NO_SPAN,
    };
    const optimum = lengthOf(routes.find((route) => route[1] === city)!);
    expect(optimum).toBeGreaterThan(lengthOf(routes[0]));
    await checkSolved({ ...ordered, rows: [...ordered.rows, place] }, String(optimum));
  });
});
