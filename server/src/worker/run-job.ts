/**
 * Runs a job in a worker thread, so that the caller stays live. At Stop or the time limit a solve has a
 * moment to answer. If it does not, a second thread checks the last standing that it reported, and
 * whichever of the two answers first is heard.
 */
import type { Progress, StopReason } from '../protocol';
import { STOP_CLAUSES } from '../protocol/answer-words';
import { failure, failureOf } from './failure';
import type { Job, LoadedSource, Reply } from './jobs';
import { loadSource } from './load-source';
import type { Assignment, SentStanding } from './messages';
import { discardDraft, planDraft, publishDraft, type Draft } from './safe-file';
import { startThread, type StandingListener, type Thread } from './thread';

/** It leaves the rest of a second for the salvage. */
const GRACE_MS = 400;
const PROGRESS_MS = 100;
/** `setTimeout` fires at once on a longer delay. */
const MAX_TIMER_MS = 2 ** 31 - 1;

export interface Supervision {
  /** The built worker/main.ts. */
  readonly workerFile: string;
  /** Aborting it is Stop. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** May answer without a thread, for a caller that can afford to be blocked for a moment. */
  readonly tryFirst?: (job: Job<LoadedSource>, deadline: number) => Promise<Reply | undefined>;
}

type InThread = (assignment: Assignment, onStanding?: StandingListener) => Promise<Reply>;

/** It never rejects. A file that the job writes appears whole, or not at all. */
export async function runJob<J extends Job>(job: J, supervision: Supervision): Promise<Reply<J>> {
  const threads: Thread[] = [];
  const inThread: InThread = (assignment, onStanding) => {
    const thread = startThread(supervision.workerFile, assignment, onStanding);
    threads.push(thread);
    return thread.reply;
  };
  let draft: Draft | undefined;
  const discard = (): void => draft && discardDraft(draft);
  try {
    try {
      draft = draftOf(job);
      // The editor may close, and its server exit, in the middle of a long proof.
      if (draft) process.once('exit', discard);
      const reply = await supervise(job, draft, inThread, supervision);
      if (draft && hasWritten(reply)) publishDraft(draft);
      return reply as Reply<J>;
    } finally {
      const ended = Promise.all(threads.map((thread) => thread.end()));
      if (draft) {
        await ended;
        process.off('exit', discard);
        discard();
      }
    }
  } catch (error) {
    return failureOf(error);
  }
}

function draftOf(job: Job): Draft | undefined {
  if (job.kind === 'report' || job.kind === 'convert') return planDraft(job.path, job.inputPath);
  if (job.kind !== 'solve' || job.certificatePath === undefined) return undefined;
  return planDraft(job.certificatePath, 'path' in job.source ? job.source.path : job.inputPath);
}

function hasWritten(reply: Reply): boolean {
  if (reply.kind === 'solved') return reply.result.certificate?.written === true;
  return reply.kind === 'written' || reply.kind === 'converted';
}

async function supervise(
  job: Job,
  draft: Draft | undefined,
  inThread: InThread,
  { signal, onProgress, tryFirst }: Supervision,
): Promise<Reply> {
  const started = Date.now();
  const timeLimit = job.kind === 'solve' ? job.options.timeLimit : 0;
  const deadline = timeLimit > 0 ? started + timeLimit * 1000 : Infinity;
  const loaded: Job<LoadedSource> = 'source' in job ? { ...job, source: await loadSource(job.source) } : job;
  const early = await tryFirst?.(loaded, deadline);
  if (early) return early;

  const stopFlag = new Int32Array(new SharedArrayBuffer(4));
  const assignment: Assignment = { job: loaded, stopFlag, deadline, draft };

  let standing: SentStanding | undefined;
  const salvage = (stoppedBy: StopReason): Reply | Promise<Reply> => {
    if (!standing) return failure('stopped', `The run ${STOP_CLAUSES[stoppedBy]} before it had any result.`);
    const seconds = (Date.now() - started) / 1000;
    return inThread({ ...assignment, salvage: { standing, stoppedBy, seconds } });
  };

  const watch = watchForSilence(stopFlag, deadline, signal);
  const ticker = onProgress && setInterval(() => standing && onProgress(progressOf(standing)), PROGRESS_MS);
  try {
    const reply = await Promise.race([
      inThread(assignment, (news) => (standing = { ...standing, ...news })),
      watch.overdue.then(salvage),
    ]);
    const starved = reply.kind === 'error' && reply.diagnostics[0].code === 'out-of-memory';
    watch.cancel();
    return starved && (standing?.point ?? standing?.bound ?? standing?.infeasible)
      ? await salvage('memory-limit')
      : reply;
  } finally {
    clearInterval(ticker);
  }
}

function progressOf({ method, objective, bound, counts }: SentStanding): Progress {
  return { method, objective, bound, counts };
}

/** Passes Stop on to the thread. `overdue` settles when the grace after Stop or the deadline has run out. */
function watchForSilence(
  stopFlag: Int32Array,
  deadline: number,
  signal: AbortSignal | undefined,
): { readonly overdue: Promise<StopReason>; readonly cancel: () => void } {
  const timers: NodeJS.Timeout[] = [];
  let expire: (reason: StopReason) => void;
  const overdue = new Promise<StopReason>((resolve) => (expire = resolve));
  const expireIn = (ms: number, reason: StopReason): void => {
    if (ms <= MAX_TIMER_MS) timers.push(setTimeout(() => expire(reason), ms));
  };
  const stop = (): void => {
    Atomics.store(stopFlag, 0, 1);
    expireIn(GRACE_MS, 'user');
  };
  expireIn(Math.max(deadline - Date.now(), 0) + GRACE_MS, 'time-limit');
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  const cancel = (): void => {
    timers.forEach(clearTimeout);
    signal?.removeEventListener('abort', stop);
  };
  return { overdue, cancel };
}
