/** How to run each solver, and how to read its answer. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { fromText, toDouble } from '../../server/src/math/rational';
import { ilp, ROOT, type Command } from '../measure';

export interface Verdict {
  readonly status: 'optimal' | 'infeasible' | 'unbounded' | 'limit' | 'failed';
  readonly objective?: number;
  readonly nodes?: number;
}

export interface Solver {
  readonly name: string;
  readonly command: (file: string, seconds: string) => Command;
  readonly read: (stdout: string) => Verdict;
}

interface OurAnswer {
  readonly status: 'optimal' | 'infeasible' | 'unbounded' | 'feasible' | 'unknown' | 'error';
  readonly objective?: string;
  readonly counts?: { readonly nodes?: number };
}

export const OURS: Solver = {
  name: 'ilp',
  command: (file, seconds) => ilp('solve', file, '--json', '--time-limit', seconds),
  read: (stdout) => {
    const { status, objective, counts } = JSON.parse(stdout) as OurAnswer;
    return {
      status:
        status === 'feasible' || status === 'unknown' ? 'limit' : status === 'error' ? 'failed' : status,
      objective: objective === undefined ? undefined : toDouble(fromText(objective)),
      nodes: counts?.nodes,
    };
  },
};

/** The first status whose pattern is in the log, and the last number that each other pattern captures. */
function logReader(
  statuses: Partial<Record<Verdict['status'], RegExp>>,
  objective: RegExp,
  nodes: RegExp,
): Solver['read'] {
  return (log) => {
    const last = (pattern: RegExp): number | undefined =>
      [...log.matchAll(pattern)].map((match) => Number(match[1])).at(-1);
    const found = Object.entries(statuses).find(([, pattern]) => pattern.test(log));
    return {
      status: (found?.[0] ?? 'failed') as Verdict['status'],
      objective: last(objective),
      nodes: last(nodes),
    };
  };
}

const NATIVE_PEERS: readonly Solver[] = [
  {
    name: 'cbc',
    command: (file, seconds) => ['cbc', file, 'ratio', '0', 'allow', '0', 'sec', seconds, 'solve'],
    read: logReader(
      {
        limit: /Result - Stopped/,
        optimal: /Result - Optimal|^Optimal objective/m,
        infeasible: /(Result - .*|Problem is |says )infeasible/,
        unbounded: /(Result - .*|Problem is )unbounded/,
      },
      /^(?:Objective value:|Optimal objective)\s+(\S+)/gm,
      /Enumerated nodes:\s+(\d+)/g,
    ),
  },
  {
    name: 'glpsol',
    command: (file, seconds) => [
      'glpsol',
      file.endsWith('.lp') ? '--lp' : '--freemps',
      file,
      '--tmlim',
      seconds,
    ],
    read: logReader(
      {
        limit: /TIME LIMIT EXCEEDED/,
        infeasible: /HAS NO (PRIMAL|INTEGER) FEASIBLE/,
        unbounded: /HAS UNBOUNDED|HAS NO DUAL FEASIBLE/,
        optimal: /OPTIMAL (LP )?SOLUTION FOUND/,
      },
      /(?:mip|obj|Objective value) =\s+(-?\d\S*)/g,
      /\(\d+; (\d+)\)/g,
    ),
  },
  {
    name: 'scip',
    command: (file, seconds) => [
      'scip',
      ...[
        'set exact enable TRUE',
        `set limits time ${seconds}`,
        `read "${file}"`,
        'optimize',
        'quit',
      ].flatMap((line) => ['-c', line]),
    ],
    read: logReader(
      {
        failed: /^(?![^]*exact\/enabled? = TRUE)/,
        limit: /\[time limit reached]/,
        optimal: /\[optimal solution found]/,
        infeasible: /\[infeasible]/,
        unbounded: /\[unbounded]/,
      },
      /^Primal Bound\s+: (\S+)/gm,
      /^Solving Nodes\s+: (\d+)/gm,
    ),
  },
];

/** Built ahead, as `ilp` is, so that neither pays for compiling TypeScript. */
function highsPeer(): Solver {
  const outfile = join(ROOT, '.cache', 'bench', 'highs-peer.js');
  const entryPoints = [join(__dirname, 'highs-peer.ts')];
  buildSync({ entryPoints, outfile, bundle: true, platform: 'node', external: ['highs'] });
  return {
    name: 'highs',
    command: (file, seconds) => [process.execPath, outfile, file, seconds],
    read: (stdout) => JSON.parse(stdout) as Verdict,
  };
}

/** HiGHS, and those of the others that are on PATH. */
export function availablePeers(): Solver[] {
  const onPath = ({ name }: Solver): boolean =>
    spawnSync(name, ['--version'], { input: '' }).error === undefined;
  return [highsPeer(), ...NATIVE_PEERS.filter(onPath)];
}
