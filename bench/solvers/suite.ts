/**
 * `npm run bench -- [FOLDER|FILE…] [--time-limit SECONDS] [--peers highs,cbc] [--cpu]`
 *
 * Whole processes, one after another, on the same models. `--cpu` compares CPU time, for a busy machine.
 */
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { gunzipSync } from 'node:zlib';
import { formatOfFileName } from '../../server/src/formats/read';
import { ilp, measure, temporaryFolder, userPath } from '../measure';
import { describeMachine, startTable, type Cell } from '../table';
import { agree, isFinished, shiftedRatio } from './comparison';
import { generatedModels } from './generated-models';
import { availablePeers, OURS, type Solver, type Verdict } from './solvers';

interface Run extends Verdict {
  /** A run that did not finish counts as the whole time limit. */
  readonly seconds: number;
  readonly peakMegabytes?: number;
}

/** How long after its own limit a solver is killed. */
const GRACE_SECONDS = 10;

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      'time-limit': { type: 'string', default: '60' },
      peers: { type: 'string' },
      cpu: { type: 'boolean' },
    },
  });
  const limit = Number(values['time-limit']);
  if (!Number.isInteger(limit) || limit < 1) throw new Error('--time-limit takes a whole number of seconds.');
  const peers = choosePeers(values.peers);
  const scratch = temporaryFolder();
  const files = positionals.length > 0 ? positionals.map(userPath).flatMap(modelsIn) : writeModels(scratch);
  if (files.length === 0) throw new Error('There is no model file there.');

  console.log(`${describeMachine()}; ${values.cpu ? 'CPU' : 'wall-clock'} seconds; limit ${limit} s\n`);
  const headings = [OURS, ...peers].flatMap(({ name }) => [`${name} s`, 'MB', 'nodes']);
  const printRow = startTable(
    ['Model', ...headings, 'Agreement'],
    Math.max(...files.map((file) => basename(file).length)),
  );
  const results: Run[][] = [];
  for (const file of files) {
    const runs = [await runSolver(OURS, file, limit, values.cpu)];
    const peerFile = peers.length > 0 ? await fileForPeers(file, scratch) : file;
    for (const peer of peers) runs.push(await runSolver(peer, peerFile, limit, values.cpu));
    printRow([basename(file), ...runs.flatMap(cellsOf), describeAgreement(runs, peers)]);
    results.push(runs);
  }
  printSummary(results, peers);
}

function choosePeers(names: string | undefined): Solver[] {
  const available = availablePeers();
  const find = (name: string): Solver => {
    const peer = available.find((each) => each.name === name);
    if (peer) return peer;
    throw new Error(
      `The peers on this machine are: ${available.map((each) => each.name).join(', ')}, or none.`,
    );
  };
  return names === 'none' ? [] : (names?.split(',').map(find) ?? available);
}

function modelsIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => formatOfFileName(name) !== undefined);
  return names.sort().map((name) => join(path, name));
}

function writeModels(folder: string): string[] {
  return Object.entries(generatedModels()).map(([name, text]) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  });
}

/** MPS is only unpacked. Anything else is converted to CPLEX LP, where a circuit becomes ordering rows. */
async function fileForPeers(file: string, scratch: string): Promise<string> {
  if (formatOfFileName(file) === 'mps') {
    const bytes = readFileSync(file);
    writeFileSync(join(scratch, 'peer.mps'), /\.gz$/i.test(file) ? gunzipSync(bytes) : bytes);
    return join(scratch, 'peer.mps');
  }
  const { exitCode } = await measure(ilp('convert', file, join(scratch, 'peer.lp')));
  return exitCode === 0 ? join(scratch, 'peer.lp') : file;
}

async function runSolver(solver: Solver, file: string, limit: number, cpu = false): Promise<Run> {
  const measured = await measure(solver.command(file, String(limit)), limit + GRACE_SECONDS);
  const { exitCode, stdout, seconds, cpuSeconds = seconds, peakMegabytes } = measured;
  const verdict: Verdict =
    exitCode === null ? { status: 'limit' } : stdout === '' ? { status: 'failed' } : solver.read(stdout);
  return { ...verdict, seconds: isFinished(verdict) ? (cpu ? cpuSeconds : seconds) : limit, peakMegabytes };
}

function cellsOf(run: Run): Cell[] {
  return [isFinished(run) ? run.seconds.toFixed(2) : run.status, run.peakMegabytes?.toFixed(0), run.nodes];
}

function describeAgreement([ours, ...theirs]: readonly Run[], peers: readonly Solver[]): Cell {
  const agreements = theirs.map((run) => agree(ours, run));
  const dissent = peers.flatMap(({ name }, k) =>
    agreements[k] === false ? `${name}: ${theirs[k].objective ?? theirs[k].status}` : [],
  );
  if (dissent.length > 0) return `ilp: ${ours.objective ?? ours.status}, ${dissent.join(', ')}`;
  return agreements.includes(true) ? 'agree' : undefined;
}

function printSummary(results: readonly (readonly Run[])[], peers: readonly Solver[]): void {
  console.log();
  const printRow = startTable(['Solver', 'Finished', 'Geometric mean of (ilp + 1 s) / (solver + 1 s)']);
  [OURS, ...peers].forEach(({ name }, k) => {
    const finished = results.filter((runs) => isFinished(runs[k])).length;
    // A peer that could not read a model says nothing about speed.
    const compared = results.filter((runs) => runs[k].status !== 'failed');
    const ratio = shiftedRatio(compared.map((runs) => [runs[0].seconds, runs[k].seconds]));
    printRow([
      name,
      `${finished} of ${results.length}`,
      k > 0 && compared.length > 0 ? ratio.toFixed(2) : undefined,
    ]);
  });
}
