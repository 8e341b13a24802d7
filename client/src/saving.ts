/** Asking where to save, and saving there. */
import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { commands, env, ProgressLocation, Uri, window, workspace, type CancellationToken } from 'vscode';
import { showMessage, withoutLinks } from './messages';
import { baseName, fileName, sameUri } from './models';
import { columnWithoutPanel } from './panel';

export interface FileKind {
  readonly title: string;
  readonly extension: string;
}

/** Proposes a file beside the model, named after it. */
export async function askWhereToSave(model: Uri, kind: FileKind, suffix = ''): Promise<Uri | undefined> {
  const folder =
    model.scheme === 'untitled'
      ? (workspace.workspaceFolders?.at(0)?.uri ?? Uri.file(homedir()))
      : Uri.joinPath(model, '..');
  const target = await window.showSaveDialog({
    title: `Save ${kind.title}`,
    defaultUri: Uri.joinPath(folder, `${baseName(model)}${suffix}.${kind.extension}`),
    filters: { [kind.title]: [kind.extension] },
  });
  if (target && sameUri(target, model)) throw new Error('That is the model itself. Choose another name.');
  return target;
}

/**
 * Has the server write a file, under a notification that can cancel it. The server writes only to its own
 * disk, so a file for any other place is made in a temporary folder and copied. Undefined if cancelled.
 */
export async function writeByServer<T>(
  target: Uri,
  write: (path: string, stop: CancellationToken) => Promise<T>,
): Promise<T | undefined> {
  const title = withoutLinks(`Writing ${fileName(target)}`);
  const options = { location: ProgressLocation.Notification, title, cancellable: true };
  return window.withProgress(options, async (_, stop) => {
    try {
      if (target.scheme === 'file') return await write(target.fsPath, stop);
      return await writeElsewhere(target, (path) => write(path, stop));
    } catch (error) {
      if (stop.isCancellationRequested) return undefined;
      throw error;
    }
  });
}

async function writeElsewhere<T>(target: Uri, write: (path: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'ilp-'));
  try {
    const path = join(folder, fileName(target));
    const outcome = await write(path);
    if (existsSync(path)) await workspace.fs.copy(Uri.file(path), target, { overwrite: true });
    return outcome;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Writes beside the target and renames, so that a failure leaves the old file as it was. */
export async function writeWhole(target: Uri, content: Uint8Array): Promise<void> {
  const draft = Uri.joinPath(target, '..', `.ilp-${randomUUID()}.tmp`);
  try {
    await workspace.fs.writeFile(draft, content);
    await workspace.fs.rename(draft, target, { overwrite: true });
  } catch (error) {
    // The draft may never have been made, and the first error is the one to tell.
    await Promise.allSettled([workspace.fs.delete(draft)]);
    throw error;
  }
}

export function announceSaved(target: Uri, remark = ''): void {
  void showMessage('information', `Saved ${fileName(target)}. ${remark}`.trim(), 'Open').then((pressed) =>
    pressed ? openSaved(target) : undefined,
  );
}

/** A page is for a browser, which can reach it only on the user's own machine. */
async function openSaved(target: Uri): Promise<void> {
  if (target.path.endsWith('.html') && !env.remoteName) await env.openExternal(target);
  else await commands.executeCommand('vscode.open', target, columnWithoutPanel());
}
