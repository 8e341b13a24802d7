import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MAX_ERRORS_SHOWN } from '../../../server/src/formats/problems';
import { readModelText } from '../../../server/src/formats/read';
import { isZero } from '../../../server/src/math/rational';
import type { Model } from '../../../server/src/model/model';
import { solved } from '../../support/solving';
import { FOLDER, mangledSample, SAMPLES, SOUND_SAMPLES } from './samples';
import { applyFix, describeDiagnostics, describeModel } from './support';

const EXPECTED = JSON.parse(readFileSync(join(FOLDER, 'expected.json'), 'utf8'));

describe('the sample files', () => {
  it.each(SAMPLES.filter(({ name }) => name in EXPECTED))('$name', async ({ name, text, reading, model }) => {
    const result = model && (await solved(model, { steps: false })).result;
    const { rule, ...expected } = EXPECTED[name];
    const error = reading.diagnostics.filter(({ severity }) => severity === 'error');
    expect(
      {
        status: result?.status ?? 'refused',
        objective: result?.objective,
        warn: reading.diagnostics.some(({ severity }) => severity === 'warning'),
        line: Number(describeDiagnostics({ diagnostics: error }, text)[0]?.split('@')[1]),
      },
      rule,
    ).toMatchObject(expected);
  });

  it.each(SOUND_SAMPLES.filter(({ format }) => format !== 'tsp'))('$name keeps places', ({ text, model }) => {
    const places = model!.variables.map(({ span }) => text.slice(span.start, span.end));
    expect(places).toEqual(model!.variables.map(({ name }) => name));
    expect(model!.rows.filter(({ span }) => span.end <= span.start)).toEqual([]);
  });

  it.each(SOUND_SAMPLES.filter(({ name }) => /^(cplex|mps)/.test(name) && !name.includes('after')))(
    '$name gets one error wherever it is cut short',
    ({ format, text }) => {
      const lengths = Array.from({ length: text.trimEnd().length }, (_, length) => length);
      const errorsIn = (part: string) =>
        readModelText(format, part).diagnostics.filter(({ severity }) => severity === 'error');
      const parts = lengths.map((length) => text.slice(0, length));
      expect(parts.filter((part) => errorsIn(part).length !== 1)).toEqual([]);
    },
  );
});

function expectInvariants({ objective, variables, rows }: Model): void {
  expect(new Set(variables.map(({ name }) => name)).size).toBe(variables.length);
  expect(new Set(rows.map(({ name }) => name)).size).toBe(rows.length);
  const faulty = [objective, ...rows].filter(
    ({ indices, coefficients }) =>
      new Set(indices).size !== coefficients.length ||
      coefficients.some(isZero) ||
      indices.some((j) => !variables[j]),
  );
  expect(faulty).toEqual([]);
}

describe('mangled text', () => {
  it('gives a sound model or an error, with every place inside the text', () => {
    fc.assert(
      fc.property(mangledSample(), ({ format, text }) => {
        const { model, diagnostics } = readModelText(format, text);
        const errors = diagnostics.filter(({ severity }) => severity === 'error');
        if (model) expectInvariants(model);
        expect(errors.length).toBeGreaterThanOrEqual(model ? 0 : 1);
        expect(errors.length).toBeLessThanOrEqual(MAX_ERRORS_SHOWN);
        const strays = diagnostics.filter(
          ({ span, message }) =>
            !(span.start >= 0 && span.start <= span.end && span.end <= text.length) ||
            /\p{Cc}/u.test(message),
        );
        expect(strays).toEqual([]);
      }),
      { seed: 4, numRuns: 8000 },
    );
  });

  it('gives one warning for a thousand places, and few errors for a thousand mistakes', () => {
    const rows = (row: (k: number) => string) =>
      `max\n x\nst\n${Array.from({ length: 1000 }, (_, k) => row(k)).join('\n')}\nend`;
    const [warning, ...others] = readModelText(
      'lp',
      rows(() => 'x + 1 <= 2'),
    ).diagnostics;
    expect([warning.message, others]).toEqual([expect.stringContaining('999 more places'), []]);
    expect(
      readModelText(
        'lp',
        rows((k) => `x y${k} <= 2`),
      ).diagnostics,
    ).toHaveLength(MAX_ERRORS_SHOWN);
  });
});

describe('a quick fix', () => {
  const MPS = 'ROWS\r\n N o\r\nCOLUMNS\r\n x o 1\r\n';
  it.each([
    ['lp', 'max\n x y\nend', 'max 1 x + 1 y'],
    ['lp', 'max\n x − y\nend', 'max 1 x + -1 y'],
    ['lp', 'max\n x\n c: x <= 1\nend', 'c: 1 x in [-inf, 1]'],
    ['lp', 'max\n x\n', 'max 1 x'],
    ['lp', 'max\n x\nbounds\n x <= 1e25\nend', 'x in [0, inf]'],
    ['lp', 'max\n x + y\ngen\n x,y\nend', 'int y in [0, inf]'],
    ['lp', 'max\n x + bin\ngen\nbin\nx\nend', 'int bin in [0, inf]'],
    ['lp', 'x;', 'max 1 x'],
    ['lp', 'max: x;\nx <= 1', 'x in [0, 1]'],
    ['lp', 'max: x\nc: x <= 1;', 'c: 1 x in [-inf, 1]'],
    ['mps', MPS, 'min 1 x'],
    ['mps', `*SENSE:Maximize\r\n${MPS}ENDATA`, 'max 1 x'],
    ['mps', `${MPS}BOUNDS\n LO b x -1e25\nENDATA`, 'x in [-inf, inf]'],
  ] as const)('mends %s %j', (format, text, line) => {
    const [{ fixes }] = readModelText(format, text).diagnostics;
    const mended = readModelText(format, applyFix(text, fixes![0]));
    expect(mended.diagnostics).toEqual([]);
    expect(describeModel(mended.model!)).toContain(line);
  });
});
