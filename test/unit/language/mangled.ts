import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';

export const SAMPLES = ['test/cases/typed', 'test/cases/indexed', 'examples'].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.ilp'))
    .map((name) => readFileSync(`${folder}/${name}`, 'utf8'))
    .filter((text) => !text.includes('\ufffd')),
);

const PIECES = [
  ...'()[]{},;:.+-*/^<>="\'#\\ \n\r\t∈→…₁\ud83d'.split(''),
  ...'.. ... /* */ <= >= -> 0 1 2,5 1e3 (2) 2) x y i n Z inf sum set param var int free and or not in max end s.t. circuit( mod by card( are - целые'
    .split(' ')
    .flatMap((word) => [word, ` ${word} `]),
];

/** A sample with a few pieces inserted, and a few stretches cut out. */
export const mangledText = fc
  .tuple(
    fc.constantFrom(...SAMPLES),
    fc.array(
      fc.tuple(
        fc.noBias(fc.nat(1000)),
        fc.constantFrom(0, 0, 0, 1, 2, 7),
        fc.constantFrom('', '', ' ', ...PIECES),
      ),
      { minLength: 1, maxLength: 4 },
    ),
  )
  .map(([sample, changes]) =>
    changes.reduce((text, [place, length, piece]) => {
      const at = Math.floor((text.length * place) / 1000);
      return text.slice(0, at) + piece + text.slice(at + length);
    }, sample),
  );
