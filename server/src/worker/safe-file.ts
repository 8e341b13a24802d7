/**
 * Writing a file so that it is whole or not there: the text goes to a hidden file beside the destination,
 * which is then renamed. Every error thrown here is a JobError, worded for the user.
 */
import {
  accessSync,
  closeSync,
  constants,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { fileError } from './failure';

const BATCH_CHARACTERS = 1 << 16;

/** A file in the making. It is plain data, so one thread may write it and another publish or discard it. */
export interface Draft {
  /** As the user gave it. */
  readonly path: string;
  /** With links followed, so that a link stays a link. */
  readonly target: string;
  readonly temporary: string;
  /** Scratch space for the writer, removed with the draft. */
  readonly spool: string;
  /** The permissions of the file that it replaces. */
  readonly mode?: number;
}

/** Creates nothing, but refuses now what would fail after a long solve. */
export function planDraft(path: string, inputPath?: string): Draft {
  return writing(path, () => {
    const existing = statSync(path, { bigint: true, throwIfNoEntry: false });
    if (existing) {
      if (!existing.isFile())
        throw new Error(`it is ${existing.isDirectory() ? 'a folder' : 'not a regular file'}`);
      const input =
        inputPath === undefined ? undefined : statSync(inputPath, { bigint: true, throwIfNoEntry: false });
      if (input?.ino === existing.ino && input.dev === existing.dev) throw new Error('it is the input file');
      accessSync(path, constants.W_OK);
    }
    const target = existing ? realpathSync(path) : path;
    accessSync(dirname(target), constants.W_OK);
    const stem = join(dirname(target), `.ilp-${process.pid}-${Math.random().toString(36).slice(2)}`);
    const mode = existing && Number(existing.mode & 0o777n);
    return { path, target, temporary: `${stem}.tmp`, spool: `${stem}.spool`, mode };
  });
}

export function writeDraft({ path, temporary, mode }: Draft, chunks: Iterable<string>): void {
  const file = writing(path, () => openSync(temporary, 'wx', mode));
  try {
    for (const batch of inBatches(chunks)) writing(path, () => writeFileSync(file, batch));
  } finally {
    closeSync(file);
  }
}

export function publishDraft({ path, temporary, target }: Draft): void {
  writing(path, () => renameSync(temporary, target));
}

/** Removes whatever is left; a published file stays. */
export function discardDraft({ path, temporary, spool }: Draft): void {
  writing(path, () => [temporary, spool].forEach((file) => rmSync(file, { force: true })));
}

/** Runs a file operation, and words its failure as one to write `path`. */
export function writing<T>(path: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    throw fileError('write', path, error);
  }
}

/** Joins small pieces, since each write is a system call. */
export function* inBatches(chunks: Iterable<string>): Generator<string> {
  let batch = '';
  for (const chunk of chunks) {
    batch += chunk;
    if (batch.length < BATCH_CHARACTERS) continue;
    yield batch;
    batch = '';
  }
  if (batch !== '') yield batch;
}
