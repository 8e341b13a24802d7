import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { floor, fractionalPart, isInteger, max, min, ONE } from '../../../server/src/math/rational';
import { activity } from '../../../server/src/model/evaluate';
import type { Model } from '../../../server/src/model/model';
import { boundForm, EMPTY_FORM, linearOfForm, ProofError, type Fact } from '../../../server/src/proof/fact';
import { mixedIntegerCut } from '../../../server/src/proof/mixed-integer-cut';
import type { Proof } from '../../../server/src/proof/proof';
import { combine, derive, propagate, round, split, unsplit, weaken } from '../../../server/src/proof/rules';
import { createProofWriter } from '../../../server/src/proof/writer';
import { expectProof, memorySink } from '../../support/certificates';
import { exact, modelOf, type ModelSpec } from '../../support/models';

function certificateOf(
  model: Model,
  point: (number | string)[] | undefined,
  prove: (proof: Proof) => Fact | undefined,
) {
  const writer = createProofWriter(model, memorySink().openSpool());
  const fact = prove(writer.proof);
  if (fact) writer.proof.close(writer.proof.root, fact);
  return [...writer.finish(point?.map(exact), 'Test.')].join('');
}

const proofOf = (spec: ModelSpec) => createProofWriter(modelOf(spec), memorySink().openSpool()).proof;
const HALF: ModelSpec = { objective: [1], rows: [[[2], '<=', 3]] };
const byTheRow = (proof: Proof) => derive(proof.goal, [[proof.row(0, 'upper'), exact('1/2')]], proof.bound);

describe('a certificate', () => {
  it("states the user's model, and writes only the facts that are used", () => {
    const text = certificateOf(modelOf(HALF), [1], (proof) => {
      combine([[proof.row(0, 'upper'), 7n]]);
      return byTheRow(proof);
    });
    expect(text.split('\n')).toEqual([
      ...['% Test.', 'VER 1.0', 'VAR 1', 'x1', 'INT 1', '0', 'OBJ max', '1 0 1'],
      ...[
        'CON 2 1',
        'x1_lower G 0 1 0 1',
        'c1 L 3 1 0 2',
        'RTP range 1 1',
        'SOL 1',
        'optimum 1 0 1',
        'DER 1',
      ],
      'd2 L 1 OBJ { rnd 1 1 1/2 } -1',
      '',
    ]);
  });

  it('keeps names apart, and in one word each', () => {
    const base = modelOf({
      objective: [1, 0, 0],
      rows: [
        [[2], '<=', 3],
        [[1, 1], '<=', 9],
        [[1], '<=', 8],
        [[1], '<=', 7],
        [[1], '<=', 6],
      ],
    });
    const rowNames = ['% of it', 'room', 'room_upper', 'd8', 'a_b_lower'];
    const model = {
      ...base,
      variables: base.variables.map((each, j) => ({ ...each, name: ['a b', 'a_b', 'цена[1,2]'][j] })),
      rows: base.rows.map((row, i) => ({
        ...row,
        name: rowNames[i],
        lower: i === 1 ? ONE : null,
        upper: i === 2 ? null : row.upper,
      })),
    };
    const text = certificateOf(model, [1, 0, 0], byTheRow);
    expectProof(text, model, '1');
    expect(text).toContain('VAR 3\na_b_2\na_b\nцена[1,2]\n');
    expect(text.match(/^\S+(?= [LGE] )/gm)!.slice(0, 9)).toEqual([
      ...[
        'a_b_2_lower',
        'a_b_lower_2',
        'цена[1,2]_lower',
        '_%_of_it',
        'room_lower',
        'room_upper_2',
        'd8',
        'a_b_lower',
        'd_8',
      ],
    ]);
  });

  it('rounds an equation only after making it an inequality, and cites it once', () => {
    const model = modelOf({ objective: [0], rows: [[[2], '=', 1]] });
    const text = certificateOf(model, undefined, ({ row, types }) =>
      combine([
        [round(types, [[row(0, 'upper'), exact('1/2')]]), 2n],
        [row(0, 'lower'), 3n],
        [row(0, 'upper'), 2n],
      ]),
    );
    expectProof(text, model, 'infeasible');
    expect(text).toMatch(
      /d2 L 1\/2 1 0 1 { lin 1 1 1\/2 }.*\nd3 L 0 1 0 1 { rnd 1 2 1 }.*\n.*{ lin 2 3 2 1 -1 }/,
    );
  });

  it('joins a tree whose leaves close in any order, and skips a split that one side does not need', () => {
    const model = modelOf({ objective: [1, 0], rows: [[[2, 0], '<=', 3]] });
    const text = certificateOf(model, [1, 0], (proof) => {
      const [idleDown, idleUp] = proof.branch(proof.root, 1, 4n);
      const [down, up] = proof.branch(idleUp, 0, 1n);
      proof.close(
        up,
        derive(EMPTY_FORM, [[proof.row(0, 'upper'), 1n]], () => up.assumption),
      );
      proof.close(idleDown, byTheRow(proof));
      proof.close(
        down,
        derive(proof.goal, [], () => down.assumption),
      );
      return undefined;
    });
    expectProof(text, model, '1');
    expect(text.match(/uns/g)).toBeNull();
  });

  it.each([
    ['max', '3/4'],
    ['min', '-3/4'],
  ] as const)('rounds the bound on a %s to the step of a fractional objective', (sense, cost) => {
    const model = modelOf({ ...HALF, sense, objective: [cost], constant: 5 });
    const text = certificateOf(model, [1], (proof) => combine([[proof.row(0, 'upper'), exact('3/8')]]));
    expectProof(text, model, cost);
  });

  it('bounds a variable by a row and the bounds of the others', () => {
    const model = modelOf({
      objective: [1, 0],
      rows: [[[2, -3], '<=', 1]],
      bounds: [
        [0, null],
        [0, '5/2'],
      ],
    });
    const text = certificateOf(model, [3, 2], (proof) =>
      propagate(proof.types, proof.row(0, 'upper'), 0, proof.bound),
    );
    expectProof(text, model, '3');
  });

  it('holds a chain of 20,000 steps', () => {
    const model = modelOf(HALF);
    const chain = (proof: Proof) =>
      Array.from({ length: 20_000 }).reduce<Fact>(
        (fact) =>
          combine([
            [fact, 1n],
            [combine([]), 1n],
          ]),
        byTheRow(proof),
      );
    expectProof(certificateOf(model, [1], chain), model, '1');
  });
});

