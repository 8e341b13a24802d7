import { commands, Disposable, window, workspace, type Uri } from 'vscode';
import { showFailure, showMessage } from '../messages';
import { adoptActiveText, isModel, modelInActiveTab, modelOfArgument } from '../models';
import { isPanelTab, type Panel } from '../panel';
import type { Server } from '../server';
import type { Session } from '../session';
import { convertModel } from './convert';
import { openExample } from './open-example';
import { solvingCommands, type ModelCommand } from './solve';

type Command = (argument: unknown) => unknown;

export function registerCommands(extension: Uri, server: Server, session: Session, panel: Panel): Disposable {
  const onModel =
    (command: ModelCommand): Command =>
    async (argument) => {
      const model = await modelMeant(argument, session);
      return model ? command(model) : void offerExample();
    };
  const modelCommands = {
    ...solvingCommands(server, session, panel),
    'ilp.convert': (model: Uri) => convertModel(server, model),
  };
  const all: Record<string, Command> = {
    ...Object.fromEntries(Object.entries(modelCommands).map(([id, command]) => [id, onModel(command)])),
    'ilp.stop': () => session.run()?.stop(),
    'ilp.showPanel': () => (session.run() ? panel.show(true) : commands.executeCommand('ilp.solve')),
    'ilp.openExample': (name) => openExample(extension, name),
  };
  return Disposable.from(
    ...Object.entries(all).map(([id, command]) =>
      commands.registerCommand(id, (argument) => Promise.resolve(argument).then(command).catch(showFailure)),
    ),
  );
}

/** From the panel, a command means the model on show there; from the walkthrough, the one last opened. */
async function modelMeant(argument: unknown, session: Session): Promise<Uri | undefined> {
  const pointedAt = modelOfArgument(argument) ?? modelInActiveTab() ?? (await adoptActiveText());
  if (pointedAt) return pointedAt;
  const run = session.run();
  if (run && isPanelTab(window.tabGroups.activeTabGroup.activeTab)) return run.uri;
  const inView = window.visibleTextEditors.map(({ document }) => document).find(isModel);
  return (inView ?? (window.activeTextEditor ? undefined : workspace.textDocuments.findLast(isModel)))?.uri;
}

async function offerExample(): Promise<void> {
  const advice = 'Open a model first: an .ilp, .lp, .mps or .tsp file, or a problem pasted into a new file.';
  if (await showMessage('information', advice, 'Open Example'))
    await commands.executeCommand('ilp.openExample');
}
