import type { CancellationToken } from 'vscode-languageserver/node';
import type { PracticeReply, Requests } from '../protocol';
import { viewStep } from '../report/view-step';
import { viewTableau } from '../report/view-tableau';
import { reasonOf, runInWorker } from './jobs';
import { unchangedSource, type Run } from './runs';

/** The cut has no slack of its own until it is pivoted on. */
const PENDING_CUT = 'cut';

export async function practise(
  run: Run,
  { method, entries, presentation }: Requests['ilp/practice']['params'],
  stop: CancellationToken,
): Promise<PracticeReply> {
  const job = {
    kind: 'practice',
    source: unchangedSource(run),
    options: run.options,
    method,
    entries,
  } as const;
  const reply = await runInWorker(job, stop);
  if (reply.kind === 'error') return { kind: 'refused', reason: reasonOf(reply) };

  const { state } = reply;
  const { sourceRow, pivotColumn, cutRow } = state.chosen;
  const cut = cutRow && { name: PENDING_CUT, row: cutRow };
  const tableau = viewTableau(state, { sourceRow, pivotColumn, cut }, presentation.layout);
  const [solved, last] = [await run.reply, state.steps.at(-1)];
  const lastStep = last && solved.kind === 'solved' ? viewStep(last, solved.result, presentation) : undefined;
  return { kind: 'state', state, tableau, lastStep };
}
