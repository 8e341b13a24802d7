/** Recognises max Σ c_j x_j with Σ a_ij x_j ≤ b_i, over integers from 0, however its signs were written. */
import { floor, min, sign, type Rational } from '../../math/rational';
import { toDense } from '../linear';
import type { Linear, Model, Row } from '../model';
import { isCount } from '../shapes';

/** Its weights are positive, and its capacity is not negative. */
export interface Compartment extends Linear {
  readonly row: number;
  readonly capacity: Rational;
}

export interface Knapsack {
  readonly kind: 'knapsack';
  /** By variable, to be maximised: negated for a minimisation. At least one is positive. */
  readonly values: readonly Rational[];
  readonly compartments: readonly Compartment[];
  /** By variable: how many there are of it. A row on one variable counts here, not as a compartment. */
  readonly supplies: readonly (bigint | null)[];
  readonly zeroOne: boolean;
}

export function recogniseKnapsack({ objective, variables, rows, circuits }: Model): Knapsack | undefined {
  if (!variables.every(isCount) || circuits.length > 0) return undefined;
  const values = toDense(objective, variables.length).map((c) => (objective.sense === 'max' ? c : c.neg()));
  if (!values.some((value) => sign(value) > 0)) return undefined;

  const limits: Compartment[] = [];
  for (const [index, row] of rows.entries()) {
    const compartment = asCompartment(row, index);
    if (compartment === undefined) return undefined;
    if (compartment !== 'no-limit') limits.push(compartment);
  }
  const shared = limits.filter(({ indices }) => indices.length > 1);
  const compartments = shared.length > 0 ? shared : limits;
  if (compartments.length === 0) return undefined;

  const uppers = variables.map(({ upper }) => upper);
  for (const { indices, coefficients, capacity } of shared.length > 0 ? limits : []) {
    if (indices.length > 1) continue;
    const fits = capacity.div(coefficients[0]);
    uppers[indices[0]] = min(fits, uppers[indices[0]] ?? fits);
  }
  const supplies = uppers.map((upper) => upper && floor(upper));
  const zeroOne = supplies.every((supply) => supply !== null && supply <= 1n);
  return { kind: 'knapsack', values, compartments, supplies, zeroOne };
}

/** The 0/1 case with one compartment. */
export function recogniseSimpleKnapsack(model: Model): Knapsack | undefined {
  const knapsack = recogniseKnapsack(model);
  return knapsack?.zeroOne && knapsack.compartments.length === 1 ? knapsack : undefined;
}

function asCompartment(
  { indices, coefficients, lower, upper }: Row,
  row: number,
): Compartment | 'no-limit' | undefined {
  if (lower?.gt(0n) || upper?.lt(0n)) return undefined;
  if (indices.length === 0) return 'no-limit';
  if (coefficients.every((a) => sign(a) > 0))
    return upper ? { row, indices, coefficients, capacity: upper } : 'no-limit';
  if (coefficients.some((a) => sign(a) > 0)) return undefined;
  return lower
    ? { row, indices, coefficients: coefficients.map((a) => a.neg()), capacity: lower.neg() }
    : 'no-limit';
}
