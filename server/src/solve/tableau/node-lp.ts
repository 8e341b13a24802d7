/** A branch-and-bound node's relaxation, by the dual simplex method from its parent's tableau. */
import { MINUS_ONE, ONE, rational } from '../../math/rational';
import type { Model } from '../../model/model';
import type { Monitor } from '../method';
import { proximityM } from './big-m';
import type { NodeLp, Relaxation, Split } from './relaxation';
import { dualSimplex, solveLp, type SimplexEnd, type SimplexWatcher } from './simplex';
import { oneVariable, searchForm, slackRow, standardForm, type StandardForm } from './standard-form';
import { appendRow, currentRow, dropBasicRows, entry, type Tableau } from './tableau';
import { objectiveOf, pointOf, rayOf } from './user-terms';

interface Tree {
  readonly form: StandardForm;
  readonly watcher: SimplexWatcher;
  /** No variable of some optimal point is further than this from its shift. */
  readonly radius: bigint;
}

export function simplexRelaxation(model: Model, { stopReason }: Monitor): Relaxation {
  let pivots = 0;
  const watcher = { stopReason, onPivot: () => pivots++ };
  const form = standardForm(model, false);
  const size = form.first.lines.length * (form.first.nonBasic.length + 1);
  return { root: solveRoot(form, watcher), size, pivots: () => pivots };
}

function solveRoot(form: StandardForm, watcher: SimplexWatcher): NodeLp {
  const end = solveLp(form.first, watcher);
  if (end.status === 'unbounded') {
    const ray = rayOf(form, end.tableau, end.column);
    return { status: 'unbounded', ray, search: () => solveRoot(searchForm(form), watcher) };
  }
  const radius = end.status === 'optimal' ? proximityM(form, end.tableau) : 0n;
  return nodeOf({ form, watcher, radius }, end);
}

function nodeOf(tree: Tree, end: SimplexEnd): NodeLp {
  if (end.status !== 'optimal') return { status: end.status === 'infeasible' ? 'infeasible' : 'stopped' };
  const { form } = tree;
  const { tableau } = end;
  return {
    status: 'optimal',
    point: pointOf(form, tableau),
    merit: entry(tableau, 0, 0),
    value: objectiveOf(form, entry(tableau, 0, 0)),
    child: (split) => solveChild(tree, tableau, split),
  };
}

function solveChild(tree: Tree, parent: Tableau, { variable, relation, value }: Split): NodeLp {
  const { form, watcher, radius } = tree;
  const direction = relation === '<=' ? ONE : MINUS_ONE;
  const beyond = form.placements[variable].shift.sub(value).mul(direction);
  if (beyond.gt(radius)) return { status: 'beyond-box' };

  const text = `${variable}${relation}`;
  const row = currentRow(parent, slackRow(form, oneVariable(variable), rational(value), direction));
  const end = dualSimplex(appendRow(parent, { role: 'cut', text }, true, row), watcher);
  if (end.status !== 'optimal') return nodeOf(tree, end);
  // An earlier branch on this side of the variable is now slack, and a deep tree would collect thousands.
  const tableau = dropBasicRows(
    end.tableau,
    ({ label, order }) => label.role === 'cut' && label.text === text && order < parent.nextOrder,
  );
  return nodeOf(tree, { ...end, tableau });
}
