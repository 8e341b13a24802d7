import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { MarkupContent, Range } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { ModelFormat } from '../../../server/src/formats/format';
import { readIlp } from '../../../server/src/language/read';
import { Analysis } from '../../../server/src/lsp/editor/analysis';
import { quickFixes } from '../../../server/src/lsp/editor/diagnostics';
import { answer, type Details, type Question } from '../../../server/src/lsp/editor/questions';
import { LEGEND } from '../../../server/src/lsp/editor/semantic-tokens';
import { MODEL_SNIPPETS } from '../../../server/src/lsp/editor/snippets';
import { mangledText } from '../language/mangled';

/** Asks a question of text whose caret is marked with `|`, after the check that follows each keystroke. */
function ask<Q extends Question>(marked: string, question: Q, details = {}) {
  const format: ModelFormat = /^(\\|\/\* lp)/.test(marked) ? 'lp' : 'ilp';
  const text = marked.replace('|', '');
  const document = TextDocument.create('untitled:model', format, 1, text);
  const analysis = new Analysis(document, format);
  const checked = answer(analysis, 'check', { isPaused: true });
  const found = answer(analysis, question, { offset: marked.indexOf('|'), ...details } as Details<Q>);
  const withMarks = (ranges: Range[]) =>
    TextDocument.applyEdits(
      document,
      ranges.map((range) => ({ range, newText: `«${document.getText(range)}»` })),
    );
  return { found, checked, document, withMarks };
}

const INDEXED = `param n = 3
set Foods = {rice, beans}
param price {Foods} = [3, 2.5]
var buy {f in Foods} integer <= n
minimize cost: sum {f in Foods} price[f] * buy[f]
subject to
  least {f in Foods}: 2 buy[f] >= 1
  buy[rice] + buy[beans] >= n
`;
const CPLEX =
  '\\ a model\nMaximize\n obj: 5 x + 8 y\nSubject To\n c1: x + y <= 6\n c2: 5 x + 9 y <= 45\nGenerals\n x y\nEnd\n';
/** Puts the caret into a text: `at(text, 'ri|ce')`. */
const at = (text: string, marked: string) => text.replace(marked.replace('|', ''), marked);
const block = (...lines: string[]) => ['```ilp', ...lines, '```'].join('\n');

describe('hover', () => {
  test.each([
    [
      'max 5|x + y\nwood: x + y <= 6\n2x <= 7\nx <= 4',
      [block('0 <= x <= 4, integer'), 'In the objective and in 2 rows: `wood`, `c2`.'],
    ],
    ['max x\nx + + <=\n|y free; real y', [block('y free, continuous'), 'In no row.']],
    ['max x\n|wood: 2(x - 1) <= 5 - y/3', [block('wood: 2 x + 1/3 y <= 7')]],
    ['max x\n3 |>= x - y >= 1', [block('c1: 1 <= x - y <= 3')]],
    [
      '|Max 2(x + 1)',
      ['The objective: make this expression as large as possible.', block('maximize 2 x + 2')],
    ],
    ['max x\nx, y - |целые', [expect.stringContaining('Whole numbers only')]],
    [
      at(INDEXED, '2 |buy'),
      [
        block('var buy {f in Foods} integer <= n', '0 <= buy[…] <= 3, integer'),
        '2 members.',
        'In the objective and in 3 rows: `least[rice]`, `least[beans]`, `c3`.',
      ],
    ],
    [
      at(INDEXED, '|least'),
      [block('least[rice]: 2 buy[rice] >= 1', 'least[beans]: 2 buy[beans] >= 1'), '2 rows.'],
    ],
    [at(INDEXED, '>= |n'), [block('param n = 3')]],
    [at(INDEXED, '|price[f]'), [block('price[rice] = 3', 'price[beans] = 5/2'), '2 entries.']],
    [at(INDEXED, 'in |Foods'), [block('set Foods = {rice, beans}'), '2 members.']],
    [at(INDEXED, 'price[|f]'), [block('f in Foods'), 'An index over 2 members.']],
    [at(INDEXED, '[|rice]'), [block('set Foods = {rice, beans}'), '`rice` is a member of this set.']],
    ['var x {1..3, 1..3} binary\n|t: circuit(x)', ['A tour through 3 places, over 9 arcs.']],
    [at(CPLEX, '9 |y'), [block('y >= 0, integer'), 'In the objective and in 2 rows: `c1`, `c2`.']],
    [at(CPLEX, '|c2'), [block('c2: 5 x + 9 y <= 45')]],
    [at(CPLEX, '|Generals'), [expect.stringContaining('whole values')]],
    ['max x # a |max', undefined],
  ])('%j', (marked, paragraphs) => {
    expect((ask(marked, 'hover').found?.contents as MarkupContent | undefined)?.value.split('\n\n')).toEqual(
      paragraphs,
    );
  });

  test("users' names cannot break out of their code", () => {
    const { found } = ask('set S = {"```[a](b)"}\nvar |x\nr {S}: x <= 1', 'hover');
    expect((found!.contents as MarkupContent).value).toContain('```` r["```[a](b)"] ````');
  });
});

