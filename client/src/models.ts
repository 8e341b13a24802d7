/** Finding the model that a command means, and its text. */
import { posix } from 'node:path';
import { languages, TabInputText, Uri, window, workspace, type TextDocument, type ViewColumn } from 'vscode';
import type { ModelReference } from '../../server/src/protocol';

export const MODEL_LANGUAGES: readonly string[] = ['ilp', 'lp', 'mps', 'tsplib'];
const MODEL_ENDING = /\.(ilp|lp|mps|a?tsp)(\.gz)?$/i;

export function isModel(document: TextDocument): boolean {
  return MODEL_LANGUAGES.includes(document.languageId);
}

export function fileName(uri: Uri): string {
  return posix.basename(uri.path);
}

/** The name without its ending, from which the names of saved files are made. */
export function baseName(uri: Uri): string {
  return fileName(uri).replace(MODEL_ENDING, '');
}

export function sameUri(one: Uri, other: Uri): boolean {
  return one.toString() === other.toString();
}

export function openDocumentAt(uri: Uri): TextDocument | undefined {
  return workspace.textDocuments.find((document) => sameUri(document.uri, uri));
}

/** The editor groups that have a tab for it, shown or not. */
export function columnsHolding(uri: Uri): ViewColumn[] {
  return window.tabGroups.all
    .filter(({ tabs }) => tabs.some(({ input }) => input instanceof TabInputText && sameUri(input.uri, uri)))
    .map(({ viewColumn }) => viewColumn);
}

/** An untitled model is gone with its tab; opening it again would make an empty one. */
export function isDiscarded(uri: Uri): boolean {
  return uri.scheme === 'untitled' && !openDocumentAt(uri) && columnsHolding(uri).length === 0;
}

/** A menu passes a Uri, and the code lens a string. */
export function modelOfArgument(argument: unknown): Uri | undefined {
  if (argument instanceof Uri) return argument.scheme === 'webview-panel' ? undefined : argument;
  return typeof argument === 'string' ? Uri.parse(argument) : undefined;
}

/** A gzipped or very large file has a tab but no document. */
export function modelInActiveTab(): Uri | undefined {
  const document = window.activeTextEditor?.document;
  if (document && isModel(document)) return document.uri;
  const input = window.tabGroups.activeTabGroup.activeTab?.input as { uri?: Uri } | undefined;
  return input?.uri && MODEL_ENDING.test(input.uri.path) ? input.uri : undefined;
}

/** A problem pasted into a new file, or kept in a .txt file, is taken to be .ilp. */
export async function adoptActiveText(): Promise<Uri | undefined> {
  const document = window.activeTextEditor?.document;
  if (!document || !(document.isUntitled || document.languageId === 'plaintext')) return undefined;
  return (await languages.setTextDocumentLanguage(document, 'ilp')).uri;
}

/** The editor's text where it has one, saved or not. The server reads any other file by itself. */
export async function referenceTo(uri: Uri): Promise<ModelReference> {
  const document = openDocumentAt(uri) ?? (await loadDocument(uri));
  if (!document) return { uri: uri.toString() };
  // Another extension may have claimed .lp, so the server falls back on the name.
  return { uri: uri.toString(), document: { languageId: document.languageId, text: document.getText() } };
}

/** A tab restored after a reload may hold unsaved text before it is first shown. */
async function loadDocument(uri: Uri): Promise<TextDocument | undefined> {
  if (isDiscarded(uri))
    throw new Error(`${fileName(uri)} was closed, or saved under a name. Solve that file instead.`);
  if (uri.scheme !== 'file') return workspace.openTextDocument(uri);
  if (columnsHolding(uri).length === 0) return undefined;
  return workspace.openTextDocument(uri).then(undefined, () => undefined);
}
