import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toText } from '../../../server/src/math/rational';
import { NO_SPAN, type Model } from '../../../server/src/model/model';
import { checkCertificate } from '../../../server/src/proof/check/check';
import { DEFAULT_OPTIONS, type SolveOptions } from '../../../server/src/protocol';
import { presolve } from '../../../server/src/solve/engine/presolve/presolve';
import { SILENT_MONITOR } from '../../../server/src/solve/method';
import { offerMethods, solveModel, type Supervisor } from '../../../server/src/solve/solve';
import { expectProof, memorySink } from '../../support/certificates';
import { sparseMixedModel } from '../../support/mixed-models';
import { exact, modelOf, type ModelSpec } from '../../support/models';
import { boxedMixedSpec, boxedSpec } from '../../support/random-models';
import { solved, stopAfter } from '../../support/solving';

async function certified(
  model: Model,
  options: Partial<SolveOptions> = {},
  supervisor: Partial<Supervisor> = {},
) {
  const certificate = memorySink();
  const all = { ...DEFAULT_OPTIONS, steps: false, ...options };
  const reply = await solveModel(model, all, { ...SILENT_MONITOR, ...supervisor }, { certificate });
  if ('refusal' in reply) throw new Error(reply.refusal);
  expect(reply.result.certificate!.written).toBe(certificate.saved !== undefined);
  return { result: reply.result, text: certificate.saved, message: reply.result.certificate!.message };
}

async function checkCertified(model: Model, options: Partial<SolveOptions> = {}) {
  const { result, text, message } = await certified(model, options);
  fc.pre(result.status === 'optimal' || result.status === 'infeasible');
  expect(message).toMatch(/^The certificate proves/);
  expect(message).not.toContain('fault');
  const value = result.objective && toText(exact(result.objective).sub(model.objective.constant));
  expectProof(text, model, value ?? 'infeasible');
  return { text: text!, message };
}

const MODELS = {
  pure: boxedSpec().map(modelOf),
  mixed: boxedMixedSpec().map(modelOf),
  sparse: sparseMixedModel(),
};
const KNAPSACK: ModelSpec = { objective: [10, 14, 21], rows: [[[2, 3, 5], '<=', 11]] };

describe('every finished run on a random model has a certificate that verifies', () => {
  const runs: [keyof typeof MODELS, Partial<SolveOptions>][] = [
    ['pure', { method: 'all-integer' }],
    ['pure', { method: 'all-integer', strengthen: true }],
    ['pure', { method: 'all-integer', lambdaRule: 'simple' }],
    ['pure', { method: 'fractional' }],
    ['pure', { method: 'fractional', sourceRow: 'largest-fraction' }],
    ['pure', { method: 'branch-and-bound' }],
    ['pure', { method: 'enumeration' }],
    ['mixed', { method: 'fractional', cutLimit: 30 }],
    ['mixed', { method: 'branch-and-bound', nodeOrder: 'best-bound' }],
    ['pure', { method: 'branch-and-cut' }],
    ['mixed', { method: 'branch-and-cut' }],
    ['sparse', { method: 'branch-and-cut' }],
    ['sparse', { method: 'auto' }],
    ['sparse', { method: 'fractional', cutLimit: 30 }],
    ['sparse', { method: 'branch-and-bound' }],
  ];
  it.each(runs)('%s, %j', async (kind, options) => {
    const property = fc.asyncProperty(MODELS[kind], async (model) => {
      fc.pre(!offerMethods(model).find(({ method }) => method === options.method)!.refusal);
      const { message } = await checkCertified(model, options);
      // Without a free variable, an exact method needs no other to stand in.
      const standsAlone = options.method !== 'enumeration' && model.variables.every(({ lower }) => lower);
      expect(standsAlone && message.includes('derived by') ? message : '').toBe('');
    });
    await fc.assert(property, { seed: 65, numRuns: 45 });
  });
});