describe('completion', () => {
  const labels = (marked: string, snippets = true) =>
    ask(marked, 'complete', { snippets }).found.items.map(({ label }) => label);
  test.each([
    ['|', ['maximize', 'problem', 'knapsack', 'assignment', 'tour'], []],
    ['max 3 chairs\n2cha|', ['chairs', 'integer'], ['cha', 'knapsack']],
    [`${INDEXED}  most {g in Foods}: buy[|`, ['g', 'rice', 'n'], ['f', 'buy', 'sum']],
    [`${INDEXED}  most {g in Foods}: buy[|] <= 1`, ['g'], ['f']],
    [`${INDEXED}  most: sum {g in |`, ['Foods'], ['buy', 'and']],
    [at(INDEXED, '>= |1'), ['f', 'price', 'buy', 'sum'], ['Foods']],
    [`${INDEXED}|`, ['buy', 'subject to'], ['f']],
    [at(CPLEX, '9 |y'), ['x', 'y', 'Bounds'], ['c1', 'sum']],
  ])('%j', (marked, offered, withheld) => {
    expect(labels(marked)).toEqual(expect.arrayContaining(offered));
    expect(labels(marked).filter((label) => withheld.includes(label))).toEqual([]);
  });
  test.each(['max x # a |', 'max x\nvar |', at(CPLEX, 'a mo|del')])('nothing in %j', (marked) => {
    expect(labels(marked)).toEqual([]);
  });
  test('it replaces the word and not its coefficient', () => {
    const { found, withMarks } = ask('max 3 chairs\n2cha|', 'complete');
    expect(withMarks([(found.items[0].textEdit as { range: Range }).range])).toBe('max 3 chairs\n2«cha»');
  });
  test('a client that takes no snippets gets none', () => {
    expect(labels('|', false)).not.toContain('knapsack');
  });
  test.each(MODEL_SNIPPETS)('the snippet $label is a correct model', ({ lines }) => {
    const text = lines.join('\n').replace(/\$\{\d\|(\w+).*?\}|\$\{\d:([^}]*)\}|\$0/g, '$1$2');
    expect(readIlp(text).diagnostics).toEqual([]);
  });
});

describe('definition, references and highlights', () => {
  test.each([
    ['max |x₁ + y\n2x1 + <= 3 # x1\nint x1', 'max «x₁» + y\n2«x1» + <= 3 # x1\nint «x1»'],
    ['F(x) = x| -> max', 'F(«x») = «x» -> max'],
    [
      'var x {1..2}\nmax sum {i in 1..2} x[|i] + sum {i in 1..2} x[i]',
      'var x {1..2}\nmax sum {«i» in 1..2} x[«i»] + sum {i in 1..2} x[i]',
    ],
    ['max x\n|x: x <= 1', 'max x\n«x»: x <= 1'],
    ['/* lp */ max: 3|x + y;\nc: x + >= 2;\nint x;', '/* lp */ max: 3«x» + y;\nc: «x» + >= 2;\nint «x»;'],
  ])('%j', (marked, expected) => {
    const { found, withMarks } = ask(marked, 'highlights');
    expect(withMarks(found.map(({ range }) => range))).toBe(expected);
  });
  test('a use leads to its declaration', () => {
    const { found, withMarks } = ask('max |x[1]\nvar x {1..2}', 'definition');
    expect(withMarks([found!.range])).toBe('max x[1]\nvar «x» {1..2}');
  });
  test('references may leave the declaration out', () => {
    const { found, withMarks } = ask('param |n = 1\nmax n x', 'references', { includeDeclaration: false });
    expect(withMarks(found.map(({ range }) => range))).toBe('param n = 1\nmax «n» x');
  });
});

describe('rename', () => {
  test.each([
    ['max |x + y\n2x + <= 3', 'chairs', 'max chairs + y\n2chairs + <= 3'],
    ['max 2|x + y', 'e1', 'max 2 e1 + y'],
    ['max |x\nwood: x <= 1', 'wood', 'max wood\nwood: wood <= 1'],
    ['set S = {|a}\nvar x {S}\nx["a"] <= x[a]', 'b', 'set S = {b}\nvar x {S}\nx[b] <= x[b]'],
    [at(CPLEX, '5 |x'), 'w(1)', CPLEX.replace(/\bx\b/g, 'w(1)')],
    ['max |x + y', 'y', 'y is already a variable.'],
    ['max |x + y', 'Y', expect.stringContaining('differ only by letter case')],
    ['max |x + y', 'free', expect.stringContaining('cannot be a name')],
    ['max |x + y', '2z', expect.stringContaining('cannot be a name')],
    [at(INDEXED, 'price[|f]'), 'n', 'n is already a parameter.'],
    ['max sum {|i in 1..2, j in 1..2} 1', 'j', 'j is already an index.'],
    [at(CPLEX, '|c1'), 'c2', 'c2 is already a row.'],
    [at(CPLEX, '5 |x'), 'a+b', expect.stringContaining('cannot be a name')],
  ])('%j to %s', (marked, newName, expected) => {
    const { found, document } = ask(marked, 'rename', { newName });
    expect('refusal' in found ? found.refusal : TextDocument.applyEdits(document, found.edits)).toEqual(
      expected,
    );
  });
  test('only a name can be renamed', () => {
    expect([
      ask('m|ax x', 'prepareRename').found,
      ask('max |x₁', 'prepareRename').found?.placeholder,
    ]).toEqual([null, 'x1']);
  });
});

