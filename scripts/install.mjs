/** Installs the project's packages, unless they are all there already. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { npmInstall } from './run.mjs';

const root = dirname(import.meta.dirname);

/**
 * @param {string} folder
 * @returns {{ version?: string, devDependencies?: Record<string, string> }}
 */
function manifestIn(folder) {
  const file = join(folder, 'package.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
}

// npm writes this file last, so an interrupted install lacks it.
const finished = existsSync(join(root, 'node_modules', '.package-lock.json'));
const upToDate = Object.entries(manifestIn(root).devDependencies ?? {}).every(
  ([name, version]) => manifestIn(join(root, 'node_modules', name)).version === version,
);

if (!finished || !upToDate) {
  console.log('Installing the packages that the project needs…');
  npmInstall(root, ['--include=dev', '--no-save']);
}
