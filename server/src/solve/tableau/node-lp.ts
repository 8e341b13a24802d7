/** A branch-and-bound node's relaxation, by the dual simplex method from its parent's tableau. */
import { MINUS_ONE, ONE, rational } from '../../math/rational';
import type { Model } from '../../model/model';
import type { Fact } from '../../proof/fact';
import type { Proof } from '../../proof/proof';
import type { Monitor } from '../method';
import { proximityM } from './big-m';
import { boundEvidence, createProver, emptyRowEvidence, type Prover } from './prover';
import type { NodeLp, Relaxation, Split } from './relaxation';
import { dualSimplex, solveLp, type SimplexEnd, type SimplexWatcher } from './simplex';
import { oneVariable, searchForm, slackRow, standardForm, type StandardForm } from './standard-form';
import { appendRow, currentRow, dropBasicRows, entry, lastLine, type Tableau } from './tableau';
import { objectiveOf, pointOf, rayOf } from './user-terms';

interface Tree {
  readonly form: StandardForm;
  readonly watcher: SimplexWatcher;
  readonly prover?: Prover;
  /** No variable of some optimal point is further than this from its shift. */
  readonly radius: bigint;
}

export function simplexRelaxation(model: Model, { stopReason }: Monitor, proof?: Proof): Relaxation {
  let pivots = 0;
  const watcher = { stopReason, onPivot: () => pivots++ };
  const form = standardForm(model, false);
  const size = form.first.lines.length * (form.first.nonBasic.length + 1);
  return { root: solveRoot(form, watcher, createProver(proof)), size, pivots: () => pivots };
}

function solveRoot(form: StandardForm, watcher: SimplexWatcher, prover?: Prover): NodeLp {
  const end = solveLp(form.first, watcher);
  if (end.status === 'unbounded') {
    const ray = rayOf(form, end.tableau, end.column);
    return { status: 'unbounded', ray, search: () => solveRoot(searchForm(form), watcher, prover) };
  }
  const radius = end.status === 'optimal' ? proximityM(form, end.tableau) : 0n;
  return nodeOf({ form, watcher, prover, radius }, end);
}

function nodeOf(tree: Tree, end: SimplexEnd): NodeLp {
  const { form, prover } = tree;
  const { tableau } = end;
  if (end.status === 'infeasible') {
    return { status: 'infeasible', evidence: prover && (() => emptyRowEvidence(prover, tableau, end.row)) };
  }
  if (end.status !== 'optimal') return { status: 'stopped' };
  return {
    status: 'optimal',
    point: pointOf(form, tableau),
    merit: entry(tableau, 0, 0),
    value: objectiveOf(form, entry(tableau, 0, 0)),
    evidence: prover && (() => boundEvidence(prover, form, tableau)),
    child: (split, assumption) => solveChild(tree, tableau, split, assumption),
  };
}

function solveChild(
  tree: Tree,
  parent: Tableau,
  { variable, relation, value }: Split,
  assumption?: Fact,
): NodeLp {
  const { form, watcher, radius } = tree;
  const direction = relation === '<=' ? ONE : MINUS_ONE;
  const beyond = form.placements[variable].shift.sub(value).mul(direction);
  if (beyond.gt(radius)) return { status: 'beyond-box', evidence: () => 'it rests on a proximity bound' };

  const text = `${variable}${relation}`;
  const row = currentRow(parent, slackRow(form, oneVariable(variable), rational(value), direction));
  const branched = appendRow(parent, { role: 'cut', text }, true, row);
  if (assumption) tree.prover?.added.set(lastLine(branched).quantity, assumption);
  const end = dualSimplex(branched, watcher);
  if (end.status !== 'optimal') return nodeOf(tree, end);
  // An earlier branch on this side of the variable is now slack, and a deep tree would collect thousands.
  const tableau = dropBasicRows(
    end.tableau,
    ({ label, order }) => label.role === 'cut' && label.text === text && order < parent.nextOrder,
  );
  return nodeOf(tree, { ...end, tableau });
}
