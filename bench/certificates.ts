/** `--suite certificates FOLDER|FILE…`: what a certificate costs to write, to keep and to check. */
import { readdirSync, rmSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { formatOfFileName } from '../server/src/formats/format';
import { ilp, measure, ROOT, temporaryFolder, userPath, type Measurement } from './measure';
import { describeMachine, startTable } from './table';

const HEADINGS = [
  'Model',
  'Solve (s)',
  'With certificate (s)',
  'Ratio',
  'Size (kB)',
  'Derivations',
  'Check (s)',
  'Check (MB)',
];

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { 'time-limit': { type: 'string', default: '120' }, cpu: { type: 'boolean', default: false } },
  });
  const timeOf = ({ seconds, cpuSeconds }: Measurement): number => (values.cpu && cpuSeconds) || seconds;
  const places = positionals.length > 0 ? positionals.map(userPath) : [join(ROOT, 'examples')];
  const certificate = join(temporaryFolder(), 'proof.vipr');
  console.log(`${values.cpu ? 'CPU' : 'Wall'} time of whole processes on ${describeMachine()}\n`);
  const printRow = startTable(HEADINGS, 24);
  for (const file of places.flatMap(modelsAt)) {
    const solve = ['solve', file, '--json', '--time-limit', values['time-limit']];
    const plain = await measure(ilp(...solve));
    const proving = await measure(ilp(...solve, '--certificate', certificate));
    const times = [
      timeOf(plain).toFixed(2),
      timeOf(proving).toFixed(2),
      (timeOf(proving) / timeOf(plain)).toFixed(1),
    ];
    const size = statSync(certificate, { throwIfNoEntry: false })?.size;
    if (size === undefined) {
      printRow([basename(file), ...times, 'none', undefined, undefined, undefined]);
      continue;
    }
    const check = await measure(ilp('verify', certificate, '--model', file));
    if (check.exitCode !== 0) throw new Error(`The certificate of ${file} was refused: ${check.stderr}`);
    const derivations = /Derivations: (\d+)/.exec(check.stdout)?.[1];
    printRow([
      basename(file),
      ...times,
      Math.ceil(size / 1000),
      derivations,
      timeOf(check).toFixed(2),
      check.peakMegabytes?.toFixed(0),
    ]);
    rmSync(certificate);
  }
}

function modelsAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => formatOfFileName(name))
    .sort()
    .map((name) => join(path, name));
}
