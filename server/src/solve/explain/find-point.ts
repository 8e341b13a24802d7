/** The one question that every explanation puts to the exact methods: has this model a point? */
import type { Model, Point } from '../../model/model';
import { DEFAULT_OPTIONS, type MethodName, type SolveOptions } from '../../protocol';
import { quietMonitor, type Monitor } from '../method';
import { METHODS } from '../methods';
import { checked } from '../result';

export type Finding = { readonly nodes: number } & (
  { readonly status: 'found'; readonly point: Point } | { readonly status: 'none' | 'unknown' }
);

/** A node limit of 0 means none. The objective only guides the search. */
export type FindPoint = (model: Model, nodeLimit: number) => Promise<Finding>;

type Try = readonly [MethodName, Partial<SolveOptions>];

/** Up to this size a tableau has usually answered before the engine has started. */
const SMALL_CELLS = 600;
/** Cuts settle at once the thin endless strips in which a tree gets lost. */
const SMALL_TRIES: readonly Try[] = [
  ['branch-and-bound', { nodeLimit: 50 }],
  ['fractional', { cutLimit: 12 }],
];

export function pointFinder(outer: Monitor): FindPoint {
  async function search(model: Model, [method, limits]: Try): Promise<Finding> {
    const entry = METHODS[method];
    if (!entry || outer.stopReason()) return { status: 'unknown', nodes: 0 };
    let seen = false;
    const monitor: Monitor = {
      ...quietMonitor(outer),
      stopReason: () => outer.stopReason() ?? (seen ? 'user' : undefined),
      report: ({ point }) => void (seen ||= point !== undefined),
    };
    const options = { ...DEFAULT_OPTIONS, ...limits, method, steps: false };
    const outcome = await (await entry.load())(model, options, monitor);
    const { status, point, counts } = checked(model, { method, outcome });
    const nodes = counts.nodes ?? 0;
    return point
      ? { status: 'found', point, nodes }
      : { status: status === 'infeasible' ? 'none' : 'unknown', nodes };
  }

  return async (model, nodeLimit) => {
    const { variables, rows, circuits } = model;
    const isSmall =
      circuits.length === 0 && variables.length * (variables.length + rows.length) <= SMALL_CELLS;
    const tries: Try[] = [...(isSmall ? SMALL_TRIES : []), ['branch-and-cut', { nodeLimit }]];
    let nodes = 0;
    for (const each of tries) {
      const finding = await search(model, each);
      nodes += finding.nodes;
      if (finding.status !== 'unknown') return { ...finding, nodes };
    }
    return { status: 'unknown', nodes };
  };
}
