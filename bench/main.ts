/** `npm run bench -- [--suite NAME] [ARGUMENTS…]`. Each suite prints a Markdown table. */

/** A suite's module exports `run`, which gets the arguments that follow. */
interface Suite {
  readonly run: (args: string[]) => void | Promise<void>;
}

const SUITES = new Map<string, () => Promise<Suite>>([
  ['solvers', () => import('./solvers/suite')],
  ['certificates', () => import('./certificates')],
  ['reading', () => import('./reading/suite')],
  ['panel', () => import('./panel')],
  ['start-up', () => import('./start-up')],
  ['typing', () => import('./typing')],
]);

async function main(args: string[]): Promise<void> {
  const at = args.indexOf('--suite');
  const name = at < 0 ? 'solvers' : args[at + 1];
  const load = SUITES.get(name);
  if (load === undefined) throw new Error(`The suites are: ${[...SUITES.keys()].join(', ')}.`);
  await (await load()).run(at < 0 ? args : args.toSpliced(at, 2));
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
