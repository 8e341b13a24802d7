import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toText } from '../../../server/src/math/rational';
import { isBetter } from '../../../server/src/model/evaluate';
import type { Model } from '../../../server/src/model/model';
import type { SolveOptions } from '../../../server/src/protocol';
import { exact, modelOf, type ModelSpec } from '../../support/models';
import { bestOf, BOX, boxedSpec, bruteForceOptimum } from '../../support/random-models';
import { solved, stopAfter } from '../../support/solving';

const PURE: Partial<SolveOptions>[] = [
  { method: 'all-integer' },
  { method: 'all-integer', strengthen: true },
  { method: 'all-integer', lambdaRule: 'simple' },
];
const MIXED: Partial<SolveOptions>[] = [
  { method: 'fractional' },
  { method: 'fractional', sourceRow: 'largest-fraction' },
  { method: 'branch-and-bound' },
  { method: 'branch-and-bound', nodeOrder: 'best-bound', branchOn: 'most-fractional' },
];
const RUNS = Number(process.env.PROPERTY_RUNS ?? 150);

/** Whether the method finished. If it did not, its bound must be valid. */
async function checkAgainst(model: Model, optimum, options: Partial<SolveOptions>, supervisor = {}) {
  const { result } = await solved(model, { cutLimit: 300, steps: false, ...options }, supervisor);
  if (result.stoppedBy) {
    expect(
      optimum && result.bound !== undefined && isBetter(model, optimum, exact(result.bound)),
    ).toBeFalsy();
    return false;
  }
  expect([result.status, result.objective]).toEqual(
    optimum ? ['optimal', toText(optimum)] : ['infeasible', undefined],
  );
  return true;
}

describe.each([...PURE, ...MIXED])('%o', (options) => {
  it('agrees with brute force, and nearly always finishes', async () => {
    let unfinished = 0;
    const property = fc.asyncProperty(boxedSpec(), async (spec) => {
      const model = modelOf(spec);
      if (!(await checkAgainst(model, bruteForceOptimum(model), options))) unfinished++;
    });
    await fc.assert(property, { seed: 1, numRuns: RUNS });
    expect(unfinished).toBeLessThanOrEqual(RUNS / 50);
  });

  it('gives a valid bound wherever it is stopped', async () => {
    let stopped = 0;
    const property = fc.asyncProperty(boxedSpec(), fc.nat(8), async (spec, polls) => {
      const model = modelOf(spec);
      if (!(await checkAgainst(model, bruteForceOptimum(model), options, stopAfter(polls)))) stopped++;
    });
    await fc.assert(property, { seed: 2, numRuns: RUNS / 2 });
    expect(stopped).toBeGreaterThan(0);
  });

  it('is never contradicted by brute force where nothing boxes the model in', async () => {
    const statuses = new Set();
    const property = fc.asyncProperty(boxedSpec({ maxVariables: 2 }), async (spec) => {
      const model = modelOf({
        ...spec,
        rows: spec.rows!.filter(([, , rhs]) => Math.abs(Number(rhs)) !== BOX),
      });
      const { result } = await solved(model, { cutLimit: 300, nodeLimit: 2000, steps: false, ...options });
      statuses.add(result.status);
      // A point and a ray are checked by the solver's own gate, so only these two claims need a witness.
      const seen = bruteForceOptimum(model, 12);
      expect(result.status === 'infeasible' && seen).toBeFalsy();
      expect(seen && result.bound !== undefined && isBetter(model, seen, exact(result.bound))).toBeFalsy();
    });
    await fc.assert(property, { seed: 3, numRuns: RUNS });
    expect([...statuses]).toEqual(expect.arrayContaining(['optimal', 'infeasible', 'unbounded']));
  });
});

/** With x1 continuous: for each integer choice of the others, the best x1 is an end of an interval. */
function mixedOptimum(spec: ModelSpec) {
  const model = modelOf(spec);
  const values = Array.from({ length: 2 * BOX + 1 }, (_, k) => exact(k - BOX));
  const rests = spec.objective
    .slice(1)
    .reduce((all) => all.flatMap((p) => values.map((v) => [...p, v])), [[]]);
  const sumOfRest = (coefficients, rest) =>
    rest.reduce((sum, v, j) => sum.add(v.mul(exact(coefficients[j + 1]))), exact(0));
  const candidates = rests.flatMap((rest) => {
    const tight = spec
      .rows!.filter(([a]) => !exact(a[0]).equals(0n))
      .map(([a, , b]) => exact(b).sub(sumOfRest(a, rest)).div(exact(a[0])));
    const ends = spec.bounds![0].filter((side) => side !== null).map(exact);
    return [...tight, ...ends].map((x1) => [x1, ...rest]);
  });
  return bestOf(model, candidates);
}

describe.each(MIXED)('with a continuous variable, %o', (options) => {
  it('agrees with brute force', async () => {
    let unfinished = 0;
    const property = fc.asyncProperty(boxedSpec(), async (pure) => {
      const spec = { ...pure, integer: [false] };
      if (!(await checkAgainst(modelOf(spec), mixedOptimum(spec), { ...options, cutLimit: 40 })))
        unfinished++;
    });
    await fc.assert(property, { seed: 4, numRuns: RUNS });
    expect(unfinished).toBeLessThanOrEqual(RUNS / 20);
  });
});