describe('the certificate of a wide model', () => {
  /** Many columns, a few rows of each kind, and a gap between the relaxation and the optimum. */
  const wide = fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat(1000)))).map((stream) => {
    const draw = (count: number) => stream.next().value % count;
    const columns = <T>(make: (j: number) => T) => Array.from({ length: 24 }, (_, j) => make(j));
    const relations = ['<=', '>=', '='] as const;
    const hidden = columns(() => draw(2));
    const rows = relations.slice(0, 1 + draw(3)).map((relation): NonNullable<ModelSpec['rows']>[number] => {
      const weights = columns(() => draw(relation === '=' ? 3 : 30) - 1);
      return [weights, relation, weights.reduce((sum, weight, j) => sum + weight * hidden[j], 0)];
    });
    const continuous = draw(3);
    return modelOf({
      sense: draw(2) ? 'min' : 'max',
      objective: columns(() => `${draw(90) - 20}/${1 + draw(2)}`),
      rows,
      bounds: columns((j) => (draw(9) ? [draw(4) ? 0 : '-3/2', 1 + draw(2)] : [hidden[j], hidden[j]])),
      integer: columns((j) => j >= continuous),
    });
  });

  it('verifies, where branch-and-cut first sets most columns aside', async () => {
    let withCore = 0;
    const property = fc.asyncProperty(wide, async (model) => {
      const { text, message } = await checkCertified(model, { method: 'branch-and-cut' });
      expect(message).not.toContain('derived by');
      if (/^d\d+ [LG] \S+ [12]\d( \d+ -?1)+ { asm/m.test(text)) withCore++;
    });
    await fc.assert(property, { seed: 66, numRuns: 60 });
    expect(withCore).toBeGreaterThan(20);
  });
});

describe('equations without an integer solution', () => {
  it('have a certificate, though no variable has a bound', async () => {
    const vector = fc.array(fc.oneof(fc.integer({ min: -9, max: 9 }), fc.constant('3/2')), {
      minLength: 4,
      maxLength: 4,
    });
    const rows = fc.array(fc.tuple(vector, fc.constant('=' as const), fc.integer({ min: -9, max: 9 })), {
      minLength: 2,
      maxLength: 4,
    });
    const property = fc.asyncProperty(rows, fc.boolean(), async (rows, isPure) => {
      const model = modelOf({
        objective: [0, 0, 0, 0],
        rows,
        bounds: new Array(4).fill([null, null]),
        integer: [isPure],
      });
      fc.pre(presolve(model, { keepAllPoints: true, shouldStop: () => false }).status === 'infeasible');
      expect((await checkCertified(model, { method: 'branch-and-cut' })).message).toBe(
        'The certificate proves that the model is infeasible.',
      );
    });
    await fc.assert(property, { seed: 67, numRuns: 40 });
  });
});

describe('tampering with a certificate of ours', () => {
  const model = modelOf({
    objective: [5, 8],
    rows: [
      [[1, 1], '<=', 6],
      [[5, 9], '<=', 45],
    ],
  });
  const more = (number: string) => toText(exact(number).add(1n));
  const negated = (number: string) => toText(exact(number).neg());
  it.each<[string, RegExp, (found: string) => string]>([
    ['a multiplier', /(?<=lin [2-9] \d+ )\S+/g, more],
    ['the sign of a multiplier', /(?<=lin [2-9] \d+ )\S+/g, negated],
    ['a right side', /(?<=^d\d+ L )\S+(?= OBJ)/gm, (rhs) => toText(exact(rhs).sub(1n))],
    ['a gap in a split', /(?<=^d\d+ G )\S+(?=.*asm)/gm, more],
    ['an open assumption', /uns \d+ \d+ \d+ \d+/g, (reason) => `lin 1 ${reason.split(' ')[1]} 1`],
    ['an infeasible point', /(?<=^optimum \d+ \d+ )\d+/gm, more],
    ['a stronger claim', /range 40 40/g, () => 'range 41 41'],
    ['a stronger bound', /range 40 40\nSOL 1\n.*/g, () => 'range -inf 39\nSOL 0'],
  ])('is refused, at each place: %s', async (_, pattern, change) => {
    const { text } = await checkCertified(model, { method: 'branch-and-bound' });
    const forgeries = [...text.matchAll(pattern)].map(
      (found) => text.slice(0, found.index) + change(found[0]) + text.slice(found.index + found[0].length),
    );
    expect(forgeries.length).toBeGreaterThan(0);
    expect(forgeries.filter((forgery) => checkCertificate([forgery]).holds)).toEqual([]);
  });
});

