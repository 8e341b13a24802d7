import type { ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

export async function activate(context: ExtensionContext): Promise<void> {
  const client = new LanguageClient(
    'ilp',
    'Gomory ILP',
    { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc },
    { documentSelector: ['ilp', 'lp', 'mps', 'tsplib'] },
  );
  context.subscriptions.push(client);
  await client.start();
}
