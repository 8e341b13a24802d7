import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver/node';
import type { Notifications, Presentation, SolveOptions } from '../../server/src/protocol';
import { outcomeOf } from '../../server/src/lsp/compare';
import { MAX_KEPT_RUNS } from '../../server/src/lsp/runs';
import { failure } from '../../server/src/worker/failure';
import { startLspClient, type LspClient } from '../support/lsp-client';
import { COVERING, endlessModel } from '../support/model-texts';

const presentation: Presentation = { layout: 'column', numbers: 'fractions' };
const uri = 'untitled:Untitled-1';

let client: LspClient;
let lastRun = 0;
beforeAll(
  async () => void (client = await startLspClient({ initializationOptions: { clientCommands: true } })),
);
afterAll(() => client.close());

const modelOf = (text: string) => ({ uri, document: { languageId: 'ilp', text } });

function start(text: string, options?: Partial<SolveOptions>) {
  const run = ++lastRun;
  const stop = new CancellationTokenSource();
  return {
    run,
    stop,
    answer: client.request('ilp/solve', { run, model: modelOf(text), options }, stop.token),
  };
}

async function solve(text: string, options?: Partial<SolveOptions>) {
  const { run, answer } = start(text, options);
  return { run, ...(await answer) };
}

const searchUnderWay = (run: number) =>
  client.next<Notifications['ilp/progress']>(
    'ilp/progress',
    ({ run: of, progress }) => of === run && progress.objective !== undefined && !!progress.counts.nodes,
  );

describe('solving', () => {
  test('takes the text of an open document, with its unsaved changes', async () => {
    const model = { uri: 'file:///never/saved.ilp' };
    await client.open(model.uri, 'max x\nx <= 3');
    await client.change(model.uri, 'max x\nx <= 7');
    const { reply } = await client.request('ilp/solve', { run: ++lastRun, model });
    expect(reply).toMatchObject({ result: { status: 'optimal', objective: '7' } });
  });

  test('refuses a model with errors, and gives their places', async () => {
    const { reply, sketches } = await solve('max x + y\nx * y <= 4');
    expect(reply).toMatchObject({ kind: 'error', diagnostics: [{ severity: 'error', line: 2 }] });
    expect(sketches).toEqual([]);
  });

  test('says why a method does not apply', async () => {
    const { reply } = await solve(COVERING, { method: 'greedy' });
    expect(reply).toMatchObject({ kind: 'error', diagnostics: [{ code: 'method-refused' }] });
  });

  test.each([
    [{ method: 'simplex' }, 'method must be one of auto, all-integer'],
    [{ timeLimit: -1 }, 'timeLimit must be a number of seconds'],
    [{ cutLimit: 1.5 }, 'cutLimit must be a whole number'],
    [{ bigM: '1e3' }, 'bigM must be a whole number'],
    [{ colour: 'red' }, 'no setting named colour'],
  ])('refuses the option %j by name', async (options, message) => {
    await expect(solve(COVERING, options as Partial<SolveOptions>)).rejects.toThrow(message);
  });

  test('reports progress, stays live, and at Stop gives the best point and a bound', async () => {
    const { run, stop, answer } = start(endlessModel(), { method: 'branch-and-cut' });
    await searchUnderWay(run);
    expect(await client.request('ilp/methods', { model: modelOf(COVERING) })).toMatchObject({
      kind: 'offers',
    });

    stop.cancel();
    expect((await answer).reply).toMatchObject({
      result: { status: 'feasible', stoppedBy: 'user', bound: '0' },
    });
    expect((await solve(COVERING)).reply).toMatchObject({ result: { objective: '52' } });
  });
});

describe('the steps of a run', () => {
  test('come a page at a time', async () => {
    const { run, sketches } = await solve(COVERING);
    const index = sketches.findIndex(({ kind }) => kind === 'cut');
    expect(sketches[index]).not.toHaveProperty('inequality');

    const outlines = await client.request('ilp/outlines', { run, from: index, to: index + 1 });
    expect(outlines).toMatchObject([{ lambda: '7/2', inequality: { coefficients: { x3: '2' }, rhs: '4' } }]);
    expect(outlines[0]).not.toHaveProperty('tableau');

    const view = await client.request('ilp/stepView', { run, index, presentation });
    expect(view.step).toMatchObject({ cutRow: ['-4', '-1', '-1', '-2'] });
    await expect(
      client.request('ilp/stepView', { run, index: sketches.length, presentation }),
    ).rejects.toThrow('no step');
  });

  test('are kept for the last few runs only', async () => {
    const { run } = await solve(COVERING);
    for (let later = 1; later < MAX_KEPT_RUNS; later++) await solve(COVERING);
    expect(await client.request('ilp/outlines', { run, from: 0, to: 1 })).toHaveLength(1);
    await solve(COVERING);
    await expect(client.request('ilp/outlines', { run, from: 0, to: 1 })).rejects.toThrow('Solve again');
  });
});

