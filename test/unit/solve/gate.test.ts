import { describe, expect, it } from 'vitest';
import { DEFAULT_OPTIONS } from '../../../server/src/protocol';
import { checked } from '../../../server/src/solve/result';
import { resultOfStanding } from '../../../server/src/solve/solve';
import { exact, modelOf } from '../../support/models';
import { solved } from '../../support/solving';

const model = modelOf({
  objective: [1, 1],
  rows: [[[2, -3], '<=', 4]],
  bounds: [
    [0, null],
    [1, null],
  ],
});
const check = (status, point, more = {}) =>
  checked(model, {
    method: 'fractional',
    outcome: { status, point: point?.map(exact), counts: {}, ...more },
  });

describe('an answer is withheld when', () => {
  it.each([
    ['it has no point', 'optimal', undefined, {}],
    ['the number of variables', 'optimal', [1], {}],
    ['the integrality of x1', 'optimal', ['1/2', 1], {}],
    ['a bound of x2', 'feasible', [0, 0], {}],
    ['the row c1', 'optimal', [4, 1], {}],
    ['beats its bound', 'feasible', [3, 1], { bound: exact(3) }],
    ['its ray', 'unbounded', [0, 1], { ray: [1, 0].map(exact) }],
    ['its ray', 'unbounded', [0, 1], { ray: [0, '1/2'].map(exact) }],
    ['its ray', 'unbounded', [0, 1], { ray: [0, 0].map(exact) }],
  ])('%s fails', (words, status, point, more) => {
    expect(() => check(status, point, more)).toThrow(words);
  });
});

it('calls a point optimal once it meets its bound, and not before', () => {
  expect(check('feasible', [3, 1], { bound: exact(4), stoppedBy: 'user' })).toMatchObject({
    status: 'optimal',
  });
  expect(check('feasible', [3, 1], { bound: exact(5), stoppedBy: 'user' })).toMatchObject({
    status: 'feasible',
  });
});

it.each([
  ['optimal', [[[2, 2], '<=', 3]]],
  ['infeasible', [[[2, 2], '=', 3]]],
])('keeps the status %s for a thread that is ended while it explains', async (status, rows) => {
  const small = modelOf({ objective: [1, 1], rows });
  let last;
  await solved(small, { method: 'fractional' }, { report: (standing) => (last = standing) });
  expect(resultOfStanding(small, DEFAULT_OPTIONS, last, 'user').status).toBe(status);
});

it('leaves out the conflict on request', async () => {
  const { result } = await solved(modelOf({ objective: [1], rows: [[[2], '=', 3]] }), { explain: false });
  expect([result.status, result.conflict]).toEqual(['infeasible', undefined]);
});
