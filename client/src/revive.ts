/** After a window reload the server has no run, so the panel's model is solved again; it gives the same steps. */
import { Uri, window, type Disposable } from 'vscode';
import type { PanelSource } from '../../server/src/protocol';
import { showFailure } from './messages';
import { isDiscarded } from './models';
import { PANEL_VIEW_TYPE, type Panel } from './panel';
import type { Session } from './session';
import { solveOptions } from './settings';

type SavedState = { readonly source?: Partial<PanelSource> } | undefined;

export function reviveAfterReload(session: Session, panel: Panel): Disposable {
  return window.registerWebviewPanelSerializer(PANEL_VIEW_TYPE, {
    async deserializeWebviewPanel(restored, state: SavedState) {
      const { uri, options } = state?.source ?? {};
      if (!uri || !options || isDiscarded(Uri.parse(uri))) return void restored.dispose();
      panel.adopt(restored);
      if (session.run()) return;

      const model = Uri.parse(uri);
      const { method, strengthen } = solveOptions(model);
      const choices = {
        ...(options.method !== method && { method: options.method }),
        ...(options.strengthen !== strengthen && { strengthen: options.strengthen }),
      };
      await session.solve(model, choices).catch(showFailure);
    },
  });
}
