/** Exact dual values and reduced costs of a plain LP, in the model's own sense. */
import type { Rational } from '../../math/rational';
import type { Model } from '../../model/model';
import { solveRelaxation } from '../engine/lp/solve-relaxation';

export interface Duals {
  /** By row: the objective's change for each unit that the row's binding side rises. */
  readonly rows: readonly Rational[];
  /** By variable: its objective coefficient, less its column priced at the dual values. */
  readonly reducedCosts: readonly Rational[];
}

/** Optimal duals fit every optimal point, so it does not matter which method found the point, or how. */
export async function findDuals(model: Model, shouldStop: () => boolean): Promise<Duals | undefined> {
  const answer = await solveRelaxation(model, shouldStop);
  if (answer.status !== 'optimal') return undefined;
  const inOwnSense = (value: Rational): Rational => (model.objective.sense === 'max' ? value.neg() : value);
  return { rows: answer.duals.map(inOwnSense), reducedCosts: answer.reducedCosts.map(inOwnSense) };
}
