/** Finds room for the labels of a drawing. A label counts as a row of small discs along its length. */
import type { Box } from './axes';
import { along, moved, towards, type Spot } from './strokes';

export interface Place {
  readonly centre: Spot;
  /** The unit vector in which the text runs. */
  readonly direction: Spot;
  readonly width: number;
}

const RADIUS = 6.5;
const CHARACTER_WIDTH = 6.2;
const LEVEL: Spot = [1, 0];
/** A label of up to this width stays level beside a line; a longer one turns to follow it. */
const LEVEL_WIDTH = 22;
/** Near the ends first, where lines are least crowded. */
const SHARES_ALONG = [0.93, 0.07, 0.86, 0.14, 0.78, 0.22, 0.7, 0.3, 0.6, 0.4, 0.5];

export function widthOf(text: string): number {
  return text.length * CHARACTER_WIDTH + 2;
}

/** A level label that just clears a spot, on the side that a unit vector points to. */
export function beside(spot: Spot, side: Spot, width: number, gap: number): Place {
  const distance = gap + RADIUS + Math.abs(side[0]) * Math.max(width / 2 - RADIUS, 0);
  return { centre: moved(spot, side, distance), direction: LEVEL, width };
}

export function aroundSpot(spot: Spot, width: number): Place[] {
  return [1, 0, 2, 3, 7, 4, 6, 5].map((eighth) => {
    const angle = (eighth * Math.PI) / 4;
    const [dx, dy] = [Math.round(Math.cos(angle)), Math.round(-Math.sin(angle))];
    const centre: Spot = [spot[0] + dx * (width / 2 + (dy === 0 ? 8 : 3)), spot[1] + dy * (RADIUS + 6)];
    return { centre, direction: LEVEL, width };
  });
}

/** First on the side that `outward` points to, then on the other. */
export function alongLine(ends: readonly Spot[], outward: Spot, width: number, gap: number): Place[] {
  const [left, right] = ends.toSorted((p, q) => p[0] - q[0] || q[1] - p[1]);
  const direction = towards(left, right);
  return [outward, moved([0, 0], outward, -1)].flatMap((side) =>
    SHARES_ALONG.map((share) => {
      const spot = along([left, right], share);
      if (width <= LEVEL_WIDTH) return beside(spot, side, width, gap);
      return { centre: moved(spot, side, gap + RADIUS), direction, width };
    }),
  );
}

export function transformOf({ centre, direction }: Place): string {
  const degrees = (Math.atan2(direction[1], direction[0]) * 180) / Math.PI;
  return `translate(${centre[0].toFixed(1)} ${centre[1].toFixed(1)}) rotate(${degrees.toFixed(1)})`;
}

function discsOf({ centre, direction, width }: Place): Spot[] {
  const reach = Math.max(width / 2 - RADIUS, 0);
  const gaps = Math.max(Math.ceil((2 * reach) / RADIUS), 1);
  return Array.from({ length: gaps + 1 }, (_, k) => moved(centre, direction, reach * ((2 * k) / gaps - 1)));
}

function distance(p: Spot, q: Spot): number {
  return Math.hypot(p[0] - q[0], p[1] - q[1]);
}

function distanceToStroke(spot: Spot, [from, to]: readonly Spot[]): number {
  const direction = towards(from, to);
  const projection = (spot[0] - from[0]) * direction[0] + (spot[1] - from[1]) * direction[1];
  return distance(spot, moved(from, direction, Math.max(Math.min(projection, distance(from, to)), 0)));
}

/**
 * Returns a function that picks, among places inside the box and clear of the labels so far, the first that
 * touches the fewest strokes. It gives undefined where there is no room, or none that touches at most `tolerated`.
 */
export function labelPlacer(
  { left, top, width, height }: Box,
  strokes: readonly (readonly Spot[])[],
): (places: readonly Place[], tolerated?: number) => Place | undefined {
  const taken: Spot[] = [];
  const isFree = (disc: Spot): boolean =>
    Math.abs(disc[0] - left - width / 2) <= width / 2 - RADIUS &&
    Math.abs(disc[1] - top - height / 2) <= height / 2 - RADIUS &&
    taken.every((other) => distance(disc, other) >= 2 * RADIUS);
  return (places, tolerated = Infinity) => {
    let best: { place: Place; touched: number } | undefined;
    for (const place of places) {
      const discs = discsOf(place);
      if (!discs.every(isFree)) continue;
      const touched = strokes.filter((ends) =>
        discs.some((disc) => distanceToStroke(disc, ends) < RADIUS),
      ).length;
      if (touched <= tolerated && (!best || touched < best.touched)) best = { place, touched };
      if (touched === 0) break;
    }
    if (best) taken.push(...discsOf(best.place));
    return best?.place;
  };
}
