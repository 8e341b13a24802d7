/** `ilp check`. It prints nothing for a model that has no error and no warning. */
import type { Command } from 'commander';
import { runInterruptibly, wasStopped } from './run';
import { EXIT, printDiagnostics } from './terminal';

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('list the errors and warnings of models, without solving them')
    .argument('<files...>', 'model files')
    .action(check);
}

async function check(files: readonly string[]): Promise<void> {
  for (const path of files) {
    const reply = await runInterruptibly({ kind: 'check', source: { path } });
    printDiagnostics(path, reply.diagnostics);
    if (wasStopped(reply)) {
      process.exitCode = EXIT.stopped;
      return;
    }
    if (reply.kind === 'error') process.exitCode = EXIT.error;
  }
}
