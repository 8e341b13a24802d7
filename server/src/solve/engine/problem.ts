/**
 * A model as the search holds it: a minimisation in which every coefficient, side and bound is an integer.
 * The variables are the model's own, unscaled.
 */
import { gcd } from '../../math/integer';
import {
  ceil,
  commonDenominator,
  denominator,
  floor,
  isInteger,
  ONE,
  rational,
  scaleToInteger,
  type Rational,
} from '../../math/rational';
import type { Linear, Model, Sides, Variable } from '../../model/model';
import { constraintOf, type Constraint } from './constraint';

/** A constraint is `factor` times a row of the model or a variable's bounds, rounded inward if it is integral. */
export interface RowSource {
  readonly kind: 'row' | 'bound';
  readonly index: number;
  readonly factor: Rational;
}

export interface Problem {
  readonly columnCount: number;
  readonly integer: Uint8Array;
  readonly integerColumns: Int32Array;
  readonly lower: readonly (bigint | null)[];
  readonly upper: readonly (bigint | null)[];
  readonly rows: readonly Constraint[];
  readonly sources: readonly RowSource[];
  /** With coprime coefficients and no sides. Where it is integral, its values are whole steps apart. */
  readonly objective: Constraint;
  /** The objective's doubles, by column. */
  readonly costs: Float64Array;
  /** The model's objective is objective / factor + constant; the factor is negative for a maximum. */
  readonly objectiveFactor: Rational;
  readonly objectiveConstant: Rational;
}

export function problemOf(model: Model): Problem {
  const integer = Uint8Array.from(model.variables, (variable) => (variable.integer ? 1 : 0));
  const rows: Constraint[] = [];
  const sources: RowSource[] = [];
  const addRow = (kind: RowSource['kind'], index: number, row: Linear & Sides): void => {
    if (row.lower === null && row.upper === null) return;
    const factor = integerFactor(row, integer);
    rows.push(scaledConstraint(row, factor, integer));
    sources.push({ kind, index, factor });
  };
  model.rows.forEach((row, i) => addRow('row', i, row));

  const boxes = model.variables.map(integerBox);
  boxes.forEach(({ rest }, j) => addRow('bound', j, { indices: [j], coefficients: [ONE], ...rest }));

  const goal = { ...model.objective, lower: null, upper: null };
  const objectiveFactor = integerFactor(goal, integer).mul(goal.sense === 'min' ? 1n : -1n);
  const objective = scaledConstraint(goal, objectiveFactor, integer);
  const costs = new Float64Array(integer.length);
  objective.columns.forEach((column, k) => (costs[column] = objective.values[k]));
  return {
    columnCount: integer.length,
    integer,
    integerColumns: Int32Array.from(integer.keys()).filter((column) => integer[column] === 1),
    lower: boxes.map(({ lower }) => lower),
    upper: boxes.map(({ upper }) => upper),
    rows,
    sources,
    objective,
    costs,
    objectiveFactor,
    objectiveConstant: goal.constant,
  };
}

export function toModelValue(problem: Problem, value: Rational): Rational {
  return value.div(problem.objectiveFactor).add(problem.objectiveConstant);
}

export function fromModelValue(problem: Problem, value: Rational): Rational {
  return value.sub(problem.objectiveConstant).mul(problem.objectiveFactor);
}

/** Integer bounds that do not cross. What they cannot say is left in `rest`, to become a row. */
function integerBox(variable: Variable): { lower: bigint | null; upper: bigint | null; rest: Sides } {
  const { integer } = variable;
  const lower = variable.lower && (integer ? ceil : floor)(variable.lower);
  const upper = variable.upper && (integer ? floor : ceil)(variable.upper);
  const crossed = lower !== null && upper !== null && lower > upper;
  const unsaid = (side: Rational | null): Rational | null =>
    side && !integer && !isInteger(side) ? side : null;
  return {
    lower,
    upper: crossed ? null : upper,
    rest: { lower: unsaid(variable.lower), upper: crossed ? variable.upper : unsaid(variable.upper) },
  };
}

/** The least positive factor that makes the row's data integer, leaving out sides that may be rounded. */
function integerFactor(row: Linear & Sides, integer: Uint8Array): Rational {
  const roundable = row.indices.length > 0 && row.indices.every((column) => integer[column] === 1);
  const sides = roundable ? [] : [row.lower, row.upper].filter((side) => side !== null);
  const data = [...row.coefficients, ...sides];
  const multiple = commonDenominator(data);
  let shared = 0n;
  for (let k = 0; k < data.length && shared !== 1n; k++) {
    shared = gcd(scaleToInteger(data[k], multiple), shared);
  }
  return rational(multiple, shared === 0n ? 1n : shared);
}

function scaledConstraint(row: Linear & Sides, factor: Rational, integer: Uint8Array): Constraint {
  const divisor = denominator(factor);
  const multiple = scaleToInteger(factor, divisor);
  return constraintOf(
    {
      columns: Int32Array.from(row.indices),
      coefficients: row.coefficients.map((each) => scaleToInteger(each, multiple) / divisor),
      lower: row.lower && ceil(row.lower.mul(factor)),
      upper: row.upper && floor(row.upper.mul(factor)),
    },
    integer,
  );
}
