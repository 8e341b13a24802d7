/** Bundles each program into dist/, with HiGHS's WebAssembly and the licences of all that is bundled. */
import { copyFile, mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { licenceNotices } from './licences';
import { PROJECT_ROOT } from './paths';
import { runScript } from './run.mjs';

const dist = join(PROJECT_ROOT, 'dist');

/** Names are kept, so that a stack trace or a profile can be read. */
const common: BuildOptions = {
  absWorkingDir: PROJECT_ROOT,
  outdir: dist,
  bundle: true,
  minifyWhitespace: true,
  minifySyntax: true,
  sourcemap: 'linked',
  sourcesContent: false,
  legalComments: 'none',
  logLevel: 'warning',
};

const forNode: BuildOptions = {
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  // Its CommonJS build looks for highs.wasm beside the bundle; its ES module cannot do so once bundled.
  alias: { highs: require.resolve('highs') },
};

/** Whatever loads the engine, HiGHS or the certifier gets an error in its place. */
const withoutEngine: Plugin = {
  name: 'without-engine',
  setup(bundler) {
    const filter = /[\\/](solve[\\/](engine[\\/]branch-and-cut|certify)\.ts$|node_modules[\\/]highs[\\/])/;
    bundler.onLoad({ filter }, () => ({
      contents: 'throw new Error("This bundle has no engine."); module.exports = {};',
    }));
  },
};

const bundles: BuildOptions[] = [
  { ...forNode, entryPoints: { extension: 'client/src/extension.ts' }, external: ['vscode'] },
  { ...forNode, entryPoints: { server: 'server/src/lsp/main.ts' } },
  { ...forNode, entryPoints: { analysis: 'server/src/lsp/editor/thread-main.ts' } },
  { ...forNode, entryPoints: { worker: 'server/src/worker/main.ts' } },
  { ...forNode, entryPoints: { cli: 'server/src/cli/main.ts' }, banner: { js: '#!/usr/bin/env node' } },
  {
    ...forNode,
    entryPoints: { 'quick-solve': 'server/src/cli/quick-solve.ts' },
    plugins: [withoutEngine],
  },
  // A page report holds this bundle whole, so it is made as small as it can be and refers to no other file.
  { entryPoints: { webview: 'client/webview/main.tsx' }, target: 'es2022', minify: true, sourcemap: false },
];

async function buildAll(): Promise<void> {
  await mkdir(dist, { recursive: true });
  const results = await Promise.all(bundles.map((bundle) => build({ ...common, ...bundle, metafile: true })));
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  await copyFile(require.resolve('highs/runtime'), join(dist, 'highs.wasm'));
  await writeFile(
    join(dist, 'LICENSES.txt'),
    licenceNotices(inputs.map((input) => join(PROJECT_ROOT, input))),
  );
}

runScript(buildAll);
