import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readIlp } from '../../../server/src/language/read';
import { usableModel } from '../../../server/src/model/model';
import { mangledText } from './mangled';

test('mangled text gives diagnostics within the text, or a model that keeps its invariants', () => {
  const property = fc.property(mangledText, (text) => {
    const reading = readIlp(text);
    const spans = reading.diagnostics.flatMap(({ span, fixes = [] }) => [
      span,
      ...fixes.flatMap(({ edits }) => edits.map((edit) => edit.span)),
    ]);
    expect(spans.filter(({ start, end }) => !(0 <= start && start <= end && end <= text.length))).toEqual([]);
    const model = usableModel(reading);
    if (!model) return;
    const areDistinct = (items: readonly unknown[]) => new Set(items).size === items.length;
    expect([model.variables, model.rows].every((items) => areDistinct(items.map(({ name }) => name)))).toBe(
      true,
    );
    for (const { indices, coefficients } of [model.objective, ...model.rows]) {
      expect(
        areDistinct(indices) &&
          indices.every((j) => j < model.variables.length) &&
          !coefficients.some((a) => a.equals(0n)),
      ).toBe(true);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
