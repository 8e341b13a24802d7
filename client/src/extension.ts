/** Puts the extension together. VS Code loads it only once a model is opened or a command is run. */
import { workspace, type ExtensionContext } from 'vscode';
import { registerCommands } from './commands/register';
import { showFailure } from './messages';
import { createPanel } from './panel';
import { servePanel } from './panel-requests';
import { reviveAfterReload } from './revive';
import { createServer, type Server } from './server';
import { createSession } from './session';
import { presentation } from './settings';
import { solveOnSave } from './solve-on-save';
import { createStatusBar } from './status-bar';

let runningServer: Server | undefined;

export function activate(context: ExtensionContext): void {
  const server = (runningServer = createServer(context));
  const panel = createPanel(context.extensionUri);
  const statusBar = createStatusBar();
  const session = createSession(server, panel, statusBar);

  context.subscriptions.push(
    panel,
    statusBar,
    session,
    registerCommands(context.extensionUri, server, session, panel),
    reviveAfterReload(session, panel),
    solveOnSave(session, panel),
    panel.onMessage((request) => servePanel(request, server, session, panel).catch(showFailure)),
    panel.onClose(() => session.run()?.stop()),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('ilp.display'))
        panel.post({ kind: 'presentation', presentation: presentation() });
    }),
  );
  server.start().catch(showFailure);
}

export function deactivate(): Promise<void> | undefined {
  return runningServer?.stop();
}
