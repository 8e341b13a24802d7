/** `ilp lsp --stdio` */
import { createRequire } from 'node:module';
import type { Command } from 'commander';

export function addLspCommand(program: Command): void {
  program
    .command('lsp')
    .description('run the language server, for editors other than VS Code')
    .requiredOption('--stdio', 'talk over standard input and output')
    // The server reads its own flags; some editors add this one.
    .option('--clientProcessId <pid>', 'end when this process does')
    .action(() => {
      // It is a bundle of its own, which starts as it loads, so that the other commands do not pay for it.
      createRequire(__filename)('./server.js');
    });
}
