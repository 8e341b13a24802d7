import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Model } from '../../../server/src/model/model';
import type { AllIntegerCutStep, Result, SolveOptions, Step } from '../../../server/src/protocol';
import { reportParts } from '../../../server/src/report/document';
import { viewStep } from '../../../server/src/report/view-step';
import { modelOf } from '../../support/models';
import { boxedSpec } from '../../support/random-models';
import { COLUMN_FORM, COVERING, PACKING, proseOf, reportOf, ROW_FORM } from './reports';

function wordsOf(step: Step, result: Result, presentation = COLUMN_FORM) {
  const { title, reasons } = viewStep(step, result, presentation);
  return proseOf([{ kind: 'paragraph', text: title }, ...reasons]);
}

/** Each sentence must be in the words of some step of that kind. */
async function checkWords(
  model: Model,
  options: Partial<SolveOptions>,
  kind: Step['kind'],
  sentences: string[],
) {
  const { steps, result } = await reportOf(model, options);
  const words = steps.filter((step) => step.kind === kind).map((step) => wordsOf(step, result));
  for (const sentence of sentences) expect(words.join('\n')).toContain(sentence);
}

const SEVEN_OR_NINE = modelOf({ sense: 'min', objective: [1, 2, 3, 1], rows: [[[7, 8, 15, -18], '>=', 20]] });
const KNAPSACK = modelOf({
  objective: [10, 7, 4],
  rows: [[[4, 3, 2], '<=', 6]],
  bounds: [
    [0, 1],
    [0, 1],
    [0, 1],
  ],
});

describe('the all-integer algorithm', () => {
  it('explains each choice of a cut', () =>
    checkWords(COVERING, {}, 'cut', [
      'c1 is the first row below the objective with a negative constant, -14: the current point breaks the constraint c1.',
      'that of x1 is the lexicographically smallest: the x0 row decides, with 10 against 14 and 21.',
      'x2 │ -2 1 2 x3 │ -7 2 7/2 ← chosen',
      'a_vj / λ │ -4 -4/7 -4/7 -2 ⌊a_vj / λ⌋ │ -4 -1 -1 -2',
      's1 = -4 + x1 + x2 + 2 x3',
      'x1 + x2 + 2 x3 ≥ 4',
      'the objective is at least 40.',
    ]));

  it('speaks of right-hand sides and row operations in the row form', async () => {
    const { steps, result } = await reportOf(COVERING);
    const words = wordsOf(steps[1], result, ROW_FORM);
    expect(words).toContain('a negative right-hand side, -14');
    expect(words).toContain('-x1 - x2 - 2 x3 + s1 = -4');
    expect(words).toContain('x1 enters the basis and s1 leaves it');
  });

  it('names the row that breaks a tie between columns', () =>
    checkWords(modelOf({ sense: 'min', objective: [2, 2], rows: [[[1, 1], '>=', 3]] }), {}, 'cut', [
      'x1 and x2 tie at first; then the x1 row decides, with -1 against 0.',
    ]));

  it('explains strengthening', () =>
    checkWords(SEVEN_OR_NINE, { strengthen: true }, 'cut', [
      'λ can rise from 7 to 9 without changing the floor',
    ]));

  it('explains the simple rule for λ', () =>
    checkWords(SEVEN_OR_NINE, { lambdaRule: 'simple' }, 'cut', [
      'the largest -a_vj in the source row c1: λ = 15.',
    ]));

  it("does not pass off a student's own choices as the rule's", async () => {
    const { steps, result } = await reportOf(COVERING);
    const own = { ...(steps[1] as AllIntegerCutStep), sourceRow: 5, pivotColumn: 2, lambda: '100' };
    const words = wordsOf(own, result);
    expect(words).toContain('the rule takes the first, c1.');
    expect(words).toContain('The column of x2 was taken instead.');
    expect(words).toContain('λ = 100 was taken instead');
  });

  it('says where M comes from', async () => {
    await checkWords(PACKING, {}, 'm-row', ['x1 + x2 ≤ 8', 'M = 8 is the largest sum of the variables']);
    await checkWords(PACKING, { bigM: '50' }, 'm-row', ['M = 50 is your own choice']);
  });

  it('lists the changes to the model', () =>
    checkWords(
      modelOf({
        sense: 'min',
        objective: ['1/2', 1],
        constant: 3,
        rows: [[[0, 1], '>=', -2]],
        bounds: [
          ['3/2', 5],
          [null, 4],
        ],
      }),
      { method: 'all-integer' },
      'setup',
      [
        'x0 is its negative',
        'multiplied by 2',
        'constant term',
        'bound 3/2 is rounded to 2',
        '′ + 2',
        'x2 = x2⁺ - x2⁻',
      ],
    ));

  it("does not call a tableau optimal when the user's M may be too small", async () => {
    const { steps, result } = await reportOf(PACKING, { method: 'all-integer', bigM: '2' });
    expect(wordsOf(steps[1], result)).toContain('the objective is at most 18 within the M row.');
    expect(wordsOf(steps.at(-1)!, result)).toMatch(/^The last tableau Why .* only within the M row/);
  });

  it('says why a run ended', async () => {
    await checkWords(COVERING, {}, 'end', ['x1 = 1, x2 = 0, x3 = 2, where the objective is 52']);
    await checkWords(COVERING, { method: 'all-integer', cutLimit: 1 }, 'end', [
      'the objective is at least 40',
    ]);
    const odd = modelOf({ sense: 'min', objective: [1], rows: [[[2], '=', 1]] });
    await checkWords(odd, { method: 'all-integer' }, 'end', ['no point exists']);
  });
});