describe('comparing methods', () => {
  test('runs each that applies, and all-integer both ways', async () => {
    const { run } = await solve(COVERING);
    const lines = await client.request('ilp/compare', { run, timeLimit: 0 });
    const solved = lines.filter(({ outcome }) => outcome.kind === 'solved');
    expect(solved.slice(0, 4).map(({ method, strengthen }) => [method, strengthen])).toEqual([
      ['all-integer', false],
      ['all-integer', true],
      ['fractional', false],
      ['branch-and-bound', false],
    ]);
    for (const { outcome } of solved) expect(outcome).toMatchObject({ status: 'optimal', objective: '52' });
    expect(lines.find(({ method }) => method === 'greedy')?.outcome.kind).toBe('refused');
  });

  test.each([
    ['method-refused', 'refused'],
    ['solver-failed', 'failed'],
    ['out-of-memory', 'failed'],
    ['stopped', 'failed'],
  ] as const)('lists the error %s as %s', (code, kind) => {
    expect(outcomeOf(failure(code, 'Why.'))).toEqual({ kind, reason: 'Why.' });
  });

  test('skips the methods that Stop did not let it reach', async () => {
    const { run } = await solve(endlessModel(), { method: 'branch-and-bound', nodeLimit: 1, cutLimit: 0 });
    const stop = new CancellationTokenSource();
    const comparing = client.request('ilp/compare', { run, timeLimit: 0 }, stop.token);
    await client.next<Notifications['ilp/comparison']>('ilp/comparison', (news) => news.run === run);
    stop.cancel();
    expect((await comparing).find(({ method }) => method === 'fractional')?.outcome).toEqual({
      kind: 'skipped',
    });
  });
});

test('practice checks an entry, and marks the choice in the tableau', async () => {
  const { run } = await solve(COVERING);
  const enter = (...entries: string[]) =>
    client.request('ilp/practice', { run, method: 'all-integer', entries, presentation });
  expect(await enter('x1')).toMatchObject({ state: { entries: [], verdict: { kind: 'wrong' } } });
  const right = await enter('c1');
  expect(right).toMatchObject({ state: { verdict: { kind: 'right' }, question: { kind: 'pivot-column' } } });
  expect(JSON.stringify(right.kind === 'state' && right.tableau)).toContain('source-row');
});

test('practice refuses a model past textbook size', async () => {
  const practise = async (text: string) => {
    const { run } = await solve(text);
    return client.request('ilp/practice', { run, method: 'fractional', entries: [], presentation });
  };
  const sum = (count: number) => Array.from({ length: count }, (_, j) => `x${j + 1}`).join(' + ');
  const refusal = (words: string) => ({ kind: 'refused', reason: expect.stringContaining(words) as string });
  expect(await practise(`max ${sum(30)}\n${sum(30)} <= 3`)).toMatchObject({ kind: 'state' });
  expect(await practise(`max ${sum(31)}\n${sum(31)} <= 3`)).toEqual(refusal('31 variables'));
  expect(await practise(`max x\n${'x + y <= 3\n'.repeat(61)}`)).toEqual(refusal('61 constraints'));
});

test('a limit for one solve does not bind later requests about its run', async () => {
  const run = ++lastRun;
  const model = modelOf('max x + y\n2x + 2y <= 3');
  const overrides = { method: 'branch-and-bound', nodeLimit: 1 } as const;
  const { reply } = await client.request('ilp/solve', { run, model, overrides });
  expect(reply).toMatchObject({ result: { method: 'branch-and-bound', stoppedBy: 'node-limit' } });
  const lines = await client.request('ilp/compare', { run, timeLimit: 0 });
  expect(lines.find(({ method }) => method === 'branch-and-bound')?.outcome).toMatchObject({
    status: 'optimal',
  });
});

test('another optimum differs from the one shown, unless that is unique', async () => {
  const tied = await solve('max x + y\nx + y <= 1');
  const shown = tied.reply.kind === 'solved' ? tied.reply.result.variables.map(({ value }) => value) : [];
  expect(await client.request('ilp/otherOptimum', tied)).toEqual({
    kind: 'found',
    values: shown.toReversed(),
  });

  const alone = await solve('max 2x + y\nx + y <= 1');
  expect(await client.request('ilp/otherOptimum', alone)).toEqual({ kind: 'unique' });
});

test('the server leaves the commands to a client that has its own', () => {
  expect(client.capabilities.executeCommandProvider).toBeUndefined();
});
