/** The status bar: where a solve stands and a button to stop it, and then its answer. */
import { commands, StatusBarAlignment, window, type Disposable } from 'vscode';
import { progressText, resultText } from '../../server/src/protocol';
import type { RunListener, RunMessage } from './run';

export interface StatusBar extends RunListener, Disposable {}

export function createStatusBar(): StatusBar {
  const standing = window.createStatusBarItem('standing', StatusBarAlignment.Left, 1);
  standing.name = 'ILP Solution';
  standing.command = 'ilp.showPanel';

  const stop = window.createStatusBarItem('stop', StatusBarAlignment.Left, 0);
  stop.name = 'Stop Solving';
  stop.command = 'ilp.stop';
  stop.text = '$(debug-stop) Stop';
  stop.tooltip = 'Stop solving, and keep the best point and bound so far';

  let isSolving = false;

  return {
    onMessage(message) {
      // A later request that fails takes nothing from the answer.
      if (message.kind === 'failure' && !isSolving) return;
      if (message.kind === 'solving' || message.kind === 'reply') isSolving = message.kind === 'solving';
      if (message.kind === 'solving') standing.tooltip = `Show the solution of ${message.source.name}`;
      standing.text = textAfter(message) ?? standing.text;
      standing.show();
    },
    onBusy(busy) {
      if (busy) stop.show();
      else stop.hide();
      void commands.executeCommand('setContext', 'ilp.solving', busy);
    },
    dispose() {
      standing.dispose();
      stop.dispose();
    },
  };
}

function textAfter(message: RunMessage): string | undefined {
  switch (message.kind) {
    case 'solving':
      return '$(sync~spin) Solving…';
    case 'progress':
      return `$(sync~spin) ${progressText(message.progress) || 'Solving…'}`;
    case 'failure':
      return '$(error) Not solved';
    case 'reply': {
      if (message.reply.kind === 'error') return '$(error) Not solved';
      const { result } = message.reply;
      return `$(${result.status === 'optimal' ? 'check' : 'info'}) ${resultText(result)}`;
    }
    default:
      return undefined;
  }
}
