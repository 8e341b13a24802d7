/** The rules of inference. Each computes its conclusion, so a fact is true however it was asked for. */
import { abs, gcd } from '../math/integer';
import { floor, isInteger, rational, type Rational } from '../math/rational';
import type { Variable } from '../model/model';
import {
  boundForm,
  isAbsurd,
  isSameForm,
  negated,
  ProofError,
  type Fact,
  type Form,
  type Premise,
  type Reason,
  type Side,
  type Split,
  type Term,
} from './fact';
import { assumptionsOf, formOfSum, premisesOf, sumLeftSides, sumRightSides } from './sum';

/** The fact x ≤ u, or −x ≤ −l, that holds where the caller stands. */
export type BoundOf = (variable: number, side: Side) => Fact | undefined;
export type Types = readonly Pick<Variable, 'integer'>[];

/** Σ multiplier · fact. */
export function combine(terms: Iterable<Term>): Fact {
  const premises = premisesOf(terms);
  const [first] = premises;
  if (premises.length === 1 && first.numerator === first.denominator) return first.fact;
  return linear(formOfSum(sumLeftSides(premises)), premises);
}

/**
 * A bound on `target`: Σ multiplier · fact / divisor, plus the variables' bounds that make up the difference
 * on the left. With the empty form as target, a Farkas ray gives an absurdity.
 */
export function derive(target: Form, terms: Iterable<Term>, boundOf: BoundOf, divisor = 1n): Fact {
  const premises = premisesOf(terms, divisor);
  const { numerators: excess, denominator } = sumLeftSides(premises, target.denominator);
  const factor = denominator / target.denominator;
  target.indices.forEach((j, k) => excess.set(j, (excess.get(j) ?? 0n) - factor * target.numerators[k]));
  for (const [variable, value] of excess) {
    if (value === 0n) continue;
    const side = value < 0n ? 'upper' : 'lower';
    const fact = boundOf(variable, side);
    if (!fact || !isBound(fact.form, variable, side)) {
      throw new ProofError(`a step needs the ${side} bound of variable ${variable}`);
    }
    premises.push({ fact, numerator: abs(value), denominator });
  }
  return linear(target, premises);
}

/** Σ multiplier · fact, rounded down. */
export function round(types: Types, terms: Iterable<Term>): Fact {
  return roundDown(types, combine(terms));
}

/** Rounds the right side down. The left side must be an integer form. */
export function roundDown(types: Types, fact: Fact): Fact {
  if (!isIntegerForm(types, fact.form)) throw new ProofError('a step rounds a form that is not integer');
  if (isInteger(fact.rhs)) return fact;
  // An unwritten combination is rounded in its own line, unless it is an equation, which cannot be.
  const own = 'premises' in fact.source ? fact.source.premises : premisesOf([[fact, 1n]]);
  const isEquation = own.every(({ fact: { source } }) => 'index' in source && source.isEquation);
  const premises = isEquation ? premisesOf([[linear(fact.form, own), 1n]]) : own;
  return { ...fact, rhs: rational(floor(fact.rhs)), source: { rule: 'rnd', premises } };
}

/** The spacing of a form's values, where it has variables and all of them are integer. */
export function stepOf(types: Types, { indices, numerators, denominator }: Form): Rational | undefined {
  const hasSteps = indices.length > 0 && indices.every((variable) => types[variable].integer);
  return hasSteps ? rational(numerators.reduce(gcd, 0n), denominator) : undefined;
}

/** Lowers the right side to the next value that the left side can take. */
export function roundToStep(types: Types, fact: Fact): Fact {
  const step = stepOf(types, fact.form);
  return step ? combine([[round(types, [[fact, step.inverse()]]), step]]) : fact;
}

/** The bound that a fact puts on one of its variables, given the others' bounds; rounded if it is integer. */
export function propagate(types: Types, fact: Fact, variable: number, boundOf: BoundOf): Fact {
  const k = fact.form.indices.indexOf(variable);
  if (k < 0) throw new ProofError(`a step bounds variable ${variable} by a row that lacks it`);
  const coefficient = fact.form.numerators[k];
  const target = boundForm(variable, coefficient > 0n ? 'upper' : 'lower');
  const bound = derive(target, [[fact, fact.form.denominator]], boundOf, abs(coefficient));
  return types[variable].integer ? roundDown(types, bound) : bound;
}

/** The same left side with a right side that is no smaller. An absurdity gives any `form`. */
export function weaken(fact: Fact, rhs: Rational, form = fact.form): Fact {
  const keepsForm = isSameForm(fact.form, form);
  if (!isAbsurd(fact) && !(keepsForm && fact.rhs.lte(rhs))) {
    throw new ProofError('a step claims more than was derived');
  }
  // A line may state less than its premises give, so an unwritten combination needs no second line.
  const source: Reason =
    keepsForm && 'premises' in fact.source
      ? fact.source
      : { rule: 'lin', premises: premisesOf([[fact, 1n]]) };
  return { form, rhs, assumptions: fact.assumptions, source };
}

/** Assumes form ≤ k on one side and form ≥ k + 1 on the other. */
export function split(types: Types, form: Form, k: bigint): Split {
  if (form.indices.length === 0 || !isIntegerForm(types, form)) {
    throw new ProofError('a step splits on a form that is not integer');
  }
  return { down: assume(form, k), up: assume(negated(form), -k - 1n) };
}

/** What holds on both sides of a split. The two facts have one left side, unless one is absurd. */
export function unsplit(on: Split, down: Fact, up: Fact): Fact {
  if (!down.assumptions.includes(on.down)) return down;
  if (!up.assumptions.includes(on.up)) return up;
  if (!isAbsurd(down) && !isAbsurd(up) && !isSameForm(down.form, up.form)) {
    throw new ProofError('the two sides of a split prove different things');
  }
  const { form, rhs } = isAbsurd(down) || (!isAbsurd(up) && up.rhs.gt(down.rhs)) ? up : down;
  const assumptions = new Set([
    ...down.assumptions.filter((each) => each !== on.down),
    ...up.assumptions.filter((each) => each !== on.up),
  ]);
  return { form, rhs, assumptions: [...assumptions], source: { rule: 'uns', split: on, down, up } };
}

export function isIntegerForm(types: Types, { indices, denominator }: Form): boolean {
  return denominator === 1n && indices.every((variable) => types[variable].integer);
}

function linear(form: Form, premises: readonly Premise[]): Fact {
  if (premises.some(({ numerator }) => numerator < 0n)) throw new ProofError('a multiplier is negative');
  const source = { rule: 'lin', premises } as const;
  return { form, rhs: sumRightSides(premises), assumptions: assumptionsOf(premises), source };
}

function assume(form: Form, rhs: bigint): Fact {
  const assumptions: Fact[] = [];
  const fact: Fact = { form, rhs: rational(rhs), assumptions, source: { rule: 'asm' } };
  assumptions.push(fact);
  return fact;
}

function isBound({ indices, numerators, denominator }: Form, variable: number, side: Side): boolean {
  const isUnit = denominator === 1n && numerators[0] === (side === 'upper' ? 1n : -1n);
  return isUnit && indices.length === 1 && indices[0] === variable;
}
