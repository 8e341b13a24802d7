/** The last tableau of a run, and why it is the last. */
import {
  num,
  pointPhrase,
  say,
  type EndStep,
  type Phrase,
  type Result,
  type TableauLayout,
} from '../../protocol';
import { paragraph } from '../blocks';
import { viewTableau } from '../view-tableau';
import { columnName, CONSTANT, rowName, tableauBound, type Wording } from './words';

const TITLES: Readonly<Record<EndStep['reason'], string>> = {
  optimal: 'The last tableau: optimal',
  'no-pivot': 'The last tableau: no point exists',
  'below-least': 'The last tableau: no point exists',
  'relaxation-infeasible': 'The last tableau: the LP relaxation is infeasible',
  unbounded: 'The last tableau: the LP relaxation is unbounded',
  limit: 'The last tableau: unfinished',
};

export function viewEnd(step: EndStep, result: Result, layout: TableauLayout): Wording {
  const doubt = doubtOf(step, result);
  return {
    title: [doubt ? 'The last tableau' : TITLES[step.reason]],
    tableau: viewTableau(step, { sourceRow: step.sourceRow, pivotColumn: step.column }, layout),
    reasons: [
      paragraph('Why the run ends', whyEnded(step, result, layout)),
      ...(doubt ? [paragraph('What it proves', doubt)] : []),
    ],
  };
}

/** A run may settle its tableau and yet not the model. */
function doubtOf({ reason, rowLabels }: EndStep, { status }: Result): string | undefined {
  if (reason === 'limit' || reason === 'unbounded' || status === 'optimal' || status === 'infeasible')
    return undefined;
  if (status === 'unbounded')
    return 'The model has a point and its LP relaxation is unbounded, so it is unbounded too.';
  return rowLabels.some(({ role }) => role === 'm')
    ? 'This holds only within the M row, which may cut off the optimum.'
    : undefined;
}

function whyEnded(step: EndStep, result: Result, layout: TableauLayout): Phrase {
  const { tableau, sourceRow, column, least, bound } = step;
  const objective = rowName(step, 0);
  switch (step.reason) {
    case 'optimal': {
      const value = bound === undefined ? '' : say`, where the objective is ${num(bound)}`;
      const whole = result.variables.some(({ integer }) => integer)
        ? ' and every integer variable has an integer value'
        : '';
      return say`No ${CONSTANT[layout]} below the objective row is negative${whole}, so the point is feasible.
        No variable's entry in the objective row is negative, so nothing can raise ${objective}. The point is
        ${pointPhrase(step.point, result)}${value}.`;
    }
    case 'no-pivot':
    case 'relaxation-infeasible':
      if (sourceRow === undefined) return ['The constraints have no solution even with fractional values.'];
      return say`${rowName(step, sourceRow)} has a negative ${CONSTANT[layout]}, ${num(tableau[sourceRow][0])},
        and no negative entry for a variable. No non-negative values can raise it to 0, so no
        ${step.reason === 'no-pivot' ? 'integer point' : 'point, integer or not,'} satisfies the rows.`;
    case 'below-least':
      return say`The bound on ${objective} has fallen to ${num(tableau[0][0])}. That is below
        ${least === undefined ? '' : say`${num(least)}, `}the least that any point could give, so there is no
        integer point. Without this test the bound could fall for ever.`;
    case 'unbounded':
      return say`${column === undefined ? 'A variable' : columnName(step, column)} raises ${objective}, and its
        column has no positive entry to limit it. The model itself is unbounded only if it also has a point
        with integer values where they are required.`;
    case 'limit': {
      const reached =
        bound === undefined ? '' : say` It has proved that ${tableauBound(bound, step, result)}.`;
      return say`The run reached a limit, or was stopped, before it found the optimum.${reached}`;
    }
  }
}
