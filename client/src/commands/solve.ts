/** The commands that solve a model, and those that go on from its run. */
import { window, type Uri } from 'vscode';
import type { PanelTab, ReportFormat, SolveReply } from '../../../server/src/protocol';
import { REPORT_KINDS, saveCertificate, saveReport } from '../exports';
import { showMessage } from '../messages';
import { sameUri } from '../models';
import type { Panel } from '../panel';
import { moveCursorToError } from '../reveal';
import type { Choices, Overrides, Run } from '../run';
import type { Server } from '../server';
import type { Session } from '../session';
import { comparisonTimeLimit, presentation } from '../settings';
import { pickMethod } from './pick-method';

/** The two that only solve give their reply, for whoever runs them from a script or another extension. */
export type ModelCommand = (model: Uri) => Promise<unknown>;

export function solvingCommands(
  server: Server,
  session: Session,
  panel: Panel,
): Record<string, ModelCommand> {
  async function finish(run: Run): Promise<SolveReply | undefined> {
    const reply = await run.reply;
    if (run !== session.run()) return undefined;
    if (reply?.kind === 'error') await moveCursorToError(run.model, reply.diagnostics);
    return reply;
  }

  async function solve(model: Uri, choices?: Choices): Promise<SolveReply | undefined> {
    const run = await session.solve(model, choices);
    panel.show(false);
    return finish(run);
  }

  /** The run on show if it still stands for this model, and else a new one. Undefined if it has no answer. */
  async function solved(model: Uri, tab?: PanelTab, ifNew?: Overrides) {
    const shown = session.run();
    const stands = shown && sameUri(shown.uri, model) && shown.isCurrent();
    const run = stands ? shown : await session.solveAgain(model, {}, ifNew);
    panel.show(tab === 'practice');
    if (tab) session.showTab(tab);
    const reply = await finish(run);
    return reply?.kind === 'solved' ? { run, reply } : undefined;
  }

  return {
    'ilp.solve': (model) => solve(model),
    async 'ilp.solveWithMethod'(model) {
      const method = await pickMethod(server, model);
      return method && solve(model, { method });
    },
    async 'ilp.compareMethods'(model) {
      // The table follows a solve, which must neither refuse the model nor outlast the comparison.
      await solved(model, 'compare', { method: 'auto', timeLimit: comparisonTimeLimit(model) });
    },
    async 'ilp.practice'(model) {
      await solved(model, 'practice');
    },
    async 'ilp.findAnotherOptimum'(model) {
      const { run, reply } = (await solved(model, 'answer')) ?? {};
      if (reply?.result.status === 'optimal') await run?.findOtherOptimum();
      else if (reply)
        void showMessage('information', 'This run proved no optimum, so there is no other to find.');
    },
    async 'ilp.saveCertificate'(model) {
      const { run } = (await solved(model)) ?? {};
      if (run) await saveCertificate(server, run);
    },
    async 'ilp.saveReport'(model) {
      const { run } = (await solved(model)) ?? {};
      const format = run && (await pickReportFormat());
      if (format) await saveReport(server, run, format, presentation());
    },
  };
}

async function pickReportFormat(): Promise<ReportFormat | undefined> {
  const items = Object.entries(REPORT_KINDS).map(([format, { title, extension, detail }]) => ({
    format: format as ReportFormat,
    label: title,
    description: `.${extension}`,
    detail,
  }));
  return (await window.showQuickPick(items, { title: 'Save Report', ignoreFocusOut: true }))?.format;
}
