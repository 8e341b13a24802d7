import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { readIlp } from '../../../server/src/language/read';
import { conflictMarks, inlayHints } from '../../../server/src/lsp/editor/result-marks';
import { solved } from '../../support/solving';

async function hinted(text: string, lines = [0, 99]) {
  const model = readIlp(text).model!;
  const document = TextDocument.create('untitled:model', 'ilp', 1, text);
  const [start, end] = lines.map((line) => ({ line, character: 0 }));
  const hints = inlayHints(document, (await solved(model)).result, model.objective.span, { start, end });
  return TextDocument.applyEdits(
    document,
    hints.map(({ position, label }) => ({
      range: { start: position, end: position },
      newText: `‹${label}›`,
    })),
  );
}

test.each([
  [
    'max 5x + 8y\nx + y <= 6\n5x + 9y <= 45.5',
    'max 5x‹(x = 0)› + 8y‹(y = 5)›‹optimum = 40›\nx + y <= 6‹slack 1›\n5x + 9y <= 45.5‹slack 1/2›',
  ],
  [
    'var x {1..6} binary\nmax sum {i in 1..6} x[i]\nr {i in 1..5}: x[i] <= i - 1',
    'var x {1..6} binary‹x[2] = 1, x[3] = 1, x[4] = 1, x[5] = 1, and 1 more not 0›\nmax sum {i in 1..6} x[i]‹optimum = 5›\nr {i in 1..5}: x[i] <= i - 1‹no slack in 2 of 5 rows›',
  ],
  ['max x\n2x = 1', 'max x\n2x = 1'],
])('the hints of %j', async (text, expected) => {
  expect(await hinted(text)).toBe(expected);
});

test('only the hints in view are sent', async () => {
  expect(await hinted('max x\n2x <= 3\n3x <= 9', [1, 2])).toBe('max x\n2x <= 3‹slack 1›\n3x <= 9');
});

test.each([
  ['max x\nx + y <= 2\nx - y <= 9\nx + 2y >= 7', ['x + y <= 2', 'x + 2y >= 7']],
  ['max x + y\n0.2 <= y <= 0.8\nx <= 1', ['y']],
  ['max x\nx <= 1', []],
])('the conflict of %j', async (text, expected) => {
  const { result } = await solved(readIlp(text).model!);
  expect(conflictMarks(result).map(({ span }) => text.slice(span.start, span.end))).toEqual(expected);
});
