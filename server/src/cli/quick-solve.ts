/**
 * Solves a textbook model in the command's own thread, since starting a worker takes longer than the solve.
 * Ctrl+C waits meanwhile, so the attempt is short. It gives the answer that a worker would give,
 * or none. This is a bundle of its own, built without the engine: reaching for that ends the attempt too.
 */
import { runInNewContext } from 'node:vm';
import { toText } from '../math/rational';
import type { Model } from '../model/model';
import type { Failure, LoadedSource, Solved, SolveJob } from '../worker/jobs';
import { readSource, type Read } from '../worker/read-source';
import { solveJob } from '../worker/solve-job';

const BUDGET_MS = 200;
/** A time limit this near is kept here, since a worker would spend what is left of it in starting over. */
const NEAR_DEADLINE_MS = 700;
/** Within these a method's every pivot is brief, so it soon sees that the budget is spent. */
const MAX_VARIABLES_AND_ROWS = 60;
const MAX_NUMBER_LENGTH = 30;

export async function solveQuickly(
  job: SolveJob<LoadedSource>,
  deadline: number,
): Promise<Solved | Failure | undefined> {
  const stopAt = deadline - Date.now() <= NEAR_DEADLINE_MS ? deadline : Date.now() + BUDGET_MS;
  try {
    // A reader polls nothing, and a few indexed lines may stand for a million rows, so it needs a watchdog.
    const context = { read: () => readSource(job.source) };
    const read = runInNewContext('read()', context, { timeout: BUDGET_MS }) as Read | Failure;
    if (read.kind === 'error') return read;
    if (!isSmall(read.model)) return undefined;

    let cutShort = false;
    const reply = await solveJob(job, read, {
      stopReason() {
        cutShort ||= Date.now() >= stopAt;
        return cutShort ? 'time-limit' : undefined;
      },
      secondsLeft: () => Math.max(0, deadline - Date.now()) / 1000,
      report: () => undefined,
    });
    return cutShort && stopAt < deadline ? undefined : reply;
  } catch {
    // A real fault comes again in the worker, which reports it.
    return undefined;
  }
}

function isSmall({ objective, variables, rows, circuits }: Model): boolean {
  if (variables.length + rows.length > MAX_VARIABLES_AND_ROWS || circuits.length > 0) return false;
  const numbers = [
    ...[objective, ...rows].flatMap(({ coefficients }) => coefficients),
    ...[...variables, ...rows].flatMap(({ lower, upper }) => [lower, upper]),
  ];
  return numbers.every((number) => number === null || toText(number).length <= MAX_NUMBER_LENGTH);
}
