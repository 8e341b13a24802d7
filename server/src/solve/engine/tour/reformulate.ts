/** Circuits for the search: degree rows at the start, and subtour and comb cuts as they are needed. */
import { isZero, ONE, ZERO } from '../../../math/rational';
import { findViolation } from '../../../model/evaluate';
import type { Arc, Model, Point } from '../../../model/model';
import type { LazyRules, Reformulation } from '../hooks';
import { brokenCombRules } from './combs';
import { MOST_NODES } from './distances';
import { formulator, type Formulation } from './formulation';
import { cutOf, linkFinder, routeThrough, supportOf, type Network } from './network';
import { brokenSubtourRules } from './subtours';
import { surveyOf, type Survey } from './survey';

/** A smaller model keeps every link: it is solved at once anyway, and its cuts are then worth reading. */
const FEWEST_LINKS_TO_THIN = 300;
const COMB_ROUNDS = { root: 80, node: 3 };

/** `onFirstTour` gets a point of the user's model early, in case a large one is stopped before the rest is done. */
export function reformulateTours(
  model: Model,
  shouldStop: () => boolean,
  onFirstTour?: (point: Point) => void,
): Reformulation {
  const formulate = formulator(model);
  const full = formulate();
  const surveyable = full.networks.every(({ size }) => size >= 3 && size <= MOST_NODES) && !shouldStop();
  const onlyLinks =
    full.networks.length === 1 && full.networks[0].links.length === full.model.variables.length;
  const offer = (route: readonly number[]): void => {
    const point = onlyLinks && pointBuilder(full)([route]);
    if (point) onFirstTour?.(restorer(model, full)(point));
  };
  const surveys = surveyable
    ? full.networks.map((network) => surveyOf(full.model, network, shouldStop, offer))
    : [];
  const survey = onlyLinks ? surveys.at(0) : undefined;
  const dropped = survey && !shouldStop() ? hopelessArcs(full, survey) : undefined;
  const formulation = dropped ? formulate(dropped) : full;
  const { networks, parts } = formulation;
  const pointOf = pointBuilder(formulation);
  const separators = networks.map((network) => separator(network, shouldStop));
  return {
    model: formulation.model,
    rules: {
      separate: (values, depth) => separators.flatMap((separate) => separate(values, depth)),
      propose: (values) => {
        const routes = surveys.map((survey, k) => survey.routesNear(networks[k].links, values));
        return (routes[0] ?? []).flatMap((_, choice) => {
          const point = pointOf(routes.map((each) => each[choice]));
          return point ? [point] : [];
        });
      },
    },
    start: surveyable ? pointOf(surveys.map(({ route }) => route)) : undefined,
    bound: survey?.bound.add(model.objective.constant),
    restore: restorer(model, formulation),
    partsOf: (variable) => parts[variable],
  };
}

/** Subtour cuts are always looked for. Combs only strengthen the bound, so their rounds are counted. */
function separator(network: Network, shouldStop: () => boolean): LazyRules['separate'] {
  let [lastDepth, rounds] = [0, 0];
  return (values, depth) => {
    if (depth !== lastDepth) [lastDepth, rounds] = [depth, 0];
    const support = supportOf(network, values);
    const subtours = brokenSubtourRules(support, shouldStop);
    const wantsCombs =
      subtours.length === 0 && rounds++ < (depth === 0 ? COMB_ROUNDS.root : COMB_ROUNDS.node);
    return (wantsCombs ? brokenCombRules(support, shouldStop) : subtours).map((rule) => cutOf(network, rule));
  };
}

/** The user's variables of the links that are neither in the survey's tour nor in any better one. */
function hopelessArcs(formulation: Formulation, survey: Survey): Set<number> | undefined {
  const { model, networks, parts } = formulation;
  const [{ links }] = networks;
  if (links.length < FEWEST_LINKS_TO_THIN) return undefined;
  const point = pointBuilder(formulation)([survey.route]);
  if (point === undefined || findViolation(model, point) !== undefined) return undefined;
  const isUsed = ({ variable }: Arc): boolean => !isZero(point[variable]);
  const isHopeless = survey.hopelessBeside(links.filter(isUsed));
  return new Set(
    links.filter((link) => !isUsed(link) && isHopeless(link)).map(({ variable }) => parts[variable][0]),
  );
}

/** From a route for each network to a point, with any other variable at a bound. */
function pointBuilder({
  model,
  networks,
}: Formulation): (routes: readonly (readonly number[])[]) => Point | undefined {
  const finders = networks.map(linkFinder);
  const resting = model.variables.map(({ lower, upper }) => lower ?? upper ?? ZERO);
  for (const { links } of networks) for (const { variable } of links) resting[variable] = ZERO;
  return (routes) => {
    const tours = routes.map((route, k) => finders[k](route));
    if (!tours.every((tour) => tour !== undefined)) return undefined;
    const point = [...resting];
    for (const { variable } of tours.flat()) point[variable] = ONE;
    return point;
  };
}

/** An undirected tour is given a direction. A point that is no tour stays no tour. */
function restorer(original: Model, { networks, parts }: Formulation): (point: Point) => Point {
  return (point) => {
    const restored = original.variables.map(() => ZERO);
    parts.forEach(([first], variable) => (restored[first] = point[variable]));
    for (const network of networks) {
      const route = network.directed ? undefined : routeThrough(network, point);
      if (route === undefined) continue;
      const next = new Map(route.map((node, k) => [node, route[(k + 1) % route.length]]));
      for (const { from, to, variable } of network.links) {
        if (next.get(to) !== from) continue;
        const [upward, downward] = parts[variable];
        [restored[upward], restored[downward]] = [ZERO, ONE];
      }
    }
    return restored;
  };
}
