/** The link to the language server. */
import type { CancellationToken, Disposable, ExtensionContext } from 'vscode';
import { LanguageClient, RevealOutputChannelOn, State, TransportKind } from 'vscode-languageclient/node';
import type { InitializationOptions, Notifications, Requests } from '../../server/src/protocol';
import { MODEL_LANGUAGES } from './models';

export interface Server {
  readonly request: <Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]['params'],
    stop?: CancellationToken,
  ) => Promise<Requests[Method]['result']>;
  readonly onNotification: <Method extends keyof Notifications>(
    method: Method,
    listener: (params: Notifications[Method]) => void,
  ) => Disposable;
  readonly start: () => Promise<void>;
  readonly stop: () => Promise<void>;
}

/** JSON-RPC's code for a request whose connection was lost before its answer came. */
const CONNECTION_LOST = -32097;
const DEBUG_ARGUMENTS = ['--nolazy', '--inspect=127.0.0.1:6009'];

export function createServer(context: ExtensionContext): Server {
  const run = { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc };
  const client = new LanguageClient(
    'ilp',
    'Gomory ILP',
    { run, debug: { ...run, options: { execArgv: DEBUG_ARGUMENTS } } },
    {
      // Other schemes hold old versions and previews, whose problems would be listed twice.
      documentSelector: MODEL_LANGUAGES.flatMap((language) =>
        ['file', 'untitled', 'vscode-vfs'].map((scheme) => ({ language, scheme })),
      ),
      initializationOptions: { clientCommands: true } satisfies InitializationOptions,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
    },
  );
  return {
    async request(method, params, stop) {
      // The client gives up on a server that keeps crashing, but a user who asks again gets a new one.
      if (client.state === State.Stopped) await client.start();
      try {
        return await (stop ? client.sendRequest(method, params, stop) : client.sendRequest(method, params));
      } catch (error) {
        if ((error as { code?: number }).code !== CONNECTION_LOST) throw error;
        throw new Error('The language server ended unexpectedly. Solve again to start anew.', {
          cause: error,
        });
      }
    },
    onNotification: (method, listener) => client.onNotification(method, listener),
    start: () => client.start(),
    stop: async () => (client.isRunning() ? client.stop() : undefined),
  };
}
