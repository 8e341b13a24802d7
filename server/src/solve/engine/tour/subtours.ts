/** A tour crosses the border of every proper set of nodes at least twice. */
import { lightCuts } from './cut-tree';
import { components, contract, expand, uncontracted, WHOLE, type Graph } from './graph';
import type { CrossingRule } from './network';

const LEAST_VIOLATION = 1e-3;

/** Components first, for they are cheap and settle every integer point; then minimum cuts. */
export function brokenSubtourRules(support: Graph, shouldStop: () => boolean): CrossingRule[] {
  const parts = components(support);
  // Two parts share one border.
  if (parts.length > 1) return parts.slice(parts.length === 2 ? 1 : 0).map(subtourRule);

  // Moving a node across a border to join its whole edge never makes the border heavier.
  const whole = support.edges.filter(({ weight }) => weight >= WHOLE);
  const shrunk = contract(uncontracted(support), whole);
  return lightCuts(shrunk, 2 - LEAST_VIOLATION, shouldStop).map(({ side }) =>
    subtourRule(expand(shrunk, side)),
  );
}

function subtourRule(set: readonly number[]): CrossingRule {
  return { family: 'subtour', sets: [set], crossings: 2 };
}
