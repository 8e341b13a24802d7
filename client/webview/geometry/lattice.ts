/** The points of a frame at which the integer variables are integers. */
import { fraction, roundDown, roundUp, type Range } from '../exact';
import { polygonOf, type Frame } from './frame';
import { axisSide } from './model-plane';
import { boundaryIn, clipAll, holds, type HalfPlane, type Point, type Polygon } from './plane';

export type Lattice =
  | { readonly kind: 'points'; readonly inside: readonly Point[]; readonly outside: readonly Point[] }
  /** One variable is continuous, so the feasible set is a comb of segments. */
  | { readonly kind: 'segments'; readonly inside: readonly Polygon[] }
  | { readonly kind: 'too-dense' | 'continuous' };

/** Along one axis. More would run together. */
const MAX_LATTICE_LINES = 48;

function integersIn({ low, high }: Range): bigint[] | undefined {
  const first = roundUp(low);
  const count = roundDown(high) - first + 1n;
  if (count > MAX_LATTICE_LINES) return undefined;
  return Array.from({ length: Number(count) }, (_, k) => first + BigInt(k));
}

export function latticeOf(frame: Frame, integer: readonly boolean[], sides: readonly HalfPlane[]): Lattice {
  if (!integer[0] && !integer[1]) return { kind: 'continuous' };
  const [xs, ys] = [frame.x, frame.y].map((range, axis) => (integer[axis] ? integersIn(range) : []));
  if (!xs || !ys) return { kind: 'too-dense' };
  if (integer[0] !== integer[1]) {
    const region = clipAll(polygonOf(frame), sides);
    const teeth = [...xs, ...ys].map((at) => boundaryIn(region, axisSide(integer[0] ? 0 : 1, '<=', `${at}`)));
    return { kind: 'segments', inside: teeth.filter((tooth) => tooth.length > 0) };
  }
  const inside: Point[] = [];
  const outside: Point[] = [];
  for (const x of xs) {
    for (const y of ys) {
      const point = { x: fraction(x), y: fraction(y) };
      (sides.every((side) => holds(side, point)) ? inside : outside).push(point);
    }
  }
  return { kind: 'points', inside, outside };
}
