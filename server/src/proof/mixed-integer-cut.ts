/** Gomory's mixed-integer cut, which is also mixed-integer rounding, derived as a split. */
import { floor, fractionalPart, isZero, ONE, rational, sign, type Rational } from '../math/rational';
import { ProofError, type Fact, type Term } from './fact';
import { combine, split, unsplit, weaken, type Types } from './rules';
import { formOfSum, premisesOf, sumLeftSides, sumRightSides } from './sum';

/** The slack t = rhs − a·x ≥ 0 of a fact, with a weight of either sign. */
export interface WeightedSlack {
  readonly fact: Fact;
  readonly weight: Rational;
  /** Whether to use that t is integer, which needs an integer form and an integer right side. */
  readonly integer: boolean;
}

/**
 * Takes a tableau row π·x + Σ g·t = β, where π = Σ g·a must be an integer form (it may be empty) and β is
 * Σ g·rhs. With f the fractional part of β, it returns the fact whose slack is Σ γ·t − f, where γ is
 *
 *     for an integer t:    frac(g) if that is at most f, else (1 − frac(g)) · f / (1 − f)
 *     for any other t:     g if that is positive, else −g · f / (1 − f)
 */
export function mixedIntegerCut(types: Types, slacks: readonly WeightedSlack[]): Fact {
  const f = fractionalPart(sumRightSides(premisesOf(slacks.map(({ fact, weight }) => [fact, weight]))));
  if (isZero(f)) throw new ProofError('a cut is taken from a row with an integer constant');
  // Whole multiples of the integer slacks move into the form that is split.
  const rest = slacks.map(({ fact, weight, integer }): [Fact, Rational] => {
    if (!integer) return [fact, weight];
    const part = fractionalPart(weight);
    return [fact, part.lte(f) ? part : part.sub(1n)];
  });
  const premises = premisesOf(rest);
  const form = formOfSum(sumLeftSides(premises));
  const constant = sumRightSides(premises);
  if (!fractionalPart(constant).equals(f)) throw new ProofError('a cut takes a fractional slack as integer');
  const stretch = ONE.sub(f).inverse();
  const withSign = (wanted: number): Term[] =>
    rest.filter(([, h]) => sign(h) === wanted).map(([fact, h]) => [fact, h.abs().mul(stretch)]);
  const k = floor(constant);
  // With nothing left to split, one side reads 0 ≤ a number that is not negative, and needs no assumption.
  const truth = (rhs: bigint): Fact => weaken(combine([]), rational(rhs));
  const below = (down: Fact): Fact => combine([[down, 1n], ...withSign(-1)]);
  const above = (up: Fact): Fact => combine([[up, f.mul(stretch)], ...withSign(1)]);
  if (form.indices.length === 0) return k >= 0n ? below(truth(k)) : above(truth(-k - 1n));
  const on = split(types, form, k);
  return unsplit(on, below(on.down), above(on.up));
}
