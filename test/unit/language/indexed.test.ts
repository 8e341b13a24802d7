import { describe, expect, test } from 'vitest';
import { measure } from '../../../server/src/language/expand/expand';
import { outlineIlp } from '../../../server/src/language/outline';
import { readIlp } from '../../../server/src/language/read';
import { read } from './support';

const DATA = 'param n = 3\nset S = 1..n\nparam c {S} = [4, 2.5, -1/3]\nvar x {S}\n';

describe('sums, indices and conditions', () => {
  test.each([
    ['sum {j in S} c[j] * x[j]', '4x[1] 5/2x[2] -1/3x[3]'],
    ['sum {j in S} c[j] x[j] / 2', '2x[1] 5/4x[2] -1/6x[3]'],
    ['sum {j in S} x[j] + 10', '1x[1] 1x[2] 1x[3] const 10'],
    ['sum {j in S} (x[j] + 10)', '1x[1] 1x[2] 1x[3] const 30'],
    ['sum {j in S} x[j] - sum {j in 2..n} 2x[j]', '1x[1] -1x[2] -1x[3]'],
    ['-2 sum {j in S} -x[j]', '2x[1] 2x[2] 2x[3]'],
    ['sum {j in S}\n  j x[j]', '1x[1] 2x[2] 3x[3]'],
    ['sum {i in S} sum {j in i+1..n} x[j]', '1x[2] 2x[3]'],
    ['sum {i in S, j in 1..i-1} x[i - j]', '2x[1] 1x[2]'],
    ['sum {S} x[1]', '3x[1]'],
    ['(sum {j in S} j) * x[1]', '6x[1]'],
    ['sum {j in 3..2} x[j]', '0'],
    ['sum {j in n..1 by -2} x[j]', '1x[3] 1x[1]'],
    ['sum {j in {1, n}} x[j]', '1x[1] 1x[3]'],
    ['sum {j in S diff {2} union 2..2} x[j]', '1x[1] 1x[3] 1x[2]'],
    ['sum {j in S inter {k in 0..9: k mod 2 = 1}} x[j]', '1x[1] 1x[3]'],
    ['sum {j in S} j * x[j mod n + 1]', '1x[2] 2x[3] 3x[1]'],
    ['card(S) x[7 div 2] + abs(c[3]) x[floor(c[2])] + n^2 x[ceil(1/2)]', '3x[3] 1/3x[2] 9x[1]'],
    ['n(x[1] + x[2])', '3x[1] 3x[2]'],
    ...[
      ['j = 2', '2'],
      ['j != 2', '13'],
      ['j <> 2', '13'],
      ['j < 2', '1'],
      ['j <= 2', '12'],
      ['j > 2', '3'],
      ['j >= 2', '23'],
      ['1 < j < 3', '2'],
      ['c[j] > 2.4', '12'],
      ['j = 1 or j = 2 and j = 3', '1'],
      ['(j = 1 or j = 2) and j > 1', '2'],
      ['not j = 1 and j < 3', '2'],
      ['not (j = 1 or j = 3)', '2'],
      ['(j + 1) * 2 = 6', '2'],
      ['j not in {1, 2}', '3'],
      ['j + 1 in S', '12'],
    ].map(([condition, members]) => [
      `sum {j in S: ${condition}} x[j]`,
      [...members].map((j) => `1x[${j}]`).join(' '),
    ]),
  ])('%j', (expression, expected) => {
    expect(read(`${DATA}max ${expression}`).split(' | ')[0]).toBe(`max ${expected}`);
  });
});

describe('declarations', () => {
  test.each([
    ['var x {1..2} integer >= -1, <= 10', 'none | x[1] int -1..10, x[2] int -1..10'],
    ['var x {i in 1..2} >= i <= 2i, real;', 'none | x[1] real 1..2, x[2] real 2..4'],
    ['var a, b binary; var c free real', 'none | a int 0..1, b int 0..1, c real ..'],
    ['var x {i in 0..1} <= i', 'none | x[0] int 0..0, x[1] int 0..1'],
    ['var x <= 0', 'none | x int ..0'],
    ['var x {1..2}\nbin x\nx[2] = 1', 'none | x[1] int 0..1, x[2] int 1..1'],
    ['var x {1..2}\nx[1], x[2] >= -4', 'none | x[1] int -4.., x[2] int -4..'],
    [
      'var x {1..2}\nr {i in 1..2}: -1 <= x[i] <= i',
      'none | r[1]: 1x[1] -1..1 | r[2]: 1x[2] -1..2 | x[1] int 0.., x[2] int 0..',
    ],
    [
      'var x {1..1} binary\nmin z\nz >= x[1]\nreal z',
      'min 1z | c1: 1z -1x[1] 0.. | x[1] int 0..1, z real 0..',
    ],
    ['max y + x\nvar x <= 1\nvar y <= 2', 'max 1y 1x | y int 0..2, x int 0..1'],
    ['param cap := 7;\nmax x\nx + y <= cap', 'max 1x | c1: 1x 1y ..7 | x int 0.., y int 0..'],
    [
      'set F = {rice, "oat flakes", "1", 1}\nvar buy {F}\nbuy[rice] <= 1; buy["oat flakes"] <= 2',
      'none | buy[rice] int 0..1, buy[oat flakes] int 0..2, buy["1"] int 0.., buy[1] int 0..',
    ],
    [
      'set F = {a, c}\nparam c {F} = [1,2]\nvar a {F}\nmin sum {f in F: f != a} c[f] a[c]',
      'min 2a[c] | a[a] int 0.., a[c] int 0..',
    ],
    ['param d {i in 1..2, j in 1..2} = 10i + j\nmax d[2,1] x', 'max 21x | x int 0..'],
    ['param d {i in 1..2, j in 1..2: i != j} = [[0, 5], [7, 0]]\nmax d[2,1] x', 'max 7x | x int 0..'],
    [
      'param max {1..1} = [5]\nvar bin {1..1} binary\nmaximize max[1] bin[1]\nbin[1] >= 1',
      'max 5bin[1] | bin[1] int 1..1',
    ],
    [
      'var x {1..2};\nminimize cost: x[1];\ns.t. a {i in 1..1}: x[i] >= 1;\nsubject to b: x[2] = 2;\nend;',
      'min cost= 1x[1] | a[1]: 1x[1] 1.. | b: 1x[2] 2..2 | x[1] int 0.., x[2] int 0..',
    ],
    [
      'set C = {a, b}\nvar x {i in C, j in C: i != j}\ncircuit(x)',
      'none | tour: circuit a>b 2 arcs | x[a,b] int 0..1, x[b,a] int 0..1',
    ],
  ])('%j', (text, expected) => {
    expect(read(text)).toBe(expected);
  });

  test("a circuit's arcs name their ends and their variable", () => {
    const [{ name, arcs }] = readIlp('var y\nvar x {1..2, 1..2} binary\nround: circuit(x)').model!.circuits;
    expect([name, ...arcs.map(({ from, to, variable }) => `${from}${to}${variable}`)]).toEqual([
      'round',
      '001',
      '012',
      '103',
      '114',
    ]);
  });
});

