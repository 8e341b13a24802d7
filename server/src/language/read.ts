/** Reads a model in the .ilp language. It never throws: whatever is wrong comes back as diagnostics. */
import type { Reading } from '../model/model';
import type { Diagnostic } from '../protocol';
import { checkNames } from './check/names';
import { checkRows } from './check/rows';
import { checkSlips } from './check/slips';
import { checkStrict } from './check/strict';
import { checkObjectives, checkUntyped } from './check/structure';
import { MAX_OF_A_KIND } from './codes';
import { expand, measure, type Measured } from './expand/expand';
import { outlineIlp, type Outline } from './outline';

export function readIlp(text: string): Reading {
  const outline = outlineIlp(text);
  return finishReading(outline, measure(outline.statements, outline.failed));
}

/** The costly half of reading, for callers that look at the model's size first. */
export function finishReading(outline: Outline, measured: Measured): Reading {
  const expanded = measured.statements && expand(measured.data, measured.statements);
  const faults = [...outline.diagnostics, ...measured.diagnostics, ...(expanded?.diagnostics ?? [])];
  const whole = faults.length === 0 ? expanded : undefined;
  const found = [
    ...faults,
    ...checkObjectives(outline),
    ...checkNames(outline),
    ...checkStrict(outline.statements, whole),
  ];
  // Warnings judge the model, and a model with an error is not yet the one that its writer means.
  const isSound = whole && found.every(({ severity }) => severity !== 'error');
  const warnings = isSound
    ? [
        ...checkUntyped(outline, whole.variables.drafts, whole.model),
        ...checkRows(outline.source, whole.model),
        ...checkSlips(outline, whole),
      ]
    : [];
  return { model: expanded?.model, diagnostics: inOrder([...found, ...warnings]) };
}

function inOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const counts = new Map<string, number>();
  return diagnostics
    .toSorted((a, b) => a.span.start - b.span.start)
    .filter(({ code }) => {
      const count = (counts.get(code) ?? 0) + 1;
      counts.set(code, count);
      return count <= MAX_OF_A_KIND;
    });
}
