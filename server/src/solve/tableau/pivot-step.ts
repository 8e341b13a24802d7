/** A simplex pivot as a step. */
import { sign, toText } from '../../math/rational';
import type { PivotStep } from '../../protocol';
import type { Pivot } from './simplex';
import type { StandardForm } from './standard-form';
import { entry, negativeColumns } from './tableau';
import { objectiveOf, stateOf } from './user-terms';

export function pivotStep(form: StandardForm, pivot: Pivot): PivotStep {
  const { phase, row, column, before, after } = pivot;
  const x0 = entry(after, 0, 0);
  return {
    kind: 'pivot',
    phase,
    ...stateOf(form, before),
    pivotRow: row,
    pivotColumn: column,
    entering: before.nonBasic[column - 1].label.text,
    leaving: before.lines[row].quantity.label.text,
    ratios: ratiosOf(pivot),
    value: toText(objectiveOf(form, x0) ?? x0),
  };
}

function ratiosOf({ phase, row, column, before }: Pivot): PivotStep['ratios'] {
  if (phase === 'feasibility') return [];
  if (phase === 'dual') {
    return negativeColumns(before, row).map((index) => ({
      index,
      ratio: toText(entry(before, 0, index).div(entry(before, row, index).neg())),
    }));
  }
  return [...before.lines.keys()]
    .filter((index) => index > 0 && sign(entry(before, index, column)) > 0)
    .map((index) => ({ index, ratio: toText(entry(before, index, 0).div(entry(before, index, column))) }));
}
