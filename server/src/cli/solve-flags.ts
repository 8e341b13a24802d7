/** The flags of `ilp solve`. They are public: add to them, and never rename one. */
import { extname } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  DEFAULT_OPTIONS,
  METHOD_SUMMARIES,
  type MethodChoice,
  type ReportFormat,
  type SolveOptions,
  type TableauLayout,
} from '../protocol';

/** Commander names each value after its flag, and those that steer the solve are named as the options are. */
export interface SolveFlags extends Partial<SolveOptions> {
  readonly json?: boolean;
  readonly all?: boolean;
  readonly decimals?: boolean;
  readonly layout: TableauLayout;
  readonly certificate?: string;
  readonly report?: { readonly path: string; readonly format: ReportFormat };
}

const REPORT_FORMATS = new Map<string, ReportFormat>([
  ['.md', 'markdown'],
  ['.markdown', 'markdown'],
  ['.tex', 'latex'],
  ['.html', 'html'],
  ['.htm', 'html'],
]);

type Choice = 'method' | 'lambdaRule' | 'sourceRow' | 'nodeOrder' | 'branchOn';

export function addSolveFlags(command: Command): Command {
  const { cutLimit, seed } = DEFAULT_OPTIONS;
  const methods = Object.entries(METHOD_SUMMARIES).map(
    ([method, summary]) => `  ${method.padEnd(18)}${summary}`,
  );
  return command
    .optionsGroup('Solving:')
    .addOption(
      choice('--method <name>', 'the method', 'method', Object.keys(METHOD_SUMMARIES) as MethodChoice[]),
    )
    .option(
      '--time-limit <seconds>',
      'stop after this long, with the best point and bound; 0 for none',
      seconds,
    )
    .option('--cut-limit <n>', "for Gomory's two methods; 0 for none", count, cutLimit)
    .option('--node-limit <n>', 'for the two tree methods; 0 for none', count)
    .option('--other-optimum', 'find a second optimal point, or prove that there is none')
    .optionsGroup('Rules of the methods:')
    .addOption(
      choice('--lambda-rule <rule>', 'all-integer: how λ is chosen', 'lambdaRule', ['standard', 'simple']),
    )
    .option('--strengthen', 'all-integer: raise λ where that gives a stronger cut')
    .option('--big-m <m>', 'all-integer: your own M for the row M − Σ x ≥ 0', digits)
    .addOption(
      choice('--source-row <rule>', 'fractional: the row to cut from', 'sourceRow', [
        'first',
        'largest-fraction',
      ]),
    )
    .addOption(
      choice('--node-order <order>', 'branch-and-bound: the next node', 'nodeOrder', [
        'depth-first',
        'best-bound',
      ]),
    )
    .addOption(
      choice('--branch-on <rule>', 'branch-and-bound: the variable', 'branchOn', [
        'first',
        'most-fractional',
      ]),
    )
    .option('--seed <n>', 'genetic: the same seed gives the same run', integer, seed)
    .optionsGroup('Output:')
    .option('--steps', 'show every step: tableaux, cuts, pivots and nodes')
    .option('--json', 'print one JSON object instead of text')
    .option('--all', 'list every variable and constraint of a long answer')
    .addOption(
      new Option('--layout <form>', 'the form of a tableau').choices(['column', 'row']).default('column'),
    )
    .option('--decimals', 'show decimals instead of fractions; ≈ marks a rounded one')
    .option('--certificate <out.vipr>', 'write a proof of the answer, for `ilp verify`')
    .option('--report <out>', 'write the model, the steps and the answer as .md, .tex or .html', reportFile)
    .addHelpText('after', `\nMethods:\n${methods.join('\n')}`);
}

export function optionsOf(flags: SolveFlags): SolveOptions {
  const given = Object.entries(flags).filter(([key]) => key in DEFAULT_OPTIONS);
  const steps = flags.steps === true || flags.report !== undefined;
  return { ...DEFAULT_OPTIONS, ...Object.fromEntries(given), bigM: flags.bigM, steps };
}

function choice<K extends Choice>(
  flag: string,
  help: string,
  key: K,
  values: readonly SolveOptions[K][],
): Option {
  return new Option(flag, help).choices(values).default(DEFAULT_OPTIONS[key]);
}

function reportFile(path: string): SolveFlags['report'] {
  const format = REPORT_FORMATS.get(extname(path).toLowerCase());
  if (format) return { path, format };
  throw new InvalidArgumentError('The name must end in .md, .tex or .html.');
}

function seconds(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number of seconds, such as 10 or 0.5.');
}

function digits(text: string): string {
  if (/^\d+$/.test(text)) return String(BigInt(text));
  throw new InvalidArgumentError('Give a whole number that is not negative.');
}

function count(text: string): number {
  return integer(digits(text));
}

function integer(text: string): number {
  if (/^-?\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError('Give a whole number of at most 15 digits.');
}
