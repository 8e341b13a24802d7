import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { DEFAULT_OPTIONS } from '../../server/src/protocol';
import { runJob } from '../../server/src/worker/run-job';
import { DIST, sandbox } from '../support/command';
import { COVERING, ENDLESS, PACKING, TOO_LONG_FOR_QUICK_SOLVE } from './models';

const TREE = ['m.ilp', '--method', 'branch-and-bound'];

/** Standard error passes for a terminal, so that the progress line shows that a run is under way. */
const AS_TERMINAL = {
  files: { 'terminal.cjs': 'process.stderr.isTTY = true;' },
  nodeFlags: ['-r', './terminal.cjs'],
};

/** A worker that reports (4, 3) and the bound 63, and then does `fault`. To salvage, it is the real one. */
function faultyWorker(fault: string, point = ['4', '3']) {
  const standing = { method: 'branch-and-cut', point, objective: '55', bound: '63', counts: { nodes: 7 } };
  return `
    const { parentPort } = require('node:worker_threads');
    parentPort.once('message', (assignment) => {
      if (assignment.salvage) {
        require(${JSON.stringify(join(DIST, 'worker.js'))});
        return parentPort.emit('message', assignment);
      }
      parentPort.postMessage({ kind: 'standing', standing: ${JSON.stringify(standing)} });
      ${fault}
    });`;
}

function withWorker(worker: string, nodeFlags: string[] = []) {
  const files = {
    'cli.js': readFileSync(join(DIST, 'cli.js')),
    'worker.js': worker,
    'm.ilp': PACKING + TOO_LONG_FOR_QUICK_SOLVE,
  };
  return sandbox(
    { ...files, ...AS_TERMINAL.files },
    { program: 'cli.js', nodeFlags: [...AS_TERMINAL.nodeFlags, ...nodeFlags] },
  );
}

async function interruptOnProgress(run: ReturnType<ReturnType<typeof sandbox>['start']>, progress: string) {
  await expect.poll(() => run.output.stderr, { timeout: 60_000 }).toContain(progress);
  run.child.kill('SIGINT');
  const { code, stdout, stderr } = await run.ended;
  return { code, stderr, json: JSON.parse(stdout) };
}

describe('a limit', () => {
  it('on time exits with 3 and the bound reached, and shows no progress in a pipe', async () => {
    const { code, stderr, json } = await sandbox({ 'm.ilp': ENDLESS }).solveJson(
      ...TREE,
      '--time-limit',
      '3',
    );
    expect([code, stderr]).toEqual([3, '']);
    expect(json).toMatchObject({ status: 'feasible', stoppedBy: 'time-limit', objective: '1', bound: '0' });
  });

  it('on cuts exits with 3 and the bound reached', async () => {
    const { code, json } = await sandbox({ 'm.ilp': COVERING }).solveJson(
      'm.ilp',
      '--method',
      'all-integer',
      '--cut-limit',
      '1',
    );
    expect(code).toBe(3);
    expect(json).toMatchObject({ status: 'unknown', stoppedBy: 'cut-limit' });
    // The first cut proves 40, and the optimum is 52.
    expect(Number(json.bound)).toBeGreaterThanOrEqual(40);
    expect(Number(json.bound)).toBeLessThanOrEqual(52);
  });

  it('too far off for a timer is no limit', async () => {
    const { code, stderr } = await sandbox({ 'm.ilp': COVERING }).ilp(
      'solve',
      'm.ilp',
      '--time-limit',
      '1e12',
    );
    expect([code, stderr]).toEqual([0, '']);
  });
});

describe('Ctrl+C', () => {
  it('gives the best point and bound, clears the progress line and leaves no half-written file', async () => {
    const { start, folder } = sandbox({ 'm.ilp': ENDLESS, ...AS_TERMINAL.files }, AS_TERMINAL);
    const run = start('solve', ...TREE, '--json', '--certificate', 'out.vipr');
    const { code, stderr, json } = await interruptOnProgress(run, 'best 1 · bound 0 · gap 100.00%');
    expect(code).toBe(3);
    expect(json).toMatchObject({ status: 'feasible', stoppedBy: 'user', objective: '1', bound: '0' });
    expect(stderr.endsWith('\r\x1b[K')).toBe(true);
    expect(readdirSync(folder).sort()).toEqual(['m.ilp', 'terminal.cjs']);
  });
});

