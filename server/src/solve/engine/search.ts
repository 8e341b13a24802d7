/** Presolves, searches, and starts again on a smaller model whenever the search has fixed enough. */
import { SILENT_MONITOR } from '../method';
import { cutOf, type Cut } from './cuts/cut';
import { boundIndex, type Box } from './domain';
import { narrow, reduce, withoutFixedVariables, type Frame, type Reduction } from './frame';
import type { Plan } from './plan';
import { presolve } from './presolve/presolve';
import { Progress } from './progress';
import { Stage } from './stage';
import type { TreeEnd } from './tree/tree';

const PART_NODES = 200;
const PART_CUT_ROUNDS = 5;

export interface Ending {
  /** A ray is in the user's variables. */
  readonly end: Exclude<TreeEnd, { kind: 'restart' }>;
  readonly iterations: number;
}

export function search(start: Frame, plan: Plan): Ending {
  let [frame, iterations] = [start, 0];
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
      plan,
      plan.isHeuristic ? undefined : (box) => searchPart(whole, box, plan),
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
    frame = narrow(frame, box);
    inherit = ({ origin }) => carryOver(kept, box, origin);
  }
}

/** Undefined where presolve finds that there is no point. */
function reductionOf({ model, rules }: Frame, { keepsAllPoints, shouldStop }: Plan): Reduction | undefined {
  if (rules) return withoutFixedVariables(model);
  const result = presolve(model, { keepAllPoints: keepsAllPoints, shouldStop });
  return result.status === 'reduced' ? result : undefined;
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
  const place = new Map(origin.map((j, k) => [j, k]));
  return cuts.flatMap(({ family, columns, coefficients, upper }) => {
    const terms: [number, bigint][] = [];
    let rest = upper;
    for (const [k, coefficient] of coefficients.entries()) {
      const column = place.get(columns[k]);
      const least = box[boundIndex(columns[k], coefficient < 0n)];
      if (column !== undefined) terms.push([column, coefficient]);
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
