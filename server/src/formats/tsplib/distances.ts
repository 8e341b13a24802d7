/**
 * TSPLIB's distance functions. The library defines them in double precision, so they are computed that way,
 * and the whole numbers that come out are the model's exact data.
 */

export type Position = readonly number[];

export interface Metric {
  readonly dimensions: 2 | 3;
  readonly distance: (a: Position, b: Position) => number;
}

/** The library's own values, which are not the best known. */
const PI = 3.141592;
const EARTH_RADIUS = 6378.388;

const nearest = (value: number): number => Math.floor(value + 0.5);
const gaps = (a: Position, b: Position): number[] => a.map((value, k) => Math.abs(value - b[k]));
const squared = (a: Position, b: Position): number => gaps(a, b).reduce((sum, gap) => sum + gap * gap, 0);

const euclidean = (a: Position, b: Position): number => nearest(Math.sqrt(squared(a, b)));
const manhattan = (a: Position, b: Position): number => nearest(gaps(a, b).reduce((sum, gap) => sum + gap));
const maximum = (a: Position, b: Position): number => Math.max(...gaps(a, b).map(nearest));

/** A GEO coordinate is degrees.minutes. */
export function degreesOf(coordinate: number): number {
  const whole = Math.trunc(coordinate);
  return whole + (5 * (coordinate - whole)) / 3;
}

function geographical(a: Position, b: Position): number {
  const [latitudeA, longitudeA, latitudeB, longitudeB] = [...a, ...b].map((v) => (PI * degreesOf(v)) / 180);
  const p = Math.cos(longitudeA - longitudeB);
  const q = Math.cos(latitudeA - latitudeB);
  const r = Math.cos(latitudeA + latitudeB);
  // Rounding can push the cosine of two equal places just past 1.
  const cosine = Math.max(-1, Math.min(1, 0.5 * ((1 + p) * q - (1 - p) * r)));
  return Math.floor(EARTH_RADIUS * Math.acos(cosine) + 1);
}

export const METRICS = new Map<string, Metric>([
  ['EUC_2D', { dimensions: 2, distance: euclidean }],
  ['EUC_3D', { dimensions: 3, distance: euclidean }],
  ['CEIL_2D', { dimensions: 2, distance: (a, b) => Math.ceil(Math.sqrt(squared(a, b))) }],
  ['MAN_2D', { dimensions: 2, distance: manhattan }],
  ['MAN_3D', { dimensions: 3, distance: manhattan }],
  ['MAX_2D', { dimensions: 2, distance: maximum }],
  ['MAX_3D', { dimensions: 3, distance: maximum }],
  ['ATT', { dimensions: 2, distance: (a, b) => Math.ceil(Math.sqrt(squared(a, b) / 10)) }],
  ['GEO', { dimensions: 2, distance: geographical }],
]);

/** Which cells (row, column) an explicit layout lists, row by row. */
export type Layout = (row: number, column: number) => boolean;

const upper: Layout = (row, column) => column > row;
const lower: Layout = (row, column) => column < row;
const upperWithDiagonal: Layout = (row, column) => column >= row;
const lowerWithDiagonal: Layout = (row, column) => column <= row;

/** A triangle by columns is the opposite triangle by rows, since the matrix is symmetric. */
export const LAYOUTS = new Map<string, Layout>([
  ['FULL_MATRIX', () => true],
  ['UPPER_ROW', upper],
  ['LOWER_ROW', lower],
  ['UPPER_DIAG_ROW', upperWithDiagonal],
  ['LOWER_DIAG_ROW', lowerWithDiagonal],
  ['UPPER_COL', lower],
  ['LOWER_COL', upper],
  ['UPPER_DIAG_COL', lowerWithDiagonal],
  ['LOWER_DIAG_COL', upperWithDiagonal],
]);
