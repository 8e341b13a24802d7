/** The editor's features behind one door: what the server offers, and the handler of each request. */
import {
  CodeActionKind,
  type ClientCapabilities,
  type Connection,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  type TextDocuments,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Result } from '../../protocol';
import { refusal } from '../jobs';
import { formatOfDocument } from '../sources';
import { quickFixes, toEditorDiagnostic } from './diagnostics';
import { OpenModel } from './open-model';
import type { Answer, Details, Question } from './questions';
import { inlayHints } from './result-marks';
import { LEGEND } from './semantic-tokens';

export interface EditorFeatures {
  /** Notes what the client can do, and gives what the server can. */
  readonly initialize: (client: ClientCapabilities) => ServerCapabilities;
  /** Shows the answer in the document, if that is still at this version, until its next edit. */
  readonly showResult: (uri: string, version: number, result: Result) => void;
}

const CAPABILITIES: ServerCapabilities = {
  hoverProvider: true,
  completionProvider: { triggerCharacters: ['['] },
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
  documentFormattingProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  codeLensProvider: {},
  inlayHintProvider: true,
};

type Models = ReadonlyMap<string, OpenModel>;

export function registerEditorFeatures(
  connection: Connection,
  documents: TextDocuments<TextDocument>,
): EditorFeatures {
  const models = new Map<string, OpenModel>();
  let client: ClientCapabilities = {};
  const ignoreFailure = (sending: Promise<unknown>): void => void sending.catch(() => undefined);
  const refreshHints = (): void => {
    if (client.workspace?.inlayHint?.refreshSupport) ignoreFailure(connection.languages.inlayHint.refresh());
  };
  const publish = ({ document, diagnostics }: OpenModel): void => {
    const { uri, version } = document;
    ignoreFailure(
      connection.sendDiagnostics({
        uri,
        version,
        diagnostics: diagnostics.map((each) => toEditorDiagnostic(document, each)),
      }),
    );
  };
  const refreshLenses = (): void => {
    if (client.workspace?.codeLens?.refreshSupport)
      ignoreFailure(connection.sendRequest('workspace/codeLens/refresh'));
  };

  documents.onDidChangeContent(({ document }) => {
    const model =
      models.get(document.uri) ??
      new OpenModel(document, formatOfDocument(document.uri, document.languageId), {
        publish,
        refreshLenses,
      });
    models.set(document.uri, model);
    const hadHints = model.result !== undefined;
    model.changed();
    if (hadHints) refreshHints();
  });
  documents.onDidClose(({ document: { uri } }) => {
    models.get(uri)?.close();
    models.delete(uri);
    ignoreFailure(connection.sendDiagnostics({ uri, diagnostics: [] }));
  });
  serveQuestions(
    connection,
    models,
    () => client.textDocument?.completion?.completionItem?.snippetSupport === true,
  );
  serveChecks(connection, models);

  return {
    initialize: (capabilities) => {
      client = capabilities;
      return CAPABILITIES;
    },
    showResult: (uri, version, result) => {
      const model = models.get(uri);
      if (model?.document.version !== version) return;
      model.solved(result);
      refreshHints();
    },
  };
}

/** The requests that an analysis of the text answers. */
function serveQuestions(connection: Connection, models: Models, takesSnippets: () => boolean): void {
  const ask = async <Q extends Question>(
    { uri }: TextDocumentIdentifier,
    question: Q,
    details: Details<Q>,
  ): Promise<Answer<Q> | null> => (await models.get(uri)?.ask(question, details)) ?? null;
  const caret = ({ textDocument, position }: TextDocumentPositionParams): { offset: number } => ({
    offset: models.get(textDocument.uri)?.document.offsetAt(position) ?? 0,
  });

  connection.onHover((at) => ask(at.textDocument, 'hover', caret(at)));
  connection.onCompletion((at) =>
    ask(at.textDocument, 'complete', { ...caret(at), snippets: takesSnippets() }),
  );
  connection.onDefinition((at) => ask(at.textDocument, 'definition', caret(at)));
  connection.onReferences((at) => ask(at.textDocument, 'references', { ...caret(at), ...at.context }));
  connection.onDocumentHighlight((at) => ask(at.textDocument, 'highlights', caret(at)));
  connection.onPrepareRename((at) => ask(at.textDocument, 'prepareRename', caret(at)));
  connection.onRenameRequest(async (at) => {
    const renamed = await ask(at.textDocument, 'rename', { ...caret(at), newName: at.newName });
    if (renamed && 'refusal' in renamed) throw refusal(renamed.refusal);
    return renamed && { changes: { [at.textDocument.uri]: renamed.edits } };
  });
  connection.onDocumentSymbol(({ textDocument }) => ask(textDocument, 'documentSymbols', undefined));
  connection.onCodeLens(({ textDocument }) => ask(textDocument, 'codeLenses', undefined));
  connection.onFoldingRanges(({ textDocument }) => ask(textDocument, 'foldingRanges', undefined));
  connection.onDocumentFormatting(({ textDocument, options }) => ask(textDocument, 'formatting', options));
  connection.languages.semanticTokens.on(
    async ({ textDocument }) => (await ask(textDocument, 'semanticTokens', undefined)) ?? { data: [] },
  );
}

/** The requests that the last check and the last solve answer. */
function serveChecks(connection: Connection, models: Models): void {
  connection.onCodeAction(async ({ textDocument, range }) => {
    const model = models.get(textDocument.uri);
    const checked = await model?.checked();
    return model && checked ? quickFixes(model.document, checked.diagnostics, range) : [];
  });
  connection.languages.inlayHint.on(async ({ textDocument, range }) => {
    const model = models.get(textDocument.uri);
    const checked = model?.result && (await model.checked());
    return checked && model.result ? inlayHints(model.document, model.result, checked.objective, range) : [];
  });
}
