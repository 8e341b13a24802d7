/** Running a job from the command line, where Ctrl+C is Stop. */
import { join } from 'node:path';
import type { Progress } from '../protocol';
import type { Job, Reply } from '../worker/jobs';
import { runJob } from '../worker/run-job';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

export async function runInterruptibly<J extends Job>(
  job: J,
  onProgress?: (progress: Progress) => void,
): Promise<Reply<J>> {
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    return await runJob(job, {
      workerFile: join(__dirname, 'worker.js'),
      signal: controller.signal,
      onProgress,
    });
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
}

export function wasStopped(reply: Reply): boolean {
  if (reply.kind === 'solved') return reply.result.stoppedBy !== undefined;
  return reply.kind === 'error' && reply.diagnostics[0].code === 'stopped';
}
