/**
 * Gomory's all-integer algorithm. Invariants: the objective's and the variables' rows are integer, every
 * column is ≻ 0, and α_0 falls lexicographically at each cut, so that a_00 is always a bound.
 */
import { toText } from '../../math/rational';
import type { Model } from '../../model/model';
import type { Proof } from '../../proof/proof';
import type { AllIntegerCutStep, SolveOptions } from '../../protocol';
import type { Monitor, Outcome } from '../method';
import { chooseCut, cutRowOf, type CutChoice } from './all-integer-rule';
import { leastObjective, provenM } from './big-m';
import {
  beginRun,
  boundText,
  cutUntilDone,
  finish,
  isBelowLeast,
  pivotOnMRow,
  type CuttingRun,
  type Turn,
} from './cutting-run';
import { allIntegerEvidence, conclude, createProver, emptyRowEvidence } from './prover';
import { solveLp } from './simplex';
import { searchForm, standardForm } from './standard-form';
import {
  columnsOf,
  firstNegativeRow,
  isLexPositive,
  lexSmallest,
  negativeColumns,
  newLine,
  pivot,
  type Tableau,
} from './tableau';
import { inequalityOf, rayOf, rowText, stateOf } from './user-terms';

export function allInteger(model: Model, options: SolveOptions, monitor: Monitor, proof?: Proof): Outcome {
  return cutUntilDone(startAllInteger(model, options, monitor, proof), options, monitor, (run) =>
    addAllIntegerCut(run, chooseCut(run.tableau, sourceRowOf(run), options), options, monitor),
  );
}

/** Everything up to the first cut. The relaxation is solved out of sight, for M and for the least x0. */
export function startAllInteger(model: Model, options: SolveOptions, monitor: Monitor, proof?: Proof): Turn {
  const own = standardForm(model, false);
  const ownLp = solveLp(own.first, monitor);
  const ray = ownLp.status === 'unbounded' ? rayOf(own, ownLp.tableau, ownLp.column) : undefined;
  const form = ray ? searchForm(own) : own;
  const lp = ray ? solveLp(form.first, monitor) : ownLp;

  const prover = createProver(proof);
  const run = { ...beginRun('all-integer', form, monitor), ray, prover };
  if (lp.status === 'infeasible') {
    if (prover) conclude(prover.proof, emptyRowEvidence(prover, lp.tableau, lp.row));
    return finish(run, { reason: 'relaxation-infeasible' }, monitor);
  }
  if (lp.status !== 'optimal')
    return finish(run, { reason: 'limit', stoppedBy: monitor.stopReason() }, monitor);
  const started = makeColumnsPositive(run, lp.tableau, options, monitor);
  return settle(
    { ...started, relaxed: lp.tableau, least: leastObjective(form, lp.tableau, monitor) },
    monitor,
  );
}

/** The rule's source row, in a run that needs a cut. */
export function sourceRowOf({ tableau }: CuttingRun): number {
  const row = firstNegativeRow(tableau);
  if (row === undefined) throw new Error('An optimal tableau has no source row.');
  return row;
}

export function addAllIntegerCut(
  run: CuttingRun,
  choice: CutChoice,
  { lambdaRule }: SolveOptions,
  monitor: Monitor,
): Turn {
  const { form, tableau } = run;
  const { sourceRow, pivotColumn, candidates, ruleLambda, lambda } = choice;
  const source = tableau.lines[sourceRow];
  const number = run.cuts + 1;
  const name = `${form.cutPrefix}${number}`;
  const [reserved, cut] = newLine(tableau, { role: 'cut', text: name }, true, cutRowOf(source.row, lambda));
  run.prover?.added.set(cut.quantity, allIntegerEvidence(run.prover, tableau, sourceRow, lambda));
  const next = { ...run, tableau: pivot(reserved, cut, pivotColumn), cuts: number, pivots: run.pivots + 1 };
  monitor.record((): AllIntegerCutStep => ({
    kind: 'cut',
    method: 'all-integer',
    number,
    name,
    ...stateOf(form, tableau),
    sourceRow,
    source: source.quantity.label.text,
    pivotColumn,
    candidates: candidates.map(({ column, mu, lambda: needed }) => ({
      column,
      mu: mu === undefined ? null : String(mu),
      lambda: toText(needed),
    })),
    lambdaRule,
    ruleLambda: toText(ruleLambda),
    lambda: toText(lambda),
    cutRow: rowText(cut.row),
    inequality: inequalityOf(form, cut.quantity),
    bound: boundText(next),
  }));
  return settle(next, monitor);
}

function makeColumnsPositive(
  run: CuttingRun,
  relaxed: Tableau,
  { bigM }: SolveOptions,
  monitor: Monitor,
): CuttingRun {
  const columns = columnsOf(run.tableau);
  if (columns.every((column) => isLexPositive(run.tableau, column))) return run;
  const proven = provenM(run.form, relaxed, monitor);
  const column = lexSmallest(run.tableau, columns);
  if (bigM === undefined) return pivotOnMRow(run, proven, column, monitor);
  const given = BigInt(bigM);
  const doubtfulM = given < proven.m ? { given, proven: proven.m } : undefined;
  return pivotOnMRow({ ...run, doubtfulM }, { ...proven, m: given, origin: 'user' }, column, monitor);
}

function settle(run: CuttingRun, monitor: Monitor): Turn {
  const sourceRow = firstNegativeRow(run.tableau);
  if (sourceRow === undefined) return finish(run, { reason: 'optimal' }, monitor);
  if (negativeColumns(run.tableau, sourceRow).length === 0) {
    return finish(run, { reason: 'no-pivot', sourceRow }, monitor);
  }
  return isBelowLeast(run) ? finish(run, { reason: 'below-least' }, monitor) : { run };
}
