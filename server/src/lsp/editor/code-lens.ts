/** The Solve lens above the objective, with the model's size and kind. */
import type { CodeLens } from 'vscode-languageserver';
import { recognise } from '../../model/classic/recognise';
import { usableModel, type Model } from '../../model/model';
import { counted } from '../../protocol';
import type { Analysis } from './analysis';

/** It stays while there are errors, or the text would jump a line at every other keystroke. It expands nothing. */
export function codeLenses(analysis: Analysis): CodeLens[] {
  const { reading, document } = analysis;
  const statements = analysis.outline()?.statements;
  const { objective, rows } = reading?.model ?? {};
  const place = statements
    ? (statements.find(({ kind }) => kind === 'objective') ?? statements.at(0))
    : objective && (objective.span ?? rows?.at(0)?.span);
  if (!place) return [];
  const model = reading && usableModel(reading);
  const title = model ? `Solve (${describeModel(model)})` : 'Solve';
  const range = analysis.rangeOf({ start: place.start, end: place.start });
  return [{ range, command: { title, command: 'ilp.solve', arguments: [document.uri] } }];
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
