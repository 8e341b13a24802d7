import { describe, expect, test } from 'vitest';
import { SEVERITIES, type Code } from '../../../server/src/language/codes';
import { readIlp } from '../../../server/src/language/read';
import { applyEdits } from './support';

/**
 * The text has exactly one diagnostic, with this code, at the place between « and ». Its fixes give the
 * listed lines in place of the marked one, in order, and each leaves a model without errors.
 */
function check(marked: string, code: Code, fixed?: string[]) {
  const text = marked.replace(/[«»]/g, '');
  const { diagnostics } = readIlp(text);
  const place = ({ start, end }: { start: number; end: number }) =>
    `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`;
  expect(diagnostics.map((each) => [each.code, place(each.span)])).toEqual([[code, marked]]);
  const results = (diagnostics[0].fixes ?? []).map(({ edits }) => applyEdits(text, edits));
  if (!fixed) return;
  const unchanged = new Set(text.split('\n'));
  expect(
    results.map((result) =>
      result
        .split('\n')
        .filter((line) => !unchanged.has(line))
        .join('\n'),
    ),
  ).toEqual(fixed);
  for (const result of results)
    expect(
      readIlp(result).diagnostics.filter(({ severity }) => severity === 'error'),
      result,
    ).toEqual([]);
}

type Case = [text: string, code: Code, fixed?: string[]];

