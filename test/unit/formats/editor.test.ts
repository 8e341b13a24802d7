import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatLp } from '../../../server/src/formats/lp/format';
import { isLpName, outlineLp } from '../../../server/src/formats/lp/outline';
import type { Span } from '../../../server/src/protocol';
import { mangledSample, SOUND_SAMPLES } from './samples';
import { outcomeOf } from './support';

const LP_SAMPLES = SOUND_SAMPLES.filter(({ format }) => format === 'lp');

function outlineInWords(text: string) {
  const { dialect, names, keywords, sections, comments } = outlineLp(text);
  const at = ({ start, end }: Span) => text.slice(start, end);
  return {
    dialect,
    names: names.map(({ kind, span }) => `${kind} ${at(span)}`),
    keywords: keywords.map(({ span }) => at(span)),
    sections: sections.map(({ title, span }) => [title, at(span)]),
    comments: comments.map(at),
  };
}

describe('the outline', () => {
  it('of CPLEX LP, past an error', () => {
    expect(
      outlineInWords(
        '\\ a\r\nMax\n z: x\nSubject To\n c: 1 <= x \\ b\n <= 2\n d: x y + w <= 1\nBounds\n y free\nEnd',
      ),
    ).toEqual({
      dialect: 'cplex',
      names: [
        'objective z',
        'variable x',
        'row c',
        'variable x',
        'row d',
        ...['x', 'y', 'w', 'y'].map((name) => `variable ${name}`),
      ],
      keywords: ['Max', 'Subject To', 'Bounds', 'free', 'End'],
      sections: [
        ['Max', 'Max\n z: x'],
        ['Subject To', 'Subject To\n c: 1 <= x \\ b\n <= 2\n d: x y + w <= 1'],
        ['Bounds', 'Bounds\n y free'],
        ['End', 'End'],
      ],
      comments: ['\\ a', '\\ b'],
    });
  });

  it("of lp_solve's LP", () => {
    expect(outlineInWords('/* a */ max: x;\nc: x <= 1; // b\nc: >= 0;\nint x;')).toEqual({
      dialect: 'lp-solve',
      names: ['variable x', 'row c', 'variable x', 'row c', 'variable x'],
      keywords: ['max', 'int'],
      sections: [
        ['Objective', 'max: x;'],
        ['Constraints', 'c: x <= 1; // b\nc: >= 0;'],
        ['int', 'int x;'],
      ],
      comments: ['/* a */', '// b'],
    });
  });

  it('of a logic program is empty', () => {
    expect(outlineInWords('a; b.\nc :- a.')).toEqual({
      dialect: undefined,
      names: [],
      keywords: [],
      sections: [],
      comments: [],
    });
  });
});

describe('a new name', () => {
  it.each([
    [
      'cplex',
      ['x', 'x[1,2]', 'цена', 'e1'],
      ['', '2x', 'a b', 'a-b', 'End', 'st', 'INF', '[x', 'a\\b', 'a;'],
    ],
    ['lp-solve', ['x', '_a.b', 'End'], ['', '2x', 'a,b', 'int', 'inf', 'x^2', 'a//b']],
  ] as const)('in %s', (dialect, good, bad) => {
    expect([...good, ...bad].filter((word) => isLpName(dialect, word))).toEqual(good);
  });
});

describe('the formatter', () => {
  it.each([
    [
      '\n\n  Maximize   \\ why\nz:3x+-2y\n-z\n\n\n\n  st\n  \\ rows\nc :-x<=- 4\nbounds\n-1<=x\nend',
      'Maximize \\ why\n z: 3 x + -2 y\n   - z\n\nst\n \\ rows\n c: -x <= -4\nbounds\n -1 <= x\nend\n',
    ],
    [
      'max :3x+2*y ;\r\n  c:x/* a\r\n b */+y\r\n<=4;\r\nint x ,y;',
      'max: 3 x + 2 * y;\r\nc: x /* a\r\n b */ + y\r\n    <= 4;\r\nint x, y;\r\n',
    ],
  ])('lays out %j', (text, formatted) => {
    expect(formatLp(text)).toBe(formatted);
  });

  it('leaves a file with errors alone', () => {
    expect(formatLp('max\n x y\nend')).toBeUndefined();
  });

  it.each(LP_SAMPLES)('formats $name', ({ text }) => {
    expect(formatLp(text)).toBeDefined();
  });

  it('changes only white space, never the model, and nothing the second time', () => {
    let formattedCount = 0;
    fc.assert(
      fc.property(mangledSample(LP_SAMPLES), ({ text }) => {
        const formatted = formatLp(text);
        if (formatted === undefined) return;
        formattedCount++;
        expect(formatted.replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
        expect(outcomeOf('lp', formatted).lines).toEqual(outcomeOf('lp', text).lines);
        expect(formatLp(formatted)).toBe(formatted);
      }),
      { seed: 8, numRuns: 2000 },
    );
    expect(formattedCount).toBeGreaterThan(150);
  });
});
