/**
 * Looks, in doubles, for the best way to round a row: the divisor, and the bound from which each integer
 * variable is measured. This is Marchand and Wolsey's complemented mixed-integer rounding.
 */
import { MIN_EFFICACY } from './cut';
import type { ShiftedRow } from './shifted-row';

/** Outside these the constant's fractional part gives a weak or an ill-scaled cut. */
const LEAST_FRACTION = 0.005;
const GREATEST_FRACTION = 0.995;
const MAX_DIVISORS = 8;
const MAX_COMPLEMENTS = 20;
const INSIDE = 1e-6;

/** The divisor is the weight of one of the integer terms, halved so many times. */
export interface Choice {
  readonly term: number;
  readonly halvings: number;
  readonly divisor: number;
  /** The violation over the norm, in the row's own terms. */
  readonly efficacy: number;
}

/** Leaves the row complemented as the choice needs it. `favourite` is a column to try first as the divisor. */
export function chooseRounding(row: ShiftedRow, favourite: number): Choice | undefined {
  const { weights, ranges } = row.integers;
  const inside = termsInside(row, favourite);
  let best: Choice | undefined;
  const attempt = (term: number, halvings: number): boolean => {
    const divisor = Math.abs(weights[term]) / (1 << halvings);
    const efficacy = efficacyOf(row, inside, divisor, (best?.efficacy ?? MIN_EFFICACY) * (1 + 1e-6));
    if (efficacy > 0) best = { term, halvings, divisor, efficacy };
    return efficacy > 0;
  };
  const tried: number[] = [];
  for (const term of inside) {
    const divisor = Math.abs(weights[term]);
    if (tried.some((other) => Math.abs(other - divisor) < 1e-9 * divisor)) continue;
    attempt(term, 0);
    if (tried.push(divisor) === MAX_DIVISORS) break;
  }
  if (!best) return undefined;
  const { term } = best;
  for (let halvings = 1; halvings <= 3; halvings++) attempt(term, halvings);
  for (const other of inside.slice(0, MAX_COMPLEMENTS)) {
    if (ranges[other] === Infinity) continue;
    row.complement(other);
    if (!attempt(term, best.halvings)) row.complement(other);
  }
  return best;
}

/** The integer terms that are not at their bounds, the deepest first. None if all have integer values. */
function termsInside({ integers }: ShiftedRow, favourite: number): number[] {
  const { count, sources, weights, values, ranges } = integers;
  const inside: number[] = [];
  let isFractional = false;
  for (let k = 0; k < count; k++) {
    if (Math.abs(values[k]) <= INSIDE || Math.abs(weights[k]) <= 1e-7) continue;
    inside.push(k);
    isFractional ||= Math.abs(values[k] - Math.round(values[k])) > INSIDE;
  }
  const depth = (k: number): number =>
    sources[k] === favourite ? 2 : Math.min(values[k], ranges[k] - values[k], 1);
  return isFractional ? inside.sort((a, b) => depth(b) - depth(a)) : [];
}

/** Zero unless it is above `least`. Only the terms inside their bounds decide the violation. */
function efficacyOf(row: ShiftedRow, inside: readonly number[], divisor: number, least: number): number {
  const { count, weights, values } = row.integers;
  const scale = 1 / divisor;
  const constant = row.constant * scale;
  const fraction = constant - Math.floor(constant);
  if (!(fraction >= LEAST_FRACTION && fraction <= GREATEST_FRACTION) || Math.abs(constant) > 1e9) return 0;
  const stretch = 1 / (1 - fraction);
  let violation = row.continuousActivity * stretch * scale - Math.floor(constant);
  for (const k of inside) violation += rounded(weights[k] * scale, fraction, stretch) * values[k];
  if (violation < 1e-4) return 0;
  const mostSquares = (violation / least) ** 2;
  let squares = row.continuousSquares * (stretch * scale) ** 2;
  for (let k = 0; k < count && squares < mostSquares; k++) {
    const weight = rounded(weights[k] * scale, fraction, stretch);
    squares += weight * weight;
  }
  return squares < mostSquares ? violation / Math.sqrt(squares) : 0;
}

/** What rounding makes of an integer term's weight. `stretch` is 1 / (1 − fraction). */
export function rounded(weight: number, fraction: number, stretch: number): number {
  const whole = Math.floor(weight);
  const excess = weight - whole - fraction;
  return excess > 0 ? whole + excess * stretch : whole;
}
