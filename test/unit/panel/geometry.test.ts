import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fraction, fractionOf, shareOf } from '../../../client/webview/exact';
import { ticksFor } from '../../../client/webview/geometry/axis';
import { closeFrame, inFrame, wholeFrame } from '../../../client/webview/geometry/frame';
import { latticeOf } from '../../../client/webview/geometry/lattice';
import { modelPlaneOf, pointOf } from '../../../client/webview/geometry/model-plane';
import {
  boundaryIn,
  clip,
  clipAll,
  crossing,
  holds,
  reachOf,
  removedBy,
  squareOf,
  type Polygon,
} from '../../../client/webview/geometry/plane';
import { sceneOf, type Stage } from '../../../client/webview/geometry/scene';
import { layOutTree } from '../../../client/webview/geometry/tree-layout';

import { modelOf, type ModelSpec } from '../../support/models';
import { solved } from '../../support/solving';

const corners = (polygon: Polygon) => polygon.map((p) => `${p.x.toFraction()},${p.y.toFraction()}`).sort();
const side = (a: number, b: number, c: number) => ({ a: BigInt(a), b: BigInt(b), c: BigInt(c) });
const range = (low: string, high: string) => ({ low: fractionOf(low), high: fractionOf(high) });

async function planeOf(spec: ModelSpec) {
  const { result } = await solved(modelOf(spec), { method: 'fractional', cutLimit: 1 });
  return modelPlaneOf(result)!;
}

const TEXTBOOK: ModelSpec = {
  objective: [5, 8],
  rows: [
    [[1, 1], '<=', 6],
    [[5, 9], '<=', 45],
  ],
};
const cut = (coefficients: Record<string, string>, rhs: string) =>
  ({ name: 's', inequality: { coefficients, relation: '<=', rhs } }) as const;
const NOTHING: Stage = { changes: [], earlier: [] };

describe('clipping', () => {
  const square = squareOf(fraction(2n));

  test('finds fractional corners exactly', () => {
    expect(corners(clip(square, side(3, 1, 0)))).toEqual(['-2,-2', '-2,2', '-2/3,2', '2/3,-2']);
  });

  test('goes down to a segment, a point and nothing', () => {
    const segment = boundaryIn(square, side(1, -1, 0));
    expect(corners(segment)).toEqual(['-2,-2', '2,2']);
    expect(corners(clip(segment, side(3, 0, 1)))).toEqual(['-2,-2', '1/3,1/3']);
    expect(corners(clip(segment, side(-3, 0, 1)))).toEqual(['-1/3,-1/3', '2,2']);
    expect(corners(clip(segment, side(1, 0, -2)))).toEqual(['-2,-2']);
    expect(clip(segment, side(1, 0, -3))).toEqual([]);
  });

  test('a cut that only touches removes nothing', () => {
    expect(removedBy(square, side(1, 0, 2))).toEqual([]);
    expect(corners(removedBy(square, side(1, 1, 3)))).toEqual(['1,2', '2,1', '2,2']);
  });

  test('a row with no variable has no line', () => {
    expect(boundaryIn(square, side(0, 0, 0))).toEqual([]);
    expect(clip(square, side(0, 0, -1))).toEqual([]);
  });

  test('the corners are exactly the feasible crossings of the lines', () => {
    const small = fc.integer({ min: -4, max: 4 });
    const box = [side(1, 0, 5), side(-1, 0, 5), side(0, 1, 5), side(0, -1, 5)];
    fc.assert(
      fc.property(fc.array(fc.tuple(small, small, small), { maxLength: 5 }), (rows) => {
        const sides = [...rows.map((row) => side(...row)), ...box];
        const feasible = sides
          .flatMap((p) => sides.flatMap((q) => crossing(p, q) ?? []))
          .filter((point) => sides.every((each) => holds(each, point)));
        expect(corners(clipAll(squareOf(reachOf(sides)), sides))).toEqual([...new Set(corners(feasible))]);
      }),
      { seed: 7, numRuns: 500 },
    );
  });
});

