/** Running a job from the command line, where Ctrl+C is Stop. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Progress } from '../protocol';
import type { Job, LoadedSource, Reply } from '../worker/jobs';
import { runJob } from '../worker/run-job';
import type * as QuickSolve from './quick-solve';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** One Ctrl+C may arrive twice, as under npm. Only a later one ends the process outright. */
const PATIENCE_MS = 1500;
/** A larger file is no textbook model, and is not worth loading the quick solver for. */
const MAX_QUICK_BYTES = 4096;

export async function runInterruptibly<J extends Job>(
  job: J,
  onProgress?: (progress: Progress) => void,
): Promise<Reply<J>> {
  const controller = new AbortController();
  const release = (): void => STOP_SIGNALS.forEach((signal) => process.off(signal, stop));
  const stop = (): void => {
    controller.abort();
    setTimeout(release, PATIENCE_MS).unref();
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    return await runJob(job, {
      workerFile: join(__dirname, 'worker.js'),
      signal: controller.signal,
      onProgress,
      tryFirst,
    });
  } finally {
    release();
  }
}

async function tryFirst(job: Job<LoadedSource>, deadline: number): Promise<Reply | undefined> {
  if (job.kind !== 'solve' || job.options.method === 'branch-and-cut' || job.certificatePath !== undefined)
    return undefined;
  if (!('bytes' in job.source) || job.source.bytes.length > MAX_QUICK_BYTES) return undefined;
  const { solveQuickly } = createRequire(__filename)('./quick-solve.js') as typeof QuickSolve;
  return solveQuickly(job, deadline);
}

export function wasStopped(reply: Reply): boolean {
  if (reply.kind === 'solved') return reply.result.stoppedBy !== undefined;
  return reply.kind === 'error' && reply.diagnostics[0].code === 'stopped';
}
