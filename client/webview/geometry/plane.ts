/** Exact convex geometry in the plane. Every set is closed, and nothing here rounds. */
import { fraction, signedTop, type Fraction } from '../exact';

export interface Point {
  readonly x: Fraction;
  readonly y: Fraction;
}

/** a·x + b·y ≤ c */
export interface HalfPlane {
  readonly a: bigint;
  readonly b: bigint;
  readonly c: bigint;
}

/** Its distinct corners, anticlockwise. Two corners are a segment, one is a point, none is the empty set. */
export type Polygon = readonly Point[];

export function halfPlane(a: Fraction, b: Fraction, relation: '<=' | '>=', c: Fraction): HalfPlane {
  const scale = (relation === '<=' ? 1n : -1n) * a.d * b.d * c.d;
  const whole = (value: Fraction): bigint => signedTop(value) * (scale / value.d);
  return { a: whole(a), b: whole(b), c: whole(c) };
}

export function opposite({ a, b, c }: HalfPlane): HalfPlane {
  return { a: -a, b: -b, c: -c };
}

/** False for 0 ≤ c, which holds everywhere or nowhere. */
function hasBoundary({ a, b }: HalfPlane): boolean {
  return a !== 0n || b !== 0n;
}

/** Has the sign of a·x + b·y − c. It reduces no fraction, which keeps thousands of cuts quick. */
function excess({ a, b, c }: HalfPlane, { x, y }: Point): bigint {
  return a * signedTop(x) * y.d + b * signedTop(y) * x.d - c * x.d * y.d;
}

export function holds(side: HalfPlane, point: Point): boolean {
  return excess(side, point) <= 0n;
}

export function samePoint(p: Point, q: Point): boolean {
  return p.x.equals(q.x) && p.y.equals(q.y);
}

export function clip(polygon: Polygon, side: HalfPlane): Polygon {
  const excesses = polygon.map((corner) => excess(side, corner));
  if (excesses.every((value) => value <= 0n)) return polygon;
  const corners: Point[] = [];
  polygon.forEach((p, index) => {
    const next = (index + 1) % polygon.length;
    if (excesses[index] <= 0n) corners.push(p);
    // A segment's one edge would otherwise be crossed twice.
    if (excesses[index] * excesses[next] >= 0n || (polygon.length === 2 && index === 1)) return;
    const q = polygon[next];
    const [atP, atQ] = [excesses[index] * q.x.d * q.y.d, excesses[next] * p.x.d * p.y.d];
    const along = fraction(atP, atP - atQ);
    corners.push({ x: q.x.sub(p.x).mul(along).add(p.x), y: q.y.sub(p.y).mul(along).add(p.y) });
  });
  return corners;
}

export function clipAll(polygon: Polygon, sides: readonly HalfPlane[]): Polygon {
  return sides.reduce(clip, polygon);
}

/** The closure of what a half-plane takes from a polygon: empty where it only touches it. */
export function removedBy(polygon: Polygon, side: HalfPlane): Polygon {
  return polygon.every((corner) => holds(side, corner)) ? [] : clip(polygon, opposite(side));
}

/** The part of a half-plane's boundary line that lies in a polygon. */
export function boundaryIn(polygon: Polygon, side: HalfPlane): Polygon {
  return hasBoundary(side) ? clip(clip(polygon, side), opposite(side)) : [];
}

/** Where two boundary lines meet; undefined for parallel ones. */
export function crossing(p: HalfPlane, q: HalfPlane): Point | undefined {
  const determinant = p.a * q.b - q.a * p.b;
  if (determinant === 0n) return undefined;
  return { x: fraction(p.c * q.b - q.c * p.b, determinant), y: fraction(p.a * q.c - q.a * p.c, determinant) };
}

export function rectangle(left: Fraction, right: Fraction, bottom: Fraction, top: Fraction): Polygon {
  return [
    { x: left, y: bottom },
    { x: right, y: bottom },
    { x: right, y: top },
    { x: left, y: top },
  ];
}

/** By Cramer's rule, any two of the boundary lines that cross do so at coordinates below this in size. */
export function reachOf(sides: readonly HalfPlane[]): Fraction {
  let largest = 1n;
  for (const { a, b, c } of sides) {
    for (const square of [a * a, b * b, c * c]) if (square > largest) largest = square;
  }
  return fraction(2n * largest + 1n);
}

/** Stands for the whole plane: a region that touches its edge is unbounded. */
export function squareOf(reach: Fraction): Polygon {
  return rectangle(reach.neg(), reach, reach.neg(), reach);
}
