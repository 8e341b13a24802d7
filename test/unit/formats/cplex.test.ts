import { describe, expect, it } from 'vitest';
import { checkCase, outcomeOf, type Case } from './support';

/** `|` stands for a line break. The rows start on line 4, and the extra sections on line 5. */
const file = (text: string) => text.replaceAll('|', '\n');
const rows = (text: string) => file(`max| x + y|st|${text}|end`);
const extra = (text: string) => rows(` c: x + y <= 4|${text}`);
const objective = (text: string) => file(`min|${text}|end`);
const GUROBI = '\\ LP format - for model browsing. Use MPS format to capture full model detail.\n';

const CASES: Case[] = [
  ['only the sense word and End', 'MINIMISE\nEND', ['min 0']],
  [
    'a colon after the sense word and the heading',
    file('Maximum: x|Subject To: c: x <= 1|End'),
    ['max 1 x', 'c: 1 x in [-inf, 1]'],
  ],
  ['comments of the other dialect at the top', `/* a; b */\n// c\n${objective('x')}`, ['min 1 x']],
  ['comments carry no data', objective(' x \\* constant term = 7 *\\ + y'), ['min 1 x']],
  ['sums', objective(' 2 + x - - 3 x + -2 y - 0.5'), ['min 4 x + -2 y + 3/2']],
  ['an exponent binds first', objective(' 2e1 + 2 e1 + 3e + 1e-1x'), ['min 2 e1 + 3 e + 1/10 x + 20']],
  ['a product with a number', objective(' 3 * x + y * 2'), ['min 3 x + 2 y']],
  [
    'names',
    objective(" x(1,_'a') + x[0,1] + ~r_3 + inflow + цена + a;b/c"),
    ["min 1 x(1,_'a') + 1 x[0,1] + 1 ~r_3 + 1 inflow + 1 цена + 1 a;b/c"],
  ],
  ['names are case-sensitive', objective(' x + X'), ['min 1 x + 1 X']],
  ['a name may not start with a full stop', objective(' x + .y'), [], ['unexpected-text@2']],
  ['two terms with no sign', rows(' 3 x 2 y <= 1'), [], ['missing-sign@4']],
  ['a row with no heading', objective(' x| c1: x >= 1| c2: x <= 2'), [], ['missing-section@3']],
  ['a heading must start its line', 'max x st x <= 1\nend', [], ['missing-sign@1']],
  ...['Subject  To', 'SUCH THAT', 'st', 's.t.', 'S.T.:'].map((heading): Case => [
    heading,
    file(`max|x|${heading}|x<2|end`),
    ['c1: 1 x in [-inf, 2]'],
  ]),
  ...['Generals', 'general', 'GEN', 'Integers', 'integer', 'int'].map((heading): Case => [
    heading,
    extra(`${heading} x`),
    ['int x in [0, inf]'],
  ]),
  ...['Binaries', 'binary', 'BIN'].map((heading): Case => [
    heading,
    extra(`${heading}|x`),
    ['int x in [0, 1]'],
  ]),
  ...['Lazy Constraints', 'Lazy Constraints 2', 'User Cuts'].map((heading): Case => [
    heading,
    extra(`${heading}| d: x <= 1`),
    ['d: 1 x in [-inf, 1]'],
  ]),
  [
    'sections in any order',
    extra('bin| y|gen| x|bound| x <= 3|gen| z'),
    ['int x in [0, 3]', 'int y in [0, 1]', 'int z in [0, inf]'],
  ],
  [
    'relations',
    rows(' x =< 1| x < 2| x => 3| x > 4| x = 5'),
    [
      'c1: 1 x in [-inf, 1]',
      'c2: 1 x in [-inf, 2]',
      'c3: 1 x in [3, inf]',
      'c4: 1 x in [4, inf]',
      'c5: 1 x in [5, 5]',
    ],
  ],
  ['a row on one variable is no bound', rows(' x >= -5'), ['c1: 1 x in [-5, inf]', 'x in [0, inf]']],
  [
    'labels repeat, and start with digits',
    rows(' a: x <= 1| a: x <= 2| 1: x <= 3| 2b: x <= 4| x <= 5| c5: x <= 6'),
    ['a_2: 1 x in [-inf, 2]', '1: 1 x in [-inf, 3]', '2b: 1 x in [-inf, 4]', 'c5_2: 1 x in [-inf, 5]'],
  ],
  ['two labelled rows on a line', rows(' a: x <= 1 b: y <= 2'), ['b: 1 y in [-inf, 2]']],
  [
    'a row ends after its number',
    rows(' x <= 3| - y <= 4| 2 y >= -| 1'),
    ['c1: 1 x in [-inf, 3]', 'c2: -1 y in [-inf, 4]', 'c3: 2 y in [-1, inf]'],
  ],
  ['a break between any two tokens', rows('a|:|2|<=|3|x|+|y|<=|+|9'), ['a: 3 x + 1 y in [2, 9]']],
  ['a variable after the number', rows(' x <= 3 y'), [], ['variable-on-right@4']],
  ['a sum after the number', rows(' x <= 3 + y| y <= 1'), [], ['variable-on-right@4']],
  ['a constant after the number', rows(' x <= 3 + 2| y <= 1'), [], ['unexpected-text@4']],
  ['a variable in its place', rows(' x <= y'), [], ['variable-on-right@4']],
  ['one side, on the left', rows(' 3 <= x + y| c: x <= 1'), [], ['variable-on-right@4']],
  ['no relation', rows(' a: x + y| b: x <= 1'), [], ['missing-relation@4']],
  ['no right-hand side', rows(' a: x + y <=| b: x <= 1'), [], ['unexpected-text@4']],
  [
    'each mistake once',
    rows(' x y <= 1| x + <= 2| x <= 3'),
    ['c1: 1 x in [-inf, 3]'],
    ['missing-sign@4', 'unexpected-text@5'],
  ],
  ['a typeset relation', rows(' x ≤ 1'), [], ['unexpected-text@4']],
  [
    'two-sided rows',
    rows(' 2 <= x + y <= 9| 9 >= x >= -2| -inf <= y <= 1e30'),
    ['c1: 1 x + 1 y in [2, 9]', 'c2: 1 x in [-2, 9]', 'c3: 1 y in [-inf, inf]'],
  ],
  ['relations that disagree', rows(' 2 <= x >= 1'), [], ['bad-range@4']],
  [
    'a constant on the left',
    rows(' x + 5 <= 14| 1 <= y - 1 <= 2'),
    ['c1: 1 x in [-inf, 9]', 'c2: 1 y in [2, 3]'],
    ['constant-on-left@4'],
  ],
  [
    'rows with no terms',
    rows(' a: >= -1| b: 0 >= -1| x <= 2| d: 0 x = 1'),
    ['a: 0 in [-1, inf]', 'b: 0 in [-1, inf]', 'c3: 1 x in [-inf, 2]', 'd: 0 in [1, 1]'],
  ],
  [
    'a negative right-hand side is no indicator',
    rows(' x <-3| y = 1| -x <= 2'),
    ['c1: 1 x in [-inf, -3]', 'c3: -1 x in [-inf, 2]'],
  ],
  [
    'bounds and their mirrors',
    extra('bounds| 4 >= x >= 1| 3 >= y| -1 <= y| 2 = z| w FREE'),
    ['x in [1, 4]', 'y in [-1, 3]', 'z in [2, 2]', 'w in [-inf, inf]'],
  ],
  [
    'a later bound replaces',
    extra('bounds| x <= 2| x <= 5| y free| y <= 1'),
    ['x in [0, 5]', 'y in [-inf, 1]'],
  ],
  ['a negative upper bound', extra('bounds| x <= -2'), ['x in [0, -2]']],
  [
    'infinities',
    extra('bounds| -INFINITY <= x <= +inf| inf >= y >= -1e20| z >= -1e+31'),
    ['x in [-inf, inf]', 'y in [-inf, inf]', 'z in [-inf, inf]'],
  ],
  [
    'a huge finite bound',
    extra('bounds| x <= 1e21'),
    [`x in [0, 1${'0'.repeat(21)}]`],
    ['huge-finite-value@6'],
  ],
  ['infinity on the wrong side', extra('bounds| x >= 1e30'), ['x in [1, 0]'], ['unreachable-infinity@2']],
  [
    'a variable named inf',
    file('max| inf|st| inf <= 4|bounds| inf <= 3| -inf <= x|end'),
    ['c1: 1 inf in [-inf, 4]', 'inf in [0, 3]', 'x in [-inf, inf]'],
  ],
  ['a row among the bounds', extra('bounds| x + y <= 2| 2 x <= 1'), [], ['bad-bound@6', 'bad-bound@7']],
  [
    'a binary with tighter bounds',
    extra('bin| x y|bounds| x >= 1| 0 <= y <= 1'),
    ['int x in [1, 1]', 'int y in [0, 1]'],
  ],
  [
    'a binary with a wide bound',
    extra('bounds| -1 <= x <= 3|bin| x'),
    ['int x in [0, 1]'],
    ['binary-with-wide-bound@6'],
  ],
  ['a free binary', extra('bounds| x free|bin| x'), ['int x in [0, 1]'], ['binary-with-wide-bound@6']],
  ['a binary above 1', extra('bounds| x >= 2|bin| x'), ['int x in [2, 1]'], ['binary-with-wide-bound@6']],
  ['commas in a list', extra('gen| x, y'), ['x in [0, inf]', 'int x, in [0, inf]'], ['separator-in-name@6']],
  [
    'a keyword before a colon or relation',
    rows('end: x <= 1|bin >= 2|bounds|<= 3'),
    ['end: 1 x in [-inf, 1]', 'c2: 1 bin in [2, inf]', 'c3: 1 bounds in [-inf, 3]'],
  ],
  [
    'a keyword that is a variable',
    file('max| a + gen + end|bin| gen|end a|end'),
    ['int gen in [0, 1]', 'int end in [0, 1]', 'int a in [0, 1]'],
  ],
  [
    'in another case it is a heading',
    file('max| a + gen|bin| GEN a|end'),
    ['int a in [0, inf]', 'gen in [0, inf]'],
  ],
  [
    'alone in column 1 it is a heading',
    file('max| a + bin|gen|bin|a|end'),
    ['int a in [0, 1]', 'bin in [0, inf]'],
    ['keyword-as-heading@4'],
  ],
  ['outside a type list, with no warning', file('max| a + bin|bin|a|end'), ['int a in [0, 1]']],
  [
    'the rows heading counts once',
    rows(' x <= 1|st|+ max <= 2|st: x <= 3'),
    ['c2: 1 st + 1 max in [-inf, 2]', 'st: 1 x in [-inf, 3]'],
  ],
  [
    'a keyword that starts the objective',
    file('Maximize|  st + bin|Subject To| int + st <= 1|End'),
    ['max 1 st + 1 bin', 'c1: 1 int + 1 st in [-inf, 1]'],
  ],
  [
    "Gurobi's names",
    GUROBI + rows(' a-b: 2 leg-1 - t[9:30] + bin-1 <= 1|gen| bin-1'),
    ['a-b: 2 leg-1 + -1 t[9:30] + 1 bin-1 in [-inf, 1]', 'int bin-1 in [0, inf]'],
    ['operator-in-name@5'],
  ],
  ["without Gurobi's header", rows(' x-y <= 1'), ['c1: 1 x + -1 y in [-inf, 1]']],
  ...['[ x ^ 2 ]', 'x + [x^2]', 'x ^ 2', 'x^2', '2 x * y', '2 [ x * y ]'].map((term): Case => [
    term,
    rows(` c: ${term} <= 1`),
    [],
    ['unsupported-quadratic@4'],
  ]),
  ...['->', '<-', '<->'].map((arrow): Case => [
    arrow,
    rows(` c: b = 0 ${arrow} x <= 1`),
    [],
    ['unsupported-indicator@4'],
  ]),
  ...Object.entries({
    sos: ['SOS'],
    'semi-continuous': ['Semi-Continuous', 'Semis', 'semi'],
    'general-constraint': ['General Constraints', 'Gencons', 'PWL', 'PWLObj'],
  }).flatMap(([feature, headings]) =>
    headings.flatMap((heading): Case[] => [
      [heading, extra(`${heading}| s: x 1 (2, 3)| y`), [], [`unsupported-${feature}@5`]],
      [`${heading}, empty`, extra(`${heading}|gen| x`), ['int x in [0, inf]']],
    ]),
  ),
  [
    'several objectives',
    file('Minimize multi-objectives| a: Priority=1| x|st| x >= 1|end'),
    [],
    ['unsupported-objectives@1'],
  ],
  ['a second objective', file('min| a: x| b: y|st| x >= 1|end'), [], ['unsupported-objectives@3']],
  ['a set among the rows', rows(' s: S1:: x:1 y:2'), [], ['unsupported-sos@4']],
  ['no End', file('max| x|st| x <= 1|'), [], ['cut-short@4']],
  ['cut short in a row', file('max| x|st| x + y <'), [], ['cut-short@4']],
  ['text after End', `${objective('x')}\n\\ fine\nx <= 1`, [], ['text-after-end@5']],
];

