/** What the steps so far have added to the picture of a model with two variables. */
import type { Result, StepOutline } from '../../../server/src/protocol';
import { pointOf } from '../geometry/model-plane';
import type { Restriction, Stage } from '../geometry/scene';
import { branchPhrase, plainText } from '../text/words';

function restrictionOf(step: StepOutline, result: Result): Restriction | undefined {
  if (step.kind === 'm-row') return { name: 'M', inequality: step.inequality };
  if (step.kind === 'cut')
    return { name: 'name' in step ? step.name : `cut ${step.number}`, inequality: step.inequality };
  if (step.kind !== 'node' || !step.branch) return undefined;
  const { variable, relation, value } = step.branch;
  return {
    name: plainText(branchPhrase(step.branch, result)),
    inequality: { coefficients: { [result.variables[variable].name]: '1' }, relation, rhs: value },
  };
}

/** `before` holds an attempt's earlier steps, or the nodes above this one. */
export function stageOf(
  result: Result,
  before: readonly StepOutline[],
  step: StepOutline | undefined,
  point: readonly string[] | undefined,
): Stage {
  const first = before.at(0) ?? step;
  const changes = first?.kind === 'setup' ? first.changes : [];
  return {
    changes,
    earlier: before.flatMap((earlier) => restrictionOf(earlier, result) ?? []),
    current: step && restrictionOf(step, result),
    point: point && pointOf(point),
    withoutObjective:
      changes.some(({ kind }) => kind === 'objective-dropped') ||
      (first?.kind === 'node' && first.lpValue === undefined),
  };
}
