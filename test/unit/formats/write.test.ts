import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { WrittenFormat } from '../../../server/src/formats/format';
import { readModelText } from '../../../server/src/formats/read';
import { writeModel } from '../../../server/src/formats/write';
import { toText } from '../../../server/src/math/rational';
import { toDense } from '../../../server/src/model/linear';
import { usableModel, type Model } from '../../../server/src/model/model';
import { sparseMixedModel, verdictOf } from '../../support/mixed-models';
import { exact, modelOf } from '../../support/models';
import { solved } from '../../support/solving';
import { SOUND_SAMPLES } from './samples';
import { describeModel } from './support';

const FORMATS: WrittenFormat[] = ['ilp', 'lp', 'mps'];

function roundTrip(model: Model, format: WrittenFormat) {
  const written = writeModel(model, format);
  const text = written.chunks.join('');
  const reading = readModelText(format, text);
  // The warnings of .ilp are about the model itself, such as a variable that no row limits.
  const complaints = reading.diagnostics.filter(({ severity }) => format !== 'ilp' || severity === 'error');
  return { ...written, text, back: usableModel(reading)!, complaints: complaints.map(({ code }) => code) };
}

/** All of a model but the order of the terms within a row. */
function contentOf({ objective, variables, rows }: Model) {
  const side = (value: Model['rows'][0]['lower']) => value && toText(value);
  const dense = (linear: Model['rows'][0] | Model['objective']) =>
    toDense(linear, variables.length).map(toText);
  return {
    objective: [objective.sense, dense(objective), toText(objective.constant)],
    variables: variables.map(({ name, integer, lower, upper }) => [name, integer, side(lower), side(upper)]),
    rows: rows.map((row) => [row.name, dense(row), side(row.lower), side(row.upper)]),
  };
}

/** Models that every format can state as they stand. */
const plainModel = fc.integer({ min: 1, max: 6 }).chain((n) => {
  const vector = <T>(item: fc.Arbitrary<T>) => fc.array(item, { minLength: n, maxLength: n });
  const decimal = fc.oneof(
    fc.constant('0'),
    fc
      .tuple(fc.bigInt(-(10n ** 18n), 10n ** 18n), fc.constantFrom(1n, 1n, 8n, 10n ** 30n))
      .map(([a, b]) => `${a}/${b}`),
  );
  const bounds = fc.constantFrom<[number | null, number | null]>(
    [0, null],
    [0, 1],
    [null, null],
    [null, -2],
    [null, 0],
    [-3, -1],
    [2, null],
    [4, 4],
    [0, 0],
  );
  return fc
    .record({
      sense: fc.constantFrom('min', 'max'),
      objective: vector(decimal),
      rows: fc.array(fc.tuple(vector(decimal), fc.constantFrom('<=', '>=', '='), decimal), {
        minLength: 1,
        maxLength: 4,
      }),
      bounds: vector(bounds),
      integer: vector(fc.boolean()),
    })
    .map(modelOf);
});

const AWKWARD_NAMES = [
  'x[1,2]',
  'x(1,2)',
  'цена',
  'tsena',
  'end',
  'ST',
  'inf',
  'free',
  'max',
  'e1',
  '2nd',
  'a b',
  'a_b',
  '$x',
  '*y',
  'x-1',
  "'MARKER'",
  'RHS',
  'BOUND',
  'obj',
  'constant',
  '名前',
  '.',
  'a\\b:',
  'y'.repeat(300),
  'y'.repeat(301),
];

function withNames(model: Model, variableNames: string[], rowNames: string[]): Model {
  return {
    ...model,
    objective: { ...model.objective, name: rowNames[0] },
    variables: model.variables.map((each, j) => ({ ...each, name: variableNames[j] })),
    rows: model.rows.map((each, i) => ({ ...each, name: rowNames[i] })),
  };
}