describe('the picture of a model', () => {
  test('a cut is drawn with the piece that it removes', async () => {
    const plane = await planeOf(TEXTBOOK);
    expect(plane.extent).toBe('bounded');
    expect(corners(plane.corners)).toEqual(['0,0', '0,5', '6,0', '9/4,15/4']);
    const stage = { ...NOTHING, current: cut({ x1: '2', x2: '3' }, '15'), point: pointOf(['9/4', '15/4']) };
    const scene = sceneOf(plane, stage, wholeFrame(plane, [], []));
    expect(scene.removed.map(corners)).toEqual([['0,5', '3,3', '9/4,15/4']]);
    expect(scene.remaining.map(corners)).toEqual([['0,0', '0,5', '3,3', '6,0']]);
    const level = scene.lines.find(({ role }) => role === 'level')!;
    expect(level.ends.map((p) => p.x.mul(5n).add(p.y.mul(8n)).toFraction())).toEqual(['165/4', '165/4']);
  });

  test('a later cut removes only what the earlier ones left', async () => {
    const plane = await planeOf(TEXTBOOK);
    const frame = wholeFrame(plane, [], []);
    const earlier = [cut({ x2: '1' }, '3')];
    const scene = sceneOf(plane, { changes: [], earlier, current: cut({ x2: '1' }, '2') }, frame);
    expect(scene.removed.map(corners)).toEqual([['0,2', '0,3', '3,3', '4,2']]);
    expect(sceneOf(plane, { changes: [], earlier, current: cut({ x2: '1' }, '4') }, frame).removesAny).toBe(
      false,
    );
  });

  test('the integer points are sorted by the rows', async () => {
    const plane = await planeOf(TEXTBOOK);
    const sides = plane.lines.map((line) => line.side);
    const frame = wholeFrame(plane, [], []);
    expect(latticeOf(frame, [true, true], sides)).toMatchObject({ kind: 'points', inside: { length: 25 } });
    const comb = latticeOf(frame, [false, true], sides);
    expect(comb.kind === 'segments' && comb.inside.map(corners).slice(-2)).toEqual([
      ['0,4', '9/5,4'],
      ['0,5'],
    ]);
  });

  test('an unbounded region is shown past its last corner', async () => {
    const plane = await planeOf({ sense: 'min', objective: [1, 1], rows: [[[2, 3], '>=', 12]] });
    expect(plane.extent).toBe('unbounded');
    expect(corners(plane.corners)).toEqual(['0,4', '6,0']);
    expect(inFrame(pointOf(['9', '6']), wholeFrame(plane, [], []))).toBe(true);
  });

  test('an empty region shows where its lines cross', async () => {
    const plane = await planeOf({ objective: [1, 1], rows: [...TEXTBOOK.rows!, [[1, 1], '>=', 8]] });
    expect(plane.extent).toBe('empty');
    const scene = sceneOf(plane, NOTHING, wholeFrame(plane, [], []));
    expect(scene.remaining).toEqual([]);
    expect(scene.lines.flatMap(({ name }) => name ?? [])).toEqual(['c1', 'c2', 'c3']);
  });

  test('a region of one point, and one with no corner, have a frame', async () => {
    const dot = await planeOf({ objective: [1, 1], rows: [[[1, 1], '=', 0]] });
    expect(sceneOf(dot, NOTHING, wholeFrame(dot, [], [])).remaining.map(corners)).toEqual([['0,0']]);
    const free: ModelSpec['bounds'] = [
      [null, null],
      [null, null],
    ];
    const everything = await planeOf({ objective: [0, 0], bounds: free });
    expect(sceneOf(everything, NOTHING, wholeFrame(everything, [], [])).remaining[0]).toHaveLength(4);
  });

  test('single points are told apart in a region beyond the range of doubles', async () => {
    const huge = 10n ** 400n;
    const plane = await planeOf({ objective: [1, 1], rows: [[[1, 1], '<=', `${huge}`]] });
    const sides = plane.lines.map((line) => line.side);
    const whole = wholeFrame(plane, [], []);
    expect(latticeOf(whole, plane.integer, sides).kind).toBe('too-dense');
    const close = closeFrame(whole, pointOf([`${huge}`, '0']));
    expect(latticeOf(close, plane.integer, sides)).toMatchObject({ inside: { length: 15 } });
    expect(shareOf(fraction(huge + 1n), close.x)).toBeCloseTo(11 / 18, 5);
  });

  test('a point far out does not shrink the region, and a near one is taken in', async () => {
    const plane = await planeOf(TEXTBOOK);
    const [near, far] = [pointOf(['-3', '9']), pointOf(['0', '5000'])];
    const frame = wholeFrame(plane, [], [near, far]);
    expect([inFrame(near, frame), inFrame(far, frame)]).toEqual([true, false]);
  });

  test('a cut in the parts of a split variable bends at zero', async () => {
    const plane = await planeOf({
      objective: [1, 1],
      bounds: [
        [null, null],
        [1, 3],
      ],
      rows: [
        [[1, 0], '<=', 4],
        [[1, 0], '>=', -4],
      ],
    });
    const stage: Stage = {
      changes: [
        { kind: 'split', variable: 'x1', plus: 'p', minus: 'm' },
        { kind: 'shifted', variable: 'x2', part: 'y', by: '1' },
      ],
      earlier: [],
      current: cut({ p: '1', m: '2', y: '1' }, '4'),
    };
    expect(sceneOf(plane, stage, wholeFrame(plane, [], [])).remaining.map(corners)).toEqual([
      ['0,1', '0,3', '2,3', '4,1'],
      ['-1,3', '-2,1', '0,1', '0,3'],
    ]);
  });
});

