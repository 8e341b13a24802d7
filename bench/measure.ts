/** Running a whole process and measuring it. Peak memory and CPU time need GNU time. */
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const ROOT = resolve(__dirname, '..');

export type Command = readonly [program: string, ...args: string[]];

export interface Measurement {
  /** Null where the process was killed. */
  readonly exitCode: number | null;
  readonly stdout: string;
  readonly stderr: string;
  readonly seconds: number;
  readonly cpuSeconds?: number;
  readonly peakMegabytes?: number;
}

const GNU_TIME = ['time', 'gtime'].find((name) => spawnSync(name, ['-f', '%M', 'true']).status === 0);
const USAGE = /\nusage: ([\d.]+) ([\d.]+) (\d+)\n$/;

/** The built `ilp` command. */
export function ilp(...args: string[]): Command {
  return [process.execPath, join(ROOT, 'dist', 'cli.js'), ...args];
}

/** A path from the command line. npm runs scripts in the project's root, wherever it was called. */
export function userPath(path: string): string {
  return resolve(process.env.INIT_CWD ?? '.', path);
}

export function measure(command: Command, killAfterSeconds = 600): Promise<Measurement> {
  const [program, ...args] = GNU_TIME ? [GNU_TIME, '-f', '\nusage: %U %S %M', ...command] : command;
  const started = performance.now();
  // In a group of its own, so that a kill reaches the program beneath GNU time.
  const child = spawn(program, args, { detached: GNU_TIME !== undefined, stdio: ['ignore', 'pipe', 'pipe'] });
  const kill = (): void => {
    if (child.pid !== undefined) process.kill(GNU_TIME ? -child.pid : child.pid, 'SIGKILL');
  };
  const interrupt = (): void => {
    kill();
    process.exit(130);
  };
  const timer = setTimeout(kill, killAfterSeconds * 1000);
  process.once('SIGINT', interrupt);
  let [stdout, stderr] = ['', ''];
  child.stdout.setEncoding('utf8').on('data', (text: string) => (stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text));
  return new Promise<Measurement>((done, fail) => {
    child.on('error', fail);
    child.on('close', (exitCode) => {
      const seconds = (performance.now() - started) / 1000;
      const [user, system, kilobytes] = USAGE.exec(stderr)?.slice(1).map(Number) ?? [];
      const usage = user === undefined ? {} : { cpuSeconds: user + system, peakMegabytes: kilobytes / 1024 };
      done({ exitCode, stdout, stderr: stderr.replace(USAGE, ''), seconds, ...usage });
    });
  }).finally(() => {
    clearTimeout(timer);
    process.off('SIGINT', interrupt);
  });
}

/** A new folder that is removed when the benchmark ends. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'ilp-bench-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
