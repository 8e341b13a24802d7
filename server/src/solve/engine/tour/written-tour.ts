/**
 * A tour that is written with ordering rows or listed subsets, whose relaxation is weak or huge. Each of its
 * points is a closed tour and only arcs have a cost, so the bare circuit is a relaxation of it. That is solved
 * first; if the model's own rows allow its best tour, the tour is optimal.
 */
import { isZero, ONE, ZERO } from '../../../math/rational';
import { recogniseTour } from '../../../model/classic/tour';
import type { Model, Point, Variable } from '../../../model/model';
import { SILENT_MONITOR, type Monitor, type Outcome } from '../../method';

type Solve = (model: Model, monitor: Monitor) => Promise<Outcome>;

/** Below this the rows as written are solved at once, and the cuts shown are about them. */
const FEWEST_CITIES = 8;
/** After a stop, the time allowed for giving the best tour the values of the other variables. */
const GRACE_MILLISECONDS = 500;
const NOTE =
  'The rows describe one closed tour, so it was found with subtour cuts and then checked against them.';

/** Undefined where the model is no such tour, or its rows rule the best tour out. */
export async function solveWrittenTour(
  model: Model,
  monitor: Monitor,
  solve: Solve,
): Promise<Outcome | undefined> {
  const circuit = model.circuits.length === 0 ? recogniseTour(model)?.circuit : undefined;
  if (circuit === undefined || circuit.nodes.length < FEWEST_CITIES) return undefined;
  const arcs = new Set(circuit.arcs.map(({ variable }) => variable));
  const isFree = (j: number): boolean => !arcs.has(j) && !isZeroOnly(model.variables[j]);
  if (model.objective.indices.some(isFree)) return undefined;

  // The steps and points of the bare circuit only count once the model has accepted its tour.
  const steps: Parameters<Monitor['record']>[] = [];
  const variables = model.variables.map((each, j) => ({
    ...each,
    lower: ZERO,
    upper: arcs.has(j) ? ONE : ZERO,
  }));
  const bare = await solve(
    { objective: model.objective, variables, rows: [], circuits: [circuit] },
    {
      ...monitor,
      report: (standing) => monitor.report({ ...standing, point: undefined }),
      record: (build, last) => {
        const step = build();
        steps.push([() => step, last]);
      },
    },
  );
  const point = bare.point && (await complete(model, arcs, bare.point, monitor, solve));
  if (bare.status === 'optimal' && point === undefined) return undefined;
  if (point === undefined)
    return { ...bare, point, status: bare.status === 'infeasible' ? 'infeasible' : 'unknown' };
  for (const step of steps) monitor.record(...step);
  return { ...bare, point, notes: [NOTE] };
}

function isZeroOnly({ lower, upper }: Variable): boolean {
  return lower !== null && upper !== null && isZero(lower) && isZero(upper);
}

async function complete(
  model: Model,
  arcs: ReadonlySet<number>,
  tour: Point,
  monitor: Monitor,
  solve: Solve,
): Promise<Point | undefined> {
  const variables = model.variables.map((each, j) =>
    arcs.has(j) ? { ...each, lower: tour[j], upper: tour[j] } : each,
  );
  let deadline: number | undefined;
  const stopReason: Monitor['stopReason'] = () => {
    const reason = monitor.stopReason();
    return reason && Date.now() > (deadline ??= Date.now() + GRACE_MILLISECONDS) ? reason : undefined;
  };
  return (await solve({ ...model, variables }, { ...SILENT_MONITOR, stopReason })).point;
}
