/** Taking the user to a place in a model. */
import { Range, Selection, TextEditorRevealType, Uri, window, workspace } from 'vscode';
import type { LocatedDiagnostic, ModelReference, Span } from '../../server/src/protocol';
import { followSpan } from './follow-span';
import { showMessage } from './messages';
import { columnWithoutPanel } from './panel';
import { columnsHolding, fileName, isDiscarded, sameUri } from './models';

/** Selects it. The focus stays in the panel, so that the user can go on down a list. */
export async function revealSpan(model: ModelReference, span: Span): Promise<void> {
  if (await select(model, span, true)) return;
  const name = fileName(Uri.parse(model.uri));
  void showMessage(
    'information',
    `The editor cannot show ${name}: it is gzipped, too large, or no longer there.`,
  );
}

/** For a command that has no panel in which to list the errors. */
export async function showFirstError(
  model: ModelReference,
  diagnostics: readonly LocatedDiagnostic[],
): Promise<void> {
  const error = firstError(diagnostics);
  if (!error) return;
  await moveCursorToError(model, diagnostics);
  const place = hasPlace(error) ? `, line ${error.line}` : '';
  void showMessage('error', `${fileName(Uri.parse(model.uri))}${place}: ${error.message}`);
}

export async function moveCursorToError(
  model: ModelReference,
  diagnostics: readonly LocatedDiagnostic[],
): Promise<void> {
  const error = firstError(diagnostics);
  if (error && hasPlace(error))
    await select(model, { start: error.span.start, end: error.span.start }, false);
}

function firstError(diagnostics: readonly LocatedDiagnostic[]): LocatedDiagnostic | undefined {
  return diagnostics
    .filter(({ severity }) => severity === 'error')
    .sort((a, b) => a.span.start - b.span.start)[0];
}

function hasPlace({ span }: LocatedDiagnostic): boolean {
  return span.end > 0;
}

async function select(model: ModelReference, span: Span, preserveFocus: boolean): Promise<boolean> {
  const uri = Uri.parse(model.uri);
  if (isDiscarded(uri)) return false;
  const document = await workspace.openTextDocument(uri).then(undefined, () => undefined);
  if (!document) return false;

  const { start, end } = model.document ? followSpan(span, model.document.text, document.getText()) : span;
  const range = new Range(document.positionAt(start), document.positionAt(end));
  const shown = window.visibleTextEditors.find((editor) => sameUri(editor.document.uri, uri));
  const viewColumn = shown?.viewColumn ?? columnsHolding(uri).at(0) ?? columnWithoutPanel();
  const editor = await window.showTextDocument(document, { viewColumn, preserveFocus });
  editor.selection = new Selection(range.start, range.end);
  editor.revealRange(range, TextEditorRevealType.InCenterIfOutsideViewport);
  return true;
}
