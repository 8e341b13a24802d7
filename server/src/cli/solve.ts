/** `ilp solve` */
import { basename, resolve } from 'node:path';
import type { Command } from 'commander';
import type { Presentation } from '../protocol';
import { reportParts } from '../report/document';
import { typesetText } from '../report/text';
import { viewAnswer } from '../report/view-answer';
import { readSteps } from '../solve/step-log';
import { failureOf } from '../worker/failure';
import type { Failure, Solved, SolveJob } from '../worker/jobs';
import { planDraft } from '../worker/safe-file';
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

async function solve(file: string, flags: SolveFlags, command: Command): Promise<void> {
  if (flags.report && flags.certificate && resolve(flags.report.path) === resolve(flags.certificate)) {
    command.error('error: the report and the certificate need different files');
  }
  const reply = await solveFile(file, flags);
  const reportFailure = reply.kind === 'solved' ? await writeReport(reply, file, flags) : undefined;
  const outcome = reportFailure ?? reply;
  process.exitCode = wasStopped(outcome) ? EXIT.stopped : outcome.kind === 'error' ? EXIT.error : EXIT.ok;
  printDiagnostics(file, outcome.diagnostics);
  if (flags.json)
    await print(jsonOutput(outcome, flags.steps === true, reply.kind === 'solved' ? reply : undefined));
  else if (reply.kind === 'solved') await print(textOutput(reply, file, flags));
}

async function solveFile(file: string, flags: SolveFlags): Promise<Solved | Failure> {
  try {
    // A report that cannot be written is better refused before a long solve than after it.
    if (flags.report) planDraft(flags.report.path, file);
  } catch (error) {
    return failureOf(error);
  }
  const progress = createProgressLine();
  const job: SolveJob = {
    kind: 'solve',
    source: { path: file },
    options: optionsOf(flags),
    certificatePath: flags.certificate,
    withText: flags.report !== undefined,
  };
  return runInterruptibly(job, progress.show).finally(progress.clear);
}

async function writeReport(solved: Solved, file: string, flags: SolveFlags): Promise<Failure | undefined> {
  if (!flags.report) return undefined;
  const { text: modelText = '', ...answer } = solved;
  const reply = await runInterruptibly({
    kind: 'report',
    ...flags.report,
    inputPath: file,
    title: basename(file),
    solved: answer,
    modelText,
    presentation: presentationOf(flags),
  });
  if (reply.kind === 'written') return undefined;
  return { kind: 'error', diagnostics: [...reply.diagnostics, ...solved.diagnostics] };
}

function presentationOf({ layout, decimals }: SolveFlags): Presentation {
  return { layout, numbers: decimals ? 'decimals' : 'fractions' };
}

function textOutput({ result, log }: Solved, file: string, flags: SolveFlags): Iterable<string> {
  const presentation = presentationOf(flags);
  const longList = flags.all ? Infinity : LONG_LIST;
  const parts = flags.steps
    ? reportParts({ title: basename(file), result, steps: readSteps(log), presentation }, longList)
    : viewAnswer(result, presentation.numbers, longList);
  return typesetText(parts, {
    numbers: presentation.numbers,
    width: process.stdout.columns || DEFAULT_WIDTH,
  });
}
