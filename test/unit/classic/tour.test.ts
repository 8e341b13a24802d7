import { describe, expect, it } from 'vitest';
import { readIlp } from '../../../server/src/language/read';
import { expandCircuits } from '../../../server/src/model/circuit-rows';
import { recognise } from '../../../server/src/model/classic/recognise';
import { usableModel } from '../../../server/src/model/model';
import { solved } from '../../support/solving';

const read = (text: string) => usableModel(readIlp(text))!;

/** Two close pairs: without a rule against short loops, 1-2 and 3-4 would win at 4. */
const cities = (rows: string, arcs = '{i in C, j in C: i != j}', other = ': i != j') => `
  set C = 1..4
  param d {C, C} = [[99, 1, 8, 9], [1, 99, 5, 8], [9, 7, 99, 1], [6, 9, 1, 99]]
  var x ${arcs} binary
  var u {2..4} real >= 1, <= 3
  minimize sum ${arcs} d[i,j] * x[i,j]
  out {i in C}: sum {j in C${other}} x[i,j] = 1
  into {j in C}: sum {i in C${other}} x[i,j] = 1
  ${rows}`;
const ORDERING = 'order {i in 2..4, j in 2..4: i != j}: u[i] - u[j] + 3 x[i,j] <= 2';
const subsets = (...pairs: number[][]) =>
  pairs.map(([i, j]) => `x[${i},${j}] + x[${j},${i}] <= 1`).join('\n');

describe('a tour is recognised and solved', () => {
  it.each([
    ['with a circuit', read(cities('circuit(x)'))],
    ['with a circuit written out as rows', expandCircuits(read(cities('circuit(x)')))],
    ['with ordering rows', read(cities(ORDERING))],
    [
      'with ordering rows that count down',
      read(cities('order {i in 2..4, j in 2..4: i != j}: u[i] - u[j] - 3 x[i,j] >= -2')),
    ],
    ['with a row for each subset', read(cities(subsets([1, 2], [1, 3], [2, 3])))],
    ['with loops that cost too much, and a circuit', read(cities('circuit(x)', '{i in C, j in C}', ''))],
    ['with loops that cost too much, and ordering rows', read(cities(ORDERING, '{i in C, j in C}', ''))],
  ])('%s', async (_, model) => {
    const { result } = await solved(model, { method: 'branch-and-bound' });
    expect(result.objective).toBe('13');
    expect(result.classic).toEqual({
      kind: 'tour',
      cities: ['1', '2', '3', '4'],
      route: [0, 1, 2, 3],
      legs: ['1', '5', '1', '6'],
    });
  });
});

it.each(['all-integer', 'fractional', 'enumeration'] as const)('%s honours a circuit', async (method) => {
  const model = read(cities('circuit(x)').replace(/var u.*/, ''));
  expect((await solved(model, { method })).result.objective).toBe('13');
});

it.each([
  ['one ordering row is missing', ORDERING.replace('i != j', 'i != j and i + 2 * j != 11')],
  ['the ordering rows allow equal positions', ORDERING.replace('<= 2', '<= 3')],
  ['one subset is missing', subsets([1, 3], [2, 3])],
])('there is no tour where %s', (_, rows) => {
  expect(recognise(read(cities(rows)))).toBeUndefined();
});

describe('an assignment', () => {
  it('is recognised whatever its names and the order of its rows', async () => {
    const model = read(
      'min 4a + 2b + 3c + 5d\nann: a + b = 1\nsweep: c + a = 1\nbo: 2c + 2d = 2\ncook: b + d = 1',
    );
    expect((await solved(model)).result.classic).toEqual({
      kind: 'assignment',
      workers: ['ann', 'bo'],
      jobs: ['sweep', 'cook'],
      table: [
        ['4', '2'],
        ['3', '5'],
      ],
      chosen: [1, 0],
    });
  });

  it.each([
    ['a side row', 'a + b = 1\nc + d = 1\na + c = 1\nb + d = 1\na + d <= 1'],
    ['an odd cycle', 'a + b = 1\nb + c = 1\nc + a = 1\nd = 0'],
    ['a variable outside it', 'a + b = 1\nc + e = 1\na + c = 1\nb + e = 1'],
    ['a sum of 2', 'a + b = 2\nc + d = 1\na + c = 1\nb + d = 1'],
  ])('is not recognised with %s', (_, rows) => {
    expect(recognise(read(`min a + b + c + d\n${rows}`))).toBeUndefined();
  });
});
