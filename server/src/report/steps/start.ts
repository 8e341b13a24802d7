/** The first tableau, and the M row of the all-integer algorithm. */
import {
  inequalityPhrase,
  name,
  num,
  say,
  sumPhrase,
  symbol,
  type Change,
  type MRowStep,
  type Phrase,
  type Result,
  type SetupStep,
  type TableauLayout,
} from '../../protocol';
import { formula, paragraph } from '../blocks';
import { viewTableau } from '../view-tableau';
import { smallestColumn } from './lexicographic';
import { boundAfter, columnName, equationPhrase, rowName, type Wording } from './words';

const M = symbol('M');

export function viewSetup(step: SetupStep, layout: TableauLayout): Wording {
  const objective = rowName(step, 0);
  // Without constraints the last row only says that a variable is itself.
  const example = step.tableau.length > step.columnLabels.length ? step.tableau.length - 1 : 0;
  const reading =
    layout === 'column'
      ? 'Each row gives one variable as its constant plus its entries times the column headings.'
      : 'Each row is an equation, and its basic variable takes the right-hand side as its value.';
  return {
    title: ['The first tableau'],
    tableau: viewTableau(step, {}, layout),
    reasons: [
      paragraph(
        'How to read it',
        say`${reading} The method maximises ${objective} and keeps every other variable non-negative. Each
          inequality has a slack, which says by how much it holds. The row ${rowName(step, example)}, for example,
          reads`,
      ),
      formula(equationPhrase(step, rowName(step, example), step.tableau[example], layout)),
      ...step.changes.map((change, k) =>
        paragraph(k === 0 ? 'Changes to the model' : undefined, changePhrase(change, step)),
      ),
    ],
  };
}

function changePhrase(change: Change, step: SetupStep): Phrase {
  const objective = rowName(step, 0);
  switch (change.kind) {
    case 'negated-objective':
      return say`To minimise the objective, ${objective} is its negative. Bounds and answers are turned back.`;
    case 'scaled-objective':
      return say`The objective is multiplied by ${num(change.factor)} in ${objective}, to make its
        coefficients integers.`;
    case 'objective-constant':
      return say`A constant term of ${num(change.constant)}, which counts any shift of a variable, is left out of
        ${objective} and added back to bounds and answers.`;
    case 'scaled-row':
      return say`${name(change.row)} is multiplied by ${num(change.factor)}, to make its numbers integers.`;
    case 'rounded-bound':
      return say`${name(change.variable)} is an integer, so its bound ${num(change.from)} is rounded to
        ${num(change.to)}.`;
    case 'shifted':
      return say`${name(change.variable)} = ${sumPhrase([['1', name(change.part)], [change.by]])}, so that
        its lower bound becomes ${name(change.part)} ≥ 0.`;
    case 'split':
      return say`${name(change.variable)} has no lower bound, so it is split into two non-negative parts:
        ${name(change.variable)} = ${name(change.plus)} − ${name(change.minus)}.`;
    case 'expanded-circuit':
      return say`The circuit ${name(change.circuit)} is written out as linear constraints.`;
    case 'objective-dropped':
      return say`The LP relaxation is unbounded, so the model is unbounded if it has any point at all. The
        objective is set aside, and this run only looks for a point: ${objective} is minus the sum of the
        variables.`;
  }
}

const M_ORIGINS: Readonly<Record<MRowStep['origin'], string>> = {
  relaxation:
    'is the largest sum of the variables over the LP relaxation, rounded down, so the row removes no integer point.',
  ranges:
    'is at least the largest sum over the LP relaxation, with each split variable counted at its largest ' +
    'size, so the row removes no integer point of the model.',
  proximity:
    'comes from a proximity bound, since the sum of the variables has no limit in the LP relaxation. The row ' +
    'removes feasible points but keeps an optimal one, and the cuts hold only within it.',
  user: 'is your own choice. If it is too small, the row cuts off the optimum.',
};

export function viewMRow(step: MRowStep, result: Result, layout: TableauLayout): Wording {
  return {
    title: say`The ${M} row`,
    tableau: viewTableau(step, { sourceRow: step.pivotRow, pivotColumn: step.pivotColumn }, layout),
    reasons: [
      paragraph(
        'Why this row',
        say`The method needs every variable's column to be lexicographically positive: its first non-zero
          entry must be positive. That is not yet so, and an added row gives a pivot that helps. The row
          ${rowName(step, step.pivotRow)} limits the sum of the variables:`,
      ),
      formula(inequalityPhrase(step.inequality)),
      paragraph('Why this M', say`${M} = ${num(step.m)} ${M_ORIGINS[step.origin]}`),
      paragraph('Why this column', whyMColumn(step, layout)),
      ...boundAfter('the pivot', step, result),
    ],
  };
}

function whyMColumn(step: MRowStep, layout: TableauLayout): Phrase {
  const entering = columnName(step, step.pivotColumn);
  if (step.method === 'fractional') {
    return say`The column of ${entering} is lexicographically negative, and no other row limits it.`;
  }
  const columns = step.columnLabels.slice(1).map((_, j) => j + 1);
  if (columns.length === 1) return say`${entering} has the only column, and the pivot turns its sign.`;
  return say`The column of ${entering} is the lexicographically smallest:
    ${smallestColumn(step, columns, layout).account} The pivot subtracts it from the other variables' columns
    and negates it, which leaves them all lexicographically positive.`;
}
