/** How long after a keystroke the diagnostics arrive, over real LSP, with and without a solve running. */
import { CancellationTokenSource, type PublishDiagnosticsParams } from 'vscode-languageserver/node';
import { startLspClient, type LspClient } from '../test/support/lsp-client';
import { describeMachine, startTable } from './table';

const KEYSTROKES = 30;
const WARM_UP = 5;

const range = (count: number): number[] => Array.from({ length: count }, (_, k) => k);
const scrambled = (k: number, limit: number): number => 1 + ((((k + 7) ** 2 * 7919) % 10007) % limit);

function textbookModel(lines: number): string {
  const term = (i: number, k: number): string =>
    `${scrambled(5 * i + k, 40)} x${(i + k * scrambled(i, 37)) % 200}`;
  const rows = range(lines - 2).map(
    (i) =>
      `  r${i}: ${range(5)
        .map((k) => term(i, k))
        .join(' + ')} <= ${500 + i}`,
  );
  return [
    `maximize ${range(200)
      .map((j) => `${scrambled(j, 90)} x${j}`)
      .join(' + ')}`,
    'subject to',
    ...rows,
  ].join('\n');
}

function assignmentModel(n: number, costs?: string): string {
  return [
    costs ? `param cost {1..${n}, 1..${n}} = ${costs}` : '',
    `var x {1..${n}, 1..${n}} binary`,
    `minimize sum {i in 1..${n}, j in 1..${n}} ${costs ? 'cost[i,j]' : '(i + j)'} * x[i,j]`,
    `worker {i in 1..${n}}: sum {j in 1..${n}} x[i,j] = 1`,
    `job {j in 1..${n}}: sum {i in 1..${n}} x[i,j] = 1`,
  ].join('\n');
}

const table = (n: number): string =>
  `[\n${range(n)
    .map(
      (i) =>
        `  [${range(n)
          .map((j) => scrambled(i * n + j, 999))
          .join(', ')}],\n`,
    )
    .join('')}]`;

const MODELS: [title: string, text: string][] = [
  ['1,000 lines', textbookModel(1000)],
  ['40,000 variables, 200 × 200 table', assignmentModel(200, table(200))],
  ['1,000,000 variables (counted only)', assignmentModel(1000)],
];

/** A market split problem, which keeps branch and bound busy for far longer than this suite runs. */
const ENDLESS = [
  'param a {i in 1..6, j in 1..50} = (7919 * (50i + j)^2) mod 10007 mod 100',
  'var x {1..50} binary',
  'split {i in 1..6}: sum {j in 1..50} a[i,j] * x[j] = (sum {j in 1..50} a[i,j]) div 2',
].join('\n');

/** Types and deletes a digit at the end of the text. Gives the milliseconds of each keystroke, sorted. */
async function type(client: LspClient, uri: string, text: string, keystrokes: number): Promise<number[]> {
  const lines = text.split('\n');
  const at = (offset: number): object => ({
    line: lines.length - 1,
    character: lines[lines.length - 1].length + offset,
  });
  const published = (): Promise<unknown> =>
    client.next<PublishDiagnosticsParams>('textDocument/publishDiagnostics', (params) => params.uri === uri);
  await client.open(uri, text);
  await published();
  const times: number[] = [];
  for (const k of range(WARM_UP + keystrokes)) {
    const change = { range: { start: at(0), end: at(k % 2) }, text: k % 2 === 0 ? '0' : '' };
    const started = performance.now();
    await client.connection.sendNotification('textDocument/didChange', {
      textDocument: { uri, version: 1000 + k },
      contentChanges: [change],
    });
    await published();
    times.push(performance.now() - started);
  }
  await client.connection.sendNotification('textDocument/didClose', { textDocument: { uri } });
  return times.slice(WARM_UP).sort((a, b) => a - b);
}

/** The one argument is the number of keystrokes to time. */
export async function run([keystrokes]: string[]): Promise<void> {
  console.log(`${describeMachine()}\n`);
  const printRow = startTable(['Model', 'Solve running', 'Median ms', '90% ms', 'Worst ms'], 36);
  const solve = { method: 'branch-and-bound' } as const;
  const client = await startLspClient({ initializationOptions: { solve } });
  await client.open('untitled:endless', ENDLESS);
  for (const isSolving of [false, true]) {
    const stop = new CancellationTokenSource();
    const command = { command: 'ilp.solve', arguments: ['untitled:endless'] };
    let isOver = false;
    const solving =
      isSolving &&
      client.connection
        .sendRequest('workspace/executeCommand', command, stop.token)
        .finally(() => (isOver = true));
    for (const [k, [title, text]] of MODELS.entries()) {
      const times = await type(
        client,
        `untitled:model-${k}-${isSolving}`,
        text,
        Number(keystrokes) || KEYSTROKES,
      );
      if (isOver) throw new Error('The solve ended before the typing did.');
      const figures = [0.5, 0.9, 1].map((share) => Math.round(times[Math.ceil(share * times.length) - 1]));
      printRow([title, isSolving ? 'yes' : 'no', ...figures]);
    }
    stop.cancel();
    await solving;
  }
  await client.close();
}
