/**
 * Mixed-integer rounding in integers. The recipe comes from doubles and may be as bad as it likes: whatever
 * it says, the rows are combined, shifted and rounded exactly, so the cut is valid.
 */
import { abs, floorDiv, gcd, lcm } from '../../../math/integer';
import { asFractions, onFineGrid } from '../bound/multipliers';
import type { Constraint } from '../constraint';
import { boundIndex } from '../domain';
import type { Cut, Rounding, Slack } from './cut';
import type { ExactRow } from './exact-row';
import { shorten } from './shorten';
import type { Vertex } from './vertex';

/** Each slack is measured from its nearest side, and each column from its nearer bound. */
export interface Recipe {
  readonly rows: readonly Constraint[];
  /** Of the rows' doubles. */
  readonly weights: readonly number[];
  /** Two-variable rows, each to be added in the amount that cancels its continuous column. */
  readonly substitutions: readonly { readonly column: number; readonly row: Constraint }[];
  /** The columns that are measured from their farther bound instead. */
  readonly complemented: readonly number[];
  /** The divisor is this column's coefficient, or this row's weight, halved so many times. */
  readonly divideBy: number | Constraint;
  readonly halvings: number;
}

type Term = Rounding['terms'][number];

/** `sum` is overwritten: it holds the combination of the rows, and then the cut. */
export function roundExactly(family: string, recipe: Recipe, vertex: Vertex, sum: ExactRow): Cut | undefined {
  const weights = combine(recipe, sum);
  if (!weights) return undefined;
  const { divideBy, halvings } = recipe;
  const chosen = typeof divideBy === 'number' ? sum.coefficients[divideBy] : weights.get(divideBy);
  if (!chosen) return undefined;
  const halving = 1n << BigInt(halvings);
  multiply(weights, sum, halving / gcd(chosen, halving));
  const divisor = abs(chosen) / gcd(chosen, halving);
  const shifted = shift(weights, sum, recipe, vertex, divisor);
  if (!shifted) return undefined;

  // With δ the divisor and r the constant's remainder, the cut is Σ G·slack ≤ (δ − r)·⌊constant / δ⌋.
  const quotient = floorDiv(shifted.constant, divisor);
  const remainder = shifted.constant - quotient * divisor;
  if (remainder === 0n) return undefined;
  const step = divisor - remainder;
  const { region } = vertex;
  let upper = step * quotient;
  sum.clear();
  for (const [column, multiple] of shifted.whole) sum.addTerm(column, step * multiple);
  for (const term of shifted.terms) {
    const { slack } = term;
    const weight = isAlwaysZero(slack) ? 0n : roundedWeight(term, divisor, remainder);
    if (weight === 0n) continue;
    const factor = slack.side === 'upper' ? -weight : weight;
    if ('row' in slack) sum.add(slack.row, factor);
    else sum.addTerm(slack.column, factor);
    const origin =
      'row' in slack
        ? slack.row[slack.side]
        : region.box[boundIndex(slack.column, slack.side === 'upper')]?.value;
    if (origin) upper += factor * origin;
  }
  const short = shorten(family, sum, upper, region);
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

/** Makes `sum` an integer combination of the rows, and returns their weights. */
function combine(
  { rows, weights, substitutions }: Recipe,
  sum: ExactRow,
): Map<Constraint, bigint> | undefined {
  const unit = rows.reduce((most, row, i) => Math.max(most, Math.abs(weights[i]) * row.unit), 0);
  const largest = weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0);
  const multipliers = asFractions(rows, weights, unit, 1e-12 * largest) ?? onFineGrid(rows, weights, unit);
  if (!multipliers) return undefined;
  const combination = new Map<Constraint, bigint>();
  const addRow = (row: Constraint, weight: bigint): void => {
    if (weight !== 0n) combination.set(row, (combination.get(row) ?? 0n) + weight);
    sum.add(row, weight);
  };
  sum.clear();
  rows.forEach((row, i) => addRow(row, multipliers.numerators[i]));

  const pivots = substitutions.map(({ column, row }) => row.coefficients[row.columns.indexOf(column)]);
  multiply(combination, sum, pivots.reduce(lcm, 1n));
  substitutions.forEach(({ column, row }, k) => addRow(row, -sum.coefficients[column] / pivots[k]));
  return combination;
}

function multiply(weights: Map<Constraint, bigint>, sum: ExactRow, factor: bigint): void {
  if (factor === 1n) return;
  for (const [row, weight] of weights) weights.set(row, weight * factor);
  sum.multiply(factor);
}

/**
 * Writes the combination as Σ weight·slack + divisor·Σ multiple·x = constant. An integer column whose
 * coefficient is a multiple of the divisor is `whole`: it needs no bound.
 */
function shift(
  weights: Map<Constraint, bigint>,
  { support, coefficients }: ExactRow,
  { complemented }: Recipe,
  vertex: Vertex,
  divisor: bigint,
): { terms: Term[]; whole: [column: number, multiple: bigint][]; constant: bigint } | undefined {
  const { box, integer } = vertex.region;
  const terms: Term[] = [];
  const whole: [number, bigint][] = [];
  let constant = 0n;
  for (const [row, weight] of weights) {
    const { side } = vertex.nearestSide(row);
    const value = row[side];
    if (value === null) return undefined;
    constant += weight * value;
    terms.push({ slack: { row, side }, weight: side === 'upper' ? weight : -weight, integer: row.integral });
  }
  for (const column of support) {
    const weight = coefficients[column];
    if (weight === 0n) continue;
    if (integer[column] === 1 && weight % divisor === 0n) {
      whole.push([column, weight / divisor]);
      continue;
    }
    const wish = vertex.isNearerUpper(column) !== complemented.includes(column);
    const bound = box[boundIndex(column, wish)] ?? box[boundIndex(column, !wish)];
    if (!bound) return undefined;
    if (bound.float !== 0) constant -= weight * bound.value;
    const slack = { column, side: bound.isUpper ? 'upper' : 'lower' } as const;
    terms.push({ slack, weight: bound.isUpper ? -weight : weight, integer: integer[column] === 1 });
  }
  return { terms, whole, constant };
}
