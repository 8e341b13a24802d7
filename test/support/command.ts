/** The built `ilp` command as a process of its own, in a folder of its own. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { PROJECT_ROOT } from '../../scripts/paths';

export const DIST = join(PROJECT_ROOT, 'dist');

export interface CommandOptions {
  /** Another copy of the command. */
  readonly program?: string;
  readonly nodeFlags?: readonly string[];
}

/** A new folder that holds these files until the test ends, and the command to run in it. */
export function sandbox(files: Record<string, string | Uint8Array> = {}, options: CommandOptions = {}) {
  const { program = join(DIST, 'cli.js'), nodeFlags = [] } = options;
  const folder = mkdtempSync(join(tmpdir(), 'ilp-command-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);

  function start(...args: string[]) {
    const child = spawn(process.execPath, [...nodeFlags, program, ...args], { cwd: folder });
    onTestFinished(() => void child.kill('SIGKILL'));
    const output = { stdout: '', stderr: '' };
    child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
    const ended = once(child, 'close').then(([code]) => ({ code: code as number | null, ...output }));
    return { child, output, ended };
  }

  const ilp = (...args: string[]) => start(...args).ended;

  async function solveJson(...args: string[]) {
    const run = await ilp('solve', '--json', ...args);
    return { ...run, json: JSON.parse(run.stdout) };
  }

  return { folder, start, ilp, solveJson };
}
