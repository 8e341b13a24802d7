/** Solving a model, for the panel's request and for the code lens alike. */
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { CancellationToken, TextDocuments } from 'vscode-languageserver/node';
import type { ModelReference, Progress, Result, SolveOptions } from '../protocol';
import { runInWorker } from './jobs';
import { checkedOptions } from './options';
import type { Run } from './runs';
import { sourceOf, stampOf } from './sources';

export type StartSolve = (
  model: ModelReference,
  options: Partial<SolveOptions> | undefined,
  stop: CancellationToken,
  onProgress: (progress: Progress) => void,
) => Run;

/** `showResult` marks the editor, and is called only if the document still holds the text that was solved. */
export function createSolver(
  documents: TextDocuments<TextDocument>,
  showResult: (uri: string, version: number, result: Result) => void,
): StartSolve {
  return (model, given, stop, onProgress) => {
    const options = checkedOptions(given);
    const source = sourceOf(model, documents);
    const stamp = stampOf(source);
    const reply = runInWorker(
      { kind: 'solve', source, options, withText: 'path' in source },
      stop,
      onProgress,
    ).then((answer) => {
      const document = documents.get(model.uri);
      if (answer.kind === 'solved' && document && 'text' in source && document.getText() === source.text) {
        showResult(document.uri, document.version, answer.result);
      }
      return answer;
    });
    return { uri: model.uri, source, stamp, options, reply };
  };
}
