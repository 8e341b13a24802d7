/** What passes between a worker thread and its owner. */
import type { Exact, Progress, StopReason } from '../protocol';
import type { Job, LoadedSource, Reply } from './jobs';
import type { Draft } from './safe-file';

/** A Standing as text, since a fraction loses its methods between threads. */
export interface SentStanding extends Progress {
  readonly point?: readonly Exact[];
  readonly infeasible?: boolean;
}

export interface Salvage {
  readonly standing: SentStanding;
  readonly stoppedBy: StopReason;
  readonly seconds: number;
}

/** The one message that a thread receives. */
export interface Assignment {
  readonly job: Job<LoadedSource>;
  /** Shared memory: its one entry becomes 1 at Stop. */
  readonly stopFlag: Int32Array;
  /** As `Date.now()` counts; Infinity without a time limit. */
  readonly deadline: number;
  /** Where the job's file goes, if it writes one. */
  readonly draft?: Draft;
  /** Instead of solving, check what a thread that no longer answers had reached, and make that the answer. */
  readonly salvage?: Salvage;
}

export type FromWorker =
  /** It holds a point only when that has changed. */
  | { readonly kind: 'standing'; readonly standing: SentStanding }
  | { readonly kind: 'reply'; readonly reply: Reply };
