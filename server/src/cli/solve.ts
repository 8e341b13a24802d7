/** `ilp solve` */
import { basename } from 'node:path';
import type { Command } from 'commander';
import type { Presentation } from '../protocol';
import { reportParts } from '../report/document';
import { typesetText } from '../report/text';
import { viewAnswer } from '../report/view-answer';
import { readSteps } from '../solve/step-log';
import type { Solved } from '../worker/jobs';
import { jsonOutput } from './json';
import { createProgressLine } from './progress';
import { runInterruptibly, wasStopped } from './run';
import { addSolveFlags, optionsOf, type SolveFlags } from './solve-flags';
import { EXIT, print, printDiagnostics } from './terminal';

/** Without `--all`, a list longer than this leaves out its zeros. */
const LONG_LIST = 30;
/** For output that goes to a file or a pipe. */
const DEFAULT_WIDTH = 120;

export function addSolveCommand(program: Command): void {
  const command = program
    .command('solve')
    .description('solve a model exactly')
    .argument('<file>', 'a .ilp, .lp, .mps, .tsp or .atsp file, which may be gzipped');
  addSolveFlags(command).action(solve);
}

async function solve(file: string, flags: SolveFlags): Promise<void> {
  const progress = createProgressLine();
  const reply = await runInterruptibly(
    { kind: 'solve', source: { path: file }, options: optionsOf(flags), certificatePath: flags.certificate },
    progress.show,
  );
  progress.clear();
  process.exitCode = wasStopped(reply) ? EXIT.stopped : reply.kind === 'error' ? EXIT.error : EXIT.ok;
  printDiagnostics(file, reply.diagnostics);
  if (flags.json) await print(jsonOutput(reply, flags.steps === true));
  else if (reply.kind === 'solved') await print(textOutput(reply, file, flags));
}

function presentationOf({ layout, decimals }: SolveFlags): Presentation {
  return { layout, numbers: decimals ? 'decimals' : 'fractions' };
}

function textOutput({ result, log }: Solved, file: string, flags: SolveFlags): Iterable<string> {
  const presentation = presentationOf(flags);
  const longList = flags.all ? Infinity : LONG_LIST;
  const parts = flags.steps
    ? reportParts({ title: basename(file), result, steps: readSteps(log), presentation }, longList)
    : viewAnswer(result, longList);
  return typesetText(parts, {
    numbers: presentation.numbers,
    width: process.stdout.columns || DEFAULT_WIDTH,
  });
}