describe('CPLEX LP', () => {
  it.each(CASES)('%s', (...each) => checkCase('lp', each));
});

describe('the dialect', () => {
  it.each([
    [
      'a sense word with no colon, though there is a semicolon',
      'max\n a;b\nend',
      ['max 1 a;b', 'a;b in [0, inf]'],
    ],
    ['a semicolon', 'max : x;', ['max 1 x', 'x in [0, inf]']],
    ['a semicolon only in a comment', 'max: x \\ ;\nend', ['max 1 x', 'x in [0, inf]']],
  ])('%s', (_, text, lines) => {
    expect(outcomeOf('lp', text)).toEqual({ lines, diagnostics: [] });
  });

  it.each([
    '',
    '\\ only a comment',
    'Notes for March',
    'maximal x\nend',
    'edge(1,2).\npath(X,Y) :- edge(X,Y).\n',
    '% colouring\ncol(r;g;b).\n1 { c(X,C) : col(C) } 1 :- node(X).\n:- c(X,C); c(Y,C); edge(X,Y).\n#show c/2.',
    'a; b.\nc :- a.\n',
    'int main() { return 0; }\nint x = f(1);\nfoo(2);',
  ])('is neither in %j, which gets one error', (text) => {
    expect(outcomeOf('lp', text).diagnostics).toEqual(['not-a-model@1']);
  });
});
