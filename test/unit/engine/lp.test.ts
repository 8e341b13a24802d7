import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toDouble } from '../../../server/src/math/rational';
import { evaluateExactly, evaluateInDoubles } from '../../../server/src/solve/engine/bound/dual-bound';
import { exactLpOf } from '../../../server/src/solve/engine/bound/exact-lp';
import { refuteByRay } from '../../../server/src/solve/engine/bound/ladder';
import { boundOf, Domain } from '../../../server/src/solve/engine/domain';
import { solveLp } from '../../../server/src/solve/engine/exact/simplex';
import type { LpFactory } from '../../../server/src/solve/engine/lp/float-lp';
import { loadHighs } from '../../../server/src/solve/engine/lp/highs';
import { LightLp } from '../../../server/src/solve/engine/lp/light/light-lp';
import { Relaxation } from '../../../server/src/solve/engine/lp/relaxation';
import { problemOf } from '../../../server/src/solve/engine/problem';
import { denseMixed, drawer, engineVerdict, knapsackRows, lotSizing } from '../../support/engine';

const light: LpFactory = (costs, rows, shouldStop) => new LightLp(costs, rows, shouldStop);
const SOLVERS = [
  ['the light simplex', async () => light],
  ['HiGHS', loadHighs],
] as const;
const never = () => false;
const models = (count: number) =>
  Array.from({ length: count }, (_, seed) => [
    denseMixed(seed),
    knapsackRows(seed, 12, 4),
    lotSizing(seed, 9),
  ]).flat();

describe.each(SOLVERS)('%s', (_, load) => {
  it('follows the exact simplex through warm re-solves, and its rays refute', async () => {
    const seen = new Set<string>();
    for (const [seed, problem] of models(8).map(problemOf).entries()) {
      const draw = drawer(seed);
      const domain = new Domain(problem);
      const { rows, objective, integerColumns } = problem;
      const relaxation = new Relaxation(problem, domain, await load(), never);
      for (let change = 0; change < 8; change++) {
        const truth = solveLp(exactLpOf(rows, domain, objective), never);
        const status = relaxation.solve();
        seen.add(status);
        expect(status).toBe(truth.status === 'unbounded' ? 'failed' : truth.status);
        const error =
          truth.status === 'optimal' ? relaxation.lp.objective() - toDouble(truth.value) * objective.unit : 0;
        expect(Math.abs(error)).toBeLessThan(1e-4);
        const isRefuted =
          status === 'infeasible' &&
          refuteByRay({ rows, domain, objective }, relaxation.lp.ray()!) !== undefined;
        expect(isRefuted).toBe(status === 'infeasible');
        if (status !== 'optimal') domain.backtrack(0);
        const isUpper = draw(0, 1) === 0;
        domain.tighten(
          boundOf(integerColumns[draw(0, integerColumns.length - 1)], isUpper, isUpper ? 0n : 1n),
        );
      }
      relaxation.lp.dispose();
    }
    expect([...seen]).toEqual(expect.arrayContaining(['optimal', 'infeasible']));
  });

  it('leads the search to the same answers', async () => {
    for (const model of models(2)) {
      expect(await engineVerdict(model, { makeLp: await load() })).toBe(await engineVerdict(model));
    }
  });
});

describe('a bound evaluated in doubles', () => {
  it('equals the same multipliers evaluated in BigInt, digit for digit', () => {
    const problem = problemOf(knapsackRows(1, 12, 4));
    const claim = { rows: problem.rows, domain: new Domain(problem), objective: problem.objective };
    const hints = fc.array(fc.double({ min: -1e9, max: 10, noNaN: true }), { minLength: 4, maxLength: 4 });
    const property = fc.property(hints, (hint) => {
      const fast = evaluateInDoubles(claim, Float64Array.from(hint))!;
      const slow = evaluateExactly(claim, Array.from(fast.multipliers, BigInt), fast.denominator)!;
      expect(fast.numerator).toBe(slow.numerator);
      expect(Array.from(fast.reduced, BigInt)).toEqual(slow.reduced);
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
  });
});