describe('limits, on both sides', () => {
  const counting = (text: string) => {
    const { statements, failed } = outlineIlp(text);
    const { size, diagnostics } = measure(statements, failed);
    return diagnostics[0]?.code ?? size;
  };
  test.each([
    ['var x {1..1000, 1..1000}', { variables: 1_000_000, rows: 0, terms: 0 }],
    ['var x {1..1000, 1..1000}; var y', 'too-many-variables'],
    ['var x {i in 1..1001, j in 1..1000: i > 1}', { variables: 1_000_000, rows: 0, terms: 0 }],
    ['var x {i in 1..1414, j in 1..i}', 'too-many-variables'],
    ['var x {i in 1..1e5, j in 1..1e5: i = j}', 'too-many-terms'],
    ['var x {i in 1..1e15, j in 1..i}', 'too-many-terms'],
    ['param p {1..1e5, 1..1e5} = 0', 'too-many-terms'],
    ['var x; r {1..1e6}: x <= 1', { variables: 1, rows: 1_000_000, terms: 1_000_000 }],
    ['var x; r {1..1e6}: x <= 1; 2x <= 1', 'too-many-rows'],
    ['var x; r {1..1000}: sum {1..10000} x <= 1', { variables: 1, rows: 1000, terms: 10_000_000 }],
    ['var x; max x; r {1..1000}: sum {1..10000} x <= 1', 'too-many-terms'],
    [
      'var x; r {i in 1..1000: i < 3}: sum {j in 1..1e6} 2x <= 1',
      { variables: 1, rows: 2, terms: 2_000_000 },
    ],
    ['var x; r {i in 1..5000}: sum {j in 1..i} x <= 1', 'too-many-terms'],
  ])('%s', (text, expected) => {
    expect(counting(text)).toEqual(expected);
  });

  const codesOf = (text: string) => readIlp(`max x\n${text}`).diagnostics.map(({ code }) => code);
  test.each([
    ['10,000 digits', `x <= ${'9'.repeat(10_000)}`, []],
    ['10,001 digits', `x <= ${'9'.repeat(10_001)}`, ['number-too-long']],
    ['an exponent within the digits', 'x <= 1e9999; x >= 1e-9999', []],
    ['a power past them', 'x <= 9^9^9', ['number-too-long']],
    ['products past them', 'param a = 1e9000; param b = a * a; x <= b', ['number-too-long']],
    ['brackets 200 deep', `x <= ${'('.repeat(200)}1${')'.repeat(200)}`, []],
    ['brackets 100,000 deep', `x <= ${'('.repeat(100_000)}1`, ['nesting-too-deep']],
    ['a tower of sums', `x <= ${'sum {1..1} '.repeat(5000)}1`, ['nesting-too-deep']],
    ['a tower of powers', `x <= ${'1^'.repeat(50_000)}1`, ['nesting-too-deep']],
    ['a run of signs', `x <= ${'-'.repeat(50_000)}1`, []],
    ['a run of factors', `x <= ${'1*'.repeat(50_000)}1`, []],
    ['a run of nots', `x <= sum {i in 1..1: ${'not '.repeat(50_000)}i = 1} 1`, []],
  ])('%s', (_, text, codes) => {
    expect(codesOf(text)).toEqual(codes);
  });

  test('an objective of 100,000 terms on one line is an ordinary file', () => {
    const terms = Array.from({ length: 100_000 }, (_, j) => `${(j % 7) + 1}x${j}`);
    const { model, diagnostics } = readIlp(`min ${terms.join(' + ')}`);
    expect([diagnostics, model!.objective.indices.length]).toEqual([[], 100_000]);
  });
});
