/** The one webview, beside the editor. It holds no state: a page that loads asks for all of it again. */
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { EventEmitter, TabInputWebview, Uri, ViewColumn, window } from 'vscode';
import type { Disposable, Event, Tab, WebviewOptions, WebviewPanel } from 'vscode';
import { packForPanel, type FromPanel, type ToPanel } from '../../server/src/protocol';

export const PANEL_VIEW_TYPE = 'ilp.solution';

export interface Panel extends Disposable {
  /** Opens it, or brings it to the front of its group. */
  readonly show: (takeFocus: boolean) => void;
  /** Takes over the one that VS Code has restored after a reload. */
  readonly adopt: (restored: WebviewPanel) => void;
  /** False when no page is there to hear it. */
  readonly post: (message: ToPanel) => boolean;
  readonly setTitle: (title: string) => void;
  readonly onMessage: Event<FromPanel>;
  readonly onClose: Event<void>;
}

export function createPanel(extension: Uri): Panel {
  const options: WebviewOptions = { enableScripts: true, enableForms: true, localResourceRoots: [] };
  const messages = new EventEmitter<FromPanel>();
  const closings = new EventEmitter<void>();
  let current: WebviewPanel | undefined;
  let listening = false;
  let title = 'Solution';

  function adopt(panel: WebviewPanel): void {
    current = panel;
    listening = false;
    panel.iconPath = Uri.joinPath(extension, 'media', 'icon.png');
    panel.webview.options = options;
    panel.webview.onDidReceiveMessage((message: FromPanel) => {
      if (message.kind === 'ready') listening = true;
      messages.fire(message);
    });
    panel.onDidChangeViewState(() => (listening &&= panel.visible));
    panel.onDidDispose(() => {
      current = undefined;
      listening = false;
      closings.fire();
    });
    panel.webview.html = pageHtml(extension);
  }

  return {
    show(takeFocus) {
      const preserveFocus = !takeFocus;
      if (!current) {
        const place = { viewColumn: ViewColumn.Beside, preserveFocus };
        adopt(
          window.createWebviewPanel(PANEL_VIEW_TYPE, title, place, { ...options, enableFindWidget: true }),
        );
      } else if (takeFocus || !current.visible) {
        // It never covers the model that the user is working on.
        const covers = !current.visible && current.viewColumn === window.activeTextEditor?.viewColumn;
        current.reveal(covers ? otherColumn() : current.viewColumn, preserveFocus);
      }
    },
    adopt: (restored) => (current ? void restored.dispose() : adopt(restored)),
    post(message) {
      if (listening) void current?.webview.postMessage(packForPanel(message));
      return listening;
    },
    setTitle(next) {
      title = next;
      if (current) current.title = next;
    },
    onMessage: messages.event,
    onClose: closings.event,
    dispose() {
      messages.dispose();
      closings.dispose();
    },
  };
}

export function isPanelTab(tab: Tab | undefined): boolean {
  return tab?.input instanceof TabInputWebview && tab.input.viewType.endsWith(PANEL_VIEW_TYPE);
}

/** Where a file can be opened without hiding the panel. */
export function columnWithoutPanel(): ViewColumn {
  const { activeTabGroup, all } = window.tabGroups;
  const free = [activeTabGroup, ...all].find(({ activeTab }) => !isPanelTab(activeTab));
  return free?.viewColumn ?? ViewColumn.Beside;
}

/** A group that exists is preferred, or each move would add one. */
function otherColumn(): ViewColumn {
  return window.tabGroups.all.findLast(({ isActive }) => !isActive)?.viewColumn ?? ViewColumn.Beside;
}

/** The bundle is inlined, so that the page needs no further request and may load no file at all. */
function pageHtml(extension: Uri): string {
  const nonce = randomBytes(18).toString('base64');
  const built = (file: string): string => readFileSync(Uri.joinPath(extension, 'dist', file).fsPath, 'utf8');
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src 'nonce-${nonce}'`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Solution</title>
    <style nonce="${nonce}">${built('webview.css')}</style>
  </head>
  <body>
    <div id="root"></div>
    <script nonce="${nonce}">${built('webview.js')}</script>
  </body>
</html>`;
}