/** Lines that go between an objective and a last, correct row. */
const AMONG_ROWS: Case[] = [
  ['x + y «<» 6', 'strict-inequality', ['x + y <= 6', 'x + y <= 5']],
  [
    'x + y «<» 6; x > y; 1 < x - y < 4.5',
    'strict-inequality',
    ['x + y <= 6; x >= y; 1 <= x - y <= 4.5', 'x + y <= 5; x >= y + 1; 2 <= x - y <= 4'],
  ],
  ['x/2 + y «>» 1', 'strict-inequality', ['x/2 + y >= 1', 'x/2 + y >= 3/2']],
  ['x «<» 1', 'strict-inequality', ['x <= 1', '0 <= x <= 0']],
  ['x, y «>» 0', 'strict-inequality', ['x, y >= 0', 'x, y >= 1']],
  ['x + y «<» 6; real x, y', 'strict-inequality', ['x + y <= 6; real x, y']],
  ['x + y «< =» 6', 'bad-relation', ['x + y <= 6']],
  ['x «!=» y', 'bad-relation'],
  ['1 <= x «>=» 3', 'bad-relation'],
  ['x + y <= «1,000»', 'ambiguous-comma', ['x + y <= 1000', 'x + y <= 1.000']],
  ['«12,500»x + y <= 1', 'ambiguous-comma', ['12500x + y <= 1', '12.500x + y <= 1']],
  ['x + y <= «1,000,000»', 'bad-number', ['x + y <= 1000000']],
  ['x + y <= «1.2.3»', 'bad-number'],
  [
    'x + y <= «6,5»x + 9y <= 45',
    'ambiguous-comma',
    ['x + y <= 6, 5x + 9y <= 45', 'x + y <= 6.5x + 9y <= 45'],
  ],
  ['0 <= x <= «5,0» <= y <= 3', 'ambiguous-comma'],
  ['x, y = «0,1»', 'ambiguous-comma', ['x, y = 0 or 1', 'x, y = 0.1']],
  ['x + y <= «6 x» - y <= 2', 'ambiguous-chain', ['x + y <= 6, x - y <= 2', 'x + y <= 6*x - y <= 2']],
  ['x + y <= «6 -»x + y <= 2', 'ambiguous-chain'],
  ['x >= «0 y» >= 0', 'ambiguous-chain'],
  ['x + y <= «6 5»x + 9y <= 45', 'missing-operator', ['x + y <= 6; 5x + 9y <= 45']],
  ['x + y <= «10 000»', 'missing-operator', ['x + y <= 10000', 'x + y <= 10 + 000']],
  ['2«x 3»y <= 6', 'missing-operator', ['2x + 3y <= 6']],
  ['x + y <= 6 (1) «x» - y <= 2', 'unexpected-text'],
  ['x + y <= 6 «(labour)»', 'ambiguous-label', ['x + y <= 6 # (labour)', 'x + y <= 6 * (labour)']],
  ['x + y <= 6 «(2a)»', 'ambiguous-label'],
  ['x + y <= 6 «(Finishing constraint)»', 'ambiguous-label', ['x + y <= 6 # (Finishing constraint)']],
  ['x + y <= 6 «(machine-hours)»', 'ambiguous-label'],
  ['x + y <= 6, «(machine 1)»', 'ambiguous-label'],
  ['«(2)» x + y <= 6', 'ambiguous-label', ['2) x + y <= 6', '2 x + y <= 6']],
  ['«3.» x + y <= 6', 'ambiguous-label'],
  ['«x(1)» + y <= 6', 'ambiguous-label'],
  ['y <= «x(2)»', 'ambiguous-label'],
  ['«machine time»: x + y <= 6', 'bad-label', ['machine_time: x + y <= 6']],
  ['a: x + y <= 6; «a»: x - y <= 1', 'duplicate-name', ['a: x + y <= 6; a_2: x - y <= 1']],
  ['x - y «<=»', 'missing-expression'],
  ['x - y <= 3 «+»', 'missing-expression'],
  ['x «+» <= 3', 'missing-expression'],
  ['x - y «<=»\nint x, y', 'missing-expression'],
  ['x - y «<=»\nwood: x <= 3', 'missing-expression'],
  ['«x - y»', 'missing-relation'],
  ['x <= 5\n«+ y»', 'missing-relation'],
  ['«Solve the following problem»', 'missing-relation', ['# Solve the following problem']],
  ['2«(»x + y <= 6', 'unclosed', ['2(x + y) <= 6']],
  ['x + y <= 2«(»3 + 1', 'unclosed', ['x + y <= 2(3 + 1)']],
  ['2(x + y«]» <= 6', 'unclosed', ['2(x + y) <= 6']],
  ['x + y«)» <= 6', 'unexpected-text', ['x + y <= 6']],
  ['«{» x + y <= 6', 'unexpected-text'],
  ['x + y <= «$»6', 'unexpected-character', ['x + y <= 6']],
  ['x + y «\\le» 6', 'unexpected-character', ['x + y <= 6']],
  ['«½»x + y <= 6', 'unexpected-character', ['1/2x + y <= 6']],
  ['x + y <= 6«%»', 'unexpected-character'],
  ['x <= 1 «or» y <= 1', 'unexpected-text'],
  ['«x * y» <= 6', 'not-linear'],
  ['«x y» <= 6', 'not-linear'],
  ['«x(y + 1)» <= 6', 'not-linear'],
  ['«x/2y» <= 6', 'not-linear'],
  ['«6/x» <= 6', 'not-linear'],
  ['«x^2» <= 6', 'not-linear'],
  ['x«²» <= 6', 'not-linear'],
  ['2«xy» <= 6', 'not-linear'],
  ['x/«(2 - 2)» <= 6', 'division-by-zero'],
  ['x <= «1e10000»', 'number-too-long'],
  ['x <= «-inf»', 'bad-number'],
  ['«min y»', 'second-objective', ['']],
  ['end\n«x» <= 3', 'text-after-end'],
  ['«X» + y <= 6', 'look-alike', ['x + y <= 6', 'X_b + y <= 6']],
  ['«х» + y <= 6', 'look-alike'],
  ['«X» + y <= 6; x, y integer', 'look-alike'],
  ['«x_» + y <= 6', 'look-alike'],
  ['x, y >= 0 «intger»', 'bad-type', ['x, y >= 0 integer']],
  ['x + y <= 6, «integer»', 'bad-type'],
  ['x + y <= 6;\n«integer»', 'bad-type'],
  ['x in «{0, 2, 5}»; int y', 'bad-type'],
  ['x, y ∈ «N»', 'ambiguous-type', ['x, y ∈ Z+', 'x, y ∈ Z, >= 1']],
  ['free x, «y» integer', 'ambiguous-type', ['free x; y integer', 'free x, y; x, y integer']],
  ['x, y «positive» integers', 'unexpected-text'],
  ['int x, y; «real» x', 'conflicting-types'],
  ['«all» integer', 'generic-subscript', ['x, y integer']],
  ['«z»[1] <= 3', 'unknown-name'],
  ['x + y <= 6 «hours»', 'unlimited-variable', ['x + y <= 6 # hours']],
  ['«x + y <= -1»', 'contradictory-row'],
  ['«c: x <= -2»', 'contradictory-row'],
  ['x - y >= 2\n«2y - 2x >= 0»', 'contradictory-row'],
  ['x + y <= 6\n«-2y - 2x >= -12»', 'duplicate-row', ['']],
];

