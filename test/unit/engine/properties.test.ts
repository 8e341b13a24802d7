import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { rational, toText } from '../../../server/src/math/rational';
import { objectiveValue } from '../../../server/src/model/evaluate';
import type { Model } from '../../../server/src/model/model';
import { DEFAULT_OPTIONS } from '../../../server/src/protocol';
import { LostPointError } from '../../../server/src/solve/engine/known-point';
import { SILENT_MONITOR } from '../../../server/src/solve/method';
import { branchAndBound } from '../../../server/src/solve/tableau/branch-and-bound';
import { denseMixed, drawer, engineVerdict, knapsackRows, lotSizing } from '../../support/engine';
import { bestCompletions, sparseMixedModel, verdictOf } from '../../support/mixed-models';
import { exact, modelOf } from '../../support/models';
import { boxedSpec, bruteForceOptimum } from '../../support/random-models';

const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);

/** Against every choice of the integers, with the known-point check on. */
async function checkByBruteForce(model: Model) {
  const completions = bestCompletions(model);
  const verdict = verdictOf(model, completions);
  const knownPoint = completions.find(({ point }) => toText(objectiveValue(model, point)) === verdict)?.point;
  expect(await engineVerdict(model, { knownPoint })).toBe(verdict);
}

async function checkByTextbookTree(model: Model) {
  const { status, point } = await branchAndBound(model, DEFAULT_OPTIONS, SILENT_MONITOR);
  const verdict = status === 'optimal' ? toText(objectiveValue(model, point!)) : status;
  expect(await engineVerdict(model, { knownPoint: status === 'optimal' ? point : undefined })).toBe(verdict);
  expect(await engineVerdict(model)).toBe(verdict);
}

/** Stretches each coefficient by a power of ten up to `digits`, and nudges some in a late digit. */
function illScaled(model: Model, seed: number, digits: number): Model {
  const draw = drawer(seed);
  const power = (most: number) => 10n ** BigInt(draw(0, most));
  const columnScales = model.variables.map(({ integer }) => rational(integer ? 1n : power(digits)));
  const nudge = () => (draw(0, 2) === 0 ? rational(BigInt(draw(-1, 1)), power(20)).add(1n) : exact(1));
  const stretch = <T extends Model['objective'] | Model['rows'][number]>(form: T, scale = exact(1)): T => ({
    ...form,
    coefficients: form.coefficients.map((a, k) => {
      const factor = nudge();
      return a
        .mul(scale)
        .mul(columnScales[form.indices[k]])
        .mul(factor.equals(0n) ? 1n : factor);
    }),
  });
  return {
    ...model,
    objective: stretch(model.objective),
    rows: model.rows.map((row) => {
      const scale = rational(power(digits), power(digits));
      return {
        ...stretch(row, scale),
        lower: row.lower?.mul(scale) ?? null,
        upper: row.upper?.mul(scale) ?? null,
      };
    }),
  };
}

describe('branch and cut', () => {
  it('agrees with brute force on small pure integer models', async () => {
    const property = fc.asyncProperty(boxedSpec(), async (spec) => {
      const model = modelOf(spec);
      const optimum = bruteForceOptimum(model);
      expect(await engineVerdict(model)).toBe(optimum ? toText(optimum) : 'infeasible');
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it('agrees with brute force on sparse mixed models, unbounded ones included', async () => {
    const property = fc.asyncProperty(sparseMixedModel(), (model) => checkByBruteForce(model));
    await fc.assert(property, { seed: 2, numRuns: 200 });
  });

  it.each([6, 18, 400])('agrees with brute force on models scaled by up to 1e%i', async (digits) => {
    const property = fc.asyncProperty(sparseMixedModel(6), fc.nat(), (model, seed) =>
      checkByBruteForce(illScaled(model, seed, digits)),
    );
    await fc.assert(property, { seed: digits, numRuns: 60 });
  });

  it('agrees with the textbook tree on dense mixed models, well and ill scaled', async () => {
    for (const seed of seeds(40)) {
      await checkByTextbookTree(denseMixed(seed));
      await checkByTextbookTree(illScaled(denseMixed(seed), seed, 9));
    }
  });

  it('agrees with the textbook tree where covers and rounding cuts are at work', async () => {
    for (const seed of seeds(10)) {
      await checkByTextbookTree(knapsackRows(seed, 13, 3));
      await checkByTextbookTree(lotSizing(seed, 8));
    }
  });

  it('fails the known-point check when it is told a point that the search must lose', async () => {
    const model = knapsackRows(1, 13, 3);
    const tooGood = model.variables.map(() => exact(1));
    await expect(engineVerdict(model, { knownPoint: tooGood })).rejects.toThrow(LostPointError);
  });
});
