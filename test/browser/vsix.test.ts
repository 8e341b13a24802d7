/** The .vsix that the other tests of this folder install. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { name, publisher, version } from '../../package.json';

const installed = join(inject('extensionsFolder'), `${publisher}.${name}-${version}`);

test('it is under 3 MB', () => {
  expect(statSync(inject('vsix')).size).toBeLessThan(3_000_000);
});

test('it holds only what runs', () => {
  const data =
    /^(examples|media|syntaxes|language-configuration\.json|readme\.md|license\.txt|\.vsixmanifest)$/i;
  expect(readdirSync(installed).filter((entry) => !data.test(entry))).toEqual(['dist', 'package.json']);
  expect(readdirSync(join(installed, 'dist')).sort()).toEqual(
    'LICENSES.txt analysis.js extension.js highs.wasm server.js webview.css webview.js worker.js'.split(' '),
  );
});

test.each(['highs', 'fraction.js', 'preact', 'vscode-languageclient'])(
  'it has the licence of %s',
  (bundled) => {
    expect(readFileSync(join(installed, 'dist', 'LICENSES.txt'), 'utf8')).toContain(`\n${bundled} `);
  },
);
