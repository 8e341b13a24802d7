/** Building and reshaping linear forms. */
import { isZero, ZERO, type Rational } from '../math/rational';
import type { Linear } from './model';

/** Sums repeated variables and drops zeros, keeping the order of first appearance. */
export function linearOf(terms: Iterable<readonly [variable: number, coefficient: Rational]>): Linear {
  const sums = new Map<number, Rational>();
  for (const [variable, coefficient] of terms) {
    sums.set(variable, sums.get(variable)?.add(coefficient) ?? coefficient);
  }
  const indices: number[] = [];
  const coefficients: Rational[] = [];
  for (const [variable, coefficient] of sums) {
    if (isZero(coefficient)) continue;
    indices.push(variable);
    coefficients.push(coefficient);
  }
  return { indices, coefficients };
}

export function termsOf({ indices, coefficients }: Linear): [variable: number, coefficient: Rational][] {
  return indices.map((variable, k) => [variable, coefficients[k]]);
}

export function toDense({ indices, coefficients }: Linear, length: number): Rational[] {
  const dense = new Array<Rational>(length).fill(ZERO);
  indices.forEach((variable, k) => (dense[variable] = coefficients[k]));
  return dense;
}

export function fromDense(dense: readonly Rational[]): Linear {
  return linearOf(dense.entries());
}
