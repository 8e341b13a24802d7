/** Builds before any test that runs the bundles, so that none can test stale ones. */
import { PROJECT_ROOT } from '../../scripts/paths';
import { run } from '../../scripts/run.mjs';

export default function build(): void {
  run(process.execPath, ['--import', 'tsx', 'scripts/build.ts'], { cwd: PROJECT_ROOT });
}
