/** Running other programs. Plain JavaScript, since it is needed before any package is installed. */
import { spawnSync } from 'node:child_process';
import { dirname } from 'node:path';

/** @typedef {import('node:child_process').SpawnSyncOptions} Options */

/**
 * Runs a program to its end, and throws unless it succeeds. Gives its output, if that was piped.
 * @param {string} program
 * @param {readonly string[]} args
 * @param {Options} [options]
 */
export function run(program, args, options) {
  const { status, signal, error, stdout, stderr } = spawnSync(program, args, {
    stdio: 'inherit',
    ...options,
  });
  if (error) throw error;
  if (status === 0) return stdout?.toString() ?? '';
  throw new Error(
    `${[program, ...args].join(' ')} ended with ${status ?? signal}.\n${stderr?.toString() ?? ''}`,
  );
}

/**
 * Runs a command found on PATH. On Windows it may be a batch file, which only a shell can start.
 * @param {string} command
 * @param {readonly string[]} args
 * @param {Options} [options]
 */
export function runCommand(command, args, options) {
  if (process.platform !== 'win32') return run(command, args, options);
  const name = dirname(command) === '.' ? command : `"${command}"`;
  return run([name, ...args.map((arg) => `"${arg}"`)].join(' '), [], { ...options, shell: true });
}

/**
 * Installs packages without their scripts, which would download or compile binaries that nothing here needs.
 * @param {string} folder
 * @param {readonly string[]} [args]
 */
export function npmInstall(folder, args = []) {
  const quiet = ['--no-audit', '--no-fund', '--loglevel=error'];
  runCommand('npm', ['install', '--ignore-scripts', ...quiet, ...args], { cwd: folder });
}

/**
 * Runs a script's work, and reports a failure in one message.
 * @param {() => Promise<void>} work
 */
export function runScript(work) {
  work().catch((/** @type {unknown} */ error) => {
    console.error(error instanceof Error ? error.message : error);
    process.exit(1);
  });
}