describe('the whole document', () => {
  const outlineOf = (text: string) =>
    ask(text, 'documentSymbols').found.map(({ name, children }) =>
      children ? [name, ...children.map((child) => child.name)] : name,
    );
  test('outline', () => {
    expect(outlineOf(`param broken = [\n${INDEXED}`)).toEqual([
      'broken',
      'n',
      'Foods',
      'price',
      'buy',
      'cost',
      ['subject to', 'least', 'buy[rice] + buy[beans] >= n'],
    ]);
    expect(
      outlineOf(CPLEX)
        .slice(0, 2)
        .map((section) => section.slice(1)),
    ).toEqual([['obj'], ['c1', 'c2']]);
  });
  test.each([
    [
      '# a\n# b\nparam p {1..2} = [\n1, 2\n]\nmax x # c\ns.t.\nx +\ny <= 1\ny <= 2\nend',
      ['0-1', '2-4', '6-9', '7-8'],
    ],
    [CPLEX, ['1-2', '3-5', '6-7']],
  ])('folding of %j', (text, expected) => {
    expect(
      ask(text, 'foldingRanges').found.map(({ startLine, endLine }) => `${startLine}-${endLine}`),
    ).toEqual(expected);
  });
  test('semantic tokens', () => {
    const type = (name: string) => LEGEND.tokenTypes.indexOf(name);
    expect(ask('set S = {a}\nr {i in S}: 2y <= 1; var y', 'semanticTokens').found.data).toEqual(
      [
        [0, 4, 1, type('type'), 1],
        [0, 5, 1, type('enumMember'), 1],
        [1, 0, 1, type('function'), 1],
        [0, 3, 1, type('parameter'), 1],
        [0, 5, 1, type('type'), 0],
        [0, 5, 1, type('variable'), 0],
        [0, 12, 1, type('variable'), 1],
      ].flat(),
    );
  });
  test.each([
    ['max x\r\ns.t.\r\nx<=1', 'max x\r\ns.t.\r\n\tx <= 1\r\n'],
    [CPLEX.replace('x + y <= 6', 'x+y<=6'), expect.stringContaining('x + y <= 6')],
  ])('formatting of %j', (text, expected) => {
    const { found, document } = ask(text, 'formatting', { insertSpaces: false, tabSize: 4 });
    expect(TextDocument.applyEdits(document, found)).toEqual(expected);
  });
  test.each([
    ['max x - y\nx - y <= 1\nx + y >= 2', 'Solve (integer program: 2 variables, 2 rows)'],
    ['max x\nx - y <= 1\nreal x, y', 'Solve (linear program: 2 variables, 1 row)'],
    ['max x\nx - y <= 1\nint x; real y', 'Solve (mixed-integer program: 2 variables, 1 row)'],
    ['max 3a + 2b\n2a + 3b <= 4\nbin a, b', 'Solve (0/1 knapsack: 2 variables, 1 row)'],
    ['var x {1..3, 1..3} binary\ncircuit(x)', 'Solve (tour of 3 cities: 9 variables, 0 rows)'],
    ['max x\nx <=', 'Solve'],
    ['# nothing', undefined],
  ])('the lens of %j', (text, title) => {
    expect(ask(text, 'codeLenses').found[0]?.command?.title).toBe(title);
  });
});

test('quick fixes are those of the diagnostic at the caret, and of two readings neither is preferred', () => {
  const { checked, document } = ask('max x\nx <= 1,000\nx <= $1', 'hover');
  const on = (line: number, character: number) =>
    quickFixes(document, checked.diagnostics, { start: { line, character }, end: { line, character } }).map(
      ({ title, isPreferred }) => [title, isPreferred],
    );
  expect(on(2, 5)).toEqual([['Remove "$"', true]]);
  expect(on(1, 6).map(([, isPreferred]) => isPreferred)).toEqual([false, false]);
  expect(on(0, 1)).toEqual([]);
});

test('every feature answers at any place in mangled text', () => {
  const details = { newName: 'other', snippets: true, insertSpaces: true, tabSize: 2 };
  const questions: Question[] = [
    'hover',
    'complete',
    'highlights',
    'rename',
    'documentSymbols',
    'foldingRanges',
    'semanticTokens',
    'formatting',
  ];
  const property = fc.property(mangledText, fc.nat(), (text, place) => {
    const offset = place % (text.length + 1);
    for (const question of questions) expect(ask(text, question, { ...details, offset }).found).toBeDefined();
  });
  fc.assert(property, { seed: 3, numRuns: 60 });
});
