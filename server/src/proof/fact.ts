/**
 * A fact is an exact inequality a·x ≤ rhs in the user's variables, with the reason why it holds. It reaches
 * the certificate only when something written rests on it, so an unused cut costs no line.
 *
 * Invariants of a form: indices ascend, no numerator is zero, and the denominator is the least possible.
 */
import { commonDenominator, rational, scaleToInteger, sign, type Rational } from '../math/rational';
import type { Linear } from '../model/model';

export interface Form {
  readonly indices: readonly number[];
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

/** `fact` times numerator / denominator, which is positive and need not be in lowest terms. */
export interface Premise {
  readonly fact: Fact;
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** π·x ≤ k and π·x ≥ k + 1, both assumed: every integer point satisfies one of them. */
export interface Split {
  readonly down: Fact;
  readonly up: Fact;
}

export type Reason =
  | { readonly rule: 'asm' }
  | { readonly rule: 'lin' | 'rnd'; readonly premises: readonly Premise[] }
  | { readonly rule: 'uns'; readonly split: Split; readonly down: Fact; readonly up: Fact };

/** Where a fact stands in the certificate. The line there is the fact times `scale`. */
export interface Line {
  readonly index: number;
  readonly scale: bigint;
  readonly isEquation?: boolean;
}

export interface Fact {
  readonly form: Form;
  readonly rhs: Rational;
  /** The assumptions that it rests on. */
  readonly assumptions: readonly Fact[];
  /** Writing replaces the reason by the line, which frees the premises. */
  source: Reason | Line;
}

/** A multiplier is never negative, unless the function that takes it says so. */
export type Term = readonly [fact: Fact, multiplier: Rational | bigint];
export type Side = 'lower' | 'upper';

/** A step that does not follow. It is a fault of the method that took it, never of the model. */
export class ProofError extends Error {}

export const EMPTY_FORM: Form = { indices: [], numerators: [], denominator: 1n };

export function formOf({ indices, coefficients }: Linear): Form {
  const denominator = commonDenominator(coefficients);
  const order = indices.map((_, k) => k).sort((a, b) => indices[a] - indices[b]);
  return {
    indices: order.map((k) => indices[k]),
    numerators: order.map((k) => scaleToInteger(coefficients[k], denominator)),
    denominator,
  };
}

export function linearOfForm({ indices, numerators, denominator }: Form): Linear {
  return { indices, coefficients: numerators.map((each) => rational(each, denominator)) };
}

/** x for the upper side, −x for the lower. */
export function boundForm(variable: number, side: Side): Form {
  return { indices: [variable], numerators: [side === 'upper' ? 1n : -1n], denominator: 1n };
}

export function negated(form: Form): Form {
  return { ...form, numerators: form.numerators.map((each) => -each) };
}

export function isSameForm(a: Form, b: Form): boolean {
  return (
    a === b ||
    (a.denominator === b.denominator &&
      a.indices.length === b.indices.length &&
      a.indices.every((variable, k) => variable === b.indices[k] && a.numerators[k] === b.numerators[k]))
  );
}

/** Whether it says 0 ≤ a negative number, so that no point satisfies its assumptions. */
export function isAbsurd({ form, rhs }: Fact): boolean {
  return form.indices.length === 0 && sign(rhs) < 0;
}
