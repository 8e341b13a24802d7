import type { CancellationToken } from 'vscode-languageserver/node';
import { counted, type PracticeReply, type Requests, type Result } from '../protocol';
import { viewStep } from '../report/view-step';
import { viewTableau } from '../report/view-tableau';
import { reasonOf, runInWorker } from './jobs';
import { unchangedSource, type Run } from './runs';

/** The cut has no slack of its own until it is pivoted on. */
const PENDING_CUT = 'cut';
/** Each entry replays the whole run and keeps every tableau, which suits only a model worked by hand. */
const MAX_VARIABLES = 30;
const MAX_ROWS = 60;

export async function practise(
  run: Run,
  { method, entries, presentation }: Requests['ilp/practice']['params'],
  stop: CancellationToken,
): Promise<PracticeReply> {
  const solved = await run.reply;
  if (solved.kind === 'error') return { kind: 'refused', reason: reasonOf(solved) };
  const tooLarge = sizeRefusal(solved.result);
  if (tooLarge) return { kind: 'refused', reason: tooLarge };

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
  const last = state.steps.at(-1);
  const lastStep = last && viewStep(last, solved.result, presentation);
  return { kind: 'state', state, tableau, lastStep };
}

/** A circuit's arcs are among the variables already; a tableau adds a position and degree rows for its nodes. */
function sizeRefusal({ variables, rows, circuits }: Result): string | undefined {
  const nodes = circuits.reduce((sum, { nodeCount }) => sum + nodeCount, 0);
  const [variableCount, rowCount] = [variables.length + nodes, rows.length + 2 * nodes];
  if (variableCount <= MAX_VARIABLES && rowCount <= MAX_ROWS) return undefined;
  return (
    `Practice takes up to ${MAX_VARIABLES} variables and ${MAX_ROWS} constraints. ` +
    `This model has ${counted(variableCount, 'variable')} and ${counted(rowCount, 'constraint')}` +
    `${nodes > 0 ? ', counting those that a circuit adds' : ''}.`
  );
}
