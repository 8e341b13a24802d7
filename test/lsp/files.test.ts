import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { startLspClient, type LspClient } from '../support/lsp-client';
import { WORKSHOP_MPS } from '../support/model-texts';

const presentation = { layout: 'column', numbers: 'fractions' } as const;

let client: LspClient;
let folder: string;
beforeAll(async () => void (client = await startLspClient()));
afterAll(() => client.close());
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'ilp-lsp-'))));
afterEach(() => rmSync(folder, { recursive: true }));

function saved(name: string, content: string | Uint8Array = WORKSHOP_MPS) {
  writeFileSync(join(folder, name), content);
  return { uri: pathToFileURL(join(folder, name)).href };
}

test('a gzipped file that is not open is solved from the disk', async () => {
  const model = saved('мой цех.MPS.gz', gzipSync(WORKSHOP_MPS));
  const { reply } = await client.request('ilp/solve', { run: 1, model });
  expect(reply).toMatchObject({ result: { status: 'optimal', objective: '40' } });
});

test('a missing file is one error that names it', async () => {
  const model = { uri: pathToFileURL(join(folder, 'gone.mps')).href };
  const { reply } = await client.request('ilp/solve', { run: 1, model });
  expect(reply).toMatchObject({
    kind: 'error',
    diagnostics: [{ code: 'unreadable-file', message: expect.stringContaining('gone.mps') }],
  });
});

test('nothing more is done on a file that has changed since it was solved', async () => {
  await client.request('ilp/solve', { run: 1, model: saved('shop.mps') });
  saved('shop.mps', WORKSHOP_MPS.replace('45', '450'));
  await expect(client.request('ilp/otherOptimum', { run: 1 })).rejects.toThrow(
    'has changed since it was solved',
  );
});

test('a report is written under the name of the model, and never over it', async () => {
  await client.request('ilp/solve', { run: 1, model: saved('my shop.mps') });
  const save = (name: string) =>
    client.request('ilp/report', { run: 1, path: join(folder, name), format: 'markdown', presentation });
  await save('report.md');
  expect(readFileSync(join(folder, 'report.md'), 'utf8')).toMatch(/^# my shop.*labour/s);

  await expect(save('my shop.mps')).rejects.toThrow('it is the input file');
  await expect(save(join('missing', 'report.md'))).rejects.toThrow('no such file or folder');
  expect(readFileSync(join(folder, 'my shop.mps'), 'utf8')).toBe(WORKSHOP_MPS);
});

test('a tableau is given as LaTeX and as cells', async () => {
  await client.request('ilp/solve', { run: 1, model: saved('shop.mps') });
  const first = { run: 1, index: 0, presentation };
  expect(await client.request('ilp/tableauText', { ...first, format: 'latex' })).toContain(
    '\\begin{tabular}',
  );
  expect(await client.request('ilp/tableauText', { ...first, format: 'cells' })).toContain(
    'timber\t45\t5\t9\n',
  );
});

test('a certificate is written for the model that was solved', async () => {
  await client.request('ilp/solve', { run: 1, model: saved('shop.mps') });
  const path = join(folder, 'shop.vipr');
  expect(await client.request('ilp/certificate', { run: 1, path })).toMatchObject({ written: true });
  expect(readFileSync(path, 'utf8')).toContain('RTP range 40 40');
});

test('a converted model has the same optimum, and the input is never written over', async () => {
  const model = saved('shop.mps');
  const convert = (name: string) => client.request('ilp/convert', { model, path: join(folder, name) });
  expect(await convert('shop.lp')).toMatchObject({ kind: 'converted', renamed: 0 });
  const { reply } = await client.request('ilp/solve', {
    run: 1,
    model: { uri: model.uri.replace(/mps$/, 'lp') },
  });
  expect(reply).toMatchObject({ result: { objective: '40' } });

  expect(await convert('shop.mps')).toMatchObject({
    kind: 'error',
    diagnostics: [{ code: 'unwritable-file' }],
  });
  await expect(convert('shop.txt')).rejects.toThrow('must end in');
});
