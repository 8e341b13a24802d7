/** The LP's point as the rounding cuts see it: how near it is to each side, bound and variable bound. */
import type { Side } from '../../../proof/fact';
import { floatActivity, type Constraint } from '../constraint';
import type { Region } from './cut';

/** A row in one continuous and one integer variable, which bounds the first by the second. */
export interface VariableBound {
  readonly row: Constraint;
  /** Where the continuous variable stands in the row: 0 or 1. */
  readonly position: number;
  readonly distance: number;
}

export interface NearestSide {
  readonly side: Side;
  readonly slack: number;
}

const TOLERANCE = 1e-6;

export class Vertex {
  readonly rowCount: number;
  /** By column, the nearest of each direction. */
  private readonly variableLower: (VariableBound | undefined)[];
  private readonly variableUpper: (VariableBound | undefined)[];
  private readonly sides = new Map<Constraint, NearestSide>();

  constructor(
    readonly values: Float64Array,
    readonly region: Region,
    rows: readonly Constraint[],
  ) {
    this.rowCount = rows.length;
    this.variableLower = new Array<VariableBound | undefined>(values.length).fill(undefined);
    this.variableUpper = [...this.variableLower];
    for (const row of rows) if (row.columns.length === 2) this.noteVariableBound(row);
  }

  nearestSide(row: Constraint): NearestSide {
    let nearest = this.sides.get(row);
    if (!nearest) {
      const activity = floatActivity(row, this.values);
      const [below, above] = [activity - row.floatLower, row.floatUpper - activity];
      const slack = row.lower === row.upper ? 0 : Math.min(below, above);
      nearest = { side: below < above ? 'lower' : 'upper', slack };
      this.sides.set(row, nearest);
    }
    return nearest;
  }

  /** From the nearest bound of any kind. */
  distanceInside(column: number): number {
    const value = this.values[column];
    return Math.min(
      value - this.region.lower[column],
      this.region.upper[column] - value,
      this.variableLower[column]?.distance ?? Infinity,
      this.variableUpper[column]?.distance ?? Infinity,
    );
  }

  isFractional(column: number): boolean {
    return Math.abs(this.values[column] - Math.round(this.values[column])) > TOLERANCE;
  }

  isNearerUpper(column: number): boolean {
    const { values, region } = this;
    return region.upper[column] - values[column] < values[column] - region.lower[column];
  }

  /** The variable bound to measure a continuous column of this weight from, unless a plain bound serves better. */
  boundFor(column: number, weight: number): VariableBound | undefined {
    const plainBelow = this.values[column] - this.region.lower[column];
    const plainAbove = this.region.upper[column] - this.values[column];
    const lower = ifWithin(this.variableLower[column], plainBelow);
    const upper = ifWithin(this.variableUpper[column], plainAbove);
    const below = lower?.distance ?? plainBelow;
    const above = upper?.distance ?? plainAbove;
    if (below < above - TOLERANCE) return weight > 0 || plainBelow > below + TOLERANCE ? lower : undefined;
    if (above < below - TOLERANCE) return weight < 0 || plainAbove > above + TOLERANCE ? upper : undefined;
    return weight > 0 ? (lower ?? upper) : (upper ?? lower);
  }

  private noteVariableBound(row: Constraint): void {
    const { integer, lower, upper } = this.region;
    const [first, second] = row.columns;
    if (integer[first] === integer[second]) return;
    const position = integer[first];
    const [column, switchColumn] = position === 0 ? [first, second] : [second, first];
    if (lower[switchColumn] === upper[switchColumn]) return;
    const { side, slack } = this.nearestSide(row);
    const isUpper = (side === 'upper') === row.values[position] > 0;
    const nearest = isUpper ? this.variableUpper : this.variableLower;
    const distance = Math.max(0, slack / Math.abs(row.values[position]));
    if (distance < (nearest[column]?.distance ?? Infinity) - 1e-9)
      nearest[column] = { row, position, distance };
  }
}

function ifWithin(bound: VariableBound | undefined, distance: number): VariableBound | undefined {
  return bound && bound.distance <= distance + TOLERANCE ? bound : undefined;
}
