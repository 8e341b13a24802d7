/** The `ilp` command as npm delivers it: packed, then installed in an empty folder. */
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { name, version } from '../../package.json';
import { PROJECT_ROOT } from '../../scripts/paths';
import { runCommand } from '../../scripts/run.mjs';
import { startLspClient } from '../support/lsp-client';
import { NEEDS_HIGHS } from '../support/model-texts';

const scratch = mkdtempSync(join(tmpdir(), 'ilp-tarball-'));
const folder = join(scratch, 'empty');
const installed = join(folder, 'node_modules', name);

beforeAll(() => {
  runCommand('npm', ['pack', '--pack-destination', scratch], {
    cwd: PROJECT_ROOT,
    stdio: 'pipe',
  });
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  const tarball = join(scratch, `${name}-${version}.tgz`);
  runCommand('npm', ['install', '--offline', '--no-audit', tarball], { cwd: folder, stdio: 'pipe' });
});
afterAll(() => rmSync(scratch, { recursive: true }));

const ilp = (...args: string[]) =>
  runCommand(join(folder, 'node_modules', '.bin', 'ilp'), args, { cwd: folder, stdio: 'pipe' });

test('it holds the bundles, HiGHS, the licences and the examples, and needs no other package', () => {
  const entries = readdirSync(installed).filter((entry) => entry !== 'README.md');
  expect(entries.sort()).toEqual(['LICENSE', 'dist', 'examples', 'package.json']);
  expect(readdirSync(join(installed, 'dist')).sort()).toEqual(
    'LICENSES.txt analysis.js cli.js highs.wasm quick-solve.js server.js webview.css webview.js worker.js'.split(
      ' ',
    ),
  );
  expect(readdirSync(join(folder, 'node_modules')).filter((entry) => !entry.startsWith('.'))).toEqual([name]);
});

test.each(['all-integer', 'branch-and-cut'])('it solves with %s as the built command does', (method) => {
  const args = [
    'solve',
    join(installed, 'examples', `${method}.ilp`),
    '--method',
    method,
    '--json',
    '--steps',
  ];
  const built = runCommand('node', [join(PROJECT_ROOT, 'dist', 'cli.js'), ...args], { stdio: 'pipe' });
  const { status, objective, values, steps } = JSON.parse(built);
  expect(status).toBe('optimal');
  expect(JSON.parse(ilp(...args))).toMatchObject({ status, method, objective, values, steps });
});

test('it starts the language server', async () => {
  const client = await startLspClient({ command: [join(installed, 'dist', 'cli.js'), 'lsp'] });
  expect(client.capabilities.hoverProvider).toBe(true);
  expect(await client.close()).toBe(0);
});

test('it solves a model that needs HiGHS, which fails once that is removed', () => {
  writeFileSync(join(folder, 'arch.ilp'), NEEDS_HIGHS);
  expect(JSON.parse(ilp('solve', 'arch.ilp', '--json'))).toMatchObject({
    status: 'optimal',
    objective: '100250500',
  });
  rmSync(join(installed, 'dist', 'highs.wasm'));
  expect(() => ilp('solve', 'arch.ilp')).toThrow('highs.wasm');
});
