/** Streams and exit codes. Results go to standard output, and everything else to standard error. */
import type { LocatedDiagnostic } from '../protocol';
import { visible } from '../report/visible';
import { inBatches } from '../worker/safe-file';

export const EXIT = { ok: 0, error: 1, usage: 2, stopped: 3 } as const;

/** It waits for a slow reader, and gives up quietly on one that has gone, as `head` does. */
export async function print(text: string | Iterable<string>): Promise<void> {
  for (const batch of inBatches(typeof text === 'string' ? [text] : text)) {
    const error = await new Promise<unknown>((resolve) => process.stdout.write(batch, resolve));
    if (error) return;
  }
}

/** One line, which may quote a user's text. */
export function warn(line: string): void {
  process.stderr.write(`${visible(line)}\n`);
}

export function printDiagnostics(file: string, diagnostics: readonly LocatedDiagnostic[]): void {
  for (const { line, column, severity, message } of diagnostics) {
    warn(`${file}:${line}:${column}: ${severity}: ${message}`);
  }
}
