/**
 * `npm run bench -- --suite reading [--runs N]`: `ilp check` on a model and on one ten times its size, beside
 * `glpsol --check` where that is installed. Each figure is the least of the runs, for the whole process.
 */
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ilp, measure, temporaryFolder, type Command } from '../measure';
import { describeMachine, startTable } from '../table';
import { cplexText, lpSolveText, mpsText, tsplibText, type Shape } from './models';

interface Subject {
  readonly title: string;
  readonly extension: string;
  readonly write: (shape: Shape) => string;
  readonly hasDistinctNumbers?: true;
  readonly glpsolFlag?: string;
}

interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

const SUBJECTS: readonly Subject[] = [
  { title: 'CPLEX LP', extension: 'lp', write: cplexText, glpsolFlag: '--lp' },
  {
    title: 'CPLEX LP, long decimals',
    extension: 'lp',
    write: cplexText,
    glpsolFlag: '--lp',
    hasDistinctNumbers: true,
  },
  { title: 'MPS', extension: 'mps', write: mpsText, glpsolFlag: '--freemps' },
  {
    title: 'MPS, long decimals',
    extension: 'mps',
    write: mpsText,
    glpsolFlag: '--freemps',
    hasDistinctNumbers: true,
  },
  { title: 'lp_solve LP', extension: 'lp', write: lpSolveText },
  { title: 'TSPLIB matrix', extension: 'atsp', write: tsplibText },
];
const [SMALL, LARGE] = [100_000, 1_000_000];

export async function run(args: string[]): Promise<void> {
  const runs = Number(parseArgs({ args, options: { runs: { type: 'string', default: '3' } } }).values.runs);
  if (!Number.isInteger(runs) || runs < 1) throw new Error('--runs takes a whole number, 1 or more.');
  const hasGlpsol = spawnSync('glpsol', ['--version']).status === 0;
  const folder = temporaryFolder();
  console.log(`${describeMachine()}. CPU seconds and peak MB, at 100,000 and at 1,000,000 non-zeros.\n`);
  const printRow = startTable(
    ['Format', 'Small s', 'Large s', 'Time ×', 'Small MB', 'Large MB', 'Memory ×', 'glpsol s', '× glpsol'],
    Math.max(...SUBJECTS.map(({ title }) => title.length)),
  );
  for (const { title, extension, write, hasDistinctNumbers = false, glpsolFlag } of SUBJECTS) {
    const file = join(folder, `model.${extension}`);
    const costAt = (nonZeros: number): Promise<Cost> => {
      writeFileSync(file, write({ nonZeros, hasDistinctNumbers }));
      return leastCost(ilp('check', file), runs);
    };
    const small = await costAt(SMALL);
    const large = await costAt(LARGE);
    const peer =
      hasGlpsol && glpsolFlag ? await leastCost(['glpsol', '--check', glpsolFlag, file], runs) : undefined;
    printRow([
      title,
      small.seconds.toFixed(2),
      large.seconds.toFixed(2),
      (large.seconds / small.seconds).toFixed(1),
      ...[small, large].map(({ megabytes }) => megabytes.toFixed(0)),
      (large.megabytes / small.megabytes).toFixed(1),
      peer?.seconds.toFixed(2),
      peer && (large.seconds / peer.seconds).toFixed(1),
    ]);
  }
}

async function leastCost(command: Command, runs: number): Promise<Cost> {
  let least: Cost = { seconds: Infinity, megabytes: Infinity };
  for (let left = runs; left > 0; left--) {
    const { exitCode, stdout, stderr, cpuSeconds, peakMegabytes } = await measure(command);
    if (exitCode !== 0) throw new Error(`${command.join(' ')} failed:\n${stdout}${stderr}`);
    if (cpuSeconds === undefined || peakMegabytes === undefined)
      throw new Error('This suite needs GNU time.');
    least = {
      seconds: Math.min(least.seconds, cpuSeconds),
      megabytes: Math.min(least.megabytes, peakMegabytes),
    };
  }
  return least;
}
