/** Both sides of each limit, at its real size. They take too long for the quick loop. */
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readModelBytes, readModelText, type ModelFormat } from '../../server/src/formats/read';
import { MAX_DIGITS } from '../../server/src/math/decimal';
import { MAX_NON_ZEROS, MAX_ROWS, MAX_TEXT_BYTES, MAX_VARIABLES } from '../../server/src/model/limits';
import type { Reading } from '../../server/src/model/model';

const codesOf = ({ diagnostics }: Reading) => diagnostics.map(({ code }) => code);
const joined = (count: number, make: (id: string) => string) =>
  Array.from({ length: count }, (_, k) => make(k.toString(36))).join('');

/** Rows of the same thousand variables, and one more term if asked. */
function denseText(terms: number): string {
  const row = `${joined(1000, (id) => `+x${id}`)}<1\n`;
  return `min\nst\n${row.repeat(Math.floor(terms / 1000))}${'y<1\n'.repeat(terms % 1000)}end`;
}

const tourText = (cities: number) =>
  `DIMENSION: ${cities}\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n${'1 '.repeat((cities * (cities - 1)) / 2)}`;

const LIMITS: [string, ModelFormat, number, (size: number) => string][] = [
  ['too-many-variables', 'lp', MAX_VARIABLES, (n) => `min:${joined(n, (id) => `+x${id}`)};`],
  ['too-many-variables', 'tsp', 1000, tourText],
  ['too-many-rows', 'mps', MAX_ROWS, (n) => `ROWS\n N o\n${joined(n, (id) => ` L r${id}\n`)}COLUMNS\nENDATA`],
  ['too-many-rows', 'lp', MAX_ROWS, (n) => `min\nst\n${'x<1\n'.repeat(n)}end`],
  ['too-many-non-zeros', 'lp', MAX_NON_ZEROS, denseText],
  ['number-too-long', 'lp', MAX_DIGITS, (n) => `min: ${'7'.repeat(n)} x;`],
  ['number-too-long', 'mps', MAX_DIGITS, (n) => `ROWS\n N o\nCOLUMNS\n x o 1D-${n - 1}\nENDATA`],
];

describe('a limit', () => {
  it.each(LIMITS)('%s in .%s is %i', (code, format, limit, textOf) => {
    expect(codesOf(readModelText(format, textOf(limit)))).toEqual([]);
    expect(codesOf(readModelText(format, textOf(limit + 1)))).toEqual([code]);
  });

  it.each([
    ['a.lp', (bytes: Buffer) => bytes],
    ['a.lp.gz', (bytes: Buffer) => gzipSync(bytes, { level: 1 })],
  ])('on the text of %s is 100 MB', (name, pack) => {
    const bytes = Buffer.alloc(MAX_TEXT_BYTES + 1, 'x');
    bytes.write('min: x; //');
    expect(codesOf(readModelBytes(name, pack(bytes.subarray(0, -1))))).toEqual([]);
    expect(codesOf(readModelBytes(name, pack(bytes)))).toEqual(['file-too-large']);
  });

  it('stops an archive that would unpack to 20 GB', () => {
    const member = gzipSync(Buffer.alloc(20 * 2 ** 20, ' '));
    expect(codesOf(readModelBytes('a.mps.gz', Buffer.concat(Array(1000).fill(member))))).toEqual([
      'file-too-large',
    ]);
  });

  it('is not set on the length of a name', () => {
    const name = 'n'.repeat(1_000_000);
    expect(readModelText('lp', `min\n ${name}\nend`).model?.variables[0].name).toHaveLength(name.length);
  });
});