const WHOLE: Case[] = [
  ['«»', 'no-model'],
  ['«»# nothing', 'no-model'],
  ['«max»\nsubject to\nx <= 1', 'bad-objective'],
  ['«max»\nx + y <= 1', 'bad-objective'],
  ['max x + y «<=» 3', 'bad-objective'],
  ['max: x + y «<=» 3', 'bad-objective'],
  ['«max:»\nx + y <= 3', 'bad-objective'],
  ['max x «+»\nx + y <= 3', 'missing-expression'],
  ['max x «+»\nsubject to\nx <= 3', 'missing-expression'],
  ['max F = x -> «min»', 'bad-objective'],
  ['F = x -> «best»', 'unexpected-text'],
  ['F = 5«(»x + y -> max\nx + y <= 6', 'unclosed', ['F = 5(x + y) -> max']],
  ['«F(x) = 5x + 8y»\nx + y <= 6', 'bad-objective', ['F(x) = 5x + 8y -> max', 'F(x) = 5x + 8y -> min']],
  ['«Zmax» = 5x + 8y\nx + y <= 6', 'bad-objective'],
  ['«Z» = 5x + 8y\nx + y <= 6', 'missing-direction', ['max Z = 5x + 8y', 'min Z = 5x + 8y']],
  ['«maximze» 5x + 8y\nx + y <= 6', 'bad-objective', ['maximize 5x + 8y']],
  ['max 5x + 8y\n«subjet to»\nx + y <= 6', 'missing-relation'],
  ['max 5x + 8y «(profit)»\nx + y <= 6', 'ambiguous-label', ['max 5x + 8y # (profit)']],
  ['max Z = 5x + 8y\n«Z» <= 30', 'objective-as-variable', ['(5x + 8y) <= 30', 'max Z_total = 5x + 8y']],
  ['max «2e1» + e2\ne1 + e2 <= 4', 'ambiguous-exponent', ['max 2 e1 + e2', 'max (2 * 10^1) + e2']],
  ['max «3e+2»f\ne + f <= 4', 'ambiguous-exponent', ['max 3 e + 2f', 'max (3 * 10^+2)f']],
  ['max x1 + x2\n«x_1» + x2 <= 4', 'look-alike'],
  ['max x1 + x2\nx1 + x2 <= 4\n«x1x2» <= 3', 'not-linear'],
  ['max x1 + x2\nx1 + x2 <= 4\n«xj» >= 0 and integer', 'generic-subscript', ['x1, x2 >= 0 and integer']],
  ['max x1 + x2\nx1 + x2 <= 4\n«x» ∈ Z^2', 'generic-subscript'],
  ['max x1 + x2\nx1 + x2 <= 4\nx1, x2 >= 0, «j» = 1,2', 'generic-subscript'],
  ['max x1 + x2 + x3\nx1 + x2 + x3 <= 4\n«x1, ..., x3» >= 0', 'generic-subscript', ['x1, x2, x3 >= 0']],
  ['max x1 + «...» + x3', 'unexpected-text'],
  ['max x «/*» open', 'unclosed'],
  ['max x + «y»\nx + y <= 4\nint x', 'untyped-variable', ['integer y', 'real y']],
  ['max x + «y»\nx <= 4', 'unlimited-variable'],
  ['max x\nx <= 4\n«w» >= 1', 'unlimited-variable'],
  ['max «x»\nx <= 4; x >= 5', 'contradictory-row'],
  [
    'max 3 chairs + 5 tables\nchairs + tables <= 9\n«chair» + 2 tables <= 12',
    'possible-typo',
    ['chairs + 2 tables <= 12'],
  ],
  ['max 3x1 + 5x2\nx1 + x2 <= 9\n«xl» + 2x2 <= 12', 'possible-typo', ['x1 + 2x2 <= 12']],
];

