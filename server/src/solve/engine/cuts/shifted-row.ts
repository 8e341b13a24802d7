/**
 * An aggregate written as Σ weight·t = constant, where each t is a distance from a bound or a side.
 * One of these is filled again and again, so that a round of cuts allocates little.
 */
import type { Constraint } from '../constraint';
import { Aggregate } from './aggregate';
import type { Recipe } from './exact-rounding';
import type { VariableBound, Vertex } from './vertex';

/** The terms of one kind, each at one index of every list. */
export class Terms {
  count = 0;
  /** A column, or ~i for the slack of `ShiftedRow.slackRows[i]`. */
  readonly sources: Int32Array;
  readonly weights: Float64Array;
  /** The value of t, and the most that it can be. */
  readonly values: Float64Array;
  readonly ranges: Float64Array;
  /** t is this times the column, or times the row's doubles, plus a constant. */
  readonly slopes: Float64Array;

  constructor(capacity: number) {
    this.sources = new Int32Array(capacity);
    this.weights = new Float64Array(capacity);
    this.values = new Float64Array(capacity);
    this.ranges = new Float64Array(capacity);
    this.slopes = new Float64Array(capacity);
  }

  add(source: number, weight: number, value: number, range: number, slope: number): void {
    const k = this.count++;
    this.sources[k] = source;
    this.weights[k] = weight;
    this.values[k] = value;
    this.ranges[k] = range;
    this.slopes[k] = slope;
  }
}

export class ShiftedRow {
  readonly integers: Terms;
  /** Only those of negative weight: rounding drops the others. */
  readonly continuous: Terms;
  constant = 0;
  /** Σ weight·t and Σ weight² over `continuous`. */
  continuousActivity = 0;
  continuousSquares = 0;
  slackRows: Constraint[] = [];
  substitutions: Recipe['substitutions'][number][] = [];
  /** Whether a continuous column had two bounds to choose from. If not, the negated row gives the same cuts. */
  hadChoice = false;
  private readonly integerPart: Aggregate;

  constructor(private readonly vertex: Vertex) {
    const capacity = 2 * vertex.values.length + vertex.rowCount;
    this.integers = new Terms(capacity);
    this.continuous = new Terms(capacity);
    this.integerPart = new Aggregate(vertex.values.length);
  }

  /** False where a continuous variable has no bound of any kind. */
  load(aggregate: Aggregate, sign: number): boolean {
    const { integer, lower, upper } = this.vertex.region;
    const { integerPart } = this;
    this.integers.count = this.continuous.count = 0;
    this.constant = this.continuousActivity = this.continuousSquares = 0;
    this.slackRows = [];
    this.substitutions = [];
    this.hadChoice = false;
    integerPart.clear();

    for (let i = 0; i < aggregate.rows.length; i++)
      this.addSlack(aggregate.rows[i], sign * aggregate.weights[i]);
    for (let k = 0; k < aggregate.count; k++) {
      const j = aggregate.support[k];
      const weight = sign * aggregate.coefficients[j];
      if (weight === 0) continue;
      if (lower[j] === upper[j]) this.constant -= weight * lower[j];
      else if (integer[j] === 1) integerPart.addTerm(j, weight);
      else if (!this.addContinuousColumn(j, weight, aggregate)) return false;
    }
    for (let k = 0; k < integerPart.count; k++) {
      const j = integerPart.support[k];
      if (integerPart.coefficients[j] !== 0) this.addIntegerColumn(j, integerPart.coefficients[j]);
    }
    return true;
  }

  /** Measures an integer term from its other bound. */
  complement(term: number): void {
    const { weights, values, ranges, slopes } = this.integers;
    this.constant -= weights[term] * ranges[term];
    weights[term] = -weights[term];
    values[term] = ranges[term] - values[term];
    slopes[term] = -slopes[term];
  }

  private addSlack(row: Constraint, weight: number): void {
    if (row.floatLower === row.floatUpper) {
      this.constant += weight * row.floatUpper;
      return;
    }
    const { side, slack } = this.vertex.nearestSide(row);
    const slope = side === 'upper' ? -1 : 1;
    this.constant += weight * (side === 'upper' ? row.floatUpper : row.floatLower);
    const source = ~(this.slackRows.push(row) - 1);
    const { unit } = row;
    if (row.integral) this.integers.add(source, -slope * weight * unit, slack / unit, Infinity, slope / unit);
    else this.addContinuous(source, -slope * weight, slack, slope);
  }

  private addContinuous(source: number, weight: number, value: number, slope: number): void {
    if (weight >= 0) return;
    this.continuousActivity += weight * value;
    this.continuousSquares += weight * weight;
    this.continuous.add(source, weight, value, Infinity, slope);
  }

  private addContinuousColumn(column: number, weight: number, aggregate: Aggregate): boolean {
    const { vertex } = this;
    const bound = vertex.boundFor(column, weight);
    this.hadChoice ||= bound !== vertex.boundFor(column, -weight);
    if (bound && !aggregate.rows.includes(bound.row)) {
      this.substitute(column, weight, bound);
      return true;
    }
    const slope = vertex.isNearerUpper(column) ? -1 : 1;
    const from = slope < 0 ? vertex.region.upper[column] : vertex.region.lower[column];
    this.constant -= weight * from;
    this.addContinuous(column, slope * weight, Math.abs(vertex.values[column] - from), slope);
    return Number.isFinite(from);
  }

  private substitute(column: number, weight: number, { row, position }: VariableBound): void {
    const amount = -weight / row.values[position];
    this.addSlack(row, amount);
    this.integerPart.addTerm(row.columns[1 - position], amount * row.values[1 - position]);
    this.substitutions.push({ column, row });
  }

  private addIntegerColumn(column: number, weight: number): void {
    const { values, region } = this.vertex;
    const slope = this.vertex.isNearerUpper(column) ? -1 : 1;
    const bound = slope < 0 ? region.upper[column] : region.lower[column];
    // A free integer is measured from zero: it will do if its coefficient comes out whole.
    const from = Number.isFinite(bound) ? bound : 0;
    this.constant -= weight * from;
    const range = region.upper[column] - region.lower[column];
    this.integers.add(column, slope * weight, slope * (values[column] - from), range, slope);
  }
}
