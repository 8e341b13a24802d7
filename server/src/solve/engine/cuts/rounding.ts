/**
 * Looks, in doubles, for the best way to round an aggregate: the divisor, and the bound from which each
 * integer variable is measured. This is Marchand and Wolsey's complemented mixed-integer rounding.
 */
import { Aggregate } from './aggregate';
import { MIN_EFFICACY, type Proposal } from './cut';
import { roundExactly } from './exact-rounding';
import { complement, isNearerUpper, shiftRow, type IntegerTerm, type ShiftedRow } from './shifted-row';
import type { Vertex } from './vertex';

/** Outside these the constant's fractional part gives a weak or an ill-scaled cut. */
const LEAST_FRACTION = 0.005;
const GREATEST_FRACTION = 0.995;
const MAX_DIVISORS = 8;
const MAX_COMPLEMENTS = 20;
const INSIDE = 1e-6;

interface Choice {
  readonly efficacy: number;
  readonly term: IntegerTerm;
  readonly halvings: number;
}

export class Rounder {
  /** Terms visited so far. */
  work = 0;
  private readonly scratch: Aggregate;

  constructor(readonly vertex: Vertex) {
    this.scratch = new Aggregate(vertex.values.length);
  }

  /** The better of the cuts from the aggregate and from its negative. `favourite` is a column to divide by. */
  propose(family: string, aggregate: Aggregate, favourite = -1): Proposal | undefined {
    const [plus, minus] = [1, -1].map((sign) => this.proposeWithSign(family, aggregate, sign, favourite));
    return !plus || (minus && minus.efficacy > plus.efficacy) ? minus : plus;
  }

  private proposeWithSign(
    family: string,
    aggregate: Aggregate,
    sign: number,
    favourite: number,
  ): Proposal | undefined {
    const { vertex } = this;
    const row = shiftRow(aggregate, sign, vertex, this.scratch);
    this.work += aggregate.support.length;
    const choice = row && chooseRounding(row, favourite);
    if (!choice) return undefined;
    const rows = [...aggregate.rows];
    const weights = aggregate.weights.map((weight) => sign * weight);
    const derive: Proposal['derive'] = () => {
      const fromUpper = new Map(row.integers.map((term) => [term.source, term.isFromUpper]));
      const recipe = {
        rows,
        weights,
        substitutions: row.substitutions,
        sideOf: (each: (typeof rows)[number]) => vertex.nearestSide(each).side,
        isFromUpper: (column: number) => fromUpper.get(column) ?? isNearerUpper(column, vertex),
        divideBy: choice.term.source,
        halvings: choice.halvings,
      };
      return roundExactly(family, recipe, vertex.region);
    };
    return { efficacy: choice.efficacy, derive };
  }
}

/** Leaves the row complemented as the choice needs it. */
function chooseRounding(row: ShiftedRow, favourite: number): Choice | undefined {
  const inside = row.integers.filter(
    ({ value, weight }) => Math.abs(value) > INSIDE && Math.abs(weight) > 1e-7,
  );
  const depth = (term: IntegerTerm): number =>
    term.source === favourite ? Infinity : Math.min(term.value, term.range - term.value, 1);
  inside.sort((a, b) => depth(b) - depth(a));

  let best: Choice | undefined;
  const attempt = (term: IntegerTerm, halvings: number): boolean => {
    const efficacy = efficacyOf(row, inside, Math.abs(term.weight) / 2 ** halvings);
    const isBetter = efficacy > (best?.efficacy ?? MIN_EFFICACY) * (1 + 1e-6);
    if (isBetter) best = { efficacy, term, halvings };
    return isBetter;
  };
  const tried: number[] = [];
  for (const term of inside) {
    const divisor = Math.abs(term.weight);
    if (tried.some((other) => Math.abs(other - divisor) < 1e-9 * divisor)) continue;
    attempt(term, 0);
    if (tried.push(divisor) === MAX_DIVISORS) break;
  }
  if (!best) return undefined;
  const { term } = best;
  for (const halvings of [1, 2, 3]) attempt(term, halvings);
  for (const other of inside.slice(0, MAX_COMPLEMENTS)) {
    if (other.range === Infinity) continue;
    complement(row, other);
    if (!attempt(term, best.halvings)) complement(row, other);
  }
  return best;
}

/** The violation, which only the terms inside their bounds decide, over the norm in the row's own terms. */
function efficacyOf(row: ShiftedRow, inside: readonly IntegerTerm[], divisor: number): number {
  const constant = row.constant / divisor;
  const fraction = constant - Math.floor(constant);
  if (!(fraction >= LEAST_FRACTION && fraction <= GREATEST_FRACTION) || Math.abs(constant) > 1e9) return 0;
  const stretch = 1 / (1 - fraction);
  let violation = (row.continuousActivity * stretch) / divisor - Math.floor(constant);
  for (const { weight, value } of inside) violation += rounded(weight / divisor, fraction, stretch) * value;
  if (violation < 1e-4) return 0;
  let squares = row.continuousSquares * (stretch / divisor) ** 2;
  for (const { weight } of row.integers) squares += rounded(weight / divisor, fraction, stretch) ** 2;
  return violation / Math.sqrt(squares);
}

function rounded(weight: number, fraction: number, stretch: number): number {
  const whole = Math.floor(weight);
  return whole + Math.max(0, weight - whole - fraction) * stretch;
}
