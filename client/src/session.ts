/** The run on show. There is one at a time: a new solve stops and replaces the last. */
import type { Disposable, Uri } from 'vscode';
import type { PanelTab } from '../../server/src/protocol';
import { fileName, referenceTo, sameUri } from './models';
import type { Panel } from './panel';
import { definedOnly, startRun, type Choices, type Overrides, type Run, type RunListener } from './run';
import type { Server } from './server';
import { presentation } from './settings';

export interface Session extends Disposable {
  readonly run: () => Run | undefined;
  /** Starts it, and leaves showing the panel to the caller. */
  readonly solve: (uri: Uri, choices?: Choices) => Promise<Run>;
  /** Solves with the method that was last chosen, if this is the same model. */
  readonly solveAgain: (uri: Uri, changes?: Choices, overrides?: Overrides) => Promise<Run>;
  readonly showTab: (tab: PanelTab) => void;
  /** Tells a page that has just loaded all that it missed. */
  readonly replay: () => void;
}

export function createSession(server: Server, panel: Panel, statusBar: RunListener): Session {
  let current: Run | undefined;
  let awaitedTab: PanelTab | undefined;

  async function solve(uri: Uri, choices: Choices = {}, overrides: Overrides = {}): Promise<Run> {
    const model = await referenceTo(uri);
    current?.dispose();
    awaitedTab = undefined;
    panel.setTitle(`Solution: ${fileName(uri)}`);
    current = startRun(server, model, choices, overrides, {
      onBusy: statusBar.onBusy,
      onMessage(message) {
        panel.post(message);
        statusBar.onMessage(message);
      },
    });
    return current;
  }

  function showTab(tab: PanelTab): void {
    awaitedTab = panel.post({ kind: 'show', tab }) ? undefined : tab;
  }

  return {
    run: () => current,
    solve,
    solveAgain(uri, changes = {}, overrides = {}) {
      const { method, strengthen } = current && sameUri(current.uri, uri) ? current.choices : {};
      return solve(uri, { method, strengthen, ...definedOnly(changes) }, overrides);
    },
    showTab,
    replay() {
      panel.post({ kind: 'presentation', presentation: presentation() });
      current?.history().forEach(panel.post);
      if (awaitedTab) showTab(awaitedTab);
    },
    dispose: () => void current?.dispose(),
  };
}
