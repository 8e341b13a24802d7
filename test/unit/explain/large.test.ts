/** Models past the sizes at which the explanations change from tableaux to the engine. */
import { describe, expect, it } from 'vitest';
import { readIlp } from '../../../server/src/language/read';
import { usableModel, type Model } from '../../../server/src/model/model';
import { solved } from '../../support/solving';

function read(lines: string[]): Model {
  const reading = readIlp(lines.join('\n'));
  expect(reading.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return usableModel(reading)!;
}

const upTo = (n: number) => Array.from({ length: n }, (_, k) => k + 1);
const sum = (terms: string[]) => terms.join(' + ');
const conflictOf = async (model: Model) => {
  const { conflict } = (await solved(model)).result;
  return { ...conflict, rows: conflict!.rows.map(({ name }) => name).sort() };
};

/** Each worker does one job, and each job has at most one worker. */
function assignment(workers: number, jobs: number, cost = (i: number, j: number) => (i - j) ** 2 + 1) {
  const all = upTo(workers).flatMap((i) => upTo(jobs).map((j) => [i, j]));
  return {
    objective: `min ${sum(all.map(([i, j]) => `${cost(i, j)} x_${i}_${j}`))}`,
    rows: [
      ...upTo(workers).map((i) => `worker${i}: ${sum(upTo(jobs).map((j) => `x_${i}_${j}`))} = 1`),
      ...upTo(jobs).map((j) => `job${j}: ${sum(upTo(workers).map((i) => `x_${i}_${j}`))} <= 1`),
    ],
    types: `bin ${all.map(([i, j]) => `x_${i}_${j}`).join(', ')}`,
  };
}

function tour(table: number[][], ...rows: string[]) {
  const n = table.length;
  const model = read([
    `min ${sum(table.flatMap((row, i) => row.flatMap((d, j) => (i === j ? [] : `${d} x_${i}_${j}`))))}`,
    ...rows,
    `bin ${table.flatMap((row, i) => row.flatMap((_, j) => (i === j ? [] : `x_${i}_${j}`))).join(', ')}`,
  ]);
  const arcs = model.variables.map(({ name }, variable) => {
    const [from, to] = name.split('_').slice(1).map(Number);
    return { from, to, variable };
  });
  const circuit = { name: 'trip', nodes: upTo(n).map(String), arcs, span: { start: 0, end: 0 } };
  return { ...model, circuits: [circuit] };
}

const RING = upTo(5).map((i) => upTo(5).map((j) => ((j - i + 5) % 5 === 1 ? 1 : 9)));

describe('a conflict', () => {
  it('of more workers than jobs has every row', async () => {
    const { objective, rows, types } = assignment(13, 12);
    const conflict = await conflictOf(read([objective, ...rows, types]));
    expect([conflict.rows.length, conflict.minimal, conflict.cause]).toEqual([25, true, 'relaxation']);
  });

  it('of an odd cycle is picked out of many rows', async () => {
    const { objective, rows, types } = assignment(15, 15);
    const cycle = ['a: x_1_1 + x_2_2 = 1', 'b: x_2_2 + x_3_3 = 1', 'c: x_3_3 + x_1_1 = 1'];
    const model = read([objective, cycle[0], ...rows.toSpliced(12, 0, cycle[1]), cycle[2], types]);
    expect(await conflictOf(model)).toEqual({ rows: ['a', 'b', 'c'], minimal: true, cause: 'integrality' });
  });

  it('names a circuit only where it takes part', async () => {
    const idle = 'idle: x_2_3 + x_3_4 <= 1';
    expect(await conflictOf(tour(RING, idle, 'loop: x_0_1 + x_1_0 = 2'))).toEqual({
      rows: ['loop', 'trip'],
      minimal: true,
      cause: 'circuit',
    });
    expect(await conflictOf(tour(RING, idle, 'fork: x_0_1 + x_0_2 = 2'))).toEqual({
      rows: ['fork', 'trip'],
      minimal: true,
      cause: 'relaxation',
    });
    expect((await conflictOf(tour(RING, idle, 'both: x_2_3 + x_3_4 >= 2'))).rows).toEqual(['both', 'idle']);
  });
});

describe('another optimum', () => {
  const kindOf = async (model: Model) =>
    (await solved(model, { otherOptimum: true })).result.otherOptimum!.kind;

  it.each([true, false])(
    'of an assignment is found only where there is a tie (integer: %s)',
    async (integer) => {
      const tied = (i: number, j: number) => (i + j === 3 ? 1 : (i - j) ** 2 + 1);
      const kinds = [];
      for (const { objective, rows, types } of [assignment(8, 8), assignment(8, 8, tied)]) {
        kinds.push(await kindOf(read([objective, ...rows, integer ? types : types.replace('bin', 'real')])));
      }
      expect(kinds).toEqual(['unique', 'found']);
    },
  );

  it('of a tour is its reverse, unless the distances are one-way', async () => {
    const twoWay = RING.map((row, i) => row.map((d, j) => Math.min(d, RING[j][i])));
    expect([await kindOf(tour(RING)), await kindOf(tour(twoWay))]).toEqual(['unique', 'found']);
  });
});

describe('the duals of a large LP', () => {
  it('add up to its optimum', async () => {
    const { objective, rows, types } = assignment(9, 10, (i, j) => ((i * j * 7) % 11) + 1);
    const { result } = await solved(read([objective, ...rows, types.replace('bin', 'real')]));
    expect(result.rows.reduce((total, { dual }) => total + Number(dual), 0)).toBe(Number(result.objective));
    expect(result.variables.filter(({ reducedCost }) => !(Number(reducedCost) >= 0))).toEqual([]);
  });
});
