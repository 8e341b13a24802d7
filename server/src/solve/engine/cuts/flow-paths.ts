/**
 * Van Roy and Wolsey's flow path cuts, which for lot sizing are the (l, S) inequalities.
 *
 * Rows are summed along a path, and each partial sum is relaxed to Σ weight·t ≥ need, over distances t ≥ 0
 * from bounds. Suppose that t first has a weight when the greatest need so far is `before`, and can only be
 * positive if an integer y is. Then (greatest need − before)·y may stand for weight·t: the earlier terms
 * cover `before` by themselves, and y covers the rest. All of it is done in integers.
 */
import { gcd } from '../../../math/integer';
import { floatActivity, type Constraint } from '../constraint';
import { boundIndex, type Bound } from '../domain';
import type { Cut, Region } from './cut';
import { ExactRow } from './exact-row';
import { shorten } from './shorten';

const MAX_PATH = 12;
const LONGEST_ROW = 60;
/** In terms visited. */
const MAX_WORK = 100_000;
const TOLERANCE = 1e-6;
/** As a part of the need. */
const LEAST_VIOLATION = 1e-3;

interface Term {
  readonly origin: Bound;
  readonly distance: number;
  /** Of t, in the sum as it stands, and the greatest in any partial sum. */
  current: bigint;
  weight: bigint;
  before: bigint;
}

/** Σ current·t ≥ side. `need` is the greatest side so far, or 0. */
interface Path {
  readonly rows: Constraint[];
  readonly terms: Map<number, Term>;
  side: bigint;
  need: bigint;
}

interface Scene {
  readonly values: Float64Array;
  readonly region: Region;
  /** For a continuous column from 0, the integer column from 0 that must be positive for it to be. */
  readonly switches: Map<number, number>;
}

export function findFlowPathCuts(rows: readonly Constraint[], values: Float64Array, region: Region): Cut[] {
  const scene = { values, region, switches: findSwitches(rows, values, region) };
  if (scene.switches.size === 0) return [];
  const balances = rows.filter(
    ({ integral, columns }) => !integral && columns.length <= LONGEST_ROW && !isSwitchRow(columns, region),
  );
  const rowsOf = new Map<number, Constraint[]>();
  for (const row of balances) {
    for (const column of row.columns) if (!rowsOf.get(column)?.push(row)) rowsOf.set(column, [row]);
  }

  const cuts: Cut[] = [];
  const sum = new ExactRow(values.length);
  let work = 0;
  for (const start of balances) {
    for (const sign of [1n, -1n]) {
      const path: Path = { rows: [], terms: new Map(), side: 0n, need: 0n };
      let [best, upper] = [LEAST_VIOLATION, undefined as bigint | undefined];
      for (let alive = addRow(path, start, sign, scene); alive; alive = extend(path, rowsOf, scene)) {
        work += path.terms.size;
        const violation = path.rows.length > 1 ? violationOf(path, scene) : 0;
        if (violation > best) [best, upper] = [violation, writeCut(path, scene, sum)];
      }
      const short = upper === undefined ? undefined : shorten('flow path', sum, upper, region);
      if (short) cuts.push(short.cut);
    }
    if (work > MAX_WORK) break;
  }
  return cuts;
}

function isSwitchRow(columns: Int32Array, { integer }: Region): boolean {
  return columns.length === 2 && integer[columns[0]] !== integer[columns[1]];
}

function findSwitches(
  rows: readonly Constraint[],
  values: Float64Array,
  region: Region,
): Map<number, number> {
  const switches = new Map<number, number>();
  for (const { columns, coefficients, lower, upper } of rows) {
    if (!isSwitchRow(columns, region) || columns.some((j) => region.lower[j] !== 0)) continue;
    const position = region.integer[columns[0]];
    const [flow, gate] = [columns[position], columns[1 - position]];
    const isShutAtZero = (coefficients[position] > 0n ? upper : lower) === 0n;
    const known = switches.get(flow);
    if (isShutAtZero && (known === undefined || values[gate] < values[known])) switches.set(flow, gate);
  }
  return switches;
}

