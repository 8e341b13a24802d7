import type { CancellationToken } from 'vscode-languageserver/node';
import { STOP_CLAUSES, type OtherOptimum } from '../protocol';
import { reasonOf, runInWorker } from './jobs';
import { answerOf, unchangedSource, type Run } from './runs';

/** Solves again with the search switched on. "Other" means other than the point that the user was shown. */
export async function findOtherOptimum(run: Run, stop: CancellationToken): Promise<OtherOptimum> {
  const { result: shown } = await answerOf(run);
  if (shown.status !== 'optimal') return { kind: 'unknown', reason: 'This run proved no optimum.' };

  const options = { ...run.options, steps: false, otherOptimum: true };
  const reply = await runInWorker({ kind: 'solve', source: unchangedSource(run), options }, stop);
  if (reply.kind === 'error') return { kind: 'unknown', reason: reasonOf(reply) };

  const { objective, variables, otherOptimum, stoppedBy = 'user' } = reply.result;
  if (objective === shown.objective && variables.some(({ value }, j) => value !== shown.variables[j].value)) {
    return { kind: 'found', values: variables.flatMap(({ value }) => value ?? []) };
  }
  return otherOptimum ?? { kind: 'unknown', reason: `The search ${STOP_CLAUSES[stoppedBy]}.` };
}
