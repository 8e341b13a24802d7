/** `ilp convert`. What it says of the new file goes to standard error, and into that file's opening comment. */
import type { Command } from 'commander';
import { writtenFormatOf } from '../formats/format';
import type { Converted } from '../worker/jobs';
import { runInterruptibly, wasStopped } from './run';
import { EXIT, printDiagnostics, warn } from './terminal';

const RENAMINGS_SHOWN = 20;

export function addConvertCommand(program: Command): void {
  program
    .command('convert')
    .description('write the same model in another format')
    .argument('<in>', 'a .ilp, .lp, .mps, .tsp or .atsp file, which may be gzipped')
    .argument('<out>', 'the file to write: .ilp, .lp (CPLEX LP) or .mps')
    .action((input: string, output: string, _: unknown, command: Command) => convert(input, output, command));
}

async function convert(input: string, output: string, command: Command): Promise<void> {
  const format = writtenFormatOf(output);
  if (format === undefined) command.error('error: the file to write must end in .ilp, .lp or .mps');
  const source = { path: input };
  const reply = await runInterruptibly({ kind: 'convert', source, inputPath: input, path: output, format });
  printDiagnostics(input, reply.diagnostics);
  if (reply.kind === 'error') process.exitCode = wasStopped(reply) ? EXIT.stopped : EXIT.error;
  else for (const note of notesOf(reply)) warn(`${output}: note: ${note}`);
}

function notesOf({ notes, renamings }: Converted): string[] {
  const rest = `The comment at the top of the file lists all ${renamings.length} new names.`;
  return [
    ...notes,
    ...renamings.slice(0, RENAMINGS_SHOWN),
    ...(renamings.length > RENAMINGS_SHOWN ? [rest] : []),
  ];
}
