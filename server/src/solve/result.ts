/** Turns a method's outcome into a Result, and lets none through that the model itself contradicts. */
import { min, toText, type Rational } from '../math/rational';
import { activity, findViolation, isBetter, isImprovingRay, objectiveValue } from '../model/evaluate';
import { countNonZeros, type Linear, type Model, type Point, type Row, type Sides } from '../model/model';
import type { MethodChoice, MethodName, Result, RowResult, Term } from '../protocol';
import { classicResult } from './classic-result';
import type { Explanation } from './explain/explain';
import type { Outcome } from './method';
import type { StepLog } from './step-log';

/** A model with more terms than this is not sent along for printing. */
const MAX_PRINTED_TERMS = 20_000;

/** An outcome, and who reached it. */
export interface Answer {
  readonly method: MethodName;
  readonly outcome: Outcome;
  readonly reason?: string;
}

export function resultOf(
  model: Model,
  requestedMethod: MethodChoice,
  answer: Answer,
  log: StepLog,
  { conflict, duals, otherOptimum }: Explanation = {},
): Result {
  const { method, reason } = answer;
  const { status, point, bound, ray, stoppedBy, notes = [], counts } = checked(model, answer);
  const hasValue = status === 'optimal' || status === 'feasible';
  const value = hasValue && point ? objectiveValue(model, point) : undefined;
  const printable = countNonZeros(model) <= MAX_PRINTED_TERMS;
  const { sense, name, constant } = model.objective;
  return {
    status,
    method,
    requestedMethod,
    reason,
    stoppedBy,
    objective: textOf(value),
    bound: textOf(status === 'optimal' ? value : bound),
    gap: textOf(status === 'feasible' && value ? bound?.sub(value).abs() : undefined),
    goal: {
      sense,
      name,
      terms: printable ? termsText(model.objective) : undefined,
      constant: toText(constant),
    },
    variables: model.variables.map((variable, j) => ({
      name: variable.name,
      integer: variable.integer,
      ...sidesText(variable),
      span: variable.span,
      value: textOf(point?.[j]),
      reducedCost: textOf(duals?.reducedCosts[j]),
    })),
    rows: model.rows.map((row, i) => ({ ...rowResult(row, point, printable), dual: textOf(duals?.rows[i]) })),
    circuits: model.circuits.map(({ name, nodes, span }) => ({ name, nodeCount: nodes.length, span })),
    ray: ray?.map(toText),
    classic: hasValue && point ? classicResult(model, point) : undefined,
    conflict,
    otherOptimum,
    notes,
    counts,
    stepCount: log.outlines.length,
    stepsOmitted: log.omitted,
  };
}

/** The outcome with only what its status allows. A point that meets its bound is optimal, stopped or not. */
export function checked(model: Model, { method, outcome }: Answer): Outcome {
  const fault = findFault(model, outcome);
  if (fault) throw new Error(`The answer of ${method} failed its exact check and was withheld: ${fault}.`);
  const { status, point, bound, ray, counts, notes } = outcome;
  if (status === 'infeasible') return { status, counts, notes };
  if (status === 'unbounded') return { status, point, ray, counts, notes };
  if (status === 'unknown') return { ...outcome, point: undefined, ray: undefined };
  const proven = status === 'optimal' || (point && bound?.equals(objectiveValue(model, point)));
  return proven ? { status: 'optimal', point, counts, notes } : { ...outcome, ray: undefined };
}

function findFault(model: Model, { status, point, bound, ray }: Outcome): string | undefined {
  if (status === 'infeasible' || status === 'unknown') return undefined;
  if (!point) return 'it has no point';
  const violation = findViolation(model, point);
  if (violation) return `its point breaks ${violation}`;
  if (status === 'unbounded')
    return ray && isImprovingRay(model, ray) ? undefined : 'its ray does not improve';
  return bound && isBetter(model, objectiveValue(model, point), bound)
    ? 'its point beats its bound'
    : undefined;
}

function rowResult(row: Row, point: Point | undefined, printable: boolean): RowResult {
  const level = point && activity(row, point);
  const distances = level ? [row.lower, row.upper].flatMap((side) => side?.sub(level).abs() ?? []) : [];
  return {
    name: row.name,
    ...sidesText(row),
    terms: printable ? termsText(row) : undefined,
    span: row.span,
    activity: textOf(level),
    slack: distances.length > 0 ? toText(distances.reduce(min)) : undefined,
  };
}

function sidesText({ lower, upper }: Sides): { lower?: string; upper?: string } {
  return { lower: textOf(lower), upper: textOf(upper) };
}

function termsText({ indices, coefficients }: Linear): Term[] {
  return indices.map((variable, k) => [variable, toText(coefficients[k])]);
}

function textOf(value: Rational | null | undefined): string | undefined {
  return value ? toText(value) : undefined;
}
