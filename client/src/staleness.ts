import { Disposable, RelativePattern, Uri, workspace, type TextDocument } from 'vscode';
import type { ModelReference } from '../../server/src/protocol';
import { openDocumentAt, sameUri } from './models';

/** Tells, at each change, whether the model now differs from the one that was solved. Undoing an edit counts. */
export function watchForChanges(model: ModelReference, tell: (changed: boolean) => void): Disposable {
  const uri = Uri.parse(model.uri);
  const solved = model.document?.text;
  let rewritten = false;

  const compare = (document: TextDocument): void => {
    if (!sameUri(document.uri, uri)) return;
    tell(solved === undefined ? rewritten || document.isDirty : document.getText() !== solved);
  };
  const inEditor = Disposable.from(
    workspace.onDidOpenTextDocument(compare),
    workspace.onDidChangeTextDocument(({ document }) => compare(document)),
  );
  if (uri.scheme !== 'file') return inEditor;

  // An open document follows its file, and is compared above.
  const onDisk = (changed: Uri): void => {
    if (!sameUri(changed, uri) || (solved !== undefined && openDocumentAt(uri))) return;
    tell((rewritten = true));
  };
  const folder = workspace.createFileSystemWatcher(new RelativePattern(Uri.joinPath(uri, '..'), '*'));
  folder.onDidCreate(onDisk);
  folder.onDidChange(onDisk);
  return Disposable.from(inEditor, folder);
}
