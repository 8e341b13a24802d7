/**
 * Mixed-integer rounding in integers. The recipe comes from doubles and may be as bad as it likes: whatever
 * it says, the rows are combined, shifted and rounded exactly, so the cut is valid.
 */
import { abs, ceilDiv, floorDiv, gcd } from '../../../math/integer';
import type { Side } from '../../../proof/fact';
import { asFractions, onFineGrid } from '../bound/multipliers';
import type { Constraint } from '../constraint';
import { boundIndex } from '../domain';
import type { Cut, Region, Rounding, Slack } from './cut';
import { shorten } from './shorten';

export interface Recipe {
  readonly rows: readonly Constraint[];
  /** Of the rows' doubles. */
  readonly weights: readonly number[];
  /** Two-variable rows, each to be added in the amount that cancels its continuous column. */
  readonly substitutions: readonly { readonly column: number; readonly row: Constraint }[];
  /** The side from which each row's slack is measured. */
  readonly sideOf: (row: Constraint) => Side;
  /** The bound from which each column is measured, where it has both. */
  readonly isFromUpper: (column: number) => boolean;
  /** The divisor is this column's coefficient, or this row's weight, halved so many times. */
  readonly divideBy: number | Constraint;
  readonly halvings: number;
}

type Term = Rounding['terms'][number];

/** Σ weight·row, as a weight for each row and a coefficient for each column. */
interface Combination {
  readonly weights: Map<Constraint, bigint>;
  readonly coefficients: Map<number, bigint>;
}

export function roundExactly(family: string, recipe: Recipe, region: Region): Cut | undefined {
  const combination = combine(recipe);
  if (!combination) return undefined;
  const { divideBy, halvings } = recipe;
  const chosen =
    typeof divideBy === 'number' ? combination.coefficients.get(divideBy) : combination.weights.get(divideBy);
  if (!chosen) return undefined;
  const divisor = abs(chosen);
  multiply(combination, 1n << BigInt(halvings));
  const shifted = shift(combination, recipe, region, divisor);
  if (!shifted) return undefined;

  // With δ the divisor and r the constant's remainder, the cut is Σ G·slack ≤ (δ − r)·⌊constant / δ⌋.
  const quotient = floorDiv(shifted.constant, divisor);
  const remainder = shifted.constant - quotient * divisor;
  if (remainder === 0n) return undefined;
  const step = divisor - remainder;
  const coefficients = new Map<number, bigint>();
  let upper = step * quotient;
  for (const [column, weight] of shifted.whole) coefficients.set(column, step * (weight / divisor));
  for (const term of shifted.terms) {
    const rounded = isAlwaysZero(term.slack) ? 0n : roundedWeight(term, divisor, remainder);
    if (rounded !== 0n) upper -= addSlack(coefficients, term.slack, rounded, region);
  }
  const short = shorten(family, coefficients, upper, region);
  return (
    short && {
      ...short.cut,
      rounding: { terms: shifted.terms, divisor, scale: short.scale, box: region.box },
    }
  );
}

/** The weight G that rounding gives a slack. */
export function roundedWeight({ weight, integer }: Term, divisor: bigint, remainder: bigint): bigint {
  if (!integer) return weight < 0n ? weight : 0n;
  const quotient = floorDiv(weight, divisor);
  const excess = weight - quotient * divisor - remainder;
  return (divisor - remainder) * quotient + (excess > 0n ? excess : 0n);
}

/** An equation's slack is left out of the cut, which it would only make denser. */
export function isAlwaysZero(slack: Slack): boolean {
  return 'row' in slack && slack.row.lower === slack.row.upper;
}

function combine({ rows, weights, substitutions }: Recipe): Combination | undefined {
  const unit = rows.reduce((most, row, i) => Math.max(most, Math.abs(weights[i]) * row.unit), 0);
  const largest = weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0);
  const multipliers = asFractions(rows, weights, unit, 1e-12 * largest) ?? onFineGrid(rows, weights, unit);
  if (!multipliers) return undefined;
  const combination: Combination = { weights: new Map(), coefficients: new Map() };
  rows.forEach((row, i) => addRow(combination, row, multipliers.numerators[i]));

  const pivots = substitutions.map(({ column, row }) => row.coefficients[row.columns.indexOf(column)]);
  const common = pivots.reduce((multiple, pivot) => abs((multiple / gcd(multiple, pivot)) * pivot), 1n);
  multiply(combination, common);
  substitutions.forEach(({ column, row }, k) => {
    addRow(combination, row, ceilDiv(-(combination.coefficients.get(column) ?? 0n), pivots[k]));
  });
  return combination;
}

function addRow({ weights, coefficients }: Combination, row: Constraint, weight: bigint): void {
  if (weight === 0n) return;
  weights.set(row, (weights.get(row) ?? 0n) + weight);
  for (let k = 0; k < row.columns.length; k++) {
    const column = row.columns[k];
    coefficients.set(column, (coefficients.get(column) ?? 0n) + weight * row.coefficients[k]);
  }
}

function multiply({ weights, coefficients }: Combination, factor: bigint): void {
  if (factor === 1n) return;
  for (const [row, weight] of weights) weights.set(row, weight * factor);
  for (const [column, coefficient] of coefficients) coefficients.set(column, coefficient * factor);
}

/**
 * Writes the combination as Σ weight·slack + Σ whole·x = constant. An integer column whose coefficient is a
 * multiple of the divisor is `whole`: it needs no bound.
 */
function shift(
  { weights, coefficients }: Combination,
  recipe: Recipe,
  { box, integer }: Region,
  divisor: bigint,
): { terms: Term[]; whole: [number, bigint][]; constant: bigint } | undefined {
  const terms: Term[] = [];
  const whole: [number, bigint][] = [];
  let constant = 0n;
  for (const [row, weight] of weights) {
    const side = recipe.sideOf(row);
    const value = row[side];
    if (value === null) return undefined;
    constant += weight * value;
    terms.push({ slack: { row, side }, weight: side === 'upper' ? weight : -weight, integer: row.integral });
  }
  for (const [column, weight] of coefficients) {
    if (weight === 0n) continue;
    if (integer[column] === 1 && weight % divisor === 0n) {
      whole.push([column, weight]);
      continue;
    }
    const wish = recipe.isFromUpper(column);
    const bound = box[boundIndex(column, wish)] ?? box[boundIndex(column, !wish)];
    if (!bound) return undefined;
    if (bound.float !== 0) constant -= weight * bound.value;
    const slack = { column, side: bound.isUpper ? 'upper' : 'lower' } as const;
    terms.push({ slack, weight: bound.isUpper ? -weight : weight, integer: integer[column] === 1 });
  }
  return { terms, whole, constant };
}

/** Adds weight·slack in the columns' terms, and returns its constant part. */
function addSlack(coefficients: Map<number, bigint>, slack: Slack, weight: bigint, { box }: Region): bigint {
  const factor = slack.side === 'upper' ? -weight : weight;
  if ('column' in slack) {
    coefficients.set(slack.column, (coefficients.get(slack.column) ?? 0n) + factor);
    return -factor * (box[boundIndex(slack.column, slack.side === 'upper')]?.value ?? 0n);
  }
  const { row } = slack;
  for (let k = 0; k < row.columns.length; k++) {
    const column = row.columns[k];
    coefficients.set(column, (coefficients.get(column) ?? 0n) + factor * row.coefficients[k]);
  }
  return -factor * (row[slack.side] ?? 0n);
}
