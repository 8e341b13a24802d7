/** What Gomory's two methods share: the state between cuts, the limits, and how a run ends. */
import { toText, type Rational } from '../../math/rational';
import { isBetter, objectiveValue } from '../../model/evaluate';
import type { Point } from '../../model/model';
import type { EndStep, MRowStep, SolveOptions, StopReason } from '../../protocol';
import type { Monitor, Outcome } from '../method';
import { withMRow, type BigM, type Least } from './big-m';
import { changesOf } from './changes';
import {
  belowLeastEvidence,
  boundEvidence,
  conclude,
  emptyRowEvidence,
  mRowEvidence,
  type Prover,
} from './prover';
import type { StandardForm } from './standard-form';
import { entry, lastLine, negativeColumns, pivot, type Tableau } from './tableau';
import { boundOf, inequalityOf, pointOf, stateOf } from './user-terms';

export interface CuttingRun {
  readonly method: EndStep['method'];
  readonly form: StandardForm;
  readonly tableau: Tableau;
  /** The optimal tableau of the relaxation, once it is known. */
  readonly relaxed?: Tableau;
  /** Where the model's relaxation is unbounded: any integer point then makes the model so too. */
  readonly ray?: Point;
  readonly least?: Least;
  /** The user's M, where it may cut off the optimum, with one that cannot. */
  readonly doubtfulM?: { readonly given: bigint; readonly proven: bigint };
  readonly prover?: Prover;
  readonly cuts: number;
  readonly pivots: number;
}

/** A run that needs a cut, or its end. */
export type Turn = { readonly run: CuttingRun } | { readonly run?: undefined; readonly outcome: Outcome };

export type Ending = Pick<EndStep, 'reason' | 'sourceRow' | 'column'> & { readonly stoppedBy?: StopReason };

export function beginRun(method: CuttingRun['method'], form: StandardForm, monitor: Monitor): CuttingRun {
  monitor.record(() => ({ kind: 'setup', method, changes: changesOf(form), ...stateOf(form, form.first) }));
  return { method, form, tableau: form.first, cuts: 0, pivots: 0 };
}

export function cutUntilDone(
  start: Turn,
  { cutLimit }: SolveOptions,
  monitor: Monitor,
  cut: (run: CuttingRun) => Turn,
): Outcome {
  let turn = start;
  while (turn.run) {
    const { run } = turn;
    monitor.report({ method: run.method, bound: bestBound(run), counts: countsOf(run) });
    const stoppedBy =
      monitor.stopReason() ?? (cutLimit > 0 && run.cuts >= cutLimit ? 'cut-limit' : undefined);
    turn = stoppedBy ? finish(run, { reason: 'limit', stoppedBy }, monitor) : cut(run);
  }
  return turn.outcome;
}

/** Appends the M row, and pivots on it and on the column. */
export function pivotOnMRow(run: CuttingRun, bigM: BigM, column: number, monitor: Monitor): CuttingRun {
  const { method, form } = run;
  const { m, origin } = bigM;
  const before = withMRow(form, run.tableau, m);
  run.prover?.added.set(lastLine(before).quantity, mRowEvidence(run.prover, bigM));
  const next = { ...run, tableau: pivot(before, lastLine(before), column), pivots: run.pivots + 1 };
  monitor.record((): MRowStep => ({
    kind: 'm-row',
    method,
    m: String(m),
    origin,
    ...stateOf(form, before),
    pivotRow: before.lines.length - 1,
    pivotColumn: column,
    inequality: inequalityOf(form, lastLine(before).quantity),
    bound: boundText(next),
  }));
  return next;
}

export function isBelowLeast({ tableau, least }: CuttingRun): boolean {
  return least !== undefined && entry(tableau, 0, 0).lt(least.x0);
}

export function boundText(run: CuttingRun): string | undefined {
  const bound = tableauBound(run);
  return bound && toText(bound);
}

export function recordEnd(run: CuttingRun, { reason, sourceRow, column }: Ending, monitor: Monitor): void {
  const build = (): EndStep => ({
    kind: 'end',
    method: run.method,
    reason,
    ...stateOf(run.form, run.tableau),
    sourceRow,
    column,
    least: reason === 'below-least' && run.least ? toText(run.least.x0) : undefined,
    bound: reason === 'optimal' || reason === 'limit' ? boundText(run) : undefined,
  });
  monitor.record(build, true);
}

export function finish(run: CuttingRun, ending: Ending, monitor: Monitor): { readonly outcome: Outcome } {
  recordEnd(run, ending, monitor);
  if (run.prover) proveEnd(run, ending, run.prover);
  return { outcome: { ...claimOf(run, ending), counts: countsOf(run) } };
}

function proveEnd({ form, tableau, least }: CuttingRun, { reason, sourceRow }: Ending, prover: Prover): void {
  if (reason === 'optimal') conclude(prover.proof, boundEvidence(prover, form, tableau));
  if (reason === 'below-least') conclude(prover.proof, belowLeastEvidence(prover, tableau, least?.witness));
  if (sourceRow !== undefined) conclude(prover.proof, emptyRowEvidence(prover, tableau, sourceRow));
}

function claimOf(run: CuttingRun, { reason, stoppedBy }: Ending): Omit<Outcome, 'counts'> {
  const { form, tableau, ray, doubtfulM } = run;
  const found = reason === 'optimal' || reason === 'unbounded';
  const point = found ? pointOf(form, tableau) : undefined;
  if (point && ray) return { status: 'unbounded', point, ray };
  const bound = bestBound(run);
  if (doubtfulM && !(point && bound?.equals(objectiveValue(form.written, point)))) {
    const { given, proven } = doubtfulM;
    const note =
      `M = ${given} may cut off the optimum, so this answer holds only among points whose variables ` +
      `sum to at most ${given}. M = ${proven} is proven to keep an optimal point.`;
    return { status: point ? 'feasible' : 'unknown', point, bound, stoppedBy, notes: [note] };
  }
  if (reason === 'limit') return { status: 'unknown', bound, stoppedBy };
  return point ? { status: 'optimal', point } : { status: 'infeasible' };
}

function tableauBound({ form, tableau }: CuttingRun): Rational | undefined {
  return negativeColumns(tableau, 0).length === 0 ? boundOf(form, tableau) : undefined;
}

/** The all-integer tableau starts far above the relaxation's bound, and a doubtful M spoils its own. */
function bestBound(run: CuttingRun): Rational | undefined {
  const relaxed = run.relaxed && boundOf(run.form, run.relaxed);
  const reached = run.doubtfulM ? undefined : tableauBound(run);
  return reached && (!relaxed || isBetter(run.form.written, relaxed, reached)) ? reached : relaxed;
}

function countsOf({ cuts, pivots }: CuttingRun): Outcome['counts'] {
  return { cuts, pivots };
}
