import type { Presentation, StepView } from '../protocol';
import { viewStep } from '../report/view-step';
import { readSteps } from '../solve/step-log';
import { refusal } from './jobs';
import { answerOf, type Run } from './runs';

export async function stepView(run: Run, index: number, presentation: Presentation): Promise<StepView> {
  const { result, log } = await answerOf(run);
  const [step] = Number.isInteger(index) && index >= 0 ? readSteps(log, index, index + 1) : [];
  if (!step) throw refusal(`This run has no step at index ${index}.`);
  return viewStep(step, result, presentation);
}
