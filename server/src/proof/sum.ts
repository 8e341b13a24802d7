/** Adds up multiples of facts, in integers over one denominator. */
import { gcd, lcm } from '../math/integer';
import { denominator, isInteger, numerator, rational, ZERO, type Rational } from '../math/rational';
import type { Fact, Form, Premise, Term } from './fact';

/** Σ premises, with every coefficient multiplied by `denominator`. Cancelled variables keep a zero. */
export interface Sum {
  readonly numerators: Map<number, bigint>;
  readonly denominator: bigint;
}

/** Drops the terms whose multiplier is zero, and divides the others by `divisor`. */
export function premisesOf(terms: Iterable<Term>, divisor = 1n): Premise[] {
  const premises: Premise[] = [];
  for (const [fact, multiplier] of terms) {
    const premise =
      typeof multiplier === 'bigint'
        ? { fact, numerator: multiplier, denominator: divisor }
        : { fact, numerator: numerator(multiplier), denominator: denominator(multiplier) * divisor };
    if (premise.numerator !== 0n) premises.push(premise);
  }
  return premises;
}

/** The denominator of the sum is a multiple of `unit`. */
export function sumLeftSides(premises: readonly Premise[], unit = 1n): Sum {
  let common = unit;
  for (const premise of premises) {
    const own = premise.denominator * premise.fact.form.denominator;
    if (common % own !== 0n) common = lcm(common, own);
  }
  const numerators = new Map<number, bigint>();
  for (const premise of premises) {
    const { form } = premise.fact;
    const factor = premise.numerator * (common / (premise.denominator * form.denominator));
    for (let k = 0; k < form.indices.length; k++) {
      const variable = form.indices[k];
      numerators.set(variable, (numerators.get(variable) ?? 0n) + factor * form.numerators[k]);
    }
  }
  return { numerators, denominator: common };
}

export function sumRightSides(premises: readonly Premise[]): Rational {
  // Most premises share a denominator, and a run of them needs no fraction.
  let [total, run, runDenominator] = [ZERO, 0n, 1n];
  for (const premise of premises) {
    const { rhs } = premise.fact;
    const top = numerator(rhs);
    if (top === 0n) continue;
    const own = isInteger(rhs) ? premise.denominator : premise.denominator * denominator(rhs);
    if (own === runDenominator) {
      run += premise.numerator * top;
    } else {
      if (run !== 0n) total = total.add(rational(run, runDenominator));
      [run, runDenominator] = [premise.numerator * top, own];
    }
  }
  return total.add(rational(run, runDenominator));
}

export function formOfSum(sum: Sum): Form {
  const entries = [...sum.numerators].filter(([, value]) => value !== 0n).sort(([a], [b]) => a - b);
  let shared = sum.denominator;
  for (let k = 0; k < entries.length && shared !== 1n; k++) shared = gcd(entries[k][1], shared);
  return {
    indices: entries.map(([variable]) => variable),
    numerators: entries.map(([, value]) => value / shared),
    denominator: sum.denominator / shared,
  };
}

export function assumptionsOf(premises: readonly Premise[]): Fact[] {
  const union = new Set<Fact>();
  for (const { fact } of premises) for (const assumption of fact.assumptions) union.add(assumption);
  return [...union];
}
