/** The language server. It takes its transport from the arguments: --node-ipc or --stdio. */
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createConnection, TextDocuments, TextDocumentSyncKind } from 'vscode-languageserver/node';
import type { InitializationOptions } from '../protocol';
import { registerCommands, SERVER_COMMANDS } from './commands';
import { registerEditorFeatures } from './editor/features';
import { registerRequests } from './requests';
import { createSolver } from './solve';

const connection = createConnection();
const documents = new TextDocuments(TextDocument);
const editor = registerEditorFeatures(connection, documents);
const startSolve = createSolver(documents, editor.showResult);

registerRequests(connection, documents, startSolve);

connection.onInitialize(({ capabilities, initializationOptions }) => {
  const { clientCommands, solve } = (initializationOptions ?? {}) as InitializationOptions;
  if (!clientCommands) registerCommands(connection, startSolve, solve);
  return {
    serverInfo: { name: 'Gomory ILP' },
    capabilities: {
      ...editor.initialize(capabilities),
      textDocumentSync: TextDocumentSyncKind.Incremental,
      executeCommandProvider: clientCommands ? undefined : SERVER_COMMANDS,
    },
  };
});

documents.listen(connection);
connection.listen();
