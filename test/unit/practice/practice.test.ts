import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toText } from '../../../server/src/math/rational';
import { DEFAULT_OPTIONS } from '../../../server/src/protocol';
import { practice } from '../../../server/src/solve/practice/practice';
import { modelOf } from '../../support/models';
import { boxedSpec, bruteForceOptimum } from '../../support/random-models';
import { solved } from '../../support/solving';

const covering = modelOf({
  sense: 'min',
  objective: [10, 14, 21],
  rows: [
    [[2, 2, 7], '>=', 14],
    [[8, 11, 9], '>=', 12],
    [[9, 6, 3], '>=', 10],
  ],
});
const packing = modelOf({
  objective: [5, 8],
  rows: [
    [[1, 1], '<=', 6],
    [[5, 9], '<=', 45],
  ],
});

function showMeToTheEnd(model, method, start: readonly string[] = []) {
  let state = practice(model, DEFAULT_OPTIONS, method, start);
  while (state.question)
    state = practice(model, DEFAULT_OPTIONS, method, [...state.entries, state.question.answer]);
  return state;
}

describe('a verdict', () => {
  it.each([
    [['c1'], 'right', 'first row'],
    [['4'], 'right', 'first row'],
    [['c3'], 'unusual', 'Our rule takes the first such row, c1'],
    [['x1'], 'wrong', 'already holds'],
    [['0'], 'wrong', 'objective'],
    [['nothing'], 'wrong', 'no row'],
    [['c1', '−x1'], 'right', 'smallest'],
    [['c1', 'x2'], 'wrong', 'it has 10, where x2 has 14'],
    [['c1', '0'], 'wrong', 'constants'],
    [['c1', 'x1', '7/2'], 'right', 'pivot −1'],
    [['c1', 'x1', '3,5'], 'right', 'pivot −1'],
    [['c1', 'x1', '7'], 'unusual', 'Our rule gives 7/2'],
    [['c1', 'x1', '3'], 'wrong', 'too small for column x3'],
    [['c1', 'x1', '1'], 'wrong', 'must be −1'],
    [['c1', 'x1', '1/0'], 'wrong', 'positive number'],
    [['c1', 'x1', '7/2', '−4, −1, −1, −2'], 'right', 'floor'],
    [['c1', 'x1', '7/2', '-4 0 -1 -2'], 'wrong', 'under x1 is ⌊−4/7⌋'],
    [['c1', 'x1', '7/2', '-4 -1 -1'], 'wrong', 'has 4 numbers'],
    [['c1', 'x1', '7/2', '-4 -1 a -2'], 'wrong', '“a” is not a number'],
  ])('in all-integer on %j is %s', (entries, kind, words) => {
    const state = practice(covering, DEFAULT_OPTIONS, 'all-integer', entries);
    expect(state.verdict).toEqual({ kind, message: expect.stringContaining(words) });
    expect(state.entries).toEqual(kind === 'wrong' ? entries.slice(0, -1) : entries);
  });

  // The LP optimum is x0 = 165/4 at x1 = 9/4, x2 = 15/4; the row of x2 is 15/4, −5/4 under c1, 1/4 under c2.
  it.each([
    [['x0'], 'right', 'first row'],
    [['x2'], 'unusual', 'Our rule'],
    [['c1'], 'wrong', 'an integer'],
    [['x2', '-3/4 -3/4 -1/4'], 'right', 'cut of this row'],
    [['x2', '-3 -3 -1'], 'unusual', 'times 4'],
    [['x2', '3/4 3/4 1/4'], 'wrong', 'signs are reversed'],
    [['x2', '-3/4 -1/4 -1/4'], 'wrong', 'The source row has −5/4'],
    [['x2', '-3/4 -3/4 -1/4', 'c1'], 'right', 'least ratio, 5/3'],
    [['x2', '-3/4 -3/4 -1/4', 'c2'], 'wrong', 'ratio of c2 is 3'],
  ])('in fractional on %j is %s', (entries, kind, words) => {
    const { verdict } = practice(packing, DEFAULT_OPTIONS, 'fractional', entries);
    expect(verdict).toEqual({ kind, message: expect.stringContaining(words) });
  });
});

describe.each(['all-integer', 'fractional'] as const)('%s', (method) => {
  it('follows the solver step for step when every answer is shown', async () => {
    expect(showMeToTheEnd(covering, method).steps).toEqual((await solved(covering, { method })).steps);
  });

  it('reaches the optimum from any entries that it accepts', () => {
    const guess = fc.oneof(fc.nat(9).map(String), fc.constantFrom('7/2', '25'), fc.constant(undefined));
    let unusual = 0;
    const property = fc.property(
      boxedSpec({ maxVariables: 2 }),
      fc.array(guess, { minLength: 25 }),
      (spec, guesses) => {
        const model = modelOf(spec);
        let state = practice(model, DEFAULT_OPTIONS, method, []);
        for (const text of guesses) {
          if (!state.question) break;
          state = practice(model, DEFAULT_OPTIONS, method, [...state.entries, text ?? state.question.answer]);
          if (state.verdict?.kind === 'unusual') unusual++;
        }
        const optimum = bruteForceOptimum(model);
        const { status, objective } = showMeToTheEnd(model, method, state.entries).finished!;
        expect([status, objective]).toEqual(
          optimum ? ['optimal', toText(optimum)] : ['infeasible', undefined],
        );
      },
    );
    fc.assert(property, { seed: 5, numRuns: 120 });
    expect(unusual).toBeGreaterThan(3);
  });
});
