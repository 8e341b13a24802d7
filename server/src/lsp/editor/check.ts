/** What follows each keystroke: the diagnostics, and the line for the code lens. */
import { finishReading } from '../../language/read';
import { recognise } from '../../model/classic/recognise';
import { usableModel, type Model } from '../../model/model';
import { counted, type Diagnostic, type Span } from '../../protocol';
import type { Analysis } from './analysis';

export interface Checked {
  readonly diagnostics: readonly Diagnostic[];
  /** Absent where the text holds no model. */
  readonly lens?: { readonly title: string; readonly offset: number };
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
    const span = outline.statements.find(({ kind }) => kind === 'objective') ?? outline.statements[0];
    return { diagnostics, lens: { title: 'Solve', offset: span.start }, isComplete: false };
  }
  const reading = analysis.read();
  const { model, diagnostics } = reading;
  const objective = model?.objective.span;
  const offset = (objective ?? model?.rows[0]?.span)?.start ?? 0;
  // The lens stays while there are errors, or the text would jump a line at every other keystroke.
  const title = model && usableModel(reading) ? `Solve (${describeModel(model)})` : 'Solve';
  const isModel = outline ? outline.statements.length > 0 : model !== undefined;
  return { diagnostics, lens: isModel ? { title, offset } : undefined, objective, isComplete: true };
}

function describeModel(model: Model): string {
  const { variables, rows } = model;
  const integers = variables.filter(({ integer }) => integer).length;
  const size = `${counted(variables.length, 'variable')}, ${counted(rows.length, 'row')}`;
  const classic = recognise(model);
  if (classic?.kind === 'knapsack') return `${classic.zeroOne ? '0/1 ' : ''}knapsack: ${size}`;
  if (classic?.kind === 'assignment') return `assignment: ${size}`;
  if (classic?.kind === 'tour')
    return `tour of ${counted(classic.circuit.nodes.length, 'city', 'cities')}: ${size}`;
  const kind = integers === variables.length ? 'integer' : integers === 0 ? 'linear' : 'mixed-integer';
  return `${kind} program: ${size}`;
}