describe('the writer refuses', () => {
  const mixed: ModelSpec = {
    objective: [1, 1],
    rows: [
      [[2, 2], '<=', 3],
      [['1/2', 0], '<=', 3],
    ],
    integer: [true, false],
  };
  it.each<[string, (proof: Proof) => unknown]>([
    ['a negative multiplier', ({ row }) => combine([[row(0, 'upper'), -1n]])],
    ['an infinite side', ({ row }) => row(0, 'lower')],
    ['an infinite bound', ({ goal, bound }) => derive(goal, [], bound)],
    ['rounding a continuous variable', ({ row, types }) => round(types, [[row(0, 'upper'), 1n]])],
    ['rounding a fraction', ({ row, types }) => round(types, [[row(1, 'upper'), 1n]])],
    ['a split on a continuous variable', ({ types }) => split(types, boundForm(1, 'upper'), 0n)],
    ['a stronger right side', ({ row }) => weaken(row(0, 'upper'), ONE)],
    [
      'two sides that prove different things',
      ({ types }) => {
        const on = split(types, boundForm(0, 'upper'), 0n);
        return unsplit(on, on.down, on.up);
      },
    ],
  ])('%s', (_, step) => {
    expect(() => step(proofOf(mixed))).toThrow(ProofError);
  });

  it.each<[string, number[] | undefined, (proof: Proof) => Fact | undefined]>([
    ['an open root', [1], () => undefined],
    ['an open child', [1], (proof) => void proof.close(proof.branch(proof.root, 0, 1n)[0], byTheRow(proof))],
    ['an open assumption', [1], (proof) => proof.branch(proof.root, 0, 1n)[0].assumption],
    ['a point that the bound does not meet', [0], byTheRow],
    ['a bound as infeasibility', undefined, byTheRow],
    ['a proof that was given up', [1], (proof) => (proof.giveUp('it is a test'), byTheRow(proof))],
  ])('to finish with %s', (_, point, prove) => {
    expect(() => certificateOf(modelOf(HALF), point, prove)).toThrow(ProofError);
  });
});

describe('a mixed-integer cut', () => {
  it("has Gomory's coefficients on the slacks", () => {
    const fraction = fc
      .tuple(fc.integer({ min: -12, max: 12 }), fc.integer({ min: 1, max: 5 }))
      .map(([n, d]) => exact(`${n}/${d}`));
    const whole = fc.integer({ min: -3, max: 3 });
    const property = fc.property(
      fraction,
      fraction,
      whole,
      whole,
      fraction,
      fc.boolean(),
      (g, h, a, b, rhs, integer) => {
        // Row 1 has whatever coefficients make g·row 0 + h·row 1 the integer form a·x1 + b·x2.
        fc.pre(!h.equals(0n));
        const second = [exact(a).sub(g.mul(3n)).div(h), exact(b).add(g).div(h)];
        const model = modelOf({
          objective: [0, 0],
          rows: [
            [[3, -1], '<=', 4],
            [[1, 1], '<=', 0],
          ],
        });
        const indices = [0, 1].filter((j) => !second[j].equals(0n));
        const rows = [
          model.rows[0],
          { ...model.rows[1], indices, coefficients: indices.map((j) => second[j]), upper: rhs },
        ];
        const { proof } = createProofWriter({ ...model, rows }, memorySink().openSpool());
        const beta = g.mul(4n).add(h.mul(rhs));
        fc.pre(!isInteger(beta));
        const facts = [proof.row(0, 'upper'), proof.row(1, 'upper')];
        const cut = mixedIntegerCut(proof.types, [
          { fact: facts[0], weight: g, integer },
          { fact: facts[1], weight: h, integer: false },
        ]);
        const f = fractionalPart(beta);
        const ratio = f.div(ONE.sub(f));
        const continuous = (weight: typeof g) => max(weight, weight.neg().mul(ratio));
        const part = g.sub(floor(g));
        const gammas = [integer ? min(part, ONE.sub(part).mul(ratio)) : continuous(g), continuous(h)];
        for (const point of [
          [0, 0],
          [1, 0],
          [0, 1],
        ].map((each) => each.map(exact))) {
          const slack = (fact: Fact) => fact.rhs.sub(activity(linearOfForm(fact.form), point));
          expect(slack(cut)).toEqual(
            slack(facts[0]).mul(gammas[0]).add(slack(facts[1]).mul(gammas[1])).sub(f),
          );
        }
        expect(cut.assumptions).toEqual([]);
      },
    );
    fc.assert(property, { seed: 64, numRuns: 500 });
  });
});
