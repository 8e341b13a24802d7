/** Which part of the plane a picture shows. */
import { fraction, rangeOf, roundDown, roundUp, ZERO, type Fraction, type Range } from '../exact';
import { spacingFor } from './axis';
import type { ModelPlane } from './model-plane';
import { crossing, halfPlane, rectangle, type HalfPlane, type Point, type Polygon } from './plane';

export interface Frame {
  readonly x: Range;
  readonly y: Range;
}

export const TICK_PARTS = 9;
const CROSSED_LINES = 24;
/** How many lengths of the frame a point may lie outside it and still widen it. */
const WIDENING = 2n;
const AXES: readonly HalfPlane[] = [
  { a: 1n, b: 0n, c: 0n },
  { a: 0n, b: 1n, c: 0n },
];

export function polygonOf({ x, y }: Frame): Polygon {
  return rectangle(x.low, x.high, y.low, y.high);
}

export function sidesOfFrame({ x, y }: Frame): HalfPlane[] {
  const one = fraction(1n);
  return [
    halfPlane(one, ZERO, '>=', x.low),
    halfPlane(one, ZERO, '<=', x.high),
    halfPlane(ZERO, one, '>=', y.low),
    halfPlane(ZERO, one, '<=', y.high),
  ];
}

function lengthOf({ low, high }: Range): Fraction {
  return high.sub(low);
}

function isNear(value: Fraction, range: Range, lengths: bigint): boolean {
  const margin = lengthOf(range).mul(lengths);
  return value.gte(range.low.sub(margin)) && value.lte(range.high.add(margin));
}

export function inFrame(point: Point, frame: Frame): boolean {
  return isNear(point.x, frame.x, 0n) && isNear(point.y, frame.y, 0n);
}

/** The region's corners; without any, the crossings of its lines show why. */
function landmarks({ corners, lines }: ModelPlane): readonly Point[] {
  if (corners.length > 0) return corners;
  const sides = [...AXES, ...lines.slice(0, CROSSED_LINES).map(({ side }) => side)];
  return sides.flatMap((p, index) => sides.slice(0, index).flatMap((q) => crossing(p, q) ?? []));
}

/** Holds the values, room on each side where the region goes on, and the origin where that is near. */
function coreRange(values: readonly Fraction[], exits: readonly Fraction[], whole: boolean): Range {
  let { low, high } = rangeOf(values);
  const length = high.sub(low);
  const isTiny = length.equals(0n) || (whole && length.lt(2n));
  const room = isTiny ? fraction(4n) : length.div(2n);
  const [goesDown, goesUp] = [exits.some((exit) => exit.lt(low)), exits.some((exit) => exit.gt(high))];
  if (goesDown) low = low.sub(room);
  if (goesUp) high = high.add(room);
  const scale = isTiny ? { low: low.sub(2n), high: high.add(2n) } : { low, high };
  if (isNear(ZERO, scale, WIDENING)) ({ low, high } = rangeOf([low, high, ZERO]));
  return low.equals(high) ? { low: low.sub(1n), high: high.add(1n) } : { low, high };
}

/** Out to the next ticks and a little more, so that nothing lies on the picture's edge. */
function padded(range: Range, whole: boolean): Range {
  const { size } = spacingFor(lengthOf(range), TICK_PARTS - 2, whole);
  const [first, last] = [roundDown(range.low.div(size)), roundUp(range.high.div(size))];
  const margin = size.mul(last - first).div(12n);
  return { low: size.mul(first).sub(margin), high: size.mul(last).add(margin) };
}

/**
 * The whole region and the `wanted` points. The `passing` points widen the frame only where they are near,
 * since the first points of a run may be so far out that the region would shrink to a dot.
 */
export function wholeFrame(plane: ModelPlane, wanted: readonly Point[], passing: readonly Point[]): Frame {
  const points = [...landmarks(plane), ...wanted];
  const [x, y] = (['x', 'y'] as const).map((axis, index) => {
    const along = (list: readonly Point[]): Fraction[] => list.map((point) => point[axis]);
    return coreRange(along(points), along(plane.exits), plane.integer[index]);
  });
  const near = passing.filter((point) => isNear(point.x, x, WIDENING) && isNear(point.y, y, WIDENING));
  return {
    x: padded(rangeOf([x.low, x.high, ...near.map((point) => point.x)]), plane.integer[0]),
    y: padded(rangeOf([y.low, y.high, ...near.map((point) => point.y)]), plane.integer[1]),
  };
}

/** A few units about a point, however large the whole is, and less where the `detail` near it is smaller. */
export function closeFrame(whole: Frame, centre: Point, detail: readonly Point[] = []): Frame {
  const offsets = detail.flatMap(({ x, y }) => [x.sub(centre.x).abs(), y.sub(centre.y).abs()]);
  const spread = rangeOf([ZERO, ...offsets])
    .high.mul(3n)
    .div(2n);
  const about = (middle: Fraction, range: Range): Range => {
    const limits = [lengthOf(range).div(5n), fraction(9n, 2n), ...(spread.gt(0n) ? [spread] : [])];
    const radius = rangeOf(limits).low;
    return { low: middle.sub(radius), high: middle.add(radius) };
  };
  return { x: about(centre.x, whole.x), y: about(centre.y, whole.y) };
}