describe('the other methods', () => {
  it('shows the ratio tests of the simplex method', () =>
    checkWords(PACKING, { method: 'fractional' }, 'pivot', [
      'Simplex pivot: x2 enters, c1 leaves',
      'x2 has the most negative entry in the objective row, -9',
      'c1 │ 6 / 3 2 ← chosen c2 │ 35 / 1 35',
      'Dual simplex pivot: c1 enters, s1 leaves',
    ]));

  it('shows the fractional parts of a source row', () =>
    checkWords(PACKING, { method: 'fractional' }, 'cut', [
      'x1 must be an integer, but its constant is 9/2.',
      '⌊a_vj⌋ │ 4 0 -1 f_j │ 1/2 3/22 21/22',
    ]));

  it('tells integer from continuous columns in a mixed-integer cut', () =>
    checkWords(
      modelOf({ objective: [3, 1], rows: [[[2, 1], '<=', 5]], integer: [true, false] }),
      { method: 'fractional' },
      'cut',
      ['Cut 1 (mixed-integer)', 'f_0 = 1/2', 'continuous continuous'],
    ));

  it('gives each node its bound and its end', () =>
    checkWords(PACKING, { method: 'branch-and-bound' }, 'node', [
      'The LP optimum is 63, at x1 = 9/2, x2 = 7/2.',
      'x1 = 9/2 is the first value that should be an integer and is not.',
      'Every integer point has x1 ≤ 4 or x1 ≥ 5',
      'That of node 0, with x1 ≤ 4 added.',
      'It has the best value so far, 55.',
    ]));

  it('bounds a 0/1 knapsack by its greedy fill', () =>
    checkWords(KNAPSACK, { method: 'branch-and-bound' }, 'node', ['That takes x1 whole, then 2/3 of x2.']));

  it('shows the order and the choices of greedy', async () => {
    await checkWords(KNAPSACK, { method: 'greedy' }, 'greedy-order', ['x1 │ 10 4 5/2 x2 │ 7 3 7/3']);
    await checkWords(KNAPSACK, { method: 'greedy' }, 'greedy-choice', [
      'Take 1 of x1',
      'Leave x2 out',
      'c1 has no room for it',
    ]);
  });

  it('counts the points of an enumeration', () =>
    checkWords(KNAPSACK, { method: 'enumeration' }, 'enumeration', [
      'hold 8 points',
      'found 6 feasible points',
      'reached at 1 point: x1 = 1, x2 = 0, x3 = 1',
    ]));

  it('words the steps of the engine, of a genetic run and of a change of method', async () => {
    const { result } = await reportOf(PACKING);
    const inequality = { coefficients: { x1: '1', x2: '1' }, relation: '<=', rhs: '7' } as const;
    const steps: [Step, string][] = [
      [
        { kind: 'search', event: 'root LP', nodes: 0, bound: '62000001/1000000' },
        'at most 62.0001 (rounded outward)',
      ],
      [
        {
          kind: 'cut',
          method: 'branch-and-cut',
          number: 2,
          round: 1,
          family: 'cover',
          inequality,
          bound: '58',
        },
        'x1 + x2 ≤ 7 The bound. After this round, the objective is at most 58.',
      ],
      [
        { kind: 'search', event: 'root LP', nodes: 1, bound: '63' },
        'Root LP After 1 node, no point is known yet, and the objective is at most 63.',
      ],
      [
        { kind: 'generation', number: 3, best: '55', mean: '101/2' },
        'The best is worth 55, and the mean is 101/2.',
      ],
      [
        { kind: 'abandoned', method: 'all-integer', stoppedBy: 'cut-limit', next: 'branch-and-cut' },
        'reached its limit on cuts',
      ],
    ];
    for (const [step, sentence] of steps) expect(wordsOf(step, result)).toContain(sentence);
  });
});

describe('on random models', () => {
  // The reasons work each choice out again from the tableau, and say "instead" where the solver differs.
  it.each(['all-integer', 'fractional', 'branch-and-bound'] as const)(
    'the reasons of %s agree with its choices',
    async (method) => {
      const property = fc.asyncProperty(boxedSpec(), fc.boolean(), async (spec, flag) => {
        const options = { method, strengthen: flag, cutLimit: 8, nodeLimit: 20 };
        const report = await reportOf(modelOf(spec), options, flag ? ROW_FORM : COLUMN_FORM);
        expect(proseOf(reportParts(report))).not.toMatch(
          /instead|within the M row|will do;|tie in every row|undefined|NaN|\[object/,
        );
      });
      await fc.assert(property, { seed: 5, numRuns: 100 });
    },
  );
});
