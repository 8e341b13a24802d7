/** For editors with no panel: the code lens solves here, and the answer is a message and inlay hints. */
import { CancellationTokenSource, MessageType, ShowMessageNotification } from 'vscode-languageserver/node';
import type { Connection, ExecuteCommandOptions } from 'vscode-languageserver/node';
import { METHOD_TITLES, pointPhrase, progressText, STATUS_TITLES, statusPhrase } from '../protocol';
import type { Result, SolveOptions } from '../protocol';
import { plainText } from '../report/plain';
import type { Failure } from '../worker/jobs';
import { reasonOf, refusal } from './jobs';
import type { StartSolve } from './solve';

export const SERVER_COMMANDS: ExecuteCommandOptions = { commands: ['ilp.solve', 'ilp.stop'] };

const LONGEST_MESSAGE = 500;

export function registerCommands(
  connection: Connection,
  startSolve: StartSolve,
  options?: Partial<SolveOptions>,
): void {
  let running: CancellationTokenSource | undefined;
  // Not window.showMessage…, which is a request and makes some editors wait for a key.
  const show = (type: MessageType, message: string): void =>
    void connection.sendNotification(ShowMessageNotification.type, { type, message });

  connection.onExecuteCommand(async ({ command, arguments: args }, cancelled) => {
    running?.cancel();
    if (command === 'ilp.stop') return null;
    const uri: unknown = args?.[0];
    if (command !== 'ilp.solve' || typeof uri !== 'string')
      throw refusal('Give ilp.solve the URI of a model.');

    const stop = (running = new CancellationTokenSource());
    cancelled.onCancellationRequested(() => stop.cancel());
    const progress = await connection.window.createWorkDoneProgress();
    progress.token.onCancellationRequested(() => stop.cancel());
    progress.begin('Solving', undefined, undefined, true);
    try {
      const quiet = { ...options, steps: false };
      const reply = await startSolve({ uri }, quiet, stop.token, (now) => progress.report(progressText(now)))
        .reply;
      if (reply.kind === 'error') show(MessageType.Error, failureMessage(reply));
      else show(MessageType.Info, resultMessage(reply.result));
      return null;
    } finally {
      progress.done();
    }
  });
}

function failureMessage(failure: Failure): string {
  const error = failure.diagnostics.find(({ severity }) => severity === 'error');
  return `Not solved${error?.span.end ? `, line ${error.line}` : ''}: ${reasonOf(failure)}`;
}

function resultMessage(result: Result): string {
  const { status, method, objective, bound, variables } = result;
  const point = variables.flatMap(({ value }) => value ?? []);
  const sentences = [
    `${STATUS_TITLES[status]}${objective === undefined ? '' : `: ${objective}`} (${METHOD_TITLES[method]}).`,
    status !== 'optimal' && plainText(statusPhrase(result), 'fractions'),
    status !== 'optimal' && bound !== undefined && `Bound: ${bound}.`,
    point.length > 0 && plainText(pointPhrase(point, result), 'fractions'),
  ];
  const message = sentences.filter(Boolean).join(' ');
  if (message.length <= LONGEST_MESSAGE) return message;
  // Cut between words, so that no number is shown in part.
  return `${message.slice(0, message.lastIndexOf(' ', LONGEST_MESSAGE))} …`;
}
