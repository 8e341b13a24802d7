/** A basis with its point, which is what both simplex methods step between. */
import type { Rational } from '../../../math/rational';
import { factorBasis, type FactoredBasis } from './factored-basis';
import { restingValues, type Places, type StandardForm } from './standard-form';

export interface Vertex extends FactoredBasis {
  /** By variable. The basic ones may break their bounds. */
  readonly values: readonly Rational[];
}

/**
 * After this many pivots in a row that leave the objective where it was, both methods follow Bland's rule
 * until it moves. So no basis comes twice.
 */
export const STALL_LIMIT = 30;

export function vertexAt(form: StandardForm, places: Places, poll: () => void): Vertex {
  poll();
  const basis = factorBasis(form, places, poll);
  return { ...basis, values: basis.complete(restingValues(form, places)) };
}
