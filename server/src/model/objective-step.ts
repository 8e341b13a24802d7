/** Where only integer variables have a cost, the objective moves in steps, and a bound can be rounded. */
import { gcd } from '../math/integer';
import { ceil, commonDenominator, floor, rational, scaleToInteger, type Rational } from '../math/rational';
import type { Model } from './model';

function objectiveStep({ objective: { indices, coefficients }, variables }: Model): Rational | undefined {
  if (indices.length === 0 || !indices.every((j) => variables[j].integer)) return undefined;
  const common = commonDenominator(coefficients);
  return rational(coefficients.map((c) => scaleToInteger(c, common)).reduce(gcd, 0n), common);
}

/** The best value that the objective can take within a bound on it. */
export function roundedBound(model: Model, bound: Rational): Rational {
  const step = objectiveStep(model);
  if (!step) return bound;
  const { sense, constant } = model.objective;
  const steps = bound.sub(constant).div(step);
  return step.mul(sense === 'max' ? floor(steps) : ceil(steps)).add(constant);
}
