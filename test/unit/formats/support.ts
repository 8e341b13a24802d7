import { expect } from 'vitest';
import { readModelText, type ModelFormat } from '../../../server/src/formats/read';
import { toText } from '../../../server/src/math/rational';
import type { Linear, Model, Reading, Sides } from '../../../server/src/model/model';
import type { Fix } from '../../../server/src/protocol';

const interval = ({ lower, upper }: Sides) =>
  `[${lower ? toText(lower) : '-inf'}, ${upper ? toText(upper) : 'inf'}]`;

/** A model as lines to compare: `max 3 x + 7`, `c1: 1 x in [-inf, 4]`, `int x in [0, inf]`. */
export function describeModel(model: Model): string[] {
  const terms = ({ indices, coefficients }: Linear) =>
    indices.map((j, k) => `${toText(coefficients[k])} ${model.variables[j].name}`);
  const { objective } = model;
  const constant = toText(objective.constant);
  return [
    `${objective.sense} ${[...terms(objective), ...(constant === '0' ? [] : [constant])].join(' + ') || '0'}`,
    ...model.rows.map((row) => `${row.name}: ${terms(row).join(' + ') || '0'} in ${interval(row)}`),
    ...model.variables.map((each) => `${each.integer ? 'int ' : ''}${each.name} in ${interval(each)}`),
  ];
}

/** Each diagnostic as `code@line`. */
export function describeDiagnostics({ diagnostics }: Reading, text: string): string[] {
  return diagnostics.map(({ code, span }) => `${code}@${text.slice(0, span.start).split('\n').length}`);
}

/** The lines of the model, if there is one, and the diagnostics. */
export function outcomeOf(format: ModelFormat, text: string) {
  const reading = readModelText(format, text);
  return {
    lines: reading.model ? describeModel(reading.model) : [],
    diagnostics: describeDiagnostics(reading, text),
  };
}

export function applyFix(text: string, { edits }: Fix): string {
  return edits
    .toSorted((a, b) => b.span.start - a.span.start)
    .reduce(
      (result, edit) => result.slice(0, edit.span.start) + edit.text + result.slice(edit.span.end),
      text,
    );
}

/** A rule, a text, lines that its model must hold, and exactly its diagnostics. */
export type Case = [rule: string, text: string, lines: string[], diagnostics?: string[]];

export function checkCase(format: ModelFormat, [, text, lines, diagnostics]: Case): void {
  expect(outcomeOf(format, text)).toEqual({
    lines: expect.arrayContaining(lines),
    diagnostics: diagnostics ?? [],
  });
}
