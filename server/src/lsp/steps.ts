import type { Presentation, StepView, TableauFormat } from '../protocol';
import { tableauAsCells, tableauAsLatex } from '../report/copy-tableau';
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

export async function tableauText(
  run: Run,
  index: number,
  format: TableauFormat,
  presentation: Presentation,
): Promise<string> {
  const { tableau } = await stepView(run, index, presentation);
  if (!tableau) throw refusal('This step has no tableau.');
  return format === 'latex' ? tableauAsLatex(tableau, presentation.numbers) : tableauAsCells(tableau);
}