/** Lines that go after these declarations, which use each other. */
const DECLARATIONS = 'param n = 3\nset S = 1..n\nparam c {S} = [4, 5, 6]\nvar x {i in S} integer <= c[i]\n';
const INDEXED: Case[] = [
  ['r: «x[4]» <= 1', 'index-outside-set'],
  ['r {i in S}: x[i] <= «c[i - 1]»', 'index-outside-set'],
  ['r: «x[1,2]» <= 1', 'index-count'],
  ['r: «x» <= 1', 'index-count'],
  ['r: x[1] <= «n[1]»', 'index-count'],
  ['r: x[1] <= «cap»', 'unknown-name', ['var cap']],
  ['r: x[«j»] + x[j] <= 1', 'unknown-name'],
  ['r: sum {i in S} x[i] + x[«i»] <= 1', 'unknown-name'],
  ['r: sum {i in «s»} x[i] <= 1', 'unknown-name', ['r: sum {i in S} x[i] <= 1']],
  ['param a = «b»\nparam b = 1\nr: x[1] <= a', 'unknown-name'],
  ['r: sum {i in «n»} x[i] <= 1', 'wrong-kind'],
  ['r: x[1] <= «S»', 'wrong-kind'],
  ['r: sum {i in 1..«n/2»} x[i] <= 1', 'wrong-kind'],
  ['r: sum {f in {rice}} «f» * x[1] <= 1', 'wrong-kind'],
  ['int «n»', 'wrong-kind'],
  ['r {i in S: «x[i]» > 0}: x[i] <= 1', 'not-constant'],
  ['r: x[«x[1]»] <= 1', 'not-constant'],
  ['r: sum {i in S} «x[i] * x[i]» <= 1', 'not-linear'],
  ['r {i in S}: x[i] / «(i - 2)» <= 1', 'division-by-zero'],
  ['r {i in S}: sum {«i» in S} x[i] <= 1', 'duplicate-name'],
  ['param «n» = 4', 'duplicate-name'],
  ['r {i in S}: x[i] <= 1\n«r[2]»: x[1] <= 2', 'duplicate-name'],
  ['param w {S} = «[1, 2]»\nr: x[1] <= w[3]', 'table-shape'],
  ['param w {S, S} = [[1, 2, 3], «4», [7, 8, 9]]', 'table-shape'],
  ['param w {S} = [1, «[2]», 3]', 'table-shape'],
  ['param «w» = [1, 2]\nr: x[1] <= w[1]', 'table-shape', ['param w {1..2} = [1, 2]']],
  ['param w {S} = [1, 2 «3»]\nr: x[1] <= w[3]', 'missing-operator', ['param w {S} = [1, 2, 3]']],
  ['param w {1..2, 1..1} = [\n[1]\n«[»2]\n]\nr: x[1] <= w[1,1]', 'missing-operator'],
  ['param w {S} = «[»1, 2, 3\nr: x[1] <= w[3]', 'unclosed', ['param w {S} = [1, 2, 3]']],
  ['param w {S} = «[»1, 2, 3,\nvar y\nr: y <= w[3]', 'unclosed'],
  ['param «w»\nr: x[1] <= w', 'unexpected-text'],
  ['set T = {a, b, «a»}\nvar y {T}\nr: y[a] <= 1', 'duplicate-member'],
  ['r «{i in S}» x[i] <= 1', 'bad-label', ['r {i in S}: x[i] <= 1']],
  ['r: sum {i «=» 1..n} x[i] <= 1', 'unexpected-text', ['r: sum {i in 1..n} x[i] <= 1']],
  ['r: sum «{»i in S <= 1', 'unclosed'],
  ['r: «sum»(i in S) x[i] <= 1', 'unexpected-text'],
  [
    'r {i in S}: x[i] «<» c[i]',
    'strict-inequality',
    ['r {i in S}: x[i] <= c[i]', 'r {i in S}: x[i] <= c[i] - 1'],
  ],
  ['circuit(«x»)', 'bad-circuit'],
  ['var y {S, 1..2} binary\ncircuit(«y»)', 'bad-circuit'],
  ['var y {S, S} real\ncircuit(«y»)', 'bad-circuit'],
  ['var y «integr»\nr: y <= 1', 'unexpected-text'],
  ['var «y» {S}\nr: y[1] <= 1', 'untyped-variable', ['var y {S} integer', 'var y {S} real']],
  ['param «spare» = 1', 'unused-declaration', ['']],
  ['set «T» = 1..2', 'unused-declaration'],
  ['var y «{1..1000, 1..1000}»', 'too-many-variables'],
  ['r «{1..1001, 1..1000}»: x[1] <= 1', 'too-many-rows'],
  ['«r: sum {i in 1..100000, j in 1..100000} x[1] <= 1»', 'too-many-terms'],
  [`r: x[1] <= ${'('.repeat(200)}«(»1${')'.repeat(201)}`, 'nesting-too-deep'],
];

