/** Whoever answers the panel: the editor, or the data in a page report. */
import { unpackForPanel, type FromPanel, type PanelSource, type ToPanel } from '../../server/src/protocol';
import type { Choices } from './state';

/** What outlives the page, which the editor discards whenever the panel is hidden. */
export interface Saved {
  readonly source: PanelSource;
  readonly choices: Choices;
}

export interface Owner {
  readonly send: (message: FromPanel) => void;
  readonly listen: (receive: (message: ToPanel) => void) => void;
  /** Only an editor can solve, reveal and keep state. */
  readonly editor?: { readonly saved?: Saved; readonly save: (saved: Saved) => void };
  /** Only a report shows the model's text, having no editor beside it. */
  readonly modelText?: string;
}

declare function acquireVsCodeApi(): {
  postMessage(message: FromPanel): void;
  getState(): Saved | undefined;
  setState(saved: Saved): void;
};

export function editorOwner(): Owner {
  const api = acquireVsCodeApi();
  return {
    send: (message) => api.postMessage(message),
    listen: (receive) =>
      addEventListener('message', ({ data }: MessageEvent<ToPanel | Uint8Array>) =>
        receive(unpackForPanel(data)),
      ),
    editor: { saved: api.getState(), save: (saved) => api.setState(saved) },
  };
}
