/** Chooses the drawings that go with a step. */
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Exact, KnapsackResult, Result, Step, StepSketch } from '../../../server/src/protocol';
import { useOutlines, usePanel, type ShownStep } from '../context';
import { Chart } from '../figures/chart';
import { filledWith, Knapsack } from '../figures/knapsack';
import { PlanePicture } from '../figures/plane-picture';
import { modelPlaneOf, pointOf, type ModelPlane } from '../geometry/model-plane';
import { indicesOf, type Attempt } from './attempts';

import { pathTo, type TreeNode } from './search-tree';
import { stageOf } from './stage';

interface StepFiguresProps {
  readonly result: Result;
  readonly attempt: Attempt;
  readonly shown: ShownStep;
  readonly node?: TreeNode;
}

function pointAt(step?: Step): readonly Exact[] | undefined {
  if (step?.kind === 'enumeration') return step.optima.at(0);
  return step && 'point' in step ? step.point : undefined;
}

function StepPicture({
  result,
  attempt,
  shown,
  node,
  plane,
}: StepFiguresProps & { plane: ModelPlane }): VNode | null {
  const { run } = usePanel();
  const { index, view } = shown;
  const { step } = view;
  const outlineAt = useOutlines(node ? [] : indicesOf(attempt));
  const stage = useMemo(() => {
    const before = node
      ? pathTo(node)
          .slice(0, -1)
          .map((above) => above.step)
      : indicesOf({ from: attempt.from, to: index }).map(outlineAt);
    return before.every((earlier) => !!earlier) ? stageOf(result, before, step, pointAt(step)) : undefined;
  }, [step, run.pages]);
  if (!stage) return null;
  const next = node || index + 1 >= attempt.to ? undefined : pointAt(run.views.get(index + 1)?.step);
  const noun = node ? 'branch' : step.kind === 'm-row' ? 'M row' : 'cut';
  return (
    <PlanePicture
      name={`step-${index + 1}`}
      {...{ result, plane, stage, noun }}
      next={next && pointOf(next)}
    />
  );
}

/** What is in the knapsack at a greedy step, or in a node's greedy fill, in the order that it went in. */
function amountsAt(step: Step, before: readonly StepSketch[]): (readonly [number, Exact])[] | undefined {
  if (step.kind === 'greedy-order' || step.kind === 'greedy-choice') {
    return [...before, step].flatMap((each) =>
      each.kind === 'greedy-choice' ? [[each.variable, each.count] as const] : [],
    );
  }
  if (step.kind !== 'node' || !step.fill || !step.point) return undefined;
  const { point, fill } = step;
  const free = new Set([...fill.whole, ...(fill.part === undefined ? [] : [fill.part])]);
  return [...[...point.keys()].filter((variable) => !free.has(variable)), ...free].map((variable) => [
    variable,
    point[variable],
  ]);
}

function StepKnapsack({
  result,
  attempt,
  shown,
  knapsack,
}: StepFiguresProps & { knapsack: KnapsackResult }): VNode | null {
  const { run } = usePanel();
  const amounts = amountsAt(shown.view.step, run.sketches.slice(attempt.from, shown.index));
  const compartments = amounts && filledWith(knapsack, result, amounts);
  return compartments ? <Knapsack name={`step-${shown.index + 1}`} {...{ compartments, result }} /> : null;
}

export function StepFigures(props: StepFiguresProps): VNode {
  const { result, attempt, shown } = props;
  const { run } = usePanel();
  const plane = useMemo(() => modelPlaneOf(result), [result]);
  const { kind } = run.sketches[attempt.from];
  const hasPicture = plane && (kind === 'setup' || kind === 'node' || kind === 'enumeration');
  const knapsack = result.classic?.kind === 'knapsack' ? result.classic : undefined;
  return (
    <div class="figures">
      {hasPicture && <StepPicture {...props} plane={plane} />}
      {!hasPicture && knapsack && <StepKnapsack {...props} knapsack={knapsack} />}
      {!hasPicture && <Chart attempt={attempt} index={shown.index} sense={result.goal.sense} />}
    </div>
  );
}
