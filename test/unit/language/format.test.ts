import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatIlp } from '../../../server/src/language/format';
import { tokenize } from '../../../server/src/language/lexer';
import { readIlp } from '../../../server/src/language/read';
import { mangledText } from './mangled';
import { summary } from './support';

test.each([
  [
    '  max   5x+8y\nsubject to\nx+y<=6\n\n\n\n-5x -9y>=-45  \n   int x ,y',
    'max 5x + 8y\nsubject to\n  x + y <= 6\n\n  -5x - 9y >= -45\nint x, y\n',
  ],
  [
    'max 5x\n+8y\ns.t.\n# wood\nwood :x+\ny≤6   # m²\n2,5x<=7    (2)',
    'max 5x\n  + 8y\ns.t.\n  # wood\n  wood: x +\n    y ≤ 6   # m²\n  2,5x <= 7    (2)\n',
  ],
  ['param d{S,S}=[\n[ 1,20],\n      [30,  -4] ,\n  ]', 'param d {S, S} = [\n  [ 1, 20],\n  [30,  -4],\n]\n'],
  [
    'r{ i in 1..n:i!=j }:sum{t in T}2*s[t-1,i]>= - 3',
    'r {i in 1..n: i != j}: sum {t in T} 2*s[t-1,i] >= -3\n',
  ],
  ['F=5x->max;1) - x+y<=6;x,y∈Z+', 'F = 5x -> max; 1) -x + y <= 6; x, y ∈ Z+\n'],
  ['max x\r\nx  +*  y<=\r\nint   x', 'max x\r\nx  +*  y<=\r\nint x\r\n'],
  ['max  x\n(2)-x+y<=6', 'max x\n(2)-x + y <= 6\n'],
  ['', ''],
])('%j', (text, expected) => {
  expect(formatIlp(text)).toBe(expected);
});

test('it keeps every token and comment, the model and the diagnostics, and changes nothing the second time', () => {
  const meaning = (text: string) => {
    const { model, diagnostics } = readIlp(text);
    return [
      tokenize(text).map((token) => token.text.trimEnd()),
      model && summary(model),
      model?.boundPlaces,
      diagnostics.map(({ code }) => code),
    ];
  };
  const property = fc.property(mangledText, (text) => {
    const formatted = formatIlp(text);
    expect(meaning(formatted)).toEqual(meaning(text));
    expect(formatIlp(formatted)).toBe(formatted);
  });
  fc.assert(property, { seed: 2, numRuns: 500 });
});
