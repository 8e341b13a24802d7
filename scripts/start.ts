/** `npm start`, after the build: packs the extension, solves an example here, and opens it in VS Code. */
import { basename, relative } from 'node:path';
import { bin } from '../package.json';
import { findOnPath, FIRST_EXAMPLE, PROJECT_ROOT } from './paths';
import { run, runCommand, runScript } from './run.mjs';
import { writeVsix } from './vsix';

runScript(async () => {
  const vsix = basename(await writeVsix());
  const solve = [bin.ilp, 'solve', relative(PROJECT_ROOT, FIRST_EXAMPLE), '--steps'];
  console.log(`\n$ node ${solve.join(' ')}\n`);
  run(process.execPath, solve, { cwd: PROJECT_ROOT });

  console.log(
    openInVsCode()
      ? '\nThe example is opening in VS Code. Press Ctrl+Enter there (⌘Enter on a Mac) to solve it.'
      : '\nThere is no VS Code to open (`code` on PATH). `npm run editor` opens one in your browser.',
  );
  console.log(`To install the extension for good: code --install-extension ${vsix}`);
});

/** In a window of its own, which runs the extension from here and leaves the user's VS Code as it was. */
function openInVsCode(): boolean {
  const code = findOnPath('code');
  if (!code) return false;
  try {
    const args = ['--new-window', `--extensionDevelopmentPath=${PROJECT_ROOT}`, FIRST_EXAMPLE];
    runCommand(code, args, { stdio: ['ignore', 'inherit', 'inherit'] });
    return true;
  } catch {
    return false;
  }
}
