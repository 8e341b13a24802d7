/** The one question that every explanation puts to the exact methods: has this model a point? */
import type { Model, Point } from '../../model/model';
import { DEFAULT_OPTIONS, type MethodName } from '../../protocol';
import { quietMonitor, type Monitor } from '../method';
import { METHODS } from '../methods';
import { checked } from '../result';

export type Finding = { readonly nodes: number } & (
  { readonly status: 'found'; readonly point: Point } | { readonly status: 'none' | 'unknown' }
);

/** A node limit of 0 means none. The objective only guides the search. */
export type FindPoint = (model: Model, nodeLimit: number) => Promise<Finding>;

/** Up to this size the textbook tree has usually answered before the engine has started. */
const SMALL_CELLS = 600;
const SMALL_NODES = 100;

export function pointFinder(outer: Monitor): FindPoint {
  async function search(method: MethodName, model: Model, nodeLimit: number): Promise<Finding> {
    const entry = METHODS[method];
    if (!entry || outer.stopReason()) return { status: 'unknown', nodes: 0 };
    let seen = false;
    const monitor: Monitor = {
      ...quietMonitor(outer),
      stopReason: () => outer.stopReason() ?? (seen ? 'user' : undefined),
      report: ({ point }) => void (seen ||= point !== undefined),
    };
    const options = { ...DEFAULT_OPTIONS, method, nodeLimit, steps: false };
    const outcome = await (await entry.load())(model, options, monitor);
    const { status, point, counts } = checked(model, { method, outcome });
    const nodes = counts.nodes ?? 0;
    return point
      ? { status: 'found', point, nodes }
      : { status: status === 'infeasible' ? 'none' : 'unknown', nodes };
  }

  return async (model, nodeLimit) => {
    const { variables, rows, circuits } = model;
    if (circuits.length === 0 && variables.length * (variables.length + rows.length) <= SMALL_CELLS) {
      const finding = await search('branch-and-bound', model, SMALL_NODES);
      if (finding.status !== 'unknown') return finding;
    }
    return search('branch-and-cut', model, nodeLimit);
  };
}
