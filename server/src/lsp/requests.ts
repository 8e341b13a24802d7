/** The table of the server's own requests. */
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { CancellationToken, Connection, TextDocuments } from 'vscode-languageserver/node';
import { sketchOf, type Notifications, type Requests } from '../protocol';
import { compareMethods } from './compare';
import { convert, saveCertificate, saveReport } from './files';
import { runInWorker } from './jobs';
import { checkedOptions } from './options';
import { findOtherOptimum } from './other-optimum';
import { practise } from './practice';
import { answerOf, createRuns } from './runs';
import type { StartSolve } from './solve';
import { sourceOf } from './sources';
import { stepView, tableauText } from './steps';

type Handlers = {
  readonly [Method in keyof Requests]: (
    params: Requests[Method]['params'],
    stop: CancellationToken,
  ) => Promise<Requests[Method]['result']>;
};

export function registerRequests(
  connection: Connection,
  documents: TextDocuments<TextDocument>,
  startSolve: StartSolve,
): void {
  const runs = createRuns();
  const notify = <Method extends keyof Notifications>(method: Method, params: Notifications[Method]): void =>
    void connection.sendNotification(method, params);

  const handlers: Handlers = {
    async 'ilp/solve'({ run, model, options, overrides }, stop) {
      const lasting = checkedOptions(options);
      const started = startSolve(model, { ...lasting, ...overrides }, stop, (progress) =>
        notify('ilp/progress', { run, progress }),
      );
      runs.keep(run, { ...started, options: { ...lasting, method: started.options.method } });
      const reply = await started.reply;
      if (reply.kind === 'error') return { reply, sketches: [] };
      const { kind, result, diagnostics, seconds, log } = reply;
      return { reply: { kind, result, diagnostics, seconds }, sketches: log.outlines.map(sketchOf) };
    },
    'ilp/methods': ({ model }, stop) =>
      runInWorker({ kind: 'offers', source: sourceOf(model, documents) }, stop),
    'ilp/convert': (params, stop) => convert(sourceOf(params.model, documents), params, stop),
    'ilp/outlines': async ({ run, from, to }) =>
      (await answerOf(runs.find(run))).log.outlines.slice(from, to),
    'ilp/stepView': ({ run, index, presentation }) => stepView(runs.find(run), index, presentation),
    'ilp/tableauText': ({ run, index, format, presentation }) =>
      tableauText(runs.find(run), index, format, presentation),
    'ilp/report': (params, stop) => saveReport(runs.find(params.run), params, stop),
    'ilp/compare': ({ run, timeLimit }, stop) =>
      compareMethods(runs.find(run), timeLimit, stop, (lines) => notify('ilp/comparison', { run, lines })),
    'ilp/practice': (params, stop) => practise(runs.find(params.run), params, stop),
    'ilp/otherOptimum': ({ run }, stop) => findOtherOptimum(runs.find(run), stop),
    'ilp/certificate': ({ run, path }, stop) => saveCertificate(runs.find(run), path, stop),
  };
  for (const [method, handler] of Object.entries(handlers))
    connection.onRequest<unknown, never>(method, handler);
}
