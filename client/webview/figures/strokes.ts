/** SVG path data, in a drawing's own units. These numbers only place ink; they decide nothing. */

export type Spot = readonly [x: number, y: number];

export function unit([dx, dy]: Spot): Spot {
  const length = Math.hypot(dx, dy) || 1;
  return [dx / length, dy / length];
}

export function towards(from: Spot, to: Spot): Spot {
  return unit([to[0] - from[0], to[1] - from[1]]);
}

export function moved([x, y]: Spot, [dx, dy]: Spot, by: number): Spot {
  return [x + dx * by, y + dy * by];
}

export function along([from, to]: readonly Spot[], share: number): Spot {
  return moved(from, [to[0] - from[0], to[1] - from[1]], share);
}

export function stroke(spots: readonly Spot[]): string {
  return `M${spots.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`;
}

export function outline(spots: readonly Spot[]): string {
  return spots.length > 0 ? `${stroke(spots)}Z` : '';
}

export function arrow(from: Spot, to: Spot): string {
  const [dx, dy] = towards(from, to);
  const barb = (turn: number): Spot => moved(moved(to, [dx, dy], -7), [dy, -dx], turn);
  return stroke([from, to]) + stroke([barb(3.5), to, barb(-3.5)]);
}

/** Short strokes along one side of a line. */
export function fringe(ends: readonly Spot[], outward: Spot): string {
  const count = Math.round(Math.hypot(ends[1][0] - ends[0][0], ends[1][1] - ends[0][1]) / 9);
  return Array.from({ length: count }, (_, k) => along(ends, (k + 0.5) / count))
    .map((spot) => stroke([spot, moved(spot, outward, 5)]))
    .join('');
}

/** One path for them all, since a lattice has thousands. */
export function dots(spots: readonly Spot[], radius: number): string {
  const arc = (dx: number): string => `a${radius} ${radius} 0 1 0 ${dx} 0`;
  return spots.map(([x, y]) => stroke([[x - radius, y]]) + arc(2 * radius) + arc(-2 * radius)).join('');
}
