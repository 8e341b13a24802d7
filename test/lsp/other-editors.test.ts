/** `ilp lsp --stdio`, as an editor without the panel uses it. */
import { afterEach, expect, test } from 'vitest';
import type { CodeLens, InlayHint, ShowMessageParams } from 'vscode-languageserver/node';
import type { SolveOptions } from '../../server/src/protocol';
import { startLspClient, type LspClient } from '../support/lsp-client';
import { COVERING, endlessModel } from '../support/model-texts';

const uri = 'file:///home/student/homework.ilp';
const textDocument = { uri };

let client: LspClient;
afterEach(() => client.close());

async function edit(text: string, solve?: Partial<SolveOptions>): Promise<void> {
  const capabilities = { window: { workDoneProgress: true } };
  client = await startLspClient({
    command: ['cli.js', 'lsp'],
    capabilities,
    initializationOptions: { solve },
  });
  await client.open(uri, text);
}

const execute = (command: string, ...args: unknown[]) =>
  client.connection.sendRequest('workspace/executeCommand', { command, arguments: args });
const nextMessage = async () => (await client.next<ShowMessageParams>('window/showMessage')).message;

test('the code lens solves, and the answer is a message and inlay hints', async () => {
  await edit(COVERING);
  const [{ command }] = await client.connection.sendRequest<CodeLens[]>('textDocument/codeLens', {
    textDocument,
  });
  expect(client.capabilities.executeCommandProvider?.commands).toContain(command!.command);

  await execute(command!.command, ...command!.arguments!);
  expect(await nextMessage()).toMatch(/^Optimal: 52 .* x1 = 1, x2 = 0, x3 = 2$/);
  const range = { start: { line: 0, character: 0 }, end: { line: 6, character: 0 } };
  const hints = await client.connection.sendRequest<InlayHint[]>('textDocument/inlayHint', {
    textDocument,
    range,
  });
  expect(JSON.stringify(hints)).toContain('52');
});

test('an error is marked as it is typed, and the model is then not solved', async () => {
  await edit(COVERING);
  await client.change(uri, 'max x + y\nx * y <= 4');
  const marked = await client.next<{ diagnostics: unknown[] }>(
    'textDocument/publishDiagnostics',
    ({ diagnostics }) => diagnostics.length > 0,
  );
  expect(marked.diagnostics).toMatchObject([{ range: { start: { line: 1 } } }]);
  await execute('ilp.solve', uri);
  expect(await nextMessage()).toMatch(/^Not solved, line 2: /);
});

test('a long solve shows progress, and ilp.stop ends it with the best point', async () => {
  await edit(endlessModel(), { method: 'branch-and-cut' });
  const solving = execute('ilp.solve', uri);
  await client.next<{ value: { message?: string } }>('$/progress', ({ value }) =>
    /^best .* bound /.test(value.message ?? ''),
  );
  await execute('ilp.stop');
  await solving;
  expect(await nextMessage()).toMatch(/^Feasible: \d+ .*was stopped.* Bound: 0\./);
});
