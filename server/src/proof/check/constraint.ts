/** Linear constraints, and the few relations between them that a certificate relies on. All in integers. */
import { lcm } from '../../math/integer';

/** n / d with d > 0. It is never reduced: comparing crosswise is cheaper. */
export interface Ratio {
  readonly n: bigint;
  readonly d: bigint;
}

/** Σ (terms[j] / d) · x_j with d > 0. No term is zero. */
export interface Vector {
  readonly terms: ReadonlyMap<number, bigint>;
  readonly d: bigint;
}

/** −1 is ≤, 0 is =, and 1 is ≥. */
export type Sense = -1 | 0 | 1;

export interface Constraint {
  readonly left: Vector;
  readonly sense: Sense;
  readonly right: Ratio;
}

export function signOf(value: bigint): Sense {
  return value > 0n ? 1 : value < 0n ? -1 : 0;
}

/** Whether `a sense b` is true. */
export function holds(a: Ratio, sense: Sense, b: Ratio): boolean {
  const order = signOf(a.n * b.d - b.n * a.d);
  return order === 0 || order === sense;
}

/** The least multiple of `common` that `d` divides. Most denominators divide it already. */
export function including(common: bigint, d: bigint): bigint {
  return d === 1n || common % d === 0n ? common : lcm(common, d);
}

export function dot(a: Vector, b: Vector): Ratio {
  let n = 0n;
  for (const [j, value] of a.terms) n += value * (b.terms.get(j) ?? 0n);
  return { n, d: a.d * b.d };
}

export function isSameVector(a: Vector, b: Vector): boolean {
  if (a === b) return true;
  if (a.terms.size !== b.terms.size) return false;
  for (const [j, value] of a.terms) if (value * b.d !== (b.terms.get(j) ?? 0n) * a.d) return false;
  return true;
}

/** Whether it takes an integer value at every point whose integer variables are integer. */
export function isIntegerForm({ terms, d }: Vector, integers: ReadonlySet<number>): boolean {
  for (const [j, value] of terms) if (!integers.has(j) || value % d !== 0n) return false;
  return true;
}

/** Such as 0 ≥ 1. */
export function isAbsurd({ left, sense, right }: Constraint): boolean {
  return left.terms.size === 0 && !holds({ n: 0n, d: 1n }, sense, right);
}

/** Whether `strong` is absurd, or is `weak` with the same or a tighter right side. */
export function implies(strong: Constraint, weak: Constraint): boolean {
  return (
    isAbsurd(strong) ||
    ((strong.sense === 0 || strong.sense === weak.sense) &&
      holds(strong.right, weak.sense, weak.right) &&
      isSameVector(strong.left, weak.left))
  );
}

/** Σ multiplier · constraint; undefined where that would add a ≤ to a ≥. */
export function sumOf(parts: readonly (readonly [Constraint, Ratio])[]): Constraint | undefined {
  let sense: Sense = 0;
  let [leftD, rightD] = [1n, 1n];
  for (const [constraint, multiplier] of parts) {
    const direction = constraint.sense * signOf(multiplier.n);
    if (direction * sense < 0) return undefined;
    if (direction !== 0) sense = direction > 0 ? 1 : -1;
    leftD = including(leftD, multiplier.d * constraint.left.d);
    if (constraint.right.n !== 0n) rightD = including(rightD, multiplier.d * constraint.right.d);
  }
  const terms = new Map<number, bigint>();
  let rightN = 0n;
  for (const [{ left, right }, multiplier] of parts) {
    const factor = multiplier.n * (leftD / (multiplier.d * left.d));
    for (const [j, value] of left.terms) terms.set(j, (terms.get(j) ?? 0n) + factor * value);
    if (right.n !== 0n) rightN += multiplier.n * right.n * (rightD / (multiplier.d * right.d));
  }
  for (const [j, value] of terms) if (value === 0n) terms.delete(j);
  return { left: { terms, d: leftD }, sense, right: { n: rightN, d: rightD } };
}
