/**
 * Gomory's cyclic algorithm: the simplex method, then cuts from fractional parts. Each cut is made on an
 * optimal tableau whose columns are ≻ 0, which with the first-row rule is what makes a pure run finite.
 */
import { bitLength } from '../../math/integer';
import { ceil, fractionalPart, toText, ZERO } from '../../math/rational';
import { entriesOf } from '../../math/vector';
import type { Model } from '../../model/model';
import type { Proof } from '../../proof/proof';
import type { FractionalCutStep, SolveOptions } from '../../protocol';
import type { Monitor, Outcome } from '../method';
import { leastObjective, provenM } from './big-m';
import {
  beginRun,
  boundText,
  cutUntilDone,
  finish,
  isBelowLeast,
  pivotOnMRow,
  recordEnd,
  type CuttingRun,
  type Turn,
} from './cutting-run';
import { chooseSourceRow, familyFor, fractionalCutRow } from './fractional-rule';
import { pivotStep } from './pivot-step';
import { createProver, fractionalEvidence, mixedIntegerEvidence } from './prover';
import {
  dualSimplex,
  lexDualColumn,
  makeLexPositive,
  solveLp,
  watchedPivot,
  type Pivot,
  type SimplexEnd,
  type SimplexWatcher,
} from './simplex';
import { searchForm, standardForm } from './standard-form';
import {
  appendRow,
  columnsOf,
  dropBasicRows,
  entry,
  lastLine,
  negativeColumns,
  type Tableau,
} from './tableau';
import { inequalityOf, isIntegerPoint, pointOf, rayOf, rowText, stateOf } from './user-terms';

/** Mixed-integer cuts can double their digits at each round, long before any limit on their number. */
const MAX_ADDED_BITS = 20_000;

export interface FractionalChoice {
  readonly sourceRow: number;
  /** For the first dual pivot; by default the rule's. */
  readonly pivotColumn?: number;
}

export function fractional(model: Model, options: SolveOptions, monitor: Monitor, proof?: Proof): Outcome {
  return cutUntilDone(startFractional(model, monitor, proof), options, monitor, (run) =>
    hasOutgrown(run)
      ? giveUpOnSize(run, monitor)
      : addFractionalCut(
          run,
          { sourceRow: chooseSourceRow(run.tableau, options.sourceRow) },
          options,
          monitor,
        ),
  );
}

/** Everything up to the first cut. */
export function startFractional(model: Model, monitor: Monitor, proof?: Proof): Turn {
  const prover = createProver(proof);
  const begun = { ...beginRun('fractional', standardForm(model, true), monitor), prover };
  let [run, lp] = withShownPivots(begun, monitor, solveLp);
  if (lp.status === 'unbounded') {
    const ending = { reason: 'unbounded', column: lp.column } as const;
    const ray = rayOf(run.form, run.tableau, lp.column);
    if (isDone(run)) return finish({ ...run, ray }, ending, monitor);
    recordEnd(run, ending, monitor);
    const search = {
      ...beginRun('fractional', searchForm(run.form), monitor),
      ray,
      prover,
      pivots: run.pivots,
    };
    [run, lp] = withShownPivots(search, monitor, solveLp);
  }
  if (lp.status === 'infeasible')
    return finish(run, { reason: 'relaxation-infeasible', sourceRow: lp.row }, monitor);
  if (lp.status !== 'optimal' || isDone(run)) return settle(run, lp, monitor);
  return settle(
    { ...run, relaxed: lp.tableau, least: leastObjective(run.form, lp.tableau, monitor) },
    lp,
    monitor,
  );
}

export function addFractionalCut(
  run: CuttingRun,
  { sourceRow, pivotColumn }: FractionalChoice,
  options: SolveOptions,
  monitor: Monitor,
): Turn {
  const { form, tableau } = run;
  const source = tableau.lines[sourceRow];
  const family = familyFor(tableau);
  const number = run.cuts + 1;
  const name = `${form.cutPrefix}${number}`;
  const cutRow = fractionalCutRow(tableau, sourceRow);
  const withCut = appendRow(tableau, { role: 'cut', text: name }, family === 'fractional', cutRow);
  const evidence = family === 'fractional' ? fractionalEvidence : mixedIntegerEvidence;
  run.prover?.added.set(lastLine(withCut).quantity, evidence(run.prover, tableau, sourceRow));

  // The cut's step comes first and states the bound after its pivots, so those wait.
  const pivots: Pivot[] = [];
  const lp = restore(withCut, pivotColumn, {
    stopReason: monitor.stopReason,
    onPivot: (each) => pivots.push(each),
  });
  const next = { ...run, tableau: lp.tableau, cuts: number, pivots: run.pivots + pivots.length };
  monitor.record((): FractionalCutStep => ({
    kind: 'cut',
    method: 'fractional',
    number,
    name,
    family,
    rule: options.sourceRow,
    ...stateOf(form, tableau),
    sourceRow,
    source: source.quantity.label.text,
    fractions: entriesOf(source.row).map((a) => toText(fractionalPart(a))),
    integerColumns: [true, ...tableau.nonBasic.map(({ integer }) => integer)],
    cutRow: rowText(cutRow),
    inequality: inequalityOf(form, lastLine(withCut).quantity),
    bound: lp.status === 'infeasible' ? undefined : boundText(next),
  }));
  for (const each of pivots) monitor.record(() => pivotStep(form, each));
  return settle(next, lp, monitor);
}

