import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { printModel } from '../../../server/src/language/print';
import { readIlp } from '../../../server/src/language/read';
import { NO_SPAN, usableModel, type Model } from '../../../server/src/model/model';
import { modelOf } from '../../support/models';
import { summary } from './support';

/** Prints, reads back, and expects the same model once the listed names are changed. */
function checkRoundTrip(model: Model) {
  const { text, renamed } = printModel(model);
  const { model: back, diagnostics } = readIlp(text);
  const faults = diagnostics.filter(
    ({ severity, code }) => severity === 'error' || code === 'untyped-variable',
  );
  expect(faults, text).toEqual([]);
  const rename = <T extends { name?: string }>(kind: string, item: T) => ({
    ...item,
    name: renamed.find((each) => each.kind === kind && each.from === item.name)?.to ?? item.name,
  });
  const expected = {
    ...model,
    objective: { ...rename('objective', model.objective), span: back!.objective.span },
    variables: model.variables.map((variable) => rename('variable', variable)),
    rows: model.rows.map((row) => rename('row', row)),
  };
  expect(summary(back!), text).toBe(summary(expected));
  expect(back!.circuits.map(({ arcs }) => arcs)).toEqual(model.circuits.map(({ arcs }) => arcs));
  expect(back!.boundPlaces).toEqual(model.boundPlaces);
  return { text, renamed };
}

const modelIn = (text: string) => usableModel(readIlp(text))!;

function named(variables: string[], rows: string[] = []): Model {
  const ones = variables.map(() => 1);
  const model = modelOf({ objective: ones, rows: rows.map((_, i) => [ones, '<=', i]) });
  return {
    ...model,
    variables: model.variables.map((variable, j) => ({ ...variable, name: variables[j] })),
    rows: model.rows.map((row, i) => ({ ...row, name: rows[i] })),
  };
}

describe('printing a model as .ilp', () => {
  const cases = ['textbook', 'edge', 'exact', 'indexed', 'typed'].flatMap((folder) =>
    readdirSync(`test/cases/${folder}`)
      .filter((name) => name.endsWith('.ilp'))
      .map((name) => ({ name, model: modelIn(readFileSync(`test/cases/${folder}/${name}`, 'utf8')) }))
      .filter(({ model }) => model),
  );
  test.each(cases)('$name reads back unchanged', ({ model }) => {
    expect(checkRoundTrip(model).renamed).toEqual([]);
  });

  test('the text is one that a person would write', () => {
    expect(
      printModel(modelIn('max 5x - y/2 + 1; x <= 4; 1 <= x + y/3 <= 6; int x; real y; free y')).text,
    ).toBe(
      'var x integer\nvar y real free\n\nmaximize 5 x - 0.5 y + 1\nsubject to\n  x <= 4\n  c1: 1 <= x + 1/3 y <= 6\n',
    );
  });

  test.each([
    'set C = {b, "a c", "1", 2}\nvar x {i in C, j in C: i != j}\ntour: circuit(x)',
    'var y\nvar x {i in 1..4, j in 1..4: (i + j) mod 3 != 0}\nx[1,3] = 0\ncircuit(x)',
    'var x {i in 1..4, j in i..4} integer <= i + j\nr {i in 1..2}: x[i,4] >= 1',
    'set S = {1/2, -3, min, i}\nvar i {S} real\nr {s in S}: i[s] >= 1',
    'max x; r: x <= 0; s: -inf <= x <= inf; t: 0 >= 1; u: 2 <= 0 x <= 1; 0 <= y <= 0; z <= -1',
  ])('%j keeps its names', (text) => {
    expect(checkRoundTrip(modelIn(text)).renamed).toEqual([]);
  });

  test('look-alikes and words of the checks stay as they are', () => {
    const names = [
      'x1',
      'X1',
      'x_1',
      'х1',
      'e1',
      'e',
      'x',
      'y',
      'xy',
      'xj',
      'all',
      'mod',
      'by',
      'a',
      'where',
    ];
    expect(checkRoundTrip(named(names, ['bounds', 'x'])).renamed).toEqual([]);
  });

  test('names that the language cannot spell are mapped, and the mapping heads the file', () => {
    const { text, renamed } = checkRoundTrip(named(['x(1)', 'x_1', 'end', '2nd'], ['a.b']));
    expect(renamed.map(({ to }) => to)).toEqual(['x_1_2', '_end', '_2nd', 'a_b']);
    expect(text).toContain('# The variable x_1_2 was named "x(1)".');
  });

  test('a circuit over variables that are no family is written as rows', () => {
    const arcs = [0, 1].map((from) => ({ from, to: 1 - from, variable: from }));
    const model = {
      ...named(['a', 'b']),
      circuits: [{ name: 'tour', nodes: ['1', '2'], arcs, span: NO_SPAN }],
    };
    expect(modelIn(printModel(model).text).rows.map(({ name }) => name)).toContain('tour_leave[1]');
  });

  test('random models with awkward names read back', () => {
    const pieces = [
      'x',
      'X',
      '_',
      '1',
      '2',
      '[',
      ']',
      '[1]',
      '[2]',
      '[1,2]',
      '[a]',
      ',',
      '"',
      "'",
      ' ',
      'e',
      'st',
      'int',
      'inf',
      '₁',
      'я',
      '-',
      '.',
      '#',
      '\n',
    ];
    const name = fc
      .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 3 })
      .map((parts) => parts.join(''));
    const number = fc.constantFrom(0, 1, -1, 7, '1/3', '-5/2', '1/1024');
    const side = fc.option(number);
    const model = fc.uniqueArray(name, { minLength: 1, maxLength: 5 }).chain((names) => {
      const vector = <T>(item: fc.Arbitrary<T>) =>
        fc.array(item, { minLength: names.length, maxLength: names.length });
      const row = fc.tuple(vector(number), fc.constantFrom('<=', '>=', '='), number);
      const spec = fc.record({
        objective: vector(number),
        constant: number,
        rows: fc.array(row, { maxLength: names.length }),
        bounds: vector(fc.tuple(side, side)),
        integer: vector(fc.boolean()),
      });
      return spec.map(modelOf).map((each) => ({
        ...each,
        objective: { ...each.objective, name: names[0] },
        variables: each.variables.map((variable, j) => ({ ...variable, name: names[j] })),
        rows: each.rows.map((one, i) => ({ ...one, name: names[i] })),
      }));
    });
    fc.assert(
      fc.property(model, (each) => void checkRoundTrip(each)),
      { seed: 1, numRuns: 400 },
    );
  });
});
