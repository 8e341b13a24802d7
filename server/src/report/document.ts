/** A report as one stream of parts, which each medium sets in its own way. */
import {
  omittedStepsText,
  say,
  type Block,
  type Phrase,
  type Presentation,
  type Result,
  type Step,
} from '../protocol';
import { paragraph } from './blocks';
import { viewAnswer } from './view-answer';
import { viewModel } from './view-model';
import { viewStep } from './view-step';

/** In a report, a list longer than this leaves out its zeros. */
const LONG_LIST = 200;

export interface Report {
  /** The model's name, such as that of its file. */
  readonly title: string;
  readonly result: Result;
  /** Read once, one at a time, so a long run is never all in memory. */
  readonly steps: Iterable<Step>;
  readonly presentation: Presentation;
}

export type Part = Block | { readonly kind: 'section'; readonly text: Phrase };

/** The model, every step with its reasons, and the answer. */
export function* reportParts({ result, steps, presentation }: Report, longList = LONG_LIST): Generator<Part> {
  yield { kind: 'section', text: ['The model'] };
  yield* viewModel(result);
  if (result.stepCount > 0) yield { kind: 'section', text: ['The steps'] };
  if (result.stepsOmitted > 0) yield paragraph(undefined, omittedStepsText(result.stepsOmitted));
  let number = 0;
  for (const step of steps) {
    const { title, tableau, reasons } = viewStep(step, result, presentation);
    yield { kind: 'heading', text: say`Step ${String(++number)}. ${title}` };
    if (tableau) yield { kind: 'table', table: tableau };
    yield* reasons;
  }
  yield { kind: 'section', text: ['The answer'] };
  yield* viewAnswer(result, presentation.numbers, longList);
}
