import { accessSync, constants } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

export const PROJECT_ROOT = dirname(__dirname);
export const FIRST_EXAMPLE = join(PROJECT_ROOT, 'examples', 'all-integer.ilp');

export function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function findOnPath(command: string): string | undefined {
  const endings = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => endings.map((ending) => join(folder, command + ending)))
    .find(isExecutable);
}
