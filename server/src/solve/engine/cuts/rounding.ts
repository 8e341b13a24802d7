/** From an aggregate to a proposal: a rounding cut worked out in doubles, with the recipe to derive it. */
import { Aggregate } from './aggregate';
import { MIN_EFFICACY } from './cut';
import { chooseRounding, rounded, type Choice } from './divisor';
import type { Recipe } from './exact-rounding';
import { ShiftedRow, type Terms } from './shifted-row';
import type { Vertex } from './vertex';

/** Exact arithmetic costs many times more than this did, so only the best proposals are derived. */
export interface Proposal {
  readonly family: string;
  /** The distance by which it cuts the LP's point off. */
  readonly efficacy: number;
  /** The cut's left side, with a length of 1. */
  readonly columns: Int32Array;
  readonly direction: Float64Array;
  readonly recipe: Recipe;
}

/** A coefficient this much smaller than the largest is noise. */
const NOISE = 1e-9;

export class Rounder {
  /** Terms visited so far. */
  work = 0;
  private readonly row: ShiftedRow;
  private readonly cut: Aggregate;

  constructor(
    readonly vertex: Vertex,
    private readonly longest: number,
  ) {
    this.row = new ShiftedRow(vertex);
    this.cut = new Aggregate(vertex.values.length);
  }

  /** The better of the cuts from the aggregate and from its negative. `favourite` is a column to divide by. */
  propose(family: string, aggregate: Aggregate, favourite = NaN): Proposal | undefined {
    // With this sign the first row's slack drops out, and the estimates of efficacy are at their truest.
    const sign =
      (this.vertex.nearestSide(aggregate.rows[0]).side === 'upper') === aggregate.weights[0] > 0 ? 1 : -1;
    const first = this.proposeWithSign(family, aggregate, sign, favourite);
    if (!this.row.hadChoice) return first;
    const second = this.proposeWithSign(family, aggregate, -sign, favourite);
    return !first || (second && second.efficacy > first.efficacy) ? second : first;
  }

  private proposeWithSign(
    family: string,
    aggregate: Aggregate,
    sign: number,
    favourite: number,
  ): Proposal | undefined {
    this.work += aggregate.count;
    const choice = this.row.load(aggregate, sign) ? chooseRounding(this.row, favourite) : undefined;
    if (!choice) return undefined;
    const violation = this.writeCut(choice.divisor);
    const columns = this.significantColumns();
    if (columns.length > this.longest) return undefined;

    const direction = new Float64Array(columns.length);
    let squares = 0;
    for (let k = 0; k < columns.length; k++) {
      direction[k] = this.cut.coefficients[columns[k]];
      squares += direction[k] * direction[k];
    }
    const norm = Math.sqrt(squares);
    if (!(violation > MIN_EFFICACY * norm && norm > 0)) return undefined;
    for (let k = 0; k < columns.length; k++) direction[k] /= norm;
    const recipe = this.recipeOf(aggregate, sign, choice);
    return { family, efficacy: violation / norm, columns, direction, recipe };
  }

  /** Writes the rounded row into `cut`, in the columns' own terms, and returns its violation. */
  private writeCut(divisor: number): number {
    const { integers, continuous, constant } = this.row;
    const whole = Math.floor(constant / divisor);
    const fraction = constant / divisor - whole;
    const stretch = 1 / (1 - fraction);
    let violation = -whole;
    this.cut.clear();
    for (let k = 0; k < integers.count; k++) {
      violation += this.addTerm(integers, k, rounded(integers.weights[k] / divisor, fraction, stretch));
    }
    for (let k = 0; k < continuous.count; k++) {
      violation += this.addTerm(continuous, k, (continuous.weights[k] * stretch) / divisor);
    }
    return violation;
  }

  private addTerm({ sources, slopes, values }: Terms, term: number, weight: number): number {
    if (weight === 0) return 0;
    const source = sources[term];
    if (source >= 0) this.cut.addTerm(source, weight * slopes[term]);
    else this.cut.add(this.row.slackRows[~source], weight * slopes[term]);
    return weight * values[term];
  }

  private significantColumns(): Int32Array {
    const { count, support, coefficients } = this.cut;
    const { lower, upper } = this.vertex.region;
    let largest = 0;
    for (let k = 0; k < count; k++) largest = Math.max(largest, Math.abs(coefficients[support[k]]));
    const columns = new Int32Array(count);
    let kept = 0;
    for (let k = 0; k < count; k++) {
      const j = support[k];
      if (Math.abs(coefficients[j]) > NOISE * largest && lower[j] < upper[j]) columns[kept++] = j;
    }
    return columns.subarray(0, kept);
  }

  private recipeOf(aggregate: Aggregate, sign: number, { term, halvings }: Choice): Recipe {
    const { integers, slackRows, substitutions } = this.row;
    const { count, sources, slopes } = integers;
    const complemented: number[] = [];
    for (let k = 0; k < count; k++) {
      if (sources[k] >= 0 && slopes[k] < 0 !== this.vertex.isNearerUpper(sources[k]))
        complemented.push(sources[k]);
    }
    return {
      rows: [...aggregate.rows],
      weights: aggregate.weights.map((weight) => sign * weight),
      substitutions,
      complemented,
      divideBy: sources[term] >= 0 ? sources[term] : slackRows[~sources[term]],
      halvings,
    };
  }
}
