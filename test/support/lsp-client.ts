/** The built language server as a process of its own, spoken to over standard input and output. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import {
  createMessageConnection,
  type CancellationToken,
  type InitializeResult,
} from 'vscode-languageserver/node';
import { PROJECT_ROOT } from '../../scripts/paths';
import type { InitializationOptions, Requests } from '../../server/src/protocol';

export type LspClient = Awaited<ReturnType<typeof startLspClient>>;

export interface LspOptions {
  readonly command?: readonly string[];
  readonly capabilities?: object;
  readonly initializationOptions?: InitializationOptions;
}

export async function startLspClient(options: LspOptions = {}) {
  const { command = ['server.js'], capabilities = {}, initializationOptions } = options;
  const [bundle, ...args] = command;
  const server = spawn(process.execPath, [resolve(PROJECT_ROOT, 'dist', bundle), ...args, '--stdio'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const connection = createMessageConnection(server.stdout, server.stdin);

  const received: { method: string; params: unknown }[] = [];
  let onReceive: (() => void)[] = [];
  const receive = (method: string, params: unknown) => {
    received.push({ method, params });
    onReceive.forEach((wake) => wake());
    onReceive = [];
    return null;
  };
  connection.onNotification((method: string, params: unknown) => void receive(method, params));
  connection.onUnhandledProgress((params) => receive('$/progress', params));
  connection.onRequest(receive);
  connection.listen();

  const initialize = { processId: process.pid, rootUri: null, capabilities, initializationOptions };
  const initialized = await connection.sendRequest<InitializeResult>('initialize', initialize);
  await connection.sendNotification('initialized', {});
  let version = 0;

  return {
    connection,
    capabilities: initialized.capabilities,
    request: <Method extends keyof Requests>(
      method: Method,
      params: Requests[Method]['params'],
      stop?: CancellationToken,
    ): Promise<Requests[Method]['result']> =>
      stop ? connection.sendRequest(method, params, stop) : connection.sendRequest(method, params),
    open: (uri: string, text: string, languageId = 'ilp') =>
      connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri, languageId, version: ++version, text },
      }),
    change: (uri: string, text: string) =>
      connection.sendNotification('textDocument/didChange', {
        textDocument: { uri, version: ++version },
        contentChanges: [{ text }],
      }),
    /** Takes the first such message from the server that has not been taken yet, waiting for it if need be. */
    async next<Params>(method: string, matches: (params: Params) => boolean = () => true): Promise<Params> {
      for (;;) {
        const index = received.findIndex((each) => each.method === method && matches(each.params as Params));
        if (index >= 0) return received.splice(index, 1)[0].params as Params;
        await new Promise<void>((wake) => onReceive.push(wake));
      }
    },
    /** Gives the server's exit code. */
    async close(): Promise<number> {
      const exited = once(server, 'exit');
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      const [code] = await exited;
      connection.dispose();
      return code;
    },
  };
}
