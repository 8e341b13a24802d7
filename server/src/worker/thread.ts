/** One worker thread for one job, so that no job inherits another's memory or faults. */
import { Worker } from 'node:worker_threads';
import { failure, failureOf } from './failure';
import type { Reply } from './jobs';
import type { Assignment, FromWorker, SentStanding } from './messages';

export interface Thread {
  /** It never rejects: a crash is a failure like any other. */
  readonly reply: Promise<Reply>;
  /** Settles once the thread is gone, and its files are closed. */
  readonly end: () => Promise<unknown>;
}

export type StandingListener = (standing: SentStanding) => void;

export function startThread(
  workerFile: string,
  assignment: Assignment,
  onStanding?: StandingListener,
): Thread {
  // A stray line of output must not reach standard output, which carries JSON or the editor's protocol.
  const worker = new Worker(workerFile, { stdout: true, stderr: true });
  const reply = new Promise<Reply>((resolve) => {
    worker.on('message', (message: FromWorker) =>
      message.kind === 'reply' ? resolve(message.reply) : onStanding?.(message.standing),
    );
    worker.on('error', (error) => resolve(failureOf(error)));
    worker.on('exit', () => resolve(failure('solver-failed', 'The solver ended without an answer.')));
  });
  worker.postMessage(assignment);
  return { reply, end: () => worker.terminate() };
}
