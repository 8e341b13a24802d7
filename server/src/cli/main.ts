/** The `ilp` command. Whatever goes wrong ends in a line and an exit code, never a stack trace. */
import { Command, CommanderError } from 'commander';
import { description, version } from '../../../package.json';
import { visible } from '../report/visible';
import { messageOf, systemCode } from '../worker/failure';
import { COMMANDS } from './commands';
import { EXIT, warn } from './terminal';

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.usage;
    return;
  }
  warn(`ilp: error: ${messageOf(error)}`);
  process.exitCode = EXIT.error;
}

// A reader that has seen enough closes the pipe, and that is no fault.
process.stdout.on('error', (error) => systemCode(error) !== 'EPIPE' && fail(error));
process.stderr.on('error', () => undefined);

const program = new Command('ilp')
  .description(description)
  .version(version)
  .exitOverride()
  .showHelpAfterError('Add --help to see the usage.')
  .configureOutput({ outputError: (text, write) => write(text.split('\n').map(visible).join('\n')) });
for (const addCommand of COMMANDS) addCommand(program);
program.parseAsync().catch(fail);
