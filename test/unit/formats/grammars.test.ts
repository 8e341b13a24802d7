import { describe, expect, it } from 'vitest';
import { outlineLp } from '../../../server/src/formats/lp/outline';
import { scopedTokens } from '../../support/grammar';
import { SOUND_SAMPLES } from './samples';

const CPLEX =
  '\\ a; b\nMaximize\n z: 2e1 x(1,2) - bin\nSubject To\n end: x >= -inf\nBounds\n y free\nGenerals\nSOS\nEnd';
const LP_SOLVE = '/* Subject\nTo\n*/ max: 3x;\nc1: x[1] <= 1e30; // why\nint x, End;\nsec y;';
const MPS =
  "* note\nNAME a b\nOBJSENSE\n MAX\nROWS\n N RHS\nCOLUMNS\n m 'MARKER' 'INTORG'\n x1 RHS 1.5D+01 $ why\nBOUNDS\n UP b x1 Inf\nQUADOBJ\nENDATA";
const TSPLIB = 'NAME: a\nCOMMENT : 5 cities\nTYPE : TSP\nNODE_COORD_SECTION\n1 -2.5e3 0\nEOF';

describe('the grammars', () => {
  it.each([
    [
      'lp',
      CPLEX,
      {
        '\\ a; b': 'comment',
        Maximize: 'keyword.control',
        z: 'entity.name',
        '2e1': 'constant.numeric',
        'x(1,2)': 'variable',
        bin: 'variable',
        'Subject To': 'keyword.control',
        end: 'entity.name',
        '>=': 'keyword.operator',
        inf: 'constant.language',
        Bounds: 'keyword.control',
        free: 'storage',
        Generals: 'storage.type',
        SOS: 'keyword.other.unsupported',
        End: 'keyword.control',
      },
    ],
    [
      'lp',
      LP_SOLVE,
      {
        To: 'comment',
        max: 'keyword.control',
        '3': 'constant.numeric',
        c1: 'entity.name',
        'x[1]': 'variable',
        '// why': 'comment',
        int: 'storage.type',
        End: 'variable',
        sec: 'keyword.other.unsupported',
      },
    ],
    ['lp', '3 x;\nint x;', { '3': 'constant.numeric', int: 'storage.type' }],
    [
      'mps',
      MPS,
      {
        '* note': 'comment',
        'a b': 'string',
        MAX: 'keyword.control',
        ROWS: 'keyword.control',
        N: 'storage.type',
        RHS: 'entity.name',
        "'INTORG'": 'keyword.other',
        x1: 'variable',
        '1.5D+01': 'constant.numeric',
        '$ why': 'comment',
        UP: 'storage.type',
        Inf: 'constant.language',
        QUADOBJ: 'keyword.other.unsupported',
        ENDATA: 'keyword.control',
      },
    ],
    [
      'tsplib',
      TSPLIB,
      {
        NAME: 'keyword.other',
        '5 cities': 'comment',
        TSP: 'support.constant',
        NODE_COORD_SECTION: 'keyword.control',
        '-2.5e3': 'constant.numeric',
        EOF: 'keyword.control',
      },
    ],
  ])('%s: %j', async (language, text, expected) => {
    const tokens = await scopedTokens(language, text);
    const found = Object.entries(expected).map(([word, scope]) => [
      word,
      tokens.find(([token]) => token === word)?.[1].slice(0, scope.length),
    ]);
    expect(Object.fromEntries(found)).toEqual(expected);
  });

  it.each(['% colours\ncol(r;g).', 'edge(1,2).\nmax(3).', 'a :- b,\n  c.'])(
    'leave the logic program %j plain',
    async (text) => {
      expect(await scopedTokens('lp', text)).toEqual([]);
    },
  );

  // The colours do not follow Gurobi's rule for hyphens, nor what a file has made of its keywords.
  it.each(SOUND_SAMPLES.filter(({ name, format }) => format === 'lp' && !/hyphens|keywords/.test(name)))(
    'find the same variables as the reader in $name',
    async ({ text }) => {
      const coloured = (await scopedTokens('lp', text.replaceAll('\r', ''))).filter(([, scope]) =>
        scope.startsWith('variable'),
      );
      const read = outlineLp(text).names.filter(({ kind }) => kind === 'variable');
      expect(coloured.map(([word]) => word)).toEqual(read.map(({ name }) => name));
    },
  );
});
