import { describe, it } from 'vitest';
import { checkCase, type Case } from './support';

/** The statements start on line 2; `|` stands for a line break. */
const model = (text: string) => `max: x + y;\n${text.replaceAll('|', '\n')}`;

const CASES: Case[] = [
  ['the objective', 'MINIMISE: 2 + 3 x - 1 x + 4;', ['min 2 x + 6']],
  ['an empty objective', 'min: ;', ['min 0']],
  ['no sense word', '/* a */ 3 x + 2 y;', ['max 3 x + 2 y'], ['maximised-by-default@1']],
  ['no objective', 'c1: x >= 1;\nc2: x <= 2;', [], ['not-a-model@1']],
  ['a relation in the objective', 'max: x\nx + y <= 2;', [], ['missing-section@2']],
  ['comments', model('c: x /* + y; */ + z// <= 1;|<= 2;'), ['c: 1 x + 1 z in [-inf, 2]']],
  [
    'names',
    "max: _a[1]{2}/b.&#$%~'@^c + Bounds + End + st;",
    ["max 1 _a[1]{2}/b.&#$%~'@^c + 1 Bounds + 1 End + 1 st"],
  ],
  [
    'subscripts that lp_solve took from MPS',
    'max: x(1) + y[1,2];\nint x(1),y[1,2];',
    ['int x(1) in [0, inf]', 'int y[1,2] in [0, inf]'],
  ],
  ["CPLEX's comments", model('\\ x <= 1;'), ['x in [0, inf]']],
  ['terms', 'max: 3 a + 3b + 3 * c + 2e1 + 2 e1;', ['max 3 a + 3 b + 3 c + 2 e1 + 20']],
  ['terms side by side', 'max: 3 x y 2 z - -1 4;', ['max 3 x + 1 y + 2 z + 5']],
  ['both sides', model('3 x + 2 >= y - 4 + x;'), ['R1: 2 x + -1 y in [-6, inf]']],
  ['variables on the right only', model('c: 10 > x + 2 y + 1;'), ['c: 1 x + 2 y in [-inf, 9]']],
  ['a bound', model('x >= 1;|3 y >= 2;'), ['x in [1, inf]', 'y in [2/3, inf]']],
  ['a negative coefficient', model('-x <= 4;|-2 y >= -6;'), ['x in [-4, inf]', 'y in [0, 3]']],
  ['a bound with a constant', model('x + 2 >= -1;|-8 <= 2 y;'), ['x in [-3, inf]', 'y in [-4, inf]']],
  ['an equation is a bound', model('x = -3;|1 <= y <= 5;'), ['x in [-3, -3]', 'y in [1, 5]']],
  ['a reversed range with a negative coefficient', model('6 >= -2 x >= -4;'), ['x in [-3, 2]']],
  ['a label makes a row', model('low: x >= -5;'), ['low: 1 x in [-5, inf]', 'x in [0, inf]']],
  [
    'twice written makes a row',
    model('x + x >= -6;|2 y >= y;'),
    ['R1: 2 x in [-6, inf]', 'R2: 1 y in [0, inf]'],
  ],
  ['a zero coefficient makes a row', model('0 x >= 3;|2 >= 1;'), ['R1: 0 in [3, inf]', 'R2: 0 in [-inf, 1]']],
  ['every bound holds', model('x >= -1;|x >= -5;|x <= 2;|x <= 7;'), ['x in [-1, 2]']],
  ['a negative upper bound', model('x <= -2;'), ['x in [0, -2]']],
  [
    'infinity',
    model('x >= -1e30;|-Inf <= 2 y <= +infinity;|c: x + y <= 1e20;'),
    ['x in [-inf, inf]', 'y in [-inf, inf]', 'c: 1 x + 1 y in [-inf, inf]'],
  ],
  ['a huge finite side', model('x <= 2e20;'), [`x in [0, 2${'0'.repeat(20)}]`], ['huge-finite-value@2']],
  [
    'ranges',
    model('-2 <= x - y + 1 <= 4;|r: 5 >= x + y >= 1;'),
    ['R1: 1 x + -1 y in [-3, 3]', 'r: 1 x + 1 y in [1, 5]'],
  ],
  ['a range whose relations disagree', model('1 <= x + y >= 0;'), [], ['bad-range@2']],
  ['a range with variables outside', model('x <= 4|x + y <= 6;'), [], ['bad-range@3']],
  ['the other side of a row', model('load: x + y <= 20;|load: >= 11;'), ['load: 1 x + 1 y in [11, 20]']],
  ["the same by lp_solve's own name", model('x + y >= 2;|R1: <= 6;'), ['R1: 1 x + 1 y in [2, 6]']],
  ['with no such row', model('load: >= 11;'), [], ['unknown-row@2']],
  ['with that side taken', model('load: x + y >= 2;|load: >= 11;'), [], ['given-twice@3']],
  ['labels that repeat', model('c: x <= 1;|c: y <= 2;'), ['c_2: 1 y in [-inf, 2]']],
  [
    'int keeps the bounds',
    model('x <= 4;|INT x, y z;|integer w;'),
    ['int x in [0, 4]', 'int z in [0, inf]', 'int w in [0, inf]'],
  ],
  [
    'bin and free override them',
    model('x >= 3;|bin x;|free y;|y <= 2;|binary z;'),
    ['int x in [0, 1]', 'y in [-inf, inf]', 'int z in [0, 1]'],
  ],
  [
    'keywords as names',
    model('int + free <= 3;|bin: sec >= 1;'),
    ['R1: 1 int + 1 free in [-inf, 3]', 'bin: 1 sec in [1, inf]'],
  ],
  ['empty declarations', model('int ;|sec;|sos2;;'), ['max 1 x + 1 y']],
  [
    'no semicolon before a label',
    model('a: x + y <= 4|b: x <= 2;'),
    ['b: 1 x in [-inf, 2]'],
    ['missing-semicolon@2'],
  ],
  ['no semicolon before a declaration', model('a: x + y <= 4|int x;'), [], ['missing-semicolon@2']],
  ['no semicolon between declarations', model('int x|bin y;'), [], ['missing-semicolon@2']],
  ['no relation', model('a: x + y;|b: x <= ;'), [], ['missing-relation@2', 'unexpected-text@3']],
  ['brackets', model('2 (x + y) <= 4;'), [], ['missing-relation@2']],
  ...['x * y', 'x^2', '3 x ^ 2'].map((term): Case => [
    term,
    model(`c: ${term} <= 1;`),
    [],
    ['unsupported-quadratic@2'],
  ]),
  ...['sos', 'sos1', 'SOS2'].map((word): Case => [
    word,
    model(`${word}|s: x:1, y:2 <= 2;|t: x:1, y:2;|int x;`),
    ['int x in [0, inf]'],
    ['unsupported-sos@2'],
  ]),
  ...['sec', 'sin'].map((word): Case => [
    word,
    model(`${word} x, y;`),
    [],
    ['unsupported-semi-continuous@2'],
  ]),
  ['no last semicolon', model('x <= 1'), [], ['cut-short@2']],
  ['an open comment', model('x <= 1; /* y <= 2;'), [], ['cut-short@2']],
];

describe("lp_solve's LP format", () => {
  it.each(CASES)('%s', (...each) => checkCase('lp', each));
});