describe('ticks', () => {
  const texts = (low: string, high: string, whole = false) =>
    ticksFor(range(low, high), 4, whole).marks.map(({ text }) => text);

  test('are round', () => {
    expect(texts('-3', '4')).toEqual(['−2', '0', '2', '4']);
    expect(texts('0', '3/20')).toEqual(['0', '0.05', '0.10', '0.15']);
    expect(texts('-1/2', '3/2', true)).toEqual(['0', '1']);
  });

  test('stay short by a power of ten or an offset', () => {
    const huge = 10n ** 30n;
    expect(ticksFor(range('0', `${3n * huge}`), 4, true).exponent).toBe(30);
    expect(texts('0', `${3n * huge}`)).toEqual(['0', '1', '2', '3']);
    expect(ticksFor(range(`${huge + 1n}`, `${huge + 4n}`), 4, true).offset).toEqual(fraction(huge + 1n));
    expect(texts(`${huge + 1n}`, `${huge + 4n}`)).toEqual(['0', '1', '2', '3']);
  });
});

describe('the layout of a tree', () => {
  test('keeps each level in order and apart, with parents over their children', () => {
    fc.assert(
      fc.property(fc.array(fc.nat(), { maxLength: 60 }), (picks) => {
        const children: number[][] = [[]];
        for (const pick of picks) {
          const open = children.filter((list) => list.length < 2);
          open[pick % open.length].push(children.push([]) - 1);
        }
        const placed = layOutTree(0, (node) => children[node]);
        const xOf = new Map(placed.map(({ node, x }) => [node, x]));
        const lastAt: number[] = [];
        for (const { node, x, depth } of placed) {
          expect(x).toBeGreaterThanOrEqual((lastAt[depth] ?? -1) + 1);
          lastAt[depth] = x;
          const below = children[node].map((child) => xOf.get(child)!);
          expect(x).toBe(below.length === 0 ? x : (below[0] + below.at(-1)!) / 2);
        }
        expect(placed).toHaveLength(children.length);
      }),
      { seed: 11 },
    );
  });

  test('takes a chain 20,000 deep, and packs a zigzag', () => {
    const zigzag = (node: number) => {
      if (node % 2 === 1 || node >= 40_000) return [];
      return node % 4 === 0 ? [node + 1, node + 2] : [node + 2, node + 1];
    };
    const placed = layOutTree(0, zigzag);
    expect(placed).toHaveLength(40_001);
    expect(placed.reduce((most, { x }) => Math.max(most, x), 0)).toBe(1.5);
  });
});
