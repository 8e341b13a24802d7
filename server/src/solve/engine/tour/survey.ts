/** What can be learnt of one network before any LP: a short tour, and a bound on the tours through each link. */
import type { Rational } from '../../../math/rational';
import type { Arc, Model } from '../../../model/model';
import { distancesOf, lengthOf, LONGEST, MISSING, type Distances } from './distances';
import { improveRoute, nearestNeighbourRoute, neighbourhoodOf } from './local-search';
import type { Network } from './network';
import { boundsThroughArcs } from './one-tree';

export interface Survey {
  /** It may use links that do not exist. */
  readonly route: readonly number[];
  /** On what any tour's links add to the objective. */
  readonly bound: Rational;
  /** Given a tour's links, tells each link that is in no better tour. */
  readonly hopelessBeside: (tour: readonly Arc[]) => (link: Arc) => boolean;
  /** Routes that follow the links with the greatest values: as it comes, and improved. */
  readonly routesNear: (links: readonly Arc[], values: Float64Array) => number[][];
}

const MOST_KICKS = 30_000;

/** The network has at least three nodes. */
export function surveyOf(
  model: Model,
  network: Network,
  shouldStop: () => boolean,
  onFirstRoute?: (route: readonly number[]) => void,
): Survey {
  const distances = distancesOf(model, network);
  const { size, table } = distances;
  const rough = improveRoute(
    nearestNeighbourRoute(size, table),
    neighbourhoodOf(distances, table),
    size,
    shouldStop,
  );
  onFirstRoute?.(rough);
  const bounds = boundsThroughArcs(
    distances,
    Math.min(lengthOf(distances, rough), size * LONGEST),
    shouldStop,
  );
  // Between clusters, the links with a low bound are far better neighbours than the short ones.
  const neighbourhood = neighbourhoodOf(distances, bounds);
  const kicks = Math.min(MOST_KICKS, Math.ceil(size ** 2 / 3));
  return {
    route: improveRoute(rough, neighbourhood, kicks, shouldStop),
    bound: distances.worthOf(bounds.reduce((a, b) => Math.min(a, b))),
    hopelessBeside: (tour) => {
      const limit = distances.lengthToBeat(tour);
      return ({ from, to }) => bounds[from * size + to] > limit;
    },
    routesNear: (links, values) => {
      const route = nearestNeighbourRoute(size, favouring(distances, links, values));
      return [route, improveRoute(route, neighbourhood, size, shouldStop)];
    },
  };
}

function favouring(
  { size, table, directed }: Distances,
  links: readonly Arc[],
  values: Float64Array,
): Float64Array {
  const scores = table.slice();
  for (const { from, to, variable } of links) {
    scores[from * size + to] -= MISSING * values[variable];
    if (!directed) scores[to * size + from] -= MISSING * values[variable];
  }
  return scores;
}
