/** How long `ilp solve` takes on a textbook model, beside a Node that does nothing. The aim is 3 times at most. */
import { join } from 'node:path';
import { ilp, measure, ROOT, type Command, type Measurement } from './measure';
import { describeMachine, startTable } from './table';

const ROUNDS = 31;
const MODEL = join(ROOT, 'examples', 'all-integer.ilp');

const COMMANDS: readonly (readonly [title: string, command: Command])[] = [
  ['node -e 0', [process.execPath, '-e', '0']],
  ['ilp solve', ilp('solve', MODEL)],
  ['ilp solve --steps', ilp('solve', MODEL, '--steps')],
  ['ilp solve --json', ilp('solve', MODEL, '--json')],
  ['ilp check', ilp('check', MODEL)],
];

export async function run(): Promise<void> {
  // Node reads these certificates as it starts, which would slow both sides alike and flatter the ratio.
  delete process.env.NODE_EXTRA_CA_CERTS;
  // The commands take turns, so that a busy spell falls on all of them.
  const runs = COMMANDS.map((): Measurement[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [k, [title, command]] of COMMANDS.entries()) {
      const measurement = await measure(command);
      if (measurement.exitCode !== 0) throw new Error(`${title} failed: ${measurement.stderr}`);
      runs[k].push(measurement);
    }
  }

  console.log(`${describeMachine()}; the median of ${ROUNDS} runs\n`);
  const printRow = startTable(['Command', 'Time, ms', 'Ratio', 'CPU, ms'], 17);
  const times = runs.map((each) => median(each.map(({ seconds }) => seconds)));
  COMMANDS.forEach(([title], k) => {
    const cpu = runs[k].flatMap(({ cpuSeconds }) => cpuSeconds ?? []);
    const cpuMs = cpu.length > 0 ? Math.round(median(cpu) * 1000) : undefined;
    printRow([title, Math.round(times[k] * 1000), (times[k] / times[0]).toFixed(2), cpuMs]);
  });
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