describe('a certificate', () => {
  it('leaves the answer and the steps as they are', async () => {
    const { result } = await certified(modelOf(KNAPSACK), { steps: true });
    expect({ ...result, certificate: undefined }).toEqual((await solved(modelOf(KNAPSACK))).result);
  });

  it('derives the M row, and states only the rows of the model', async () => {
    const { text, message } = await checkCertified(modelOf(KNAPSACK), { method: 'all-integer' });
    expect(text).toContain('CON 4 3\n');
    expect(message).toBe('The certificate proves that the maximum is 54.');
  });

  it('says what it proves of an objective with a constant', async () => {
    const { text, message } = await checkCertified(modelOf({ ...KNAPSACK, constant: '-1/2' }));
    expect(message).toMatch(
      /maximum is 54 without the objective's constant -1\/2.*With it, the maximum is 107\/2\.$/,
    );
    expect(text.split('\n')[0]).toBe(`% ${message}`);
  });

  it.each<[string, ModelSpec, Partial<SolveOptions>]>([
    ['enumeration', KNAPSACK, { method: 'enumeration' }],
    [
      'a heuristic that meets its bound',
      { objective: [3, 1], rows: [[[2, 1], '<=', 4]] },
      { method: 'greedy' },
    ],
    [
      'a split variable',
      {
        objective: [2, 3],
        rows: [
          [[3, 5], '<=', 7],
          [[3, 1], '<=', 2],
          [[1, -1], '<=', 9],
        ],
        bounds: [
          [null, null],
          [null, null],
        ],
      },
      { method: 'all-integer' },
    ],
    ['a proximity bound', { objective: [1, -1], rows: [[[2, -2], '=', 1]] }, { method: 'branch-and-bound' }],
  ])('comes from another method after %s', async (_, spec, options) => {
    expect((await checkCertified(modelOf(spec), options)).message).toContain(
      `: the ${options.method} run gives no proof`,
    );
  });

  it.each([
    'auto',
    'all-integer',
    'fractional',
    'branch-and-bound',
    'branch-and-cut',
    'enumeration',
  ] as const)('by %s covers crossing bounds, an empty row and a missing objective', async (method) => {
    const specs: ModelSpec[] = [
      { objective: [1], bounds: [[3, 2]] },
      { objective: [1], bounds: [['1/3', '2/3']] },
      { objective: [1], bounds: [[0, 2]], rows: [[[0], '>=', 1]] },
      { objective: [0, 0], sense: 'min', rows: [[[3, 5], '=', 8]] },
    ];
    for (const spec of specs) await checkCertified(modelOf(spec), { method });
  });
});

describe('there is no certificate, and the result says why,', () => {
  const arcs = [0, 1].map((from) => ({ from, to: 1 - from, variable: from }));
  const circuits = [{ name: 'trip', nodes: ['a', 'b'], arcs, span: NO_SPAN }];
  const tour = {
    ...modelOf({
      objective: [1, 1],
      bounds: [
        [0, 1],
        [0, 1],
      ],
    }),
    circuits,
  };
  it.each<[string, RegExp, Model, Partial<SolveOptions>]>([
    ['an unbounded model', /cannot state that a model is unbounded/, modelOf({ objective: [1] }), {}],
    ['a circuit', /cannot state the circuit trip/, tour, { method: 'enumeration' }],
    ['a limit', /stopped/, modelOf(KNAPSACK), { method: 'branch-and-bound', nodeLimit: 1 }],
    ['an M that is too small', /proves neither/, modelOf(KNAPSACK), { method: 'all-integer', bigM: '1' }],
    [
      'a heuristic with a gap',
      /proves neither/,
      modelOf({ objective: [7, 4], rows: [[[5, 3], '<=', 6]] }),
      { method: 'greedy' },
    ],
  ])('for %s', async (_, why, model, options) => {
    const { text, message } = await certified(model, options);
    expect(text).toBeUndefined();
    expect(message).toMatch(why);
  });

  it.each(['all-integer', 'fractional', 'branch-and-bound', 'branch-and-cut', 'enumeration'] as const)(
    'wherever %s is stopped, unless the proof is whole',
    async (method) => {
      const model = modelOf(KNAPSACK);
      for (let polls = 0; ; polls++) {
        const { text, message } = await certified(model, { method }, stopAfter(polls));
        if (text) return expectProof(text, model, '54');
        expect(message).toMatch(/^No certificate: .*stopped/);
      }
    },
  );
});
