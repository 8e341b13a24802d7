import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { sandbox } from '../support/command';
import { COVERING, PACKING } from './models';

const solveText = (text: string, ...flags: string[]) =>
  sandbox({ 'm.ilp': text }).solveJson('m.ilp', ...flags);
const stepsOf = async (text: string, kind: string, ...flags: string[]) =>
  (await solveText(text, '--steps', ...flags)).json.steps.filter(
    (step: { kind: string }) => step.kind === kind,
  );

describe('ilp solve --json', () => {
  it('prints one object with exact numbers as strings', async () => {
    const { code, stderr, json } = await solveText(COVERING);
    expect([code, stderr]).toEqual([0, '']);
    expect(json).toMatchObject({
      status: 'optimal',
      method: 'all-integer',
      objective: '52',
      bound: '52',
      values: { x1: '1', x2: '0', x3: '2' },
      slacks: { first: '2', second: '14', third: '5' },
      diagnostics: [],
    });
    expect(json).not.toHaveProperty('steps');
  });

  it('gives each cut with its tableau', async () => {
    const [cut] = await stepsOf(COVERING, 'cut');
    expect(cut.tableau[0]).toEqual(['0', '10', '14', '21']);
    expect(cut).toMatchObject({
      sourceRow: 4,
      pivotColumn: 1,
      lambda: '7/2',
      cutRow: ['-4', '-1', '-1', '-2'],
      inequality: { coefficients: { x1: '1', x2: '1', x3: '2' }, relation: '>=', rhs: '4' },
    });
  });

  it('names the conflict of an infeasible model', async () => {
    const { code, json } = await solveText(
      'max x + y\nlow: x + y >= 5\nidle: x - y <= 9\nhigh: x + y <= 4\nint x, y',
    );
    expect([code, json.status, json.conflict]).toEqual([0, 'infeasible', ['low', 'high']]);
    expect(json.conflictDetails).toEqual({ minimal: true, cause: 'relaxation' });
    expect(Object.keys(json).filter((key) => ['objective', 'bound', 'values'].includes(key))).toEqual([]);
  });

  it('gives the point and the ray of an unbounded model, and no objective', async () => {
    const { code, json } = await solveText('max x + y\nx - y = 1\nint x, y');
    expect([code, json.status, json.objective]).toEqual([0, 'unbounded', undefined]);
    expect(BigInt(json.values.x) - BigInt(json.values.y)).toBe(1n);
    expect(json.ray).toEqual({ x: '1', y: '1' });
  });

  it('gives the duals of a plain LP', async () => {
    const { json } = await solveText('max 3x + y\nroom: 2x + y <= 7\nreal x, y');
    expect(json).toMatchObject({
      objective: '21/2',
      duals: { room: '3/2' },
      reducedCosts: { x: '0', y: '-1/2' },
    });
  });

  it('finds another optimum on request', async () => {
    const { json } = await solveText('max x + y\nx + y <= 1\nint x, y', '--other-optimum');
    expect(json.otherOptimum).toEqual({ kind: 'found', values: { x: json.values.y, y: json.values.x } });
  });

  it('exits with 0 when a heuristic has finished, and speaks of items', async () => {
    const { code, json } = await solveText(
      'max 10a + 7b\nroom: 4a + 3b <= 6\nbin a, b',
      '--method',
      'greedy',
    );
    expect([code, json.status, json.objective]).toEqual([0, 'feasible', '10']);
    expect(json.classic).toEqual({
      kind: 'knapsack',
      items: [{ name: 'a', count: '1' }],
      compartments: [{ name: 'room', used: '4', capacity: '6' }],
    });
  });

  it("keeps names that are special to JavaScript's objects", async () => {
    const text =
      'min 2 __proto__ + 3 constructor\n3 __proto__ + 5 constructor >= 8\nint __proto__, constructor';
    const { json } = await solveText(text, '--steps');
    expect(Object.entries(json.values)).toEqual([
      ['__proto__', '1'],
      ['constructor', '1'],
    ]);
    expect(Object.keys(json.steps[1].inequality.coefficients)).toContain('__proto__');
  });
});