describe('one mistake gives one diagnostic, at its place', () => {
  test.each(AMONG_ROWS.map(([text, code, fixed]) => ({ text, code, fixed })))(
    '$text',
    ({ text, code, fixed }) => {
      check(`max 5x + 8y\n${text}\n2x + 7y <= 45`, code, fixed);
    },
  );
  test.each(WHOLE.map(([text, code, fixed]) => ({ text, code, fixed })))('$text', ({ text, code, fixed }) => {
    check(text, code, fixed);
  });
  test.each(INDEXED.map(([text, code, fixed]) => ({ text, code, fixed })))(
    '$text',
    ({ text, code, fixed }) => {
      check(`${DECLARATIONS}${text}\nmaximize sum {k in S} x[k]`, code, fixed);
    },
  );
  test('every code has a case', () => {
    const tested = new Set([...AMONG_ROWS, ...WHOLE, ...INDEXED].map(([, code]) => code));
    expect([...tested].sort()).toEqual(Object.keys(SEVERITIES).sort());
  });
});

test('mistakes on different lines are each reported', () => {
  const { diagnostics } = readIlp('max 5x + 8y\nx + * y <= 6\n2(x + y <= 3\nx * y <= 1\nx <= 1/0');
  expect(diagnostics.map(({ code }) => code)).toEqual([
    'missing-expression',
    'unclosed',
    'not-linear',
    'division-by-zero',
  ]);
});

test.each([
  'max 3x1 + 2x2\nx1 + x2 + s1 = 4\nx1 + 3x2 + s2 = 6',
  'max 3x1 + 2x2\nx1 + x2 + s1 = 4\nx1 + 3x2 + x3 = 6',
  'min 2x + y + 7',
  'max 0 x1 + x2\nx2 <= 3',
  'max x + y\n0 <= x, y <= 4',
  'max x + y\nx + y <= 6\nx + y >= 2\nx + y <= 7',
  'var x {1..3, 1..3} binary\nmax x[1,2]\nr {i in 1..3, j in 1..3: i != j}: x[i,j] + x[j,i] <= 1',
])('a correct model has no warning: %j', (text) => {
  expect(readIlp(text).diagnostics).toEqual([]);
});