describe.each(FORMATS)('writing .%s', (format) => {
  it('then reading gives the same model, with its variables in the same order', () => {
    fc.assert(
      fc.property(plainModel, (model) => {
        const { back, complaints, renamed } = roundTrip(model, format);
        expect([complaints, renamed]).toEqual([[], []]);
        expect(contentOf(back)).toEqual(contentOf(model));
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it('maps awkward names one to one, and lists them', () => {
    const names = fc.shuffledSubarray(AWKWARD_NAMES, { minLength: 6 });
    fc.assert(
      fc.property(plainModel, names, names, (plain, variableNames, rowNames) => {
        const { back, renamed, text } = roundTrip(withNames(plain, variableNames, rowNames), format);
        const newName = (kind: string) => (name: string) =>
          renamed.find((each) => each.kind === kind && each.from === name)?.to ?? name;
        const expected = withNames(
          plain,
          variableNames.map(newName('variable')),
          rowNames.map(newName('row')),
        );
        expect(contentOf(back)).toEqual(contentOf(expected));
        expect(renamed.filter(({ from }) => !text.includes(from.slice(0, 100)))).toEqual([]);
      }),
      { seed: 2, numRuns: 200 },
    );
  });

  it('keeps the optimum where rows, bounds and the objective have no finite decimal', () => {
    fc.assert(
      fc.property(sparseMixedModel(4), fc.constantFrom('7/3', '-1', '0'), (random, width) => {
        const { objective, rows } = random;
        const model = {
          ...random,
          objective: {
            ...objective,
            constant: exact(width),
            coefficients: objective.coefficients.map((c) => c.div(3n)),
          },
          rows: rows.map((row, i) =>
            i === 0 && row.upper ? { ...row, lower: row.upper.sub(exact(width)) } : row,
          ),
        };
        const { back, complaints } = roundTrip(model, format);
        expect([verdictOf(back), complaints]).toEqual([verdictOf(model), []]);
      }),
      { seed: 3, numRuns: 150 },
    );
  });

  it.each(SOUND_SAMPLES)('keeps the answer of $name', async ({ model }) => {
    const { back, complaints } = roundTrip(model!, format);
    const [before, after] = await Promise.all(
      [model!, back].map(async (each) => (await solved(each, { steps: false })).result),
    );
    expect([after.status, after.objective, complaints]).toEqual([before.status, before.objective, []]);
  });

  it('keeps a row with no side, a row with no term and a model with nothing', () => {
    const model = readModelText('lp', 'min\n x\nst\n a: x >= -inf\n b: >= 1\nend').model!;
    expect(contentOf(roundTrip(model, format).back)).toEqual(contentOf(model));
    expect(verdictOf(roundTrip(modelOf({ objective: [] }), format).back)).toBe('0');
  });
});

describe.each(['lp', 'mps'] as const)('in .%s', (format) => {
  it('a row is scaled only where it must be', () => {
    const model = modelOf({
      objective: [1, 1],
      rows: [
        [['1/3', '1/2'], '<=', 1],
        [['1/8', 1], '<=', '5/2'],
      ],
    });
    const { back, notes } = roundTrip(model, format);
    expect(describeModel(back).slice(1, 3)).toEqual([
      'c1: 2 x1 + 3 x2 in [-inf, 6]',
      'c2: 1/8 x1 + 1 x2 in [-inf, 5/2]',
    ]);
    expect(notes[0]).toContain("'c1'");
  });

  it('the constant is a fixed variable, and a pure integer model stays one', () => {
    const { back } = roundTrip(modelOf({ objective: [2], constant: -7, rows: [[[1], '<=', 3]] }), format);
    expect(describeModel(back)).toEqual([
      'max 2 x1 + -7 constant',
      'c1: 1 x1 in [-inf, 3]',
      'int x1 in [0, inf]',
      'int constant in [1, 1]',
    ]);
  });

  it('a side of 1e30 stays finite, with a warning', () => {
    const model = modelOf({ objective: [String(10n ** 400n)], rows: [[[1], '<=', String(10n ** 30n)]] });
    const { back, diagnostics, text } = roundTrip(model, format);
    expect(contentOf(back)).toEqual(contentOf(model));
    expect(diagnostics.map(({ code }) => code)).toEqual(['huge-finite-value']);
    expect(text).toContain('1e400');
  });

  it('a number that scaling takes past the limit gets a warning', () => {
    const model = modelOf({
      objective: [1, 1],
      rows: [[[`1/${3n ** 12000n}`, String(10n ** 5000n + 1n)], '<=', 0]],
    });
    const { diagnostics, complaints } = roundTrip(model, format);
    expect([diagnostics.map(({ code }) => code), complaints]).toEqual([
      ['written-past-limits'],
      ['number-too-long'],
    ]);
  });
});

describe('the text', () => {
  const model = readModelText(
    'lp',
    'max: 3 x[1] - y + z;\ncap: 2 x[1] + y <= 4.5;\n1 <= y - z <= 2;\ny >= -1;\nint x[1];\nbin z;',
  ).model!;
  const body = (format: WrittenFormat) =>
    roundTrip(model, format)
      .text.replace(/^[*\\].*\n/gm, '')
      .split('\n');

  it('of CPLEX LP', () => {
    expect(body('lp')).toEqual([
      'Maximize',
      ' obj: 3 x(1) - y + z',
      'Subject To',
      ' cap: 2 x(1) + y <= 4.5',
      ' R2_lower: y - z >= 1',
      ' R2_upper: y - z <= 2',
      'Bounds',
      ' y >= -1',
      'Generals',
      ' x(1)',
      'Binaries',
      ' z',
      'End',
      '',
    ]);
  });

  it('of MPS keeps to the fixed columns', () => {
    expect(body('mps')).toEqual(
      expect.arrayContaining([
        "    MARKER    'MARKER'                 'INTORG'",
        '    x[1]      cap                  2',
        '    RANGE     R2                   1',
        ' PL BOUND     x[1]',
      ]),
    );
  });
});
