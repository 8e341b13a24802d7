/** Large tools that are no dependency of the project, installed once for all of a user's clones. */
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

const STAGING_PREFIX = 'unfinished-';
const ABANDONED_AFTER_MS = 60 * 60 * 1000;

export function cacheFolder(): string {
  const { GOMORY_ILP_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return resolve(
    GOMORY_ILP_CACHE ?? join(XDG_CACHE_HOME ?? LOCALAPPDATA ?? join(homedir(), '.cache'), 'gomory-ilp'),
  );
}

/**
 * The cache's folder of that name, which `fill` makes if it is missing. It is filled under another name and
 * then renamed, so an interrupted install is never taken for a whole one, and of two at once the first wins.
 */
export function cached(name: string, fill: (folder: string) => void): string {
  const cache = cacheFolder();
  const folder = join(cache, name);
  if (existsSync(folder)) return folder;

  mkdirSync(cache, { recursive: true });
  removeAbandoned(cache);
  const staging = mkdtempSync(join(cache, STAGING_PREFIX));
  try {
    fill(staging);
    renameSync(staging, folder);
  } catch (error) {
    rmSync(staging, { recursive: true, force: true });
    if (!existsSync(folder)) throw error;
  }
  return folder;
}

function removeAbandoned(cache: string): void {
  for (const name of readdirSync(cache).filter((entry) => entry.startsWith(STAGING_PREFIX))) {
    const changed = statSync(join(cache, name), { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - changed > ABANDONED_AFTER_MS)
      rmSync(join(cache, name), { recursive: true, force: true });
  }
}
