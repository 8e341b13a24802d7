/** An aggregate written as Σ weight·t = constant, where each t is a distance from a bound or a side. */
import type { Constraint } from '../constraint';
import type { Aggregate } from './aggregate';
import type { Recipe } from './exact-rounding';
import type { VariableBound, Vertex } from './vertex';

const TOLERANCE = 1e-6;

export interface IntegerTerm {
  /** A column, or a row whose slack is integer. */
  readonly source: number | Constraint;
  weight: number;
  value: number;
  /** The most that t can be. */
  readonly range: number;
  isFromUpper: boolean;
}

export interface ShiftedRow {
  readonly integers: IntegerTerm[];
  constant: number;
  /** Σ weight·t and Σ weight² over the continuous terms of negative weight: rounding drops the others. */
  readonly continuousActivity: number;
  readonly continuousSquares: number;
  readonly substitutions: Recipe['substitutions'];
}

/** `scratch` is overwritten. Undefined where a continuous variable has no bound of any kind. */
export function shiftRow(
  aggregate: Aggregate,
  sign: number,
  vertex: Vertex,
  scratch: Aggregate,
): ShiftedRow | undefined {
  const { values } = vertex;
  const { integer, lower, upper } = vertex.region;
  const integers: IntegerTerm[] = [];
  const substitutions: { column: number; row: Constraint }[] = [];
  let [constant, continuousActivity, continuousSquares] = [0, 0, 0];
  const addContinuous = (weight: number, value: number): void => {
    if (weight >= 0) return;
    continuousActivity += weight * value;
    continuousSquares += weight * weight;
  };
  const addSlack = (row: Constraint, weight: number): void => {
    const { side, slack } = vertex.nearestSide(row);
    const own = side === 'upper' ? weight : -weight;
    constant += weight * (side === 'upper' ? row.floatUpper : row.floatLower);
    if (row.lower === row.upper) return;
    if (!row.integral) return addContinuous(own, slack);
    const { unit } = row;
    integers.push({
      source: row,
      weight: own * unit,
      value: slack / unit,
      range: Infinity,
      isFromUpper: false,
    });
  };

  scratch.clear();
  aggregate.rows.forEach((row, i) => addSlack(row, sign * aggregate.weights[i]));
  for (const j of aggregate.support) {
    const weight = sign * aggregate.coefficients[j];
    if (weight === 0) continue;
    if (lower[j] === upper[j]) {
      constant -= weight * lower[j];
    } else if (integer[j] === 1) {
      scratch.addTerm(j, weight);
    } else {
      const bound = variableBoundFor(j, weight, vertex);
      if (bound && !aggregate.rows.includes(bound.row)) {
        const { row, position } = bound;
        const amount = -weight / row.values[position];
        addSlack(row, amount);
        scratch.addTerm(row.columns[1 - position], amount * row.values[1 - position]);
        substitutions.push({ column: j, row });
      } else {
        const fromUpper = isNearerUpper(j, vertex);
        const from = fromUpper ? upper[j] : lower[j];
        if (!Number.isFinite(from)) return undefined;
        constant -= weight * from;
        addContinuous(fromUpper ? -weight : weight, Math.abs(values[j] - from));
      }
    }
  }
  for (const j of scratch.support) {
    const weight = scratch.coefficients[j];
    if (weight === 0) continue;
    const isFromUpper = isNearerUpper(j, vertex);
    // A free integer is measured from zero: it will do if its coefficient comes out whole.
    const from = isFromUpper ? upper[j] : Number.isFinite(lower[j]) ? lower[j] : 0;
    constant -= weight * from;
    const direction = isFromUpper ? -1 : 1;
    const value = direction * (values[j] - from);
    integers.push({ source: j, weight: direction * weight, value, range: upper[j] - lower[j], isFromUpper });
  }
  return { integers, constant, continuousActivity, continuousSquares, substitutions };
}

/** Measures a term from its other bound. */
export function complement(row: ShiftedRow, term: IntegerTerm): void {
  row.constant -= term.weight * term.range;
  term.weight = -term.weight;
  term.value = term.range - term.value;
  term.isFromUpper = !term.isFromUpper;
}

export function isNearerUpper(column: number, { values, region }: Vertex): boolean {
  return region.upper[column] - values[column] < values[column] - region.lower[column];
}

/** The variable bound to measure a continuous column from, unless a plain bound serves better. */
function variableBoundFor(column: number, weight: number, vertex: Vertex): VariableBound | undefined {
  const plainBelow = vertex.values[column] - vertex.region.lower[column];
  const plainAbove = vertex.region.upper[column] - vertex.values[column];
  const usable = (bound: VariableBound | undefined, plain: number): VariableBound | undefined =>
    bound && bound.distance <= plain + TOLERANCE ? bound : undefined;
  const lower = usable(vertex.variableLower[column], plainBelow);
  const upper = usable(vertex.variableUpper[column], plainAbove);
  const [below, above] = [lower?.distance ?? plainBelow, upper?.distance ?? plainAbove];
  if (below < above - TOLERANCE) return weight > 0 || plainBelow > below + TOLERANCE ? lower : undefined;
  if (above < below - TOLERANCE) return weight < 0 || plainAbove > above + TOLERANCE ? upper : undefined;
  return weight > 0 ? (lower ?? upper) : (upper ?? lower);
}
