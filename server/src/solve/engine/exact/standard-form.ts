/**
 * An LP as the simplex sees it. Each row is scaled to integers, and its activity is a variable like any
 * other: the columns come first, and row i is variable `columnCount + i`.
 */
import { abs } from '../../../math/integer';
import { ZERO, type Rational } from '../../../math/rational';
import { transpose, type ScaledVector, type SparseRow } from '../../../math/sparse';
import { vectorOf } from '../../../math/vector';
import { toDense } from '../../../model/linear';
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC, type Basis, type Lp } from './lp';

export interface StandardForm {
  readonly columnCount: number;
  /** With ascending indices. */
  readonly rows: readonly SparseRow[];
  readonly columns: readonly SparseRow[];
  /** What each row was multiplied by. */
  readonly rowScales: readonly bigint[];
  readonly lower: readonly (Rational | null)[];
  readonly upper: readonly (Rational | null)[];
  /** By variable: the size of one natural step, so that the choice of a pivot ignores a row's scale. */
  readonly units: readonly bigint[];
  readonly costs: ScaledVector;
}

/** By variable, one of the codes of a `Basis`. */
export type Places = Uint8Array;

export function standardFormOf(lp: Lp, poll: () => void): StandardForm {
  const columnCount = lp.columns.length;
  const lower = lp.columns.map((column) => column.lower);
  const upper = lp.columns.map((column) => column.upper);
  const units = lp.columns.map(() => 1n);
  const rowScales: bigint[] = [];
  const unsorted = lp.rows.map((row): SparseRow => {
    poll();
    const { numerators, denominator } = vectorOf(row.coefficients);
    rowScales.push(denominator);
    lower.push(row.lower?.mul(denominator) ?? null);
    upper.push(row.upper?.mul(denominator) ?? null);
    units.push(numerators.reduce((most, value) => (abs(value) > most ? abs(value) : most), 1n));
    return { indices: row.indices, values: numerators };
  });
  const columns = transpose(unsorted, columnCount);
  const rows = transpose(columns, unsorted.length);
  const costs = vectorOf(toDense(lp.objective, lower.length));
  return { columnCount, rows, columns, rowScales, lower, upper, units, costs };
}

export function hasCrossedSides({ lower, upper }: StandardForm): boolean {
  return lower.some((side, v) => side !== null && upper[v]?.lt(side));
}

/** Without a basis to start from, every row is basic and each column is at its cheaper bound. */
export function placesOf(form: StandardForm, basis: Basis | undefined): Places {
  const { columnCount } = form;
  return Uint8Array.from(form.lower, (_, v) => {
    const cheaper = form.costs.numerators[v] < 0n ? AT_UPPER : AT_LOWER;
    const wish = v < columnCount ? (basis?.columns[v] ?? cheaper) : (basis?.rows[v - columnCount] ?? BASIC);
    return wish === BASIC ? BASIC : restingPlace(form, v, wish);
  });
}

export function basisOf({ columnCount }: StandardForm, places: Places): Basis {
  return { columns: places.slice(0, columnCount), rows: places.slice(columnCount) };
}

/** Where a variable can stand outside the basis. */
export function restingPlace({ lower, upper }: StandardForm, variable: number, wish?: number): number {
  if (upper[variable] !== null && (wish === AT_UPPER || lower[variable] === null)) return AT_UPPER;
  return lower[variable] === null ? AT_ZERO : AT_LOWER;
}

/** The values of the non-basic variables, and zero for the basic ones. */
export function restingValues({ lower, upper }: StandardForm, places: Places): Rational[] {
  return lower.map(
    (side, v) => (places[v] === AT_LOWER ? side : places[v] === AT_UPPER ? upper[v] : null) ?? ZERO,
  );
}

/** Whether a non-basic variable has room to rise, or else to fall. */
export function canMove(form: StandardForm, places: Places, variable: number, rising: boolean): boolean {
  if (places[variable] === BASIC || places[variable] === (rising ? AT_UPPER : AT_LOWER)) return false;
  const [lower, upper] = [form.lower[variable], form.upper[variable]];
  return lower === null || upper === null || !lower.equals(upper);
}

/** The distance between a variable's bounds; null where it is infinite. */
export function widthOf({ lower, upper }: StandardForm, variable: number): Rational | null {
  const side = lower[variable];
  return side && (upper[variable]?.sub(side) ?? null);
}
