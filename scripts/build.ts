/** Bundles each program into dist/. */
import { build, type BuildOptions } from 'esbuild';

const forNode: BuildOptions = { bundle: true, platform: 'node', target: 'node20', format: 'cjs' };

const bundles: BuildOptions[] = [];

void Promise.all(bundles.map((bundle) => build({ ...forNode, ...bundle })));
