/** Presolves, searches, and starts again on a smaller model whenever the search has fixed enough. */
import { SILENT_MONITOR } from '../method';
import { cutOf, type Cut } from './cuts/cut';
import { boundIndex, type Box } from './domain';
import { narrow, placesOf, reduce, withoutFixedVariables, type Frame, type Reduction } from './frame';
import type { Plan } from './plan';
import { presolve } from './presolve/presolve';
import { Progress } from './progress';
import { Stage } from './stage';
import type { TreeEnd } from './tree/tree';

const PART_NODES = 200;
const PART_CUT_ROUNDS = 2;
const RESTART_CUT_ROUNDS = 12;

export interface Ending {
  /** A ray is in the user's variables. */
  readonly end: Exclude<TreeEnd, { kind: 'restart' }>;
  readonly iterations: number;
}

export function search(start: Frame, plan: Plan): Ending {
  let [frame, iterations, maxCutRounds] = [start, 0, plan.maxCutRounds];
  let inherit: (reduction: Reduction) => Cut[] = () => [];
  for (let event = 'presolve'; ; event = 'restart') {
    let cuts: Cut[] = [];
    if (!plan.proves) {
      const reduction = reductionOf(frame, plan);
      if (!reduction) return { end: { kind: 'complete' }, iterations };
      frame = reduce(frame, reduction);
      cuts = inherit(reduction);
      plan.progress.note(`${event}: ${describeSize(frame)}`);
    }
    if (plan.shouldStop()) return { end: { kind: 'stopped' }, iterations };
    const whole = frame;
    const stage = new Stage(
      frame,
      { ...plan, maxCutRounds },
      plan.isHeuristic
        ? undefined
        : (box, iterationLimit) => searchPart(whole, box, { ...plan, iterationLimit }),
    );
    let end: TreeEnd;
    try {
      end = stage.run(cuts);
      iterations += stage.workspace.relaxation.lp.iterations();
    } finally {
      stage.dispose();
    }
    if (end.kind === 'unbounded') return { end: { ...end, ray: frame.restoreRay(end.ray) }, iterations };
    if (end.kind !== 'restart') return { end, iterations };
    const [{ box }, kept] = [stage.workspace.domain, stage.cuts];
    if (kept.length > 0) maxCutRounds = Math.min(maxCutRounds, RESTART_CUT_ROUNDS);
    frame = narrow(frame, box);
    inherit = ({ origin }) => carryOver(kept, box, origin);
  }
}

/** Undefined where presolve finds that there is no point. */
function reductionOf({ model, rules }: Frame, { keepsAllPoints, shouldStop }: Plan): Reduction | undefined {
  const first = withoutFixedVariables(model);
  if (rules) return first;
  const second = presolve(first.model, { keepAllPoints: keepsAllPoints, shouldStop });
  if (second.status !== 'reduced') return undefined;
  return {
    model: second.model,
    origin: second.origin.map((j) => first.origin[j]),
    postsolve: (point) => first.postsolve(second.postsolve(point)),
    postsolveRay: (ray) => first.postsolveRay(second.postsolveRay(ray)),
  };
}

function searchPart(frame: Frame, box: Box, plan: Plan): number {
  const { model, incumbent } = plan.progress;
  return search(narrow(frame, box), {
    ...plan,
    progress: new Progress(model, SILENT_MONITOR, incumbent),
    nodeLimit: PART_NODES,
    maxCutRounds: PART_CUT_ROUNDS,
    isHeuristic: true,
    keepsAllPoints: false,
    auditOf: undefined,
  }).iterations;
}

/** The cuts in a reduction's variables. A term whose variable is gone is replaced by its least value. */
function carryOver(cuts: readonly Cut[], box: Box, origin: readonly number[]): Cut[] {
  const place = placesOf(origin, box.length / 2);
  return cuts.flatMap(({ family, columns, coefficients, upper }) => {
    const terms: [number, bigint][] = [];
    let rest = upper;
    for (const [k, coefficient] of coefficients.entries()) {
      const column = place[columns[k]];
      const least = box[boundIndex(columns[k], coefficient < 0n)];
      if (column >= 0) terms.push([column, coefficient]);
      else if (least) rest -= coefficient * least.value;
      else return [];
    }
    return terms.length > 0 ? cutOf(family, terms, rest) : [];
  });
}

function describeSize({ model: { variables, rows } }: Frame): string {
  const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;
  return `${count(variables.length, 'variable')} and ${count(rows.length, 'row')} left`;
}
