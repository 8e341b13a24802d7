import { afterAll, beforeAll, expect, test } from 'vitest';
import type {
  CodeAction,
  CodeLens,
  CompletionList,
  Hover,
  InlayHint,
  PublishDiagnosticsParams,
} from 'vscode-languageserver';
import { startLspClient, type LspClient } from '../support/lsp-client';

let client: LspClient;
beforeAll(async () => {
  client = await startLspClient({ capabilities: { workspace: { inlayHint: { refreshSupport: true } } } });
});
afterAll(() => client.close());

const EVERYWHERE = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
const ask = <T>(method: string, uri: string, params = {}) =>
  client.connection.sendRequest<T>(`textDocument/${method}`, { textDocument: { uri }, ...params });
const nextDiagnostics = async (uri: string) =>
  (
    await client.next<PublishDiagnosticsParams>(
      'textDocument/publishDiagnostics',
      (params) => params.uri === uri,
    )
  ).diagnostics;
const nextCodes = async (uri: string) => (await nextDiagnostics(uri)).map(({ code }) => code);
const solve = (uri: string) =>
  client.connection.sendRequest('workspace/executeCommand', { command: 'ilp.solve', arguments: [uri] });

test('an error is marked as it is typed, has a fix, and goes when mended or closed', async () => {
  const uri = 'untitled:typing';
  await client.open(uri, 'max x\nx + y <= 1,000');
  const range = { start: { line: 1, character: 9 }, end: { line: 1, character: 14 } };
  expect(await nextDiagnostics(uri)).toMatchObject([{ code: 'ambiguous-comma', severity: 1, range }]);
  const actions = await ask<CodeAction[]>('codeAction', uri, { range, context: { diagnostics: [] } });
  expect(actions.map(({ edit }) => edit!.changes![uri])).toEqual([
    [{ range, newText: '1000' }],
    [{ range, newText: '1.000' }],
  ]);
  await client.change(uri, 'max x\nx + y <= 1000');
  expect(await nextCodes(uri)).toEqual([]);
  await client.change(uri, 'max x\nx + y <=');
  expect(await nextCodes(uri)).toEqual(['missing-expression']);
  await client.connection.sendNotification('textDocument/didClose', { textDocument: { uri } });
  expect(await nextCodes(uri)).toEqual([]);
});

test.each([
  ['lp', 'Maximize\n x\nSubject To\n x y <= 1\nEnd\n', 3],
  ['mps', 'NAME\nROWS\n N z\nCOLUMNS\n x w 1\nENDATA\n', 4],
  ['tsplib', 'TYPE: TSP\nDIMENSION: many\n', 1],
])('a document in the language %s is checked too', async (languageId, text, line) => {
  const uri = `untitled:${languageId}`;
  await client.open(uri, text, languageId);
  expect((await nextDiagnostics(uri))[0]).toMatchObject({ severity: 1, range: { start: { line } } });
});

test('the lens solves; the hints show the answer until the next edit', async () => {
  const uri = 'untitled:hints';
  const text = '# Two products\nmax 5x + 8y\nx + y <= 6\n5x + 9y <= 45';
  await client.open(uri, text);
  expect(await ask<CodeLens[]>('codeLens', uri)).toMatchObject([
    { range: { start: { line: 1 } }, command: { command: 'ilp.solve', arguments: [uri] } },
  ]);
  await solve(uri);
  await client.next('workspace/inlayHint/refresh');
  const hints = await ask<InlayHint[]>('inlayHint', uri, { range: EVERYWHERE });
  expect(hints.map(({ label }) => label)).toEqual([
    '(x = 0)',
    '(y = 5)',
    'optimum = 40',
    'slack 1',
    'slack 0',
  ]);
  await client.change(uri, `${text}0`);
  await client.next('workspace/inlayHint/refresh');
  expect(await ask('inlayHint', uri, { range: EVERYWHERE })).toEqual([]);
});

test("a conflict's rows are marked until the next edit", async () => {
  const uri = 'untitled:conflict';
  const text = 'max x\nx + y <= 2\nx - y <= 9\nx + 2y >= 7';
  await client.open(uri, text);
  expect(await nextCodes(uri)).toEqual([]);
  await solve(uri);
  expect((await nextDiagnostics(uri)).map(({ code, range }) => [code, range.start.line])).toEqual([
    ['conflict', 1],
    ['conflict', 3],
  ]);
  await client.change(uri, `${text}\n`);
  expect(await nextCodes(uri)).toEqual([]);
});

test('a clash is refused with its reason', async () => {
  const uri = 'untitled:rename';
  await client.open(uri, 'max x + y\nx + y <= 1');
  await expect(ask('rename', uri, { position: { line: 0, character: 4 }, newName: 'y' })).rejects.toThrow(
    'y is already a variable.',
  );
});

test('a model too large to expand at each keystroke is checked in two steps, and holds nothing up', async () => {
  const uri = 'untitled:large';
  const text = 'var x {1..999999} binary\nmax sum {i in 1..999999} x[i]\nr: x[0] <= 1';
  await client.open(uri, text);
  expect(await nextCodes(uri)).toEqual([]);
  const position = { line: 2, character: 3 };
  expect((await ask<CompletionList>('completion', uri, { position })).items[0].label).toBe('x');
  expect(JSON.stringify((await ask<Hover>('hover', uri, { position })).contents)).toContain(
    'var x {1..999999} binary',
  );
  await client.change(uri, text.replaceAll('999999', '210000'));
  expect(await nextCodes(uri)).toEqual([]);
  expect(await nextCodes(uri)).toEqual(['index-outside-set']);
});

test('a long text is served from its thread', async () => {
  const uri = 'untitled:long';
  await client.open(uri, `max x\n${'# remark\n'.repeat(40_000)}x <= 1`);
  expect(
    await ask('references', uri, {
      position: { line: 0, character: 4 },
      context: { includeDeclaration: true },
    }),
  ).toHaveLength(2);
});
