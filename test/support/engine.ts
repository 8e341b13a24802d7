import { expect } from 'vitest';
import { toText } from '../../server/src/math/rational';
import { findViolation, isImprovingRay, objectiveValue } from '../../server/src/model/evaluate';
import type { Model } from '../../server/src/model/model';
import { DEFAULT_OPTIONS } from '../../server/src/protocol';
import { runEngine, type Rigging } from '../../server/src/solve/engine/branch-and-cut';
import { SILENT_MONITOR } from '../../server/src/solve/method';
import { modelOf, type ModelSpec } from './models';

/** The engine's optimal value as text, or its status, once its point and ray have been checked. */
export async function engineVerdict(model: Model, rigging: Rigging = {}): Promise<string> {
  const { status, point, ray } = await runEngine(model, DEFAULT_OPTIONS, SILENT_MONITOR, rigging);
  if (point) expect(findViolation(model, point)).toBeUndefined();
  if (status === 'unbounded') expect(point && ray && isImprovingRay(model, ray)).toBe(true);
  return status === 'optimal' ? toText(objectiveValue(model, point!)) : status;
}

/** Whole numbers from `least` to `most`, the same for the same seed. */
export function drawer(seed: number) {
  let state = seed * 2654435761 + 1;
  return (least: number, most: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return least + ((state >>> 8) % (most - least + 1));
  };
}

/** Correlated knapsack rows over binaries: too hard for presolve, so that cuts and a tree are needed. */
export function knapsackRows(seed: number, items: number, rows: number): Model {
  const draw = drawer(seed);
  const weights = Array.from({ length: rows }, () => Array.from({ length: items }, () => draw(5, 99)));
  return modelOf({
    objective: weights[0].map((_, j) => weights.reduce((sum, row) => sum + row[j], draw(0, 20))),
    rows: weights.map((row) => [row, '<=', Math.floor(row.reduce((a, b) => a + b) / 2)]),
    bounds: weights[0].map(() => [0, 1]),
  });
}

/** Lot sizing with set-up costs: in each period the amount made, the stock, and whether the line runs. */
export function lotSizing(seed: number, periods: number): Model {
  const draw = drawer(seed);
  const each = Array.from({ length: periods }, (_, t) => t);
  const row = (terms: Record<number, number | string>) =>
    Array.from({ length: 3 * periods }, (_, j) => terms[j] ?? 0);
  const rows = each.flatMap((t): NonNullable<ModelSpec['rows']> => [
    [row({ [3 * t]: 1, [3 * t + 1]: -1, [3 * t - 2]: '9/10' }), '=', `${draw(10, 90)}/2`],
    [row({ [3 * t]: 1, [3 * t + 2]: -draw(50, 120) }), '<=', 0],
  ]);
  return modelOf({
    sense: 'min',
    objective: each.flatMap(() => [draw(1, 5), `${draw(1, 7)}/3`, draw(40, 200)]),
    rows,
    bounds: each.flatMap((): NonNullable<ModelSpec['bounds']> => [
      [0, null],
      [0, null],
      [0, 1],
    ]),
    integer: each.flatMap(() => [false, false, true]),
  });
}

/** General integers and two continuous variables under dense rows of either sign. */
export function denseMixed(seed: number): Model {
  const draw = drawer(seed);
  const integer = [true, true, true, true, draw(0, 1) === 0, false];
  const vector = (least: number, most: number) => integer.map(() => draw(least, most));
  return modelOf({
    objective: vector(-5, 20),
    rows: Array.from({ length: draw(2, 5) }, () => [vector(-9, 25), draw(0, 6) ? '<=' : '=', draw(10, 70)]),
    bounds: integer.map((whole) => (whole ? [draw(-1, 0), draw(1, 2)] : [0, draw(0, 1) ? null : '7/2'])),
    integer,
  });
}
