/** The last few solves, kept so that their steps can be sent a page at a time. */
import type { SolveOptions } from '../protocol';
import type { Reply, SolveJob, Solved, Source } from '../worker/jobs';
import { reasonOf, refusal } from './jobs';
import { stampOf } from './sources';

/** A panel shows one run, and the result for a million variables takes hundreds of megabytes. */
export const MAX_KEPT_RUNS = 2;

export interface Run {
  readonly uri: string;
  readonly source: Source;
  readonly stamp: string | undefined;
  readonly options: SolveOptions;
  readonly reply: Promise<Reply<SolveJob>>;
}

export interface Runs {
  readonly keep: (id: number, run: Run) => void;
  readonly find: (id: number) => Run;
}

export function createRuns(): Runs {
  const runs = new Map<number, Run>();
  return {
    keep(id, run) {
      runs.delete(id);
      runs.set(id, run);
      for (const oldest of [...runs.keys()].slice(0, -MAX_KEPT_RUNS)) runs.delete(oldest);
    },
    find(id) {
      const run = runs.get(id);
      if (!run) throw refusal('The steps of this run are no longer kept. Solve again.');
      return run;
    },
  };
}

export async function answerOf(run: Run): Promise<Solved> {
  const reply = await run.reply;
  if (reply.kind === 'error') throw refusal(reasonOf(reply));
  return reply;
}

/** For more work on the very model that was solved. */
export function unchangedSource({ source, stamp }: Run): Source {
  if (stampOf(source) !== stamp) throw refusal('The file has changed since it was solved. Solve again.');
  return source;
}
