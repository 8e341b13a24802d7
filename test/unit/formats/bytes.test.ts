import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { decodeBytes } from '../../../server/src/formats/bytes/decode';
import { formatOfFileName, readModelBytes } from '../../../server/src/formats/read';
import { SAMPLES, SOUND_SAMPLES } from './samples';
import { describeModel } from './support';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');

/** The bytes of a text in a single-byte code page, by looking each character up in its decoder. */
function inCodePage(text: string, page: string): Buffer {
  const table = new TextDecoder(page).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Buffer.from([...text].map((character) => table.indexOf(character)));
}

const SAVED_AS: Record<string, (text: string) => Buffer> = {
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE': (text) => utf16(`\uFEFF${text}`),
  'UTF-16BE': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16LE with no mark': (text) => utf16(text),
  'UTF-16BE with no mark': (text) => utf16(text).swap16(),
  CRLF: (text) => Buffer.from(text.replace(/\r?\n/g, '\r\n')),
  CR: (text) => Buffer.from(text.replace(/\r?\n/g, '\r')),
  'no last line end': (text) => Buffer.from(text.trimEnd()),
  'blank lines and trailing spaces': (text) => Buffer.from(text.replace(/\r?\n/g, ' \t\n\n')),
  'no-break spaces': (text) => Buffer.from(text.replace(/ /g, '\u00A0')),
  "DOS's Ctrl+Z": (text) => Buffer.from(`${text}\x1A`),
  'gzipped UTF-16': (text) => gzipSync(utf16(`\uFEFF${text}`)),
};

describe('a file gives the same model when saved as', () => {
  const samples = [...SOUND_SAMPLES, { name: 'a.ilp', text: 'max 2x + y\nx + y <= 4\n' }];
  it.each(Object.entries(SAVED_AS))('%s', (_, save) => {
    for (const { name, text } of samples) {
      const plainName = name.replace(/\.gz$/, '');
      const [clean, saved] = [
        readModelBytes(plainName, Buffer.from(text)),
        readModelBytes(plainName.toUpperCase(), save(text)),
      ];
      expect(
        saved.diagnostics.map(({ code }) => code),
        name,
      ).toEqual(clean.diagnostics.map(({ code }) => code));
      expect(describeModel(saved.model!), name).toEqual(describeModel(clean.model!));
    }
  });
});

describe('legacy text', () => {
  it.each([
    ['windows-1251', 'максимизировать 3x1 + 2x2\nx1, x2 – целые'],
    ['windows-1251', 'max 3х1 + 2х2'],
    ['windows-1251', 'max ценаA + ч'],
    ['latin1', 'max café + größe + 3×x ÷ 2 # à côté'],
    ['latin1', '\\ENCODING=ISO-8859-1\nmax é + ñ'],
  ])('in %s: %s', (page, text) => {
    expect(decodeBytes(inCodePage(text, page))).toBe(text);
  });

  it("has Windows-1252's dash and quotes", () => {
    expect(decodeBytes(Buffer.from('x \x96 y # \x93\x80\x94', 'latin1'))).toBe('x – y # “€”');
  });

  it('is not what Russian in UTF-16 with no mark is taken for', () => {
    const text = 'максимизировать прибыль\n';
    expect(decodeBytes(utf16(text))).toBe(text);
  });
});

describe('the format', () => {
  it.each([
    ['a.ilp', 'ilp'],
    ['/x.mps/A.LP', 'lp'],
    ['a.b.Mps.GZ', 'mps'],
    ['file:///a.atsp', 'tsp'],
    ['a.gz', undefined],
    ['lp', undefined],
    ['a.lp.txt', undefined],
  ])('of %s is %s', (name, format) => {
    expect(formatOfFileName(name)).toBe(format);
  });
});

describe('one line is all that is said of', () => {
  const bytesOf = (name: string) => SAMPLES.find((sample) => sample.name === name)!.bytes;
  const [mps, lp, tsp] = ['mps-from-glpk.mps', 'cplex-from-glpk.lp', 'square.tsp'].map(bytesOf);
  const noise = Buffer.from(Array.from({ length: 2000 }, (_, k) => 1 + ((k * k * 31 + k) % 255)));
  it.each([
    ['an unknown extension', 'a.txt', lp, 'unknown-extension'],
    ['an empty file', 'a.lp', Buffer.alloc(0), 'empty-file'],
    ['a mark and white space', 'a.ilp', Buffer.from('\uFEFF \r\n'), 'empty-file'],
    ['an empty archive', 'a.mps.gz', gzipSync(''), 'empty-file'],
    ['noise', 'a.mps', noise, 'binary-file'],
    ['zeros', 'a.tsp', Buffer.alloc(100), 'binary-file'],
    ['a word processor document', 'a.ilp', Buffer.from('PK\x03\x04word'), 'binary-file'],
    ['rich text', 'a.lp', Buffer.from('{\\rtf1 max: x;}'), 'binary-file'],
    ['half an archive', 'a.mps.gz', gzipSync(mps).subarray(0, 100), 'damaged-gzip'],
    ['a damaged archive', 'a.mps.gz', gzipSync(mps).fill(7, 40, 50), 'damaged-gzip'],
    ['half a character', 'a.lp', utf16('\uFEFFmax: x;').subarray(0, -1), 'cut-short'],
    ['no archive', 'a.mps.gz', mps, 'wrong-extension'],
    ['MPS as .lp', 'a.lp', mps, 'wrong-extension'],
    ['MPS as .ilp', 'a.ilp', mps, 'wrong-extension'],
    ['LP as .mps', 'a.mps', lp, 'wrong-extension'],
    ['LP as .ilp', 'a.ilp', lp, 'wrong-extension'],
    ['TSPLIB as .mps', 'a.mps', tsp, 'wrong-extension'],
    ['MPS as .tsp', 'a.tsp', mps, 'wrong-extension'],
  ])('%s', (_, name, bytes, code) => {
    expect(readModelBytes(name, bytes)).toEqual({
      text: expect.any(String),
      diagnostics: [expect.objectContaining({ severity: 'error', code })],
    });
  });
});
