import { describe, expect, it } from 'vitest';
import { NO_SPAN } from '../../../server/src/model/model';
import type { Result } from '../../../server/src/protocol';
import { viewAnswer } from '../../../server/src/report/view-answer';
import { viewModel } from '../../../server/src/report/view-model';
import { modelOf } from '../../support/models';
import { COVERING, PACKING, proseOf, reportOf, textOf } from './reports';

async function answerWith(changes: Partial<Result>, longList = 30) {
  const { result } = await reportOf(COVERING);
  return proseOf(viewAnswer({ ...result, ...changes }, 'fractions', longList));
}

describe('the answer', () => {
  it('has the status, the objective, the values and the slacks', async () => {
    const words = await answerWith({});
    expect(words).toMatch(/^Optimal\. .* Objective = 52 /);
    expect(words).toContain('x1 │ 1 x2 │ 0 x3 │ 2');
    expect(words).toContain('c1 │ 16 2 c2 │ 26 14 c3 │ 15 5');
  });

  it('claims no more than a stopped run proved', async () => {
    const words = await answerWith({ status: 'feasible', stoppedBy: 'time-limit', bound: '50', gap: '2' });
    expect(words).toContain('The run reached its time limit.');
    expect(words).toContain('not proven to be the best');
    expect(words).toContain('at least 50, so the gap is 2 (3.85%).');
  });

  it('leaves the zeros out of a long list, and says so', async () => {
    const words = await answerWith({}, 2);
    expect(words).toContain('x1 │ 1 x3 │ 2 1 other variable is 0.');
    expect(words).toContain('Of 3 constraints, 0 have no slack.');
  });

  it('writes out the rows of a conflict, and whether it is minimal', async () => {
    const rows = ['c1', 'c3'].map((name) => ({ name, span: NO_SPAN }));
    const words = await answerWith({ conflict: { rows, minimal: false, cause: 'integrality' } });
    expect(words).toContain('only integrality fails');
    expect(words).toContain('may not be minimal');
    expect(words).toContain('c1: 2 x1 + 2 x2 + 7 x3 ≥ 14 c3: 9 x1 + 6 x2 + 3 x3 ≥ 10');
  });

  it.each<[Partial<Result>, string]>([
    [
      { conflict: { rows: [], minimal: true, cause: 'bounds', variable: 1 } },
      'bounds of x2 leave it no integer value',
    ],
    [{ objective: '94/3' }, 'Objective = 94/3 (≈31.3333)'],
    [{ ray: ['1', '0', '2'] }, 'along the ray (x1 = 1, x2 = 0, x3 = 2)'],
    [{ otherOptimum: { kind: 'found', values: ['3', '1', '0'] } }, 'reached at x1 = 3, x2 = 1, x3 = 0.'],
    [{ otherOptimum: { kind: 'unique' } }, 'The optimum is unique'],
    [
      { certificate: { written: false, message: 'No certificate: a circuit.' } },
      'textbook size. No certificate: a circuit.',
    ],
    [{ notes: ['M may be too small.'] }, 'Note. M may be too small.'],
    [
      { classic: { kind: 'tour', cities: ['A', 'B', 'C'], route: [0, 2, 1], legs: ['4', '5', '6'] } },
      'A → C → B → A',
    ],
    [
      {
        classic: {
          kind: 'assignment',
          workers: ['u', 'v'],
          jobs: ['p', 'q'],
          table: [
            ['1', '2'],
            ['3', null],
          ],
          chosen: [1, 0],
        },
      },
      'u │ q 2 v │ p 3',
    ],
  ])('words %j', async (changes, sentence) => {
    expect(await answerWith(changes)).toContain(sentence);
  });

  it('speaks of items and room for a knapsack', async () => {
    const { result } = await reportOf(modelOf({ objective: [5, 3], rows: [[[3, 2], '<=', 8]] }));
    expect(proseOf(viewAnswer(result, 'fractions', 30))).toContain(
      'Pack 2 of x1, 1 of x2. That uses 8 of 8 in c1.',
    );
  });
});

describe('the model', () => {
  it('is written as it was read, with like variables declared together', async () => {
    const model = modelOf({
      sense: 'min',
      objective: [1, '1/2', 0, -1],
      constant: -3,
      rows: [[[1, -1, 2, 0], '=', 4]],
      bounds: [
        [0, 1],
        [null, null],
        [0, 1],
        [-2, 5],
      ],
      integer: [true, false, true, true],
    });
    expect(textOf(viewModel((await reportOf(model)).result)).split(/\n+/)).toEqual([
      'Minimise',
      '    x1 + 1/2 x2 - x4 - 3',
      'subject to',
      '    c1: x1 - x2 + 2 x3 = 4',
      '    x1, x3 binary',
      '    x2 free, continuous',
      '    -2 ≤ x4 ≤ 5, integer',
      '',
    ]);
  });

  it('is only counted when it is too large to print', async () => {
    const { result } = await reportOf(PACKING);
    const words = proseOf(viewModel({ ...result, goal: { ...result.goal, terms: undefined } }));
    expect(words).toContain('2 variables and 2 constraints');
  });
});
