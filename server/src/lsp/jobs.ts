/** Running worker jobs on behalf of a request. */
import { join } from 'node:path';
import { LSPErrorCodes, ResponseError, type CancellationToken } from 'vscode-languageserver/node';
import type { Progress } from '../protocol';
import type { Failure, Job, Reply } from '../worker/jobs';
import { runJob } from '../worker/run-job';

const WORKER_FILE = join(__dirname, 'worker.js');

/** Cancelling the token is Stop. */
export async function runInWorker<J extends Job>(
  job: J,
  stop: CancellationToken,
  onProgress?: (progress: Progress) => void,
): Promise<Reply<J>> {
  const controller = new AbortController();
  const listening = stop.onCancellationRequested(() => controller.abort());
  if (stop.isCancellationRequested) controller.abort();
  try {
    return await runJob(job, { workerFile: WORKER_FILE, signal: controller.signal, onProgress });
  } finally {
    listening.dispose();
  }
}

export function reasonOf({ diagnostics }: Failure): string {
  return diagnostics.find(({ severity }) => severity === 'error')?.message ?? 'The solver failed.';
}

/** Thrown from a handler, it reaches the client with its message as it stands. */
export function refusal(message: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, message);
}
