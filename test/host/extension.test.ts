/**
 * Runs suite.ts inside a real extension host through @vscode/test-electron, and reports each of its cases.
 * With ILP_TEST_HOST=desktop that is desktop VS Code, which the library downloads; otherwise code-server.
 */
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { PROJECT_ROOT } from '../../scripts/paths';
import type { Verdict } from './cases';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'ilp-host-')));
const [workspace, verdictsFile] = [join(scratch, 'models'), join(scratch, 'verdicts.json')];
/** VS Code gives an extension's API, and its trust, to the files under that extension's folder. */
const suite = join(PROJECT_ROOT, '.cache', 'host-suite.js');

/** The library wants an executable, which a TypeScript file is not. */
function standInForDesktop(): string {
  const host = `"${process.execPath}" --import tsx "${join(PROJECT_ROOT, 'scripts', 'vscode', 'test-host.ts')}"`;
  const windows = process.platform === 'win32';
  const file = join(scratch, windows ? 'code.cmd' : 'code');
  writeFileSync(file, windows ? `@${host} %*` : `#!/bin/sh\nexec ${host} "$@"\n`, { mode: 0o755 });
  return file;
}

async function runSuite(): Promise<{ failure?: unknown; verdicts: Verdict[] }> {
  mkdirSync(workspace);
  const entryPoints = [join(__dirname, 'suite.ts')];
  await build({ entryPoints, outfile: suite, bundle: true, platform: 'node', external: ['vscode'] });
  const failure = await runTests({
    vscodeExecutablePath: process.env.ILP_TEST_HOST === 'desktop' ? undefined : standInForDesktop(),
    extensionDevelopmentPath: PROJECT_ROOT,
    extensionTestsPath: suite,
    extensionTestsEnv: { ILP_VERDICTS_FILE: verdictsFile },
    launchArgs: [
      workspace,
      `--user-data-dir=${join(scratch, 'data')}`,
      `--extensions-dir=${join(scratch, 'extensions')}`,
    ],
  }).then(
    () => undefined,
    (error: unknown) => error,
  );
  return {
    failure,
    verdicts: existsSync(verdictsFile) ? JSON.parse(readFileSync(verdictsFile, 'utf8')) : [],
  };
}

const { failure, verdicts } = await runSuite().finally(() =>
  rmSync(scratch, { recursive: true, maxRetries: 10 }),
);

test('the suite runs to its end in the extension host', () => {
  expect(failure).toBeUndefined();
  expect(verdicts).not.toEqual([]);
});

test.each(verdicts.map(({ name, error }) => [name, error]))('%s', (_, error) => {
  expect(error).toBeUndefined();
});
