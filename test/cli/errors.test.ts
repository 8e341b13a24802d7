import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { sandbox } from '../support/command';
import { startLspClient } from '../support/lsp-client';
import { COVERING, ENDLESS } from './models';

const FILES = {
  'good.ilp': COVERING,
  'bad.ilp': 'max x + y\nx + y <= 4\nx <= <= 1\nint x, y\n',
  'mixed.ilp': 'max x + y\n2x + y <= 4\nint x\nreal y\n',
  'empty.ilp': '',
  'noise.ilp': new Uint8Array([0, 1, 2, 3, 255, 0, 0, 7, 9]),
  'notes.txt': COVERING,
};

describe('a model that cannot be solved', () => {
  it.each([
    [['missing.ilp'], 'unreadable-file'],
    [['.'], 'unreadable-file'],
    [['empty.ilp'], 'empty-file'],
    [['noise.ilp'], 'binary-file'],
    [['notes.txt'], 'unknown-extension'],
    [['mixed.ilp', '--method', 'all-integer'], 'method-refused'],
    [['good.ilp', '--report', 'missing/out.md'], 'unwritable-file'],
    [['good.ilp', '--certificate', 'missing/out.vipr'], 'unwritable-file'],
  ])('%j exits with 1 and the code %s', async (args, code) => {
    const run = await sandbox(FILES).solveJson(...args);
    expect(run.code).toBe(1);
    expect(run.json).toMatchObject({ status: 'error', diagnostics: [{ severity: 'error', code }] });
    expect(run.stderr).toMatch(/^[^\n]+:1:1: error: [^\n]+\n$/);
  });

  it('has its mistake placed, on standard error', async () => {
    const { ilp, solveJson } = sandbox(FILES);
    expect(await ilp('solve', 'bad.ilp')).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/^bad\.ilp:3:\d+: error: /),
    });
    expect((await solveJson('bad.ilp')).json.diagnostics).toMatchObject([{ line: 3 }]);
  });

  it('is never written over', async () => {
    const { ilp, folder } = sandbox(FILES);
    const { code, stderr } = await ilp('solve', 'good.ilp', '--certificate', './good.ilp');
    expect([code, stderr]).toEqual([1, expect.stringContaining('it is the input file')]);
    expect(readFileSync(join(folder, 'good.ilp'), 'utf8')).toBe(COVERING);
  });
});

describe('wrong usage', () => {
  it.each([
    '',
    'unknown',
    'solve',
    'check',
    'lsp',
    'solve good.ilp good.ilp',
    'solve good.ilp --unknown',
    'solve good.ilp --method simplex',
    'solve good.ilp --time-limit -1',
    'solve good.ilp --time-limit soon',
    'solve good.ilp --seed 1.5',
    'solve good.ilp --report out.pdf',
    'solve good.ilp --report out.md --certificate out.md',
  ])('"ilp %s" exits with 2', async (line) => {
    const { code, stdout, stderr } = await sandbox(FILES).ilp(...line.split(' ').filter(Boolean));
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/^(error|Usage): /);
  });

  it('is not asking for help or the version', async () => {
    const { ilp } = sandbox();
    expect(await ilp('solve', '--help')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('every pivot is −1'),
    });
    expect(await ilp('--version')).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
    });
  });
});

describe('ilp check', () => {
  it('is silent on a good model', async () => {
    expect(await sandbox(FILES).ilp('check', 'good.ilp')).toEqual({ code: 0, stdout: '', stderr: '' });
  });

  it('goes on past a bad file, and exits with 1', async () => {
    const { code, stderr } = await sandbox(FILES).ilp('check', 'missing.ilp', 'bad.ilp', 'good.ilp');
    expect(code).toBe(1);
    expect(stderr.match(/^\S+:\d+(?=:\d+: error: )/gm)).toEqual(['missing.ilp:1', 'bad.ilp:3']);
  });
});

describe('output', () => {
  const name = 'a\x1b[2J\x9b\u202eb';
  const mps = `NAME\nROWS\n N z\n L r\nCOLUMNS\n ${name} z -1 r 1\nRHS\n rhs r 4\nENDATA\n`;
  const ACTIVE = /[^\P{Cc}\n]|\p{Cf}/u;

  it('holds nothing that a terminal would obey, and JSON still gives the name back', async () => {
    const { ilp, solveJson } = sandbox({ 'm.mps': mps });
    const runs = await Promise.all([ilp('solve', 'm.mps', '--steps'), ilp('check', name), ilp(name)]);
    for (const { stdout, stderr } of runs) {
      expect(stdout + stderr).toContain('a\\u001b[2J\\u009b\\u202eb');
      expect(stdout + stderr).not.toMatch(ACTIVE);
    }
    const { stdout, json } = await solveJson('m.mps');
    expect(stdout).not.toMatch(ACTIVE);
    expect(json.values).toEqual({ [name]: '4' });
  });

  const LONG_RUN = ['m.ilp', '--method', 'branch-and-bound', '--node-limit', '2000', '--steps'];

  it('arrives whole through a pipe, however long', async () => {
    const { code, stdout, json } = await sandbox({ 'm.ilp': ENDLESS }).solveJson(...LONG_RUN);
    expect(stdout.length).toBeGreaterThan(500_000);
    expect([code, json.steps.length]).toEqual([3, 2000]);
  });

  it('ends quietly when its reader leaves', async () => {
    const { child, ended } = sandbox({ 'm.ilp': ENDLESS }).start('solve', ...LONG_RUN);
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await ended).toMatchObject({ code: 3, stderr: '' });
  });
});

describe('ilp lsp --stdio', () => {
  it('is the language server', async () => {
    const client = await startLspClient({ command: ['cli.js', 'lsp'] });
    expect(client.capabilities.textDocumentSync).toBeDefined();
    await client.close();
  });
});
