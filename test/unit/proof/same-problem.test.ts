import { describe, expect, it } from 'vitest';
import { NO_SPAN } from '../../../server/src/model/model';
import { checkCertificate, type Proved } from '../../../server/src/proof/check/check';
import { findDifference } from '../../../server/src/proof/same-problem';
import { modelOf, type ModelSpec } from '../../support/models';

/** In another order and scale than the model, and with its equation in two halves. */
const { problem } = checkCertificate([
  `VER 1.0 VAR 2 x2 x1 INT 1 1 OBJ max 2 0 0.5 1 3 CON 5 0
  a L 0 2 0 -2 1 2   b G -2 2 1 -1/2 0 -1   c G 0 1 0 1   d L 0 1 1 -7   e G 0 2 0 -1 1 1
  RTP range -inf inf SOL 0 DER 0`,
]) as Proved;
const SPEC: ModelSpec = {
  objective: [3, '1/2'],
  rows: [
    [[1, 2], '<=', 4],
    [[1, -1], '=', 0],
  ],
  integer: [true, false],
};
const [ROOM, EVEN] = SPEC.rows!;

describe('a certificate is about a model', () => {
  it('whatever the order and the scale of its constraints', () => {
    expect(findDifference(problem, modelOf({ ...SPEC, constant: 9 }))).toBeUndefined();
  });

  it.each<[string, Partial<ModelSpec>]>([
    ['the model has 3 variables, and the certificate 2', { objective: [3, '1/2', 0] }],
    ['x2 is integer in only one of them', { integer: [true, true] }],
    ['one minimises, and the other maximises', { sense: 'min' }],
    ['the objectives differ', { objective: [6, 1] }],
    ["the certificate's constraint b is not in the model", { rows: [EVEN] }],
    ["the certificate's constraint b is not in the model", { rows: [[[1, 2], '<=', 5], EVEN] }],
    ["the certificate's constraint b is not in the model", { rows: [[[1, 2], '>=', 4], EVEN] }],
    ["the certificate's constraint e is not in the model", { rows: [ROOM, [[1, -1], '<=', 0]] }],
    ["the certificate's constraint d is not in the model", { bounds: [[null, null]] }],
    ["the model's constraint x1_upper is not in the certificate", { bounds: [[0, 1]] }],
    ["the model's constraint c3 is not in the certificate", { rows: [ROOM, EVEN, [[1, 1], '>=', 1]] }],
  ])('unless %s', (difference, change) => {
    expect(findDifference(problem, modelOf({ ...SPEC, ...change }))).toBe(difference);
  });

  it('unless a name differs, or the model has a circuit', () => {
    const model = modelOf(SPEC);
    const variables = model.variables.with(0, { ...model.variables[0], name: 'y' });
    expect(findDifference(problem, { ...model, variables })).toBe('the certificate has no variable y');
    const circuits = [{ name: 'tour', nodes: [], arcs: [], span: NO_SPAN }];
    expect(findDifference(problem, { ...model, circuits })).toMatch(/circuit/);
  });
});
