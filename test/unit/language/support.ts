import { readIlp } from '../../../server/src/language/read';
import { toText, type Rational } from '../../../server/src/math/rational';
import type { Linear, Model } from '../../../server/src/model/model';
import type { Edit } from '../../../server/src/protocol';

/**
 * A model in one line, in a form that shares nothing with the printer:
 * `max 5x +8y | c1: 1x +1y ..6 | x int 0.., y real ..4`.
 */
export function summary(model: Model) {
  const sides = ({ lower, upper }: { lower: Rational | null; upper: Rational | null }) =>
    `${lower ? toText(lower) : ''}..${upper ? toText(upper) : ''}`;
  const terms = ({ indices, coefficients }: Linear) =>
    indices.map((j, k) => `${toText(coefficients[k])}${model.variables[j].name}`).join(' ') || '0';
  const { objective } = model;
  const constant = objective.constant.equals(0n) ? '' : ` const ${toText(objective.constant)}`;
  return [
    objective.span
      ? `${objective.sense} ${objective.name ? `${objective.name}= ` : ''}${terms(objective)}${constant}`
      : 'none',
    ...model.rows.map((row) => `${row.name}: ${terms(row)} ${sides(row)}`),
    ...model.circuits.map(
      ({ name, nodes, arcs }) => `${name}: circuit ${nodes.join('>')} ${arcs.length} arcs`,
    ),
    model.variables.map((each) => `${each.name} ${each.integer ? 'int' : 'real'} ${sides(each)}`).join(', '),
  ].join(' | ');
}

/** The model's summary, or its errors. */
export function read(text: string) {
  const { model, diagnostics } = readIlp(text);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return errors.length > 0
    ? errors.map(({ code, message }) => `${code}: ${message}`).join('\n')
    : summary(model!);
}

export function applyEdits(text: string, edits: readonly Edit[]) {
  return edits
    .toSorted((a, b) => b.span.start - a.span.start || b.span.end - a.span.end)
    .reduce(
      (result, { span, text: added }) => result.slice(0, span.start) + added + result.slice(span.end),
      text,
    );
}