/** False where the row has no side in this direction, or a column with no bound. The path is then spoilt. */
function addRow(path: Path, row: Constraint, factor: bigint, { values, region, switches }: Scene): boolean {
  const side = factor > 0n ? row.lower : row.upper;
  if (side === null) return false;
  path.rows.push(row);
  path.side += factor * side;
  for (const [k, column] of row.columns.entries()) {
    let term = path.terms.get(column);
    if (term === undefined) {
      const isNearerUpper = region.upper[column] - values[column] < values[column] - region.lower[column];
      const origin = region.box[boundIndex(column, isNearerUpper && !switches.has(column))];
      if (origin === undefined) return false;
      term = {
        origin,
        distance: Math.abs(values[column] - origin.float),
        current: 0n,
        weight: 0n,
        before: 0n,
      };
      path.terms.set(column, term);
    }
    const amount = factor * row.coefficients[k];
    path.side -= amount * term.origin.value;
    term.current += term.origin.isUpper ? -amount : amount;
    if (term.weight === 0n) term.before = path.need;
    if (term.current > term.weight) term.weight = term.current;
  }
  if (path.side > path.need) path.need = path.side;
  return true;
}

/** Follows the largest outflow into a tight row that takes it in. */
function extend(path: Path, rowsOf: Map<number, Constraint[]>, scene: Scene): boolean {
  if (path.rows.length === MAX_PATH) return false;
  let [column, most] = [-1, 0];
  for (const [j, { current, distance }] of path.terms) {
    const outflow = current < 0n && distance > TOLERANCE ? -Number(current) * distance : 0;
    if (outflow > most && scene.region.integer[j] === 0) [column, most] = [j, outflow];
  }
  const term = path.terms.get(column);
  if (term === undefined) return false;
  const coefficient = term.origin.isUpper ? -term.current : term.current;
  for (const row of rowsOf.get(column) ?? []) {
    if (path.rows.includes(row)) continue;
    const pivot = row.coefficients[row.columns.indexOf(column)];
    const side = pivot > 0n === coefficient < 0n ? row.floatLower : row.floatUpper;
    if (!(Math.abs(floatActivity(row, scene.values) - side) <= TOLERANCE)) continue;
    const shared = pivot > 0n ? gcd(pivot, coefficient) : -gcd(pivot, coefficient);
    scale(path, pivot / shared);
    return addRow(path, row, -coefficient / shared, scene);
  }
  return false;
}

function scale(path: Path, factor: bigint): void {
  if (factor === 1n) return;
  path.side *= factor;
  path.need *= factor;
  for (const term of path.terms.values()) {
    term.current *= factor;
    term.weight *= factor;
    term.before *= factor;
  }
}

/** The value of the integer that can stand for a term: its switch, or else itself if it is an integer. */
function gateValue(column: number, { distance }: Term, { values, region, switches }: Scene): number {
  const gate = switches.get(column);
  return gate !== undefined ? values[gate] : region.integer[column] === 1 ? distance : Infinity;
}

function violationOf({ terms, need }: Path, scene: Scene): number {
  let supply = 0;
  for (const [column, term] of terms) {
    if (term.weight === 0n) continue;
    const [own, gate] = [Number(term.weight) * term.distance, gateValue(column, term, scene)];
    supply += gate === Infinity ? own : Math.min(own, Number(need - term.before) * gate);
  }
  return need === 0n ? 0 : 1 - supply / Number(need);
}

/** Writes the cut into `sum`, negated so that it has an upper side, and returns that side. */
function writeCut({ terms, need }: Path, scene: Scene, sum: ExactRow): bigint {
  let upper = -need;
  sum.clear();
  for (const [column, term] of terms) {
    const { origin, weight, distance } = term;
    if (weight === 0n) continue;
    const rest = need - term.before;
    const gate = scene.switches.get(column);
    if (gate !== undefined && Number(rest) * scene.values[gate] <= Number(weight) * distance) {
      sum.addTerm(gate, -rest);
      continue;
    }
    const least = scene.region.integer[column] === 1 && rest < weight ? rest : weight;
    const coefficient = origin.isUpper ? least : -least;
    sum.addTerm(column, coefficient);
    upper += coefficient * origin.value;
  }
  return upper;
}
