import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isZero, sign, toText, ZERO, type Rational } from '../../../server/src/math/rational';
import { activity, findViolation, isImprovingRay } from '../../../server/src/model/evaluate';
import { termsOf, toDense } from '../../../server/src/model/linear';
import type { Model } from '../../../server/src/model/model';
import { relaxationOf, type Basis, type Lp } from '../../../server/src/solve/engine/exact/lp';
import { solveLp } from '../../../server/src/solve/engine/exact/simplex';
import { modelOf, type ModelSpec } from '../../support/models';

const never = () => false;
const continuous = (spec: ModelSpec) => modelOf({ ...spec, integer: spec.objective.map(() => false) });

/** The bound on costs·x that the multipliers prove; it throws where they need an infinite side. */
function provenBound(lp: Lp, costs: Rational[], multipliers: readonly Rational[]) {
  const reduced = [...costs];
  lp.rows.forEach((row, i) => {
    for (const [j, a] of termsOf(row)) reduced[j] = reduced[j].sub(a.mul(multipliers[i]));
  });
  const sides = [...lp.rows, ...lp.columns];
  const bound = [...multipliers, ...reduced].reduce(
    (sum, y, k) => (isZero(y) ? sum : sum.add((sign(y) > 0 ? sides[k].lower : sides[k].upper)!.mul(y))),
    ZERO,
  );
  return { bound, reduced };
}

/** Whether the answer carries a full proof of its status. */
function isProved(model: Model, answer: ReturnType<typeof solveLp>) {
  const lp = relaxationOf(model);
  if (answer.status === 'stopped') return false;
  if (answer.status === 'infeasible') {
    if (lp.columns.some(({ lower, upper }) => lower && upper?.lt(lower))) return true;
    const noCosts = lp.columns.map(() => ZERO);
    return sign(provenBound(lp, noCosts, answer.multipliers).bound) > 0;
  }
  if (findViolation(model, answer.point)) return false;
  if (answer.status === 'unbounded') return isImprovingRay(model, answer.ray);
  const { bound, reduced } = provenBound(lp, toDense(lp.objective, lp.columns.length), answer.duals);
  return (
    bound.equals(answer.value) &&
    bound.equals(activity(lp.objective, answer.point)) &&
    reduced.every((cost, j) => cost.equals(answer.reducedCosts[j]))
  );
}

function checkSolved(model: Model, start?: Basis) {
  const answer = solveLp(relaxationOf(model), never, start);
  expect(isProved(model, answer)).toBe(true);
  return answer;
}

const small = fc.integer({ min: -4, max: 6 });
const entry = fc.oneof(
  { weight: 6, arbitrary: fc.constant(0) },
  { weight: 8, arbitrary: small },
  small.map((n) => `${n}/3`),
  small.map((n) => `${BigInt(n) * 10n ** 40n + 1n}`),
);
const specs = fc.integer({ min: 1, max: 9 }).chain((n) => {
  const vector = <T>(item: fc.Arbitrary<T>) => fc.array(item, { minLength: n, maxLength: n });
  return fc.record({
    sense: fc.constantFrom('min', 'max'),
    objective: vector(entry),
    rows: fc.array(fc.tuple(vector(entry), fc.constantFrom('<=', '<=', '>=', '='), entry), { maxLength: 8 }),
    bounds: vector(
      fc.tuple(fc.constantFrom(0, 0, -2, '1/2', null), fc.constantFrom(null, null, 3, '1/2', 9)),
    ),
  });
});
const codes = fc.array(fc.constantFrom(0, 1, 1, 1, 2, 3, 4), { maxLength: 10, size: 'max' });

describe('the exact simplex', () => {
  it('proves each status, from no basis and from a senseless one', () => {
    const seen = new Set<string>();
    fc.assert(
      fc.property(specs, fc.record({ columns: codes, rows: codes }), (spec, start) => {
        const { status } = checkSolved(continuous(spec));
        expect(checkSolved(continuous(spec), start).status).toBe(status);
        seen.add(status);
      }),
      { seed: 1, numRuns: 1000 },
    );
    expect([...seen].sort()).toEqual(['infeasible', 'optimal', 'unbounded']);
  });

  it('stays at an optimal basis that it is given', () => {
    fc.assert(
      fc.property(specs, (spec) => {
        const lp = relaxationOf(continuous(spec));
        const answer = solveLp(lp, never);
        fc.pre(answer.status === 'optimal');
        expect(solveLp(lp, never, answer.basis)).toEqual(answer);
      }),
      { seed: 2, numRuns: 200 },
    );
  });

  it("does not cycle on Beale's example", () => {
    const model = continuous({
      sense: 'min',
      objective: ['-3/4', 150, '-1/50', 6],
      rows: [
        [['1/4', -60, '-1/25', 9], '<=', 0],
        [['1/2', -90, '-1/50', 3], '<=', 0],
        [[0, 0, 1, 0], '<=', 1],
      ],
    });
    const answer = checkSolved(model);
    expect(answer.status === 'optimal' && toText(answer.value)).toBe('-1/20');
  });

  it.each([
    ['no costs', 0, 1],
    ['no right sides', 1, 0],
  ])('ends on a large program with %s, where every pivot stalls', (_, cost, rhs) => {
    const draws = fc.sample(small, { seed: 3, numRuns: 2000, unbiased: true });
    const vector = (factor: number) => draws.splice(0, 45).map((value) => (value - 1) * factor);
    const rows: ModelSpec['rows'] = Array.from({ length: 35 }, () => [vector(1), '>=', rhs]);
    checkSolved(continuous({ objective: vector(cost), rows }));
  });

  it('finds crossed bounds infeasible', () => {
    expect(checkSolved(continuous({ objective: [1], bounds: [[2, 1]] })).status).toBe('infeasible');
  });

  it('stops at whichever poll asks it to', () => {
    const lp = relaxationOf(
      continuous({
        objective: [1, 1],
        rows: [
          [[2, 3], '<=', 7],
          [[3, 1], '=', 5],
        ],
      }),
    );
    let polls = 0;
    expect(solveLp(lp, () => ++polls < 0).status).toBe('optimal');
    for (let allowed = 0; allowed < polls; allowed++) {
      let left = allowed;
      expect(solveLp(lp, () => left-- <= 0).status).toBe('stopped');
    }
  });
});
