/** The proof that a model's equations have no integer solution, which no tree over long ranges would finish. */
import { abs } from '../../../math/integer';
import { findLatticeConflict } from '../../../math/lattice';
import { countNonZeros, type Model, type Sides } from '../../../model/model';
import { isAbsurd, type Fact, type Side, type Term } from '../../../proof/fact';
import type { Proof } from '../../../proof/proof';
import { combine, roundToStep } from '../../../proof/rules';

/** Terms that the elimination may visit, for each non-zero. */
const EFFORT = 100;

/** An absurdity: one sum of the equations, rounded down from above and up from below. */
export function refuteEquations(model: Model, proof: Proof, shouldStop: () => boolean): Fact | undefined {
  const bothSides = ({ lower, upper }: Sides, factOf: (side: Side) => Fact | undefined): [Fact, Fact][] => {
    const [above, below] = lower && upper?.equals(lower) ? [factOf('upper'), factOf('lower')] : [];
    return above && below ? [[above, below]] : [];
  };
  const pairs = [
    ...model.rows.flatMap((row, i) => bothSides(row, (side) => proof.row(i, side))),
    ...model.variables.flatMap((variable, j) => bothSides(variable, (side) => proof.bound(j, side))),
  ];
  const equations = pairs.map(([{ form, rhs }]) => ({
    terms: new Map(form.indices.map((j, k) => [j, form.numerators[k]])),
    rhs: rhs.mul(form.denominator),
  }));
  const budget = EFFORT * (countNonZeros(model) + EFFORT);
  const weights = findLatticeConflict(equations, (j) => model.variables[j].integer, budget, shouldStop);
  if (!weights) return undefined;
  const sum = (sign: bigint): Fact =>
    combine(
      [...weights].map(([i, weight]): Term => {
        const fact = pairs[i][sign * weight > 0n ? 0 : 1];
        return [fact, abs(weight) * fact.form.denominator];
      }),
    );
  const sums = [sum(1n), sum(-1n)].map((each) => roundToStep(proof.types, each));
  return sums.find(isAbsurd) ?? combine(sums.map((each) => [each, 1n]));
}
