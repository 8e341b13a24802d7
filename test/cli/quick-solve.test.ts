import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import type * as QuickSolve from '../../server/src/cli/quick-solve';
import { DEFAULT_OPTIONS, type SolveOptions } from '../../server/src/protocol';
import { DIST, sandbox } from '../support/command';
import { COVERING, PACKING, TOO_LONG_FOR_QUICK_SOLVE } from './models';

function attempt(text: string, options: Partial<SolveOptions> = {}, deadline = Infinity) {
  const { solveQuickly } = createRequire(__filename)(join(DIST, 'quick-solve.js')) as typeof QuickSolve;
  const source = { format: 'ilp', text } as const;
  return solveQuickly({ kind: 'solve', source, options: { ...DEFAULT_OPTIONS, ...options } }, deadline);
}

describe('the attempt without a thread', () => {
  // With the clock held still, a busy machine cannot spend the budget.
  beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }));
  afterEach(() => void vi.useRealTimers());

  it('loads far less than a worker does', () => {
    const [quick, worker] = ['quick-solve.js', 'worker.js'].map((file) => statSync(join(DIST, file)).size);
    expect(quick).toBeLessThan(worker * 0.6);
  });

  it('answers a textbook model', async () => {
    await vi.waitFor(
      async () => expect(await attempt(COVERING)).toMatchObject({ result: { objective: '52' } }),
      30_000,
    );
  });

  it.each([
    ['a short text that takes long to expand', 'var x {1..900000} binary\nmax sum {i in 1..900000} x[i]', {}],
    ['huge numbers', 'max x\n3x <= 1e9000\nint x', {}],
    ['a model for the engine', PACKING, { cutLimit: 1 }],
  ])('gives up on %s', async (_, text, options) => {
    expect(await attempt(text, options)).toBeUndefined();
  });

  it('gives no answer that its own budget cut short', async () => {
    const clock = vi.spyOn(Date, 'now');
    let now = 0;
    clock.mockImplementation(() => (now += 150));
    expect(await attempt(COVERING)).toBeUndefined();
    clock.mockRestore();
  });

  it("keeps the user's time limit itself when that is near", async () => {
    await vi.waitFor(
      async () =>
        expect(await attempt(COVERING, {}, Date.now())).toMatchObject({
          result: { stoppedBy: 'time-limit' },
        }),
      30_000,
    );
  });
});

describe('a small file', () => {
  it('gets the same answer and steps as from a worker', async () => {
    const { solveJson } = sandbox({ 'small.ilp': PACKING, 'long.ilp': PACKING + TOO_LONG_FOR_QUICK_SOLVE });
    const [small, long] = await Promise.all(
      ['small.ilp', 'long.ilp'].map((file) => solveJson(file, '--steps')),
    );
    expect(small.json.objective).toBe('55');
    expect(small.stdout).toBe(long.stdout);
  });

  it('goes on to a worker when it needs the engine', async () => {
    const { json } = await sandbox({ 'm.ilp': PACKING }).solveJson('m.ilp', '--cut-limit', '1');
    expect(json).toMatchObject({ status: 'optimal', method: 'branch-and-cut', objective: '55' });
  });
});
