/** What follows each keystroke: reading the text for its diagnostics. */
import { finishReading } from '../../language/read';
import type { Diagnostic, Span } from '../../protocol';
import type { Analysis } from './analysis';

export interface Checked {
  readonly diagnostics: readonly Diagnostic[];
  readonly objective?: Span;
  /** False where the model was only counted. */
  readonly isComplete: boolean;
}

/** A model with more variables, rows and terms than this is expanded only when the typing pauses. */
const LARGEST_EXPANDED_AT_ONCE = 400_000;

export function check(analysis: Analysis, { isPaused }: { isPaused: boolean }): Checked {
  const [outline, measured] = [analysis.outline(), analysis.measured()];
  analysis.isChecked = true;
  const { variables = 0, rows = 0, terms = 0 } = measured?.size ?? {};
  if (outline && measured?.statements && !isPaused && variables + rows + terms > LARGEST_EXPANDED_AT_ONCE) {
    const { diagnostics } = finishReading(outline, { ...measured, statements: undefined });
    return { diagnostics, isComplete: false };
  }
  const { model, diagnostics } = analysis.read();
  return { diagnostics, objective: model?.objective.span, isComplete: true };
}
