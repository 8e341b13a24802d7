import { window } from 'vscode';

const SHOW = {
  information: window.showInformationMessage,
  warning: window.showWarningMessage,
  error: window.showErrorMessage,
};

/** A notification would turn [text](target) into a link, and a message may quote a user's names. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}

/** Gives the button that the user pressed, if any. It may never settle, so a command does not wait for it. */
export async function showMessage(
  kind: keyof typeof SHOW,
  text: string,
  ...buttons: string[]
): Promise<string | undefined> {
  return SHOW[kind](withoutLinks(text), ...buttons);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function showFailure(error: unknown): void {
  void showMessage('error', messageOf(error));
}
