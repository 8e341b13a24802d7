import { workspace, type Disposable } from 'vscode';
import { showFailure } from './messages';
import { isModel } from './models';
import type { Panel } from './panel';
import type { Session } from './session';
import { solvesOnSave } from './settings';

/** It never moves the cursor or the focus, since a save may be automatic and in the middle of typing. */
export function solveOnSave(session: Session, panel: Panel): Disposable {
  return workspace.onDidSaveTextDocument((document) => {
    if (!isModel(document) || !solvesOnSave(document.uri)) return;
    session.solveAgain(document.uri).then(() => panel.show(false), showFailure);
  });
}
