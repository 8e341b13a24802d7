/** Errors that concern a whole job rather than a place in its text. */
import { NO_SPAN } from '../model/model';
import type { LocatedDiagnostic } from '../protocol';
import type { Failure } from './jobs';

/** Public, like every diagnostic code. `stopped`: the job was ended before it had anything to say. */
export type FailureCode =
  'unreadable-file' | 'unwritable-file' | 'method-refused' | 'solver-failed' | 'out-of-memory' | 'stopped';

/** Its message is meant for the user. */
export class JobError extends Error {
  constructor(
    readonly code: FailureCode,
    message: string,
  ) {
    super(message);
  }
}

export function failure(
  code: FailureCode,
  message: string,
  warnings: readonly LocatedDiagnostic[] = [],
): Failure {
  const error: LocatedDiagnostic = { severity: 'error', code, message, span: NO_SPAN, line: 1, column: 1 };
  return { kind: 'error', diagnostics: [error, ...warnings] };
}

export function failureOf(error: unknown): Failure {
  if (error instanceof JobError) return failure(error.code, error.message);
  if (systemCode(error) === 'ERR_WORKER_OUT_OF_MEMORY') {
    return failure('out-of-memory', 'The solver ran out of memory.');
  }
  return failure('solver-failed', `The solver failed: ${messageOf(error)}`);
}

const FILE_PROBLEMS = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['ENOTDIR', 'a part of its path is not a folder'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['EROFS', 'the disk is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['ENAMETOOLONG', 'its name is too long'],
]);

/** `cause` is an error of the file system, or the problem in words. */
export function fileError(action: 'read' | 'write', path: string, cause: unknown): JobError {
  const problem = FILE_PROBLEMS.get(systemCode(cause) ?? '') ?? messageOf(cause);
  const code = action === 'read' ? 'unreadable-file' : 'unwritable-file';
  return new JobError(code, `Cannot ${action} ${path}: ${problem}.`);
}

export function systemCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
