/** Doing what the panel asks for. */
import type { FromPanel } from '../../server/src/protocol';
import { copyTableau, saveCertificate, savePicture, saveReport } from './exports';
import type { Panel } from './panel';
import { moveCursorToError, revealSpan } from './reveal';
import type { Run } from './run';
import type { Server } from './server';
import type { Session } from './session';
import { keepPresentation } from './settings';

export async function servePanel(
  request: FromPanel,
  server: Server,
  session: Session,
  panel: Panel,
): Promise<void> {
  if (request.kind === 'ready') return session.replay();
  if (request.kind === 'set-presentation') return keepPresentation(request.presentation);
  const run = session.run();
  if (!run || ('run' in request && request.run !== run.id)) return;

  switch (request.kind) {
    case 'need-outlines':
    case 'need-view':
      return fetchForPanel(request, server, panel).catch(run.fail);
    case 'practise': {
      const reply = await run.practise(request);
      if (reply) panel.post({ kind: 'practice', run: run.id, reply });
      return;
    }
    case 'stop':
      return run.stop();
    case 'solve-again':
      return solveAgain(request, session, run);
    case 'find-other-optimum':
      return run.findOtherOptimum();
    case 'compare':
      return run.compare();
    case 'reveal':
      return revealSpan(run.model, request.span);
    case 'save-certificate':
      return saveCertificate(server, run);
    case 'save-report':
      return saveReport(server, run, request.format, request.presentation);
    case 'save-picture':
      return savePicture(run, request.name, request.svg);
    case 'copy-tableau':
      return copyTableau(server, request);
  }
}

type Request<Kind extends FromPanel['kind']> = Extract<FromPanel, { kind: Kind }>;

async function fetchForPanel(
  request: Request<'need-outlines' | 'need-view'>,
  server: Server,
  panel: Panel,
): Promise<void> {
  const { run } = request;
  if (request.kind === 'need-outlines') {
    const outlines = await server.request('ilp/outlines', request);
    panel.post({ kind: 'outlines', run, from: request.from, outlines });
  } else {
    const view = await server.request('ilp/stepView', request);
    panel.post({ kind: 'view', run, index: request.index, presentation: request.presentation, view });
  }
}

async function solveAgain(
  { method, strengthen }: Request<'solve-again'>,
  session: Session,
  last: Run,
): Promise<void> {
  const run = await session.solveAgain(last.uri, { method, strengthen });
  const reply = await run.reply;
  if (reply?.kind === 'error') await moveCursorToError(run.model, reply.diagnostics);
}
