/** The two ways to answer a solve job: by solving, or from what another thread had reached. */
import { fromText } from '../math/rational';
import type { Result } from '../protocol';
import type { Standing } from '../solve/method';
import { resultOfStanding, solveModel, type Supervisor } from '../solve/solve';
import { EMPTY_STEP_LOG } from '../solve/step-log';
import { certificateSink } from './certificate-file';
import { failure } from './failure';
import type { Failure, LoadedSource, Solved, SolveJob } from './jobs';
import type { Salvage } from './messages';
import type { Read } from './read-source';
import type { Draft } from './safe-file';

export async function solveJob(
  { options, withText }: SolveJob<LoadedSource>,
  { model, text, diagnostics }: Read,
  supervisor: Supervisor,
  draft?: Draft,
): Promise<Solved | Failure> {
  const started = performance.now();
  const solved = await solveModel(model, options, supervisor, {
    certificate: draft && certificateSink(draft),
  });
  if ('refusal' in solved) return failure('method-refused', solved.refusal, diagnostics);
  const seconds = (performance.now() - started) / 1000;
  return { kind: 'solved', ...solved, diagnostics, seconds, text: withText ? text : undefined };
}

export function salvageJob(
  { options, withText, certificatePath }: SolveJob<LoadedSource>,
  { model, text, diagnostics }: Read,
  { standing: { method, point, bound, infeasible, counts }, stoppedBy, seconds }: Salvage,
): Solved {
  const standing: Standing = {
    method,
    counts,
    infeasible,
    point: point?.map(fromText),
    bound: bound === undefined ? undefined : fromText(bound),
  };
  const ended = stoppedBy === 'memory-limit' ? 'The solver ran out of memory' : 'The solver had to be ended';
  const result: Result = {
    ...resultOfStanding(model, options, standing, stoppedBy),
    notes: [`${ended}. This is the last that it reported${options.steps ? ', without its steps' : ''}.`],
    certificate:
      certificatePath === undefined
        ? undefined
        : { written: false, message: `No certificate: ${ended.toLowerCase()} before it had a proof.` },
  };
  return {
    kind: 'solved',
    result,
    log: EMPTY_STEP_LOG,
    diagnostics,
    seconds,
    text: withText ? text : undefined,
  };
}
