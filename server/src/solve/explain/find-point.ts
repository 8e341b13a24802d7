/** The one question that every explanation puts to the exact methods: has this model a point? */
import type { Model, Point } from '../../model/model';
import { DEFAULT_OPTIONS, type MethodName, type SolveOptions } from '../../protocol';
import { quietMonitor, type Method, type Monitor } from '../method';
import { checked } from '../result';
import { branchAndBound } from '../tableau/branch-and-bound';
import { fractional } from '../tableau/fractional';

export type Finding = { readonly nodes: number } & (
  { readonly status: 'found'; readonly point: Point } | { readonly status: 'none' | 'unknown' }
);

export interface Effort {
  /** 0 means none. */
  readonly nodeLimit: number;
  /** Cuts help to show that there is no point, and only delay finding one. */
  readonly cuts: boolean;
}

/** The objective only guides the search, which ends at its first point. */
export type FindPoint = (model: Model, effort: Effort) => Promise<Finding>;

type Try = readonly [MethodName, Method, Partial<SolveOptions>];

/** Up to this size a tableau has usually answered before the engine has started. */
const SMALL_CELLS = 600;
/** Gomory's cuts settle at once the thin endless strips in which a tree gets lost. */
const SMALL_TRIES: readonly Try[] = [
  ['branch-and-bound', branchAndBound, { nodeLimit: 50 }],
  ['fractional', fractional, { cutLimit: 12 }],
];

export function pointFinder(outer: Monitor): FindPoint {
  async function search(model: Model, [method, run, limits]: Try): Promise<Finding> {
    let seen = false;
    const monitor: Monitor = {
      ...quietMonitor(outer),
      stopReason: () => outer.stopReason() ?? (seen ? 'user' : undefined),
      report: ({ point }) => void (seen ||= point !== undefined),
    };
    const outcome = await run(model, { ...DEFAULT_OPTIONS, ...limits, method, steps: false }, monitor);
    const { status, point, counts } = checked(model, { method, outcome });
    const nodes = counts.nodes ?? 0;
    return point
      ? { status: 'found', point, nodes }
      : { status: status === 'infeasible' ? 'none' : 'unknown', nodes };
  }

  return async (model, { nodeLimit, cuts }) => {
    const { variables, rows, circuits } = model;
    const isSmall =
      circuits.length === 0 && variables.length * (variables.length + rows.length) <= SMALL_CELLS;
    const engine: Method = async (_, options, monitor) => {
      const { runEngine } = await import('../engine/branch-and-cut');
      return runEngine(model, options, monitor, cuts ? {} : { maxCutRounds: 0 });
    };
    const tries: Try[] = [...(isSmall ? SMALL_TRIES : []), ['branch-and-cut', engine, { nodeLimit }]];
    let nodes = 0;
    for (const each of tries) {
      if (outer.stopReason()) break;
      const finding = await search(model, each);
      nodes += finding.nodes;
      if (finding.status !== 'unknown') return { ...finding, nodes };
    }
    return { status: 'unknown', nodes };
  };
}
