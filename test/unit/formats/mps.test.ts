import { describe, it } from 'vitest';
import { checkCase, type Case } from './support';

/** `|` stands for a line break. The extra sections start on line 7. */
const file = (text: string) => text.replaceAll('|', '\n');
const base = (extra: string) => file(`ROWS| N obj| L r|COLUMNS| x obj 1 r 2| y r 3|${extra}|ENDATA`);
const marked = (extra: string) =>
  file(`ROWS| N obj|COLUMNS| m 'MARKER' 'INTORG'| x obj 1| m 'MARKER' 'INTEND'| y obj 1|${extra}|ENDATA`);
const ranged = (type: string, range: string) =>
  file(`ROWS| ${type} r|COLUMNS| x r 1|RHS| b r 10|RANGES| s r ${range}|ENDATA`);
const fixed = (columns: string, extra = '') =>
  file(`ROWS| N  NET COST| L  LINE 1|COLUMNS|${columns}|${extra}|ENDATA`);

const CASES: Case[] = [
  ['defaults', base(''), ['min 1 x', 'r: 2 x + 3 y in [-inf, 0]', 'x in [0, inf]']],
  ['keywords in any case', file('rows| n o| g R| g r|columns| x R 1 r 2|endata'), ['R: 1 x in [0, inf]']],
  ['comments and blank lines', base('* RHS||RHS|*| b r 4'), ['r: 2 x + 3 y in [-inf, 4]']],
  ['$ ends a line', base(' z r 1 $ obj 5| w $ none|RHS| r 4 $ a b'), ['min 1 x', 'w in [0, inf]']],
  ['$ starts a declared row', file('ROWS| L $r|COLUMNS| x $r 2|RHS| $r 3|ENDATA'), ['$r: 2 x in [-inf, 3]']],
  ['exact numbers', base(' z obj 0.333333 r 1.5D+01'), ['min 1 x + 333333/1000000 z']],
  [
    'number spellings',
    base(' a obj .5| b obj 5.| c obj 1.e-1| d obj +3| e obj -0'),
    ['min 1 x + 1/2 a + 5 b + 1/10 c + 3 d'],
  ],
  ['a huge coefficient is finite', base(' z obj 1e30'), [`min 1 x + 1${'0'.repeat(30)} z`]],
  ['OBJSENSE on its line', `OBJSENSE MAX\n${base('')}`, ['max 1 x']],
  ['OBJSENSE on the next', `OBJSENSE\n  maximize\nNAME a b\n${base('')}`, ['max 1 x']],
  ['OBJSENSE with its word in column 1', `OBJSENSE\nMAX\n${base('')}`, ['max 1 x']],
  ['OBJSENSE with another word', `OBJSENSE\n UP\n${base('')}`, [], ['unexpected-text@2']],
  ["PuLP's comment", `*SENSE:Maximize\n${base('')}`, ['max 1 x'], ['sense-in-comment@1']],
  ["PuLP's comment, minimising", `*SENSE:Minimize\n${base('')}`, ['min 1 x']],
  ['OBJSENSE beats the comment', `*SENSE:Maximize\nOBJSENSE MIN\n${base('')}`, ['min 1 x']],
  ['the comment counts on line 1 only', `*\n*SENSE:Maximize\n${base('')}`, ['min 1 x']],
  ['no N row', file('ROWS| E r|COLUMNS| x r 1|ENDATA'), ['min 0', 'r: 1 x in [0, 0]']],
  [
    'a second N row',
    file('ROWS| N a| N b|COLUMNS| x b 1| y a 2|RHS| s b 5|ENDATA'),
    ['min 2 y', 'x in [0, inf]'],
  ],
  [
    'OBJNAME, second',
    file('OBJNAME| b|ROWS| N a| N b|COLUMNS| x a 1 b 2|ENDATA'),
    ['min 2 x'],
    ['objective-not-first@2'],
  ],
  ['OBJNAME, first', `OBJNAME obj\n${base('')}`, ['min 1 x']],
  ['OBJNAME, no N row', `OBJNAME r\n${base('')}`, [], ['unknown-row@1']],
  [
    'lazy rows and cuts',
    file('ROWS|LAZYCONS| L2 a|USERCUTS| G b|COLUMNS| x a 1 b 1|ENDATA'),
    ['a: 1 x in [-inf, 0]', 'b: 1 x in [0, inf]'],
  ],
  ['a repeated entry', base(' y r 4'), ['r: 2 x + 7 y in [-inf, 0]'], ['repeated-entry@7']],
  ['a column that comes back', base(' x r -2'), ['r: 3 y in [-inf, 0]'], ['repeated-entry@7']],
  ['three pairs', base(' z r 1 obj 1 r 1'), [], ['unexpected-text@7']],
  ['an unknown row, once', base(' z q 1| w q 1'), [], ['unknown-row@7']],
  ['an unknown row in RHS', base('RHS| b q 1'), [], ['unknown-row@8']],
  ['an unknown row in an ignored set', base('RANGES| a r 1| b q 1'), [], ['several-sets@9', 'unknown-row@9']],
  ['a row declared twice', file('ROWS| L r| G r|COLUMNS|ENDATA'), [], ['given-twice@3']],
  ['two right-hand sides', base('RHS| b r 1| b r 2'), [], ['given-twice@9']],
  ['the objective constant', base('RHS| b obj -10'), ['min 1 x + 10'], ['objective-constant@8']],
  ['a zero objective constant', base('RHS| b obj 0'), ['min 1 x']],
  ['several RHS sets', base('RHS| a r 1| b r 2'), ['r: 2 x + 3 y in [-inf, 1]'], ['several-sets@9']],
  ['several BOUNDS sets', base('BOUNDS| UP a x 1| UP b y 2'), ['y in [0, inf]'], ['several-sets@9']],
  ['no set names', base('RHS| r 4|BOUNDS| UP x 3| MI x| BV y 1'), ['x in [-inf, 3]', 'int y in [0, 1]']],
  ['a range on L', ranged('L', '-3'), ['r: 1 x in [7, 10]']],
  ['a range on G', ranged('G', '-3'), ['r: 1 x in [10, 13]']],
  ['a positive range on E', ranged('E', '3'), ['r: 1 x in [10, 13]']],
  ['a negative range on E', ranged('E', '-3'), ['r: 1 x in [7, 10]']],
  ['a zero range', ranged('L', '0'), ['r: 1 x in [10, 10]']],
  ['an infinite range', ranged('E', '-1e30'), ['r: 1 x in [-inf, 10]']],
  ['an infinite right-hand side', base('RHS| b r Infinity'), ['r: 2 x + 3 y in [-inf, inf]']],
  ['1e20 and 1e30', base('BOUNDS| LO b x -1e20| UP b x 2E+31'), ['x in [-inf, inf]']],
  ['1e25 is finite', base('BOUNDS| UP b x 1e25'), [`x in [0, 1${'0'.repeat(25)}]`], ['huge-finite-value@8']],
  [
    'no exponent, so finite',
    base(`BOUNDS| UP b x 1${'0'.repeat(20)}`),
    [`x in [0, 1${'0'.repeat(20)}]`],
    ['huge-finite-value@8'],
  ],
  ['a marked column is binary', marked(''), ['int x in [0, 1]', 'y in [0, inf]'], ['marker-is-binary@5']],
  ['any entry ends that', marked('BOUNDS| LO b x 0'), ['int x in [0, inf]']],
  ['MI on a marked column', marked('BOUNDS| MI b x'), ['int x in [-inf, inf]']],
  ['FX, LI and UI', base('BOUNDS| FX b x -2| LI b y 1| UI b y 4'), ['x in [-2, -2]', 'int y in [1, 4]']],
  [
    'MI keeps the upper bound',
    base('BOUNDS| UP b x 4| MI b x 7| FR b y 1'),
    ['x in [-inf, 4]', 'y in [-inf, inf]'],
  ],
  ['a column only in BOUNDS', base('BOUNDS| BV b z'), ['int z in [0, 1]']],
  ['a replaced bound', base('BOUNDS| UP b x 4| PL b x'), ['x in [0, inf]'], ['bound-replaced@9']],
  ['a bound said twice', base('BOUNDS| BV b x| UP b x 1'), ['int x in [0, 1]']],
  ['a negative upper bound', base('BOUNDS| UI b x -2'), ['int x in [-inf, -2]'], ['negative-upper-bound@8']],
  ['the same before a lower one', base('BOUNDS| UP b x -2| LO b x 0'), ['x in [0, -2]']],
  ['UP 0', base('BOUNDS| UP b x 0'), ['x in [0, 0]']],
  ['a bound with no value', base('BOUNDS| UP b x'), [], ['unexpected-text@8']],
  ['columns named by numbers', file('ROWS| N 1|COLUMNS| 2 1 5|BOUNDS| BV b 2|ENDATA'), ['int 2 in [0, 1]']],
  [
    'fixed columns',
    fixed('    PART 1    NET COST            -5   LINE 1               3'),
    ['min -5 PART 1'],
  ],
  [
    'a blank fixed name repeats',
    fixed('    PART 1    NET COST            -5|              LINE 1               3'),
    ['LINE 1: 3 PART 1 in [-inf, 0]'],
  ],
  [
    'a fixed comment',
    fixed('    PART 1    NET COST            -5   $ any words, in any column at all'),
    ['min -5 PART 1'],
  ],
  ['a number past its columns', fixed('    PART 1    NET COST             -55'), [], ['unexpected-text@5']],
  ['the layout that got further', fixed('    PART 1    LINE 2               3'), [], ['unknown-row@5']],
  ['text after ENDATA', `${base('')}\nIMPORTANCES\n x 2`, ['min 1 x'], ['text-after-endata@9']],
  ['a comment after ENDATA', `${base('')}\n* done\n\n`, ['min 1 x']],
  ['a refused section after ENDATA', `${base('')}\nSOS\n S1 a`, [], ['unsupported-sos@9']],
  ['empty sections', base('RHS|RANGES|BOUNDS|SOS|QUADOBJ|INDICATORS'), ['min 1 x']],
  ...Object.entries({
    quadratic: ['QUADOBJ', 'QMATRIX', 'QSECTION obj', 'QCMATRIX r', 'CSECTION k 0 QUAD'],
    sos: ['SOS', 'SETS'],
    indicator: ['INDICATORS'],
    'general-constraint': ['GENCONS', 'PWLOBJ'],
  }).flatMap(([feature, headings]) =>
    headings.map((heading): Case => [
      heading,
      base(`${heading}| x x 1| y y 1`),
      [],
      [`unsupported-${feature}@7`],
    ]),
  ),
  ['SOS markers', base(" S1 s 'MARKER' 'SOSORG'| z r 1| s 'MARKER' 'SOSEND'"), [], ['unsupported-sos@7']],
  ['an S2 entry', base('BOUNDS| S2 b x 1'), [], ['unsupported-sos@8']],
  ['SC and SI', base('BOUNDS| SI b x 1| SC b y 1'), [], ['unsupported-semi-continuous@8']],
  [
    'several objectives',
    file('ROWS| N  OBJ0 2 1 0 0|COLUMNS| x OBJ0 1|ENDATA'),
    [],
    ['unsupported-objectives@2'],
  ],
  ['an unknown section', base('EXTRAS| x 1'), [], ['unknown-section@7']],
  ['an unknown row type', file('ROWS| X r|COLUMNS| x r 1|ENDATA'), [], ['unknown-type@2']],
  ['an unknown bound type', base('BOUNDS| XX b x 1'), [], ['unknown-type@8']],
  ['no ENDATA', file('ROWS| N o|COLUMNS| x o 1|'), [], ['cut-short@4']],
  ['no COLUMNS', file('ROWS| N o|ENDATA'), [], ['missing-section@3']],
  ['prose', 'Dear all,\nsee you soon', [], ['not-a-model@1']],
];

describe('MPS', () => {
  it.each(CASES)('%s', (...each) => checkCase('mps', each));
});