/** The dual simplex method after a cut, whose row is the last. */
function restore(before: Tableau, firstColumn: number | undefined, watcher: SimplexWatcher): SimplexEnd {
  const row = before.lines.length - 1;
  if (negativeColumns(before, row).length === 0) return { status: 'infeasible', tableau: before, row };
  const column = firstColumn ?? lexDualColumn(before, row);
  return dualSimplex(watchedPivot(watcher, { phase: 'dual', before, row, column }), watcher);
}

function settle(reached: CuttingRun, lp: SimplexEnd, monitor: Monitor): Turn {
  if (lp.status === 'infeasible') return finish(reached, { reason: 'no-pivot', sourceRow: lp.row }, monitor);
  if (lp.status !== 'optimal') return stop(reached, monitor);
  if (isDone(reached)) return finish(reached, { reason: 'optimal' }, monitor);
  if (isBelowLeast(reached)) return finish(reached, { reason: 'below-least' }, monitor);

  const tableau = dropBasicRows(reached.tableau, ({ label }) => label.role === 'cut');
  const [run, end] = withShownPivots({ ...reached, tableau }, monitor, makeLexPositive);
  if (end.status === 'stopped') return stop(run, monitor);
  if (end.status === 'unbounded') {
    const boxed = closeOptimalRay(run, end.column, monitor);
    return settle(boxed, { status: 'optimal', tableau: boxed.tableau }, monitor);
  }
  return isDone(run) ? finish(run, { reason: 'optimal' }, monitor) : { run };
}

/** Where the optimal points run along a ray there is no lexicographic maximum, until the M row ends the ray. */
function closeOptimalRay(run: CuttingRun, column: number, monitor: Monitor): CuttingRun {
  const { form, tableau } = run;
  const proven = provenM(form, run.relaxed ?? tableau, monitor);
  const here = ceil(columnsOf(tableau).reduce((sum, row) => sum.add(entry(tableau, row, 0)), ZERO));
  return pivotOnMRow(run, { ...proven, m: here > proven.m ? here : proven.m }, column, monitor);
}

function withShownPivots(
  run: CuttingRun,
  monitor: Monitor,
  simplex: (tableau: Tableau, watcher: SimplexWatcher) => SimplexEnd,
): [CuttingRun, SimplexEnd] {
  let { pivots } = run;
  const onPivot = (pivot: Pivot): void => {
    pivots++;
    monitor.record(() => pivotStep(run.form, pivot));
  };
  const end = simplex(run.tableau, { stopReason: monitor.stopReason, onPivot });
  return [{ ...run, tableau: end.tableau, pivots }, end];
}

function isDone({ form, tableau }: CuttingRun): boolean {
  return isIntegerPoint(form, pointOf(form, tableau));
}

function stop(run: CuttingRun, monitor: Monitor): Turn {
  return finish(run, { reason: 'limit', stoppedBy: monitor.stopReason() }, monitor);
}

function hasOutgrown({ tableau, relaxed = tableau }: CuttingRun): boolean {
  const bits = ({ lines }: Tableau): number =>
    bitLength(lines.reduce((most, { row }) => (row.denominator > most ? row.denominator : most), 1n));
  return bits(tableau) > bits(relaxed) + MAX_ADDED_BITS;
}

function giveUpOnSize(run: CuttingRun, monitor: Monitor): Turn {
  const { outcome } = finish(run, { reason: 'limit', stoppedBy: 'cut-limit' }, monitor);
  const note = 'The cuts were ended early: their fractions had grown by thousands of digits.';
  return { outcome: { ...outcome, notes: [note] } };
}
