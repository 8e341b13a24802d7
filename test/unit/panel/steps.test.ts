import { describe, expect, test } from 'vitest';
import { fractionOf } from '../../../client/webview/exact';
import { wholeFrame } from '../../../client/webview/geometry/frame';
import { modelPlaneOf, pointOf } from '../../../client/webview/geometry/model-plane';
import { orthantsOf, sideIn } from '../../../client/webview/geometry/orthants';
import { holds } from '../../../client/webview/geometry/plane';
import { sceneOf } from '../../../client/webview/geometry/scene';
import { attemptsOf } from '../../../client/webview/steps/attempts';
import { openAtFirst, pathTo, searchTreeOf } from '../../../client/webview/steps/search-tree';
import { levelsThrough } from '../../../client/webview/steps/series';
import { stageOf } from '../../../client/webview/steps/stage';
import { listedInequality } from '../../../client/webview/steps/step-line';
import { brief, elided } from '../../../client/webview/text/numbers';
import { namePartsOf, plainText } from '../../../client/webview/text/words';
import { modelOf, type ModelSpec } from '../../support/models';
import { solved } from '../../support/solving';

const SHOP: ModelSpec = {
  objective: [5, 8],
  rows: [
    [[1, 1], '<=', 6],
    [[5, 9], '<=', 45],
  ],
};

describe('the chart', () => {
  test("has the whole tree's bound, which falls only when a node's last child is solved", async () => {
    const { steps } = await solved(modelOf(SHOP), { method: 'branch-and-bound' });
    const levels = levelsThrough(steps, 'max');
    expect(levels.slice(0, -1).map(({ bound }) => bound)).toEqual(Array(steps.length - 1).fill('165/4'));
    expect(levels.at(-1)).toMatchObject({ bound: '40', best: '40' });
  });

  test.each(['all-integer', 'fractional'] as const)('of %s has only valid bounds', async (method) => {
    const { steps } = await solved(modelOf(SHOP), { method });
    const levels = levelsThrough(steps, 'max');
    const bounds = levels.flatMap(({ bound }) => (bound ? [fractionOf(bound)] : []));
    expect(bounds.every((bound, k) => bound.gte(bounds[k + 1] ?? 40n))).toBe(true);
    expect(levels.at(-1)).toMatchObject({ bound: '40', best: '40' });
  });
});

describe('the tree', () => {
  test('of an unbounded LP is followed by a second one', async () => {
    const model = modelOf({ objective: [1, 1], rows: [[[2, -2], '>=', 1]] });
    const { steps } = await solved(model, { method: 'branch-and-bound' });
    const trees = attemptsOf(steps).map((attempt) => searchTreeOf(steps, attempt)!);
    expect(trees.map(({ root }) => root.step.id)).toEqual([0, 1]);
  });

  test('opens folded when it is large, and counts what each fold hides', async () => {
    const ones = Array(11).fill(1);
    const model = modelOf({
      objective: ones,
      rows: [[ones.map(() => 2), '=', 11]],
      bounds: ones.map(() => [0, 1]),
    });
    const { steps } = await solved(model, { method: 'branch-and-bound', nodeLimit: 200 });
    const tree = searchTreeOf(steps, attemptsOf(steps)[0])!;
    expect(tree.root.descendants).toBe(steps.length - 1);
    const open = openAtFirst(tree, 4);
    expect(open.size).toBeLessThanOrEqual(20);
    expect([...open].every((node) => pathTo(node).every((above) => open.has(above)))).toBe(true);
  });
});

test.each(['all-integer', 'fractional'] as const)(
  'each cut of %s, as drawn, keeps the optimum, with split and shifted variables',
  async (method) => {
    const model = modelOf({
      objective: [1, 3],
      bounds: [
        [null, null],
        [-2, null],
      ],
      rows: [
        [[2, 4], '<=', 7],
        [[-4, 2], '<=', 9],
      ],
    });
    const { result, steps } = await solved(model, { method });
    const plane = modelPlaneOf(result)!;
    const optimum = pointOf(result.variables.map(({ value }) => value!));
    const stage = stageOf(result, steps, undefined, undefined);
    const home = orthantsOf(plane.names, stage.changes).find(({ sides }) =>
      sides.every((side) => holds(side, optimum)),
    )!;
    expect(stage.earlier.length).toBeGreaterThan(1);
    expect(stage.earlier.filter(({ inequality }) => !holds(sideIn(home, inequality)!, optimum))).toEqual([]);
    const corners = sceneOf(plane, stage, wholeFrame(plane, [optimum], [])).remaining.flat();
    expect(corners).toContainEqual(optimum);
  },
);

describe('short forms', () => {
  test.each([
    ['-7/2', 'fractions', '−7/2'],
    ['-7/2', 'decimals', '−3.5'],
    ['2/3', 'decimals', '≈0.6667'],
    ['123456789/1000003', 'fractions', '≈123.4564'],
    [`2${'6'.repeat(400)}`, 'fractions', '≈2.667×10⁴⁰⁰'],
    [`-1/3${'0'.repeat(30)}`, 'fractions', '≈−3.333×10⁻³¹'],
  ] as const)('%s in %s is %s', (value, style, text) => {
    expect(brief(value, style)).toBe(text);
  });

  test('a long name keeps both ends', () => {
    expect(elided('shipment[Oslo,Bergen]', 12)).toBe('shipme…rgen]');
  });

  test('a long cut says how many terms it has', () => {
    const coefficients = Object.fromEntries(Array.from({ length: 40 }, (_, k) => [`x${k}`, '1']));
    expect(plainText(listedInequality({ coefficients, relation: '<=', rhs: '3' }))).toMatch(
      /x11 \+ … \(40 terms\) ≤ 3$/,
    );
  });

  test.each([
    ['x12', 'italic x, subscript 12'],
    ['ub(x2)', 'upright ub(x, subscript 2, upright )'],
    ['sM', 'italic s, subscript M'],
    ['c_1', 'italic c, upright _1'],
    ['a2b', 'italic a, upright 2b'],
  ])('%s is set as %s', (name, parts) => {
    expect(
      namePartsOf(name)
        .map(({ style, text }) => `${style} ${text}`)
        .join(', '),
    ).toBe(parts);
  });
});
