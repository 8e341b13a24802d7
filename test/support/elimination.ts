/** An oracle for mixed models that shares nothing with the solver: enumeration, then Fourier–Motzkin. */
import { isZero, sign, ZERO, ONE, type Rational } from '../../server/src/math/rational';
import { toDense } from '../../server/src/model/linear';
import type { Model } from '../../server/src/model/model';
import { exact } from './models';

/** a·x ≤ b, or a·x < b. */
export type HalfSpace = { a: Rational[]; b: Rational; strict?: boolean };

export function halfSpacesOf({ variables, rows }: Model): HalfSpace[] {
  const bounds = variables.map((each, j) => ({ ...each, indices: [j], coefficients: [ONE] }));
  return [...bounds, ...rows].flatMap((row) => {
    const a = toDense(row, variables.length);
    return [
      ...(row.upper ? [{ a, b: row.upper }] : []),
      ...(row.lower ? [{ a: a.map((c) => c.neg()), b: row.lower.neg() }] : []),
    ];
  });
}

/** Whether some point satisfies the system, with each integer variable within ±radius. */
export function hasPoint(system: HalfSpace[], integer: boolean[], radius: number): boolean {
  const projected = integer.reduce((rest, whole, j) => (whole ? rest : eliminate(rest, j)), system);
  const values = Array.from({ length: 2 * radius + 1 }, (_, k) => exact(k - radius));
  const search = (system: HalfSpace[], j: number): boolean => {
    const settled = system.filter(({ a }) => a.slice(j).every(isZero));
    if (!settled.every(({ b, strict }) => (strict ? b.gt(0n) : b.gte(0n)))) return false;
    if (j === integer.length) return true;
    const rest = system.filter((each) => !settled.includes(each));
    const fixed = (value: Rational) => rest.map((each) => ({ ...each, b: each.b.sub(each.a[j].mul(value)) }));
    return (integer[j] ? values : [ZERO]).some((value) => search(fixed(value), j + 1));
  };
  return search(projected, 0);
}

function eliminate(system: HalfSpace[], j: number): HalfSpace[] {
  const withSign = (wanted: number) => system.filter(({ a }) => sign(a[j]) === wanted);
  const sums = withSign(1).flatMap((p) =>
    withSign(-1).map((q) => {
      const mix = (x: Rational, y: Rational) => x.div(p.a[j]).sub(y.div(q.a[j]));
      return { a: p.a.map((c, k) => mix(c, q.a[k])), b: mix(p.b, q.b), strict: p.strict || q.strict };
    }),
  );
  return [...withSign(0), ...sums];
}
