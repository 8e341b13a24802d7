/**
 * The dual simplex method with bounded variables, used to reach a feasible vertex. Costs that do not suit
 * the first basis are replaced by ones that do, so it needs no first phase; where none was replaced, the
 * vertex that it reaches is optimal.
 */
import TinyQueue from 'tinyqueue';
import { abs } from '../../../math/integer';
import { sign, type Rational } from '../../../math/rational';
import type { ScaledVector } from '../../../math/sparse';
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC } from './lp';
import { canMove, widthOf, type Places, type StandardForm } from './standard-form';
import { STALL_LIMIT, vertexAt, type Vertex } from './vertex';

export type DualEnd =
  | { readonly feasible: true; readonly vertex: Vertex }
  /** A function of the variables that the rows make zero and the bounds make positive. */
  | { readonly feasible: false; readonly contradiction: ScaledVector };

interface Violation {
  readonly variable: number;
  readonly tooLow: boolean;
  readonly amount: Rational;
}

/** `places` is changed into the last basis. */
export function runDualSimplex(form: StandardForm, places: Places, poll: () => void): DualEnd {
  const first = vertexAt(form, places, poll);
  if (chooseLeaving(form, places, first, true) === undefined) return { feasible: true, vertex: first };
  const costs = suitCosts(form, places, first.price(form.costs));

  for (let stalled = 0; ;) {
    const vertex = vertexAt(form, places, poll);
    const bland = stalled >= STALL_LIMIT;
    const leaving = chooseLeaving(form, places, vertex, bland);
    if (leaving === undefined) return { feasible: true, vertex };

    const direction = leaving.tooLow ? 1n : -1n;
    const unit = form.lower.map((_, v) => (v === leaving.variable ? direction : 0n));
    const row = vertex.price({ numerators: unit, denominator: 1n });
    const reduced = vertex.price(costs).numerators;
    const move = ratioTest(form, places, row, reduced, leaving.amount, bland);
    if (move === undefined) {
      const numerators = row.numerators.map((entry, v) => unit[v] * row.denominator - entry);
      return { feasible: false, contradiction: { numerators, denominator: row.denominator } };
    }

    stalled = reduced[move.entering] === 0n ? stalled + 1 : 0;
    for (const v of move.flipped) flip(places, v);
    places[move.entering] = BASIC;
    places[leaving.variable] = leaving.tooLow ? AT_LOWER : AT_UPPER;
  }
}

function flip(places: Places, variable: number): void {
  places[variable] = places[variable] === AT_LOWER ? AT_UPPER : AT_LOWER;
}

/** Makes the basis dual feasible. A variable that would rather move goes to its other bound, if it has one. */
function suitCosts(form: StandardForm, places: Places, reduced: ScaledVector): ScaledVector {
  const numerators = reduced.numerators.map((cost, v) => {
    if (cost === 0n || !canMove(form, places, v, cost < 0n)) return cost;
    if (widthOf(form, v) === null) return places[v] === AT_ZERO ? 0n : -cost;
    flip(places, v);
    return cost;
  });
  return { numerators, denominator: 1n };
}

function chooseLeaving(
  { lower, upper, units }: StandardForm,
  places: Places,
  { values }: Vertex,
  takeFirst: boolean,
): Violation | undefined {
  let worst: Violation | undefined;
  let worstSize: Rational | undefined;
  for (let variable = 0; variable < values.length; variable++) {
    if (places[variable] !== BASIC) continue;
    const value = values[variable];
    const tooLow = lower[variable]?.gt(value) ?? false;
    const side = tooLow ? lower[variable] : upper[variable];
    if (side === null || (!tooLow && side.gte(value))) continue;
    const violation = { variable, tooLow, amount: side.sub(value).abs() };
    if (takeFirst) return violation;
    const size = violation.amount.div(units[variable]);
    if (worstSize === undefined || size.gt(worstSize)) [worst, worstSize] = [violation, size];
  }
  return worst;
}

/**
 * Goes through the variables that can raise `row`, cheapest first. One that cannot make up the shortfall
 * within its bounds is flipped and passed. Undefined where all of them together fall short.
 */
function ratioTest(
  form: StandardForm,
  places: Places,
  { numerators: row, denominator }: ScaledVector,
  reduced: readonly bigint[],
  shortfall: Rational,
  takeFirst: boolean,
): { entering: number; flipped: number[] } | undefined {
  const candidates = [...row.keys()].filter((v) => row[v] !== 0n && canMove(form, places, v, row[v] > 0n));
  const queue = new TinyQueue(candidates, (u, v) => {
    const byRatio = abs(reduced[u] * row[v]) - abs(reduced[v] * row[u]);
    return Number(byRatio) || (takeFirst ? 0 : Number(abs(row[v]) - abs(row[u]))) || u - v;
  });
  const flipped: number[] = [];
  let left = shortfall.mul(denominator);
  for (let v = queue.pop(); v !== undefined; v = queue.pop()) {
    const width = takeFirst ? null : widthOf(form, v);
    if (width !== null) left = left.sub(width.mul(abs(row[v])));
    if (width === null || sign(left) <= 0) return { entering: v, flipped };
    flipped.push(v);
  }
  return undefined;
}
