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

/** Σ multiplier · fact with its right side rounded down. The left side must be an integer form. */
export function round(types: Types, terms: Iterable<Term>): Fact {
  return roundDown(types, combine(terms));
}

/** The fact scaled to coprime integer coefficients, then rounded. All its variables must be integer. */
export function tighten(types: Types, fact: Fact): Fact {
  const shared = fact.form.numerators.reduce(gcd, 0n);
  return shared === 0n ? fact : round(types, [[fact, rational(fact.form.denominator, shared)]]);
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
  if (!isAbsurd(fact) && !(isSameForm(fact.form, form) && fact.rhs.lte(rhs))) {
    throw new ProofError('a step claims more than was derived');
  }
  const premises = premisesOf([[fact, 1n]]);
  return { form, rhs, assumptions: fact.assumptions, source: { rule: 'lin', premises } };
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

/** Takes a combination that is not yet written, and rounds it in the same line where the format allows. */
function roundDown(types: Types, sum: Fact): Fact {
  if (!isIntegerForm(types, sum.form)) throw new ProofError('a step rounds a form that is not integer');
  if (isInteger(sum.rhs)) return sum;
  const own = 'premises' in sum.source ? sum.source.premises : [];
  // A sum of equations is an equation, which the format does not round.
  const isInequality = own.some(({ fact }) => !('index' in fact.source && fact.source.isEquation));
  const premises = isInequality ? own : premisesOf([[sum, 1n]]);
  return { ...sum, rhs: rational(floor(sum.rhs)), source: { rule: 'rnd', premises } };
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
