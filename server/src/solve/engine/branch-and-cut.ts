/** The method for real models: floating point proposes, exact arithmetic decides. */
import { commonDenominator, ZERO } from '../../math/rational';
import type { Model, Point } from '../../model/model';
import type { SolveOptions } from '../../protocol';
import { quietMonitor, type Method, type Monitor, type Outcome } from '../method';
import { solveDedicated } from './dedicated/dedicated';
import { frameOf, frameOfReformulation, type Frame } from './frame';
import { knownPointAudit } from './known-point';
import type { LpFactory } from './lp/float-lp';
import { withLpSolver } from './lp/choice';
import { READABLE_VARIABLES, type Plan } from './plan';
import { Progress } from './progress';
import { search, type Ending } from './search';
import { reformulateTours } from './tour/reformulate';
import { solveWrittenTour } from './tour/written-tour';
import { DEFAULT_QUEUE_BYTES } from './tree/node-queue';

const MAX_CUT_ROUNDS = 60;

/** What tests and inner solves change. */
export interface Rigging {
  readonly makeLp?: LpFactory;
  /** An optimum that the search must not lose. */
  readonly knownPoint?: Point;
  readonly queueBytes?: number;
  readonly maxCutRounds?: number;
}

export const branchAndCut: Method = async (model, options, monitor, proof) => {
  const solve = (each: Model, own: Monitor): Promise<Outcome> => runEngine(each, options, own, {});
  const outcome =
    solveDedicated(model, monitor) ??
    (await solveWrittenTour(model, monitor, solve)) ??
    (await solve(model, monitor));
  if (proof) await (await import('./proving/prove')).prove(model, outcome, monitor, proof);
  return outcome;
};

export async function runEngine(
  model: Model,
  options: SolveOptions,
  monitor: Monitor,
  rigging: Rigging,
): Promise<Outcome> {
  const { knownPoint } = rigging;
  const progress = new Progress(model, monitor);
  const { incumbent } = progress;
  const plan: Omit<Plan, 'makeLp'> = {
    progress,
    shouldStop: () => monitor.stopReason() !== undefined,
    nodeLimit: options.nodeLimit || Infinity,
    queueBytes: rigging.queueBytes ?? DEFAULT_QUEUE_BYTES,
    maxCutRounds: rigging.maxCutRounds ?? MAX_CUT_ROUNDS,
    isHeuristic: false,
    proves: false,
    keepsAllPoints: knownPoint !== undefined || model.variables.length <= READABLE_VARIABLES,
    auditOf: knownPoint && ((frame) => knownPointAudit(model, knownPoint, incumbent, frame)),
  };
  const frame = firstFrame(model, plan);
  const searchWith = (makeLp: LpFactory): Ending => search(frame, { ...plan, makeLp });
  const { end } = rigging.makeLp ? searchWith(rigging.makeLp) : await withLpSolver(frame.model, searchWith);
  const { point, value } = incumbent;
  // The root counts as a node even where presolve has settled it.
  if (end.kind === 'complete') progress.nodes ||= 1;
  const { counts } = progress;
  if (end.kind === 'unbounded') {
    progress.note('the relaxation is unbounded', true);
    const {
      status,
      stoppedBy,
      point: start,
    }: Outcome = point
      ? { status: 'feasible', point, counts }
      : await findAnyPoint(model, options, monitor, rigging);
    const multiple = commonDenominator(end.ray);
    const ray = end.ray.map((step) => step.mul(multiple));
    return start ? { status: 'unbounded', point: start, ray, counts } : { status, stoppedBy, counts };
  }
  if (end.kind === 'complete') {
    if (value) progress.raise(value);
    progress.note(point ? 'optimal' : 'infeasible', true);
    return { status: point ? 'optimal' : 'infeasible', point, counts };
  }
  progress.note('stopped', true);
  const stoppedBy = end.kind === 'limit' ? end.reason : monitor.stopReason();
  return { status: point ? 'feasible' : 'unknown', point, bound: progress.bound, stoppedBy, counts };
}

function firstFrame(model: Model, { shouldStop, progress }: Pick<Plan, 'shouldStop' | 'progress'>): Frame {
  if (model.circuits.length === 0) return frameOf(model);
  const offer = (point: Point): boolean => progress.incumbent.offer(point, 'a tour heuristic');
  const reformulation = reformulateTours(model, shouldStop, offer);
  const { start, bound, restore } = reformulation;
  if (bound) progress.raise(bound);
  if (start) offer(restore(start));
  return frameOfReformulation(reformulation, model);
}

function findAnyPoint(
  model: Model,
  options: SolveOptions,
  monitor: Monitor,
  rigging: Rigging,
): Promise<Outcome> {
  const objective = { ...model.objective, indices: [], coefficients: [], constant: ZERO };
  return runEngine({ ...model, objective }, options, quietMonitor(monitor), rigging);
}