describe('the flags of the methods', () => {
  const LAMBDAS = 'min x1 + 2x2 + 3x3 + x4\n7x1 + 8x2 + 15x3 - 18x4 >= 20\nint x1, x2, x3, x4';

  it.each([
    [[], '7'],
    [['--strengthen'], '9'],
    [['--lambda-rule', 'simple'], '15'],
  ])('%j makes λ %s', async (flags, lambda) => {
    expect((await stepsOf(LAMBDAS, 'cut', ...flags))[0].lambda).toBe(lambda);
  });

  it('--big-m sets M', async () => {
    expect(await stepsOf(PACKING, 'm-row', '--big-m', '40')).toMatchObject([{ m: '40', origin: 'user' }]);
  });

  it('--source-row sets the rule', async () => {
    const [cut] = await stepsOf(PACKING, 'cut', '--method', 'fractional', '--source-row', 'largest-fraction');
    expect(cut.rule).toBe('largest-fraction');
  });

  it('--node-order and --branch-on each change the tree', async () => {
    const text = 'max 5x + 8y\nx + y <= 6\n5x + 9y <= 44\nx - y <= 9\n7x + 2y <= 22\nint x, y';
    const flagSets = [[], ['--node-order', 'best-bound'], ['--branch-on', 'most-fractional']];
    const trees = await Promise.all(
      flagSets.map((flags) => stepsOf(text, 'node', '--method', 'branch-and-bound', ...flags)),
    );
    expect(new Set(trees.map((tree) => JSON.stringify(tree))).size).toBe(3);
  });

  it('--seed fixes a genetic run', async () => {
    const text = 'max 9a + 7b + 6c + 4d + 3f\n5a + 4b + 4c + 3d + 2f <= 11\nbin a, b, c, d, f';
    const [first, again, other] = await Promise.all(
      ['1', '1', '2'].map((seed) => stepsOf(text, 'generation', '--method', 'genetic', '--seed', seed)),
    );
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
  });
});

describe('ilp solve, as text', () => {
  it('prints the answer alone unless the steps are asked for', async () => {
    const { ilp } = sandbox({ 'm.ilp': COVERING });
    const [plain, stepped] = await Promise.all([ilp('solve', 'm.ilp'), ilp('solve', 'm.ilp', '--steps')]);
    expect(plain.stdout).toMatch(/^Optimal\.[^]*cost = 52/);
    expect(stepped.stdout).toContain('← source row');
    expect(stepped.stdout.endsWith(plain.stdout)).toBe(true);
  });

  it('takes the layout and the style of numbers', async () => {
    const { stdout } = await sandbox({ 'm.ilp': PACKING }).ilp(
      'solve',
      'm.ilp',
      '--steps',
      '--method',
      'fractional',
      '--layout',
      'row',
      '--decimals',
    );
    expect(stdout).toMatch(/Basis +│.* RHS/);
    expect(stdout).toContain('[≈7.3333]');
  });

  it('hides the zeros of a long answer unless all are asked for', async () => {
    const names = Array.from({ length: 40 }, (_, j) => `x${j + 1}`);
    const { ilp } = sandbox({ 'm.ilp': `min ${names.join(' + ')}\nx7 + 0x8 >= 2\nint ${names.join(', ')}` });
    const [brief, all] = await Promise.all([ilp('solve', 'm.ilp'), ilp('solve', 'm.ilp', '--all')]);
    expect(brief.stdout).toContain('39 other variables are 0.');
    expect([brief, all].map(({ stdout }) => stdout.match(/^ {2}x\d+ +│/gm)?.length)).toEqual([1, 40]);
  });
});

describe('--report', () => {
  it.each([
    ['out.md', '### Step 2. Cut 1'],
    ['OUT.TEX', '\\subsection*{Step 2. Cut 1}'],
    ['out.html', '<div id="root">'],
  ])('writes %s with the steps, and still prints the answer', async (name, heading) => {
    const { folder, solveJson } = sandbox({ 'm.ilp': COVERING });
    const { code, json } = await solveJson('m.ilp', '--report', name);
    expect([code, json.objective, json.steps]).toEqual([0, '52', undefined]);
    expect(readFileSync(join(folder, name), 'utf8')).toContain(heading);
    expect(readdirSync(folder).sort()).toEqual([name, 'm.ilp'].sort());
  });

  it('leaves an old report alone when the model has an error', async () => {
    const { folder, ilp } = sandbox({ 'm.ilp': 'max x\nx <= <= 1', 'out.md': 'old' });
    expect((await ilp('solve', 'm.ilp', '--report', 'out.md')).code).toBe(1);
    expect(readFileSync(join(folder, 'out.md'), 'utf8')).toBe('old');
  });
});
