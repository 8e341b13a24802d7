/** Finds room for the labels of a picture, in the drawing's own units. */
import type { Box } from './axes';
import { along, moved, type Spot } from './strokes';

const LABEL_HEIGHT = 15;
const CHARACTER_WIDTH = 7;
const GAP = 5;
/** Near the ends first, where lines are least crowded. */
const PLACES_ALONG = [0.06, 0.94, 0.14, 0.86, 0.24, 0.76, 0.36, 0.64, 0.5];

export function widthOf(characters: number): number {
  return characters * CHARACTER_WIDTH + 2;
}

/** The centre of a label that just clears a spot, in the direction of a unit vector. */
export function beside(spot: Spot, direction: Spot, width: number, gap = GAP): Spot {
  return moved(
    spot,
    direction,
    gap + (Math.abs(direction[0]) * width + Math.abs(direction[1]) * LABEL_HEIGHT) / 2,
  );
}

/** On the side that `outward` points to, if there is room; else on the other. */
export function alongLine(ends: readonly Spot[], outward: Spot, width: number): Spot[] {
  return [outward, [-outward[0], -outward[1]] as const].flatMap((direction) =>
    PLACES_ALONG.map((t) => beside(along(ends, t), direction, width)),
  );
}

export function aroundSpot(spot: Spot, width: number): Spot[] {
  const directions: Spot[] = [
    [0.7, -0.7],
    [0, -1],
    [1, 0],
    [-0.7, -0.7],
    [0.7, 0.7],
    [-1, 0],
    [0, 1],
    [-0.7, 0.7],
  ];
  return directions.map((direction) => beside(spot, direction, width, 8));
}

function crosses([from, to]: readonly Spot[], [x, y]: Spot, width: number): boolean {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const isBeside =
    Math.abs(dx * (y - from[1]) - dy * (x - from[0])) >
    (Math.abs(dx) * LABEL_HEIGHT + Math.abs(dy) * width) / 2;
  const isBeyond =
    Math.abs(x - (from[0] + to[0]) / 2) > (Math.abs(dx) + width) / 2 ||
    Math.abs(y - (from[1] + to[1]) / 2) > (Math.abs(dy) + LABEL_HEIGHT) / 2;
  return !isBeside && !isBeyond;
}

/**
 * Returns a function that takes the first of some centres at which a label is inside the box and on no other
 * label, if possible on no line either. It gives undefined where there is no room.
 */
export function labelPlacer(
  box: Box,
  lines: readonly (readonly Spot[])[],
): (centres: readonly Spot[], width: number) => Spot | undefined {
  const taken: { centre: Spot; width: number }[] = [];
  return (centres, width) => {
    const free = centres.filter(
      ([x, y]) =>
        Math.abs(x - box.left - box.width / 2) <= (box.width - width) / 2 &&
        Math.abs(y - box.top - box.height / 2) <= (box.height - LABEL_HEIGHT) / 2 &&
        taken.every(
          (other) =>
            Math.abs(x - other.centre[0]) >= (width + other.width) / 2 ||
            Math.abs(y - other.centre[1]) >= LABEL_HEIGHT,
        ),
    );
    const centre = free.find((spot) => !lines.some((line) => crosses(line, spot, width))) ?? free.at(0);
    if (centre) taken.push({ centre, width });
    return centre;
  };
}