describe('a worker that does not answer', () => {
  const SPIN = 'for (;;);';
  const REACHED = { status: 'feasible', objective: '55', bound: '63', values: { x1: '4', x2: '3' } };

  it('is ended after Ctrl+C, and its last report is the answer', async () => {
    const spool = `require('node:fs').writeFileSync(assignment.draft.spool, 'half');`;
    const { start, folder } = withWorker(faultyWorker(spool + SPIN));
    const { code, json } = await interruptOnProgress(
      start('solve', 'm.ilp', '--json', '--certificate', 'out.vipr'),
      'best 55',
    );
    expect(code).toBe(3);
    expect(json).toMatchObject({ ...REACHED, stoppedBy: 'user', certificate: { written: false } });
    expect(readdirSync(folder).filter((name) => /^\.|vipr/.test(name))).toEqual([]);
  });

  it('is ended after the time limit', async () => {
    const { code, json } = await withWorker(faultyWorker(SPIN)).solveJson('m.ilp', '--time-limit', '3');
    expect(code).toBe(3);
    expect(json).toMatchObject({ ...REACHED, stoppedBy: 'time-limit' });
  });

  it('has its last point checked like any other', async () => {
    const run = withWorker(faultyWorker(SPIN, ['5', '3'])).start('solve', 'm.ilp', '--json');
    const { code, json } = await interruptOnProgress(run, 'best 55');
    expect([code, json.status]).toEqual([1, 'error']);
    expect(json.diagnostics[0].message).toContain('failed its exact check');
  });

  it('and has reported nothing leaves the status unknown', async () => {
    const { code, json } = await withWorker(SPIN).solveJson('m.ilp', '--time-limit', '0.1');
    expect(code).toBe(3);
    expect(json).toMatchObject({ status: 'unknown', diagnostics: [{ code: 'stopped' }] });
  });
});

describe('a worker that crashes', () => {
  const FILL_MEMORY = 'for (const kept = []; ; ) kept.push({ each: [kept.length] });';
  const SMALL_HEAP = ['--max-old-space-size=48'];

  it.each(['throw new Error("broken");', 'process.exit(7);'])(
    'by %s gives a message and no stack trace',
    async (fault) => {
      const { code, stderr, json } = await withWorker(
        faultyWorker(`console.log('stray'); ${fault}`),
      ).solveJson('m.ilp');
      expect(code).toBe(1);
      expect(json).toMatchObject({ status: 'error', diagnostics: [{ code: 'solver-failed' }] });
      expect(stderr).toMatch(/m\.ilp:1:1: error: The solver [^\n]*\n$/);
    },
  );

  it('for want of memory says so', async () => {
    const { code, json } = await withWorker(FILL_MEMORY, SMALL_HEAP).solveJson('m.ilp');
    expect([code, json.diagnostics[0].code]).toEqual([1, 'out-of-memory']);
  });

  it('for want of memory still gives what it had reached', async () => {
    const { code, json } = await withWorker(faultyWorker(FILL_MEMORY), SMALL_HEAP).solveJson('m.ilp');
    expect(code).toBe(3);
    expect(json).toMatchObject({ status: 'feasible', stoppedBy: 'memory-limit', objective: '55' });
  });

  it('does not harm the next solve', async () => {
    const job = {
      kind: 'solve',
      source: { format: 'ilp', text: PACKING },
      options: DEFAULT_OPTIONS,
    } as const;
    const { folder } = withWorker('throw new Error("broken");');
    expect(await runJob(job, { workerFile: join(folder, 'worker.js') })).toMatchObject({ kind: 'error' });
    expect(await runJob(job, { workerFile: join(DIST, 'worker.js') })).toMatchObject({
      result: { objective: '55' },
    });
  });
});
