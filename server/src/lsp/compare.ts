/** Compare Methods. They run one after another, so that each has the machine to itself and times compare. */
import type { CancellationToken } from 'vscode-languageserver/node';
import type { Comparison, MethodOffer } from '../protocol';
import type { Reply, SolveJob } from '../worker/jobs';
import { reasonOf, refusal, runInWorker } from './jobs';
import { checkedOptions } from './options';
import { unchangedSource, type Run } from './runs';

type Outcome = Comparison['outcome'];

export async function compareMethods(
  run: Run,
  timeLimit: number,
  stop: CancellationToken,
  onChange: (lines: readonly Comparison[]) => void,
): Promise<Comparison[]> {
  const shared = checkedOptions({
    ...run.options,
    timeLimit,
    steps: false,
    otherOptimum: false,
    explain: false,
  });
  const offered = await runInWorker({ kind: 'offers', source: unchangedSource(run) }, stop);
  if (offered.kind === 'error') throw refusal(reasonOf(offered));

  let lines = offered.offers.flatMap(linesOf);
  for (const [index, line] of lines.entries()) {
    if (line.outcome.kind !== 'waiting') continue;
    let outcome: Outcome = { kind: 'skipped' };
    if (!stop.isCancellationRequested) {
      onChange(lines.with(index, { ...line, outcome: { kind: 'running' } }));
      const options = { ...shared, method: line.method, strengthen: line.strengthen };
      outcome = outcomeOf(await runInWorker({ kind: 'solve', source: unchangedSource(run), options }, stop));
    }
    lines = lines.with(index, { ...line, outcome });
  }
  return lines;
}

function linesOf({ method, refusal: reason }: MethodOffer): Comparison[] {
  if (method === 'auto') return [];
  const outcome: Outcome = reason === undefined ? { kind: 'waiting' } : { kind: 'refused', reason };
  const variants = method === 'all-integer' && reason === undefined ? [false, true] : [false];
  return variants.map((strengthen) => ({ method, strengthen, outcome }));
}

export function outcomeOf(reply: Reply<SolveJob>): Outcome {
  if (reply.kind === 'error') {
    const isRefusal = reply.diagnostics.some(({ code }) => code === 'method-refused');
    return { kind: isRefusal ? 'refused' : 'failed', reason: reasonOf(reply) };
  }
  const { status, stoppedBy, objective, bound, counts } = reply.result;
  return { kind: 'solved', status, stoppedBy, objective, bound, counts, seconds: reply.seconds };
}
