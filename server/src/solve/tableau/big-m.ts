/**
 * Bounds on Σ x_j that provably keep an optimal point, and the least x0 that a cutting method need reach.
 * Each starts from an optimal tableau of the relaxation. If the run is stopped meanwhile, each falls back on
 * the proximity bound, which takes no pivots.
 */
import { bitLength } from '../../math/integer';
import { ceil, floor, MINUS_ONE, ZERO, type Rational } from '../../math/rational';
import { combine, primitive, vector, type Vector } from '../../math/vector';
import type { Label, MRowStep } from '../../protocol';
import { primalSimplex, type SimplexWatcher } from './simplex';
import type { StandardForm } from './standard-form';
import { appendRow, columnsOf, currentRow, entry, withObjective, type Tableau } from './tableau';

export interface BigM {
  readonly m: bigint;
  readonly origin: MRowStep['origin'];
  /** Where M is the relaxation's own maximum: the tableau that shows it, with Σ x_j as its objective. */
  readonly witness?: Tableau;
}

export function provenM(form: StandardForm, optimum: Tableau, watcher: SimplexWatcher): BigM {
  const witness = maximise(optimum, sumOf(optimum, new Map(columnsOf(optimum).map((j) => [j, 1n]))), watcher);
  if (witness) return { m: roundSum(form, entry(witness, 0, 0)), origin: 'relaxation', witness };
  const [byRanges, byProximity] = [rangesM(form, optimum, watcher), proximityM(form, optimum)];
  return byRanges !== undefined && byRanges <= byProximity
    ? { m: byRanges, origin: 'ranges' }
    : { m: byProximity, origin: 'proximity' };
}

/**
 * Cook, Gerards, Schrijver and Tardos (1986): if there is an optimal point at all, one differs from any LP
 * optimum by less than one step along each of n integer edge directions, whose entries are subdeterminants
 * of the rows' directions. Hadamard's inequality bounds those.
 */
export function proximityM(form: StandardForm, optimum: Tableau): bigint {
  const n = optimum.nonBasic.length;
  const directions = new Map<string, bigint>();
  for (const { row } of form.first.lines.slice(n + 1)) {
    const direction = primitive(row.numerators.slice(1));
    const leading = direction.find((each) => each !== 0n);
    if (leading === undefined) continue;
    const squaredLength = direction.reduce((sum, each) => sum + each * each, 0n);
    directions.set(direction.map((each) => (leading < 0n ? -each : each)).join(), squaredLength);
  }
  const longest = [...directions.values()].sort((a, b) => Number(b - a)).slice(0, Math.max(n - 1, 0));
  const determinant = floorSquareRoot(longest.reduce((product, each) => product * each, 1n));
  const sum = columnsOf(optimum).reduce((total, j) => total.add(entry(optimum, j, 0)), ZERO);
  return roundSum(form, sum.add(BigInt(n * n) * determinant));
}

/** Appends `M − Σ x_j ≥ 0`. */
export function withMRow(form: StandardForm, tableau: Tableau, m: bigint): Tableau {
  const label: Label = { role: 'm', text: `${form.cutPrefix}M` };
  const definition = vector([m, ...tableau.nonBasic.map(() => 1n)]);
  return appendRow(tableau, label, isPure(form), currentRow(tableau, definition));
}

export interface Least {
  readonly x0: Rational;
  /** Where it holds over the whole relaxation: the tableau that shows it, with −x0 as its objective. */
  readonly witness?: Tableau;
}

/** The least x0 over the relaxation or, where there is none, over a box that keeps an optimal point. */
export function leastObjective(
  form: StandardForm,
  optimum: Tableau,
  watcher: SimplexWatcher,
): Least | undefined {
  const { definition } = form.first.lines[0].quantity;
  const negated = combine(definition.numerators.length, [[MINUS_ONE, definition]]);
  const witness = maximise(optimum, negated, watcher);
  if (witness) return { x0: entry(witness, 0, 0).neg(), witness };
  // The 1 keeps the LP optimum inside, since M is rounded down.
  const boxed = maximise(withMRow(form, optimum, proximityM(form, optimum) + 1n), negated, watcher);
  return boxed && { x0: entry(boxed, 0, 0).neg() };
}

/** Both parts of a split variable can grow together for ever, but one of them may always be 0. */
function rangesM(form: StandardForm, optimum: Tableau, watcher: SimplexWatcher): bigint | undefined {
  const greatest = (weights: [column: number, weight: bigint][]): bigint | undefined => {
    const witness = maximise(optimum, sumOf(optimum, new Map(weights)), watcher);
    return witness && roundSum(form, entry(witness, 0, 0));
  };
  let m = greatest(form.placements.flatMap(({ plus, minus }) => (minus === undefined ? [[plus, 1n]] : [])));
  for (const { plus, minus } of form.placements) {
    if (m === undefined || minus === undefined) continue;
    const [up, down] = [1n, -1n].map((way) =>
      greatest([
        [plus, way],
        [minus, -way],
      ]),
    );
    m =
      up === undefined || down === undefined
        ? undefined
        : m + [up, down].reduce((a, b) => (a > b ? a : b), 0n);
  }
  return m;
}

function maximise(
  feasible: Tableau,
  definition: Vector,
  { stopReason }: SimplexWatcher,
): Tableau | undefined {
  const end = primalSimplex(withObjective(feasible, definition), { stopReason });
  return end.status === 'optimal' ? end.tableau : undefined;
}

/** Σ weight · x_column, as a row of the first tableau. */
function sumOf(tableau: Tableau, weights: ReadonlyMap<number, bigint>): Vector {
  return vector([0n, ...columnsOf(tableau).map((column) => -(weights.get(column) ?? 0n))]);
}

function isPure({ first }: StandardForm): boolean {
  return first.nonBasic.every(({ integer }) => integer);
}

function roundSum(form: StandardForm, sum: Rational): bigint {
  return isPure(form) ? floor(sum) : ceil(sum);
}

/** Newton's method, from above. */
function floorSquareRoot(square: bigint): bigint {
  let root = 1n << BigInt(Math.ceil(bitLength(square) / 2));
  while (root * root > square) root = (root + square / root) / 2n;
  return root;
}
