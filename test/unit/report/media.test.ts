import MarkdownIt from 'markdown-it';
import { describe, expect, it } from 'vitest';
import { name, num, type Table } from '../../../server/src/protocol';
import { table } from '../../../server/src/report/blocks';
import { tableauAsCells, tableauAsLatex } from '../../../server/src/report/copy-tableau';
import { reportParts } from '../../../server/src/report/document';
import { latexText } from '../../../server/src/report/latex/characters';
import { pageTable } from '../../../server/src/report/latex/pages';
import { latexPhrase } from '../../../server/src/report/latex/phrase';
import { latexReport } from '../../../server/src/report/latex/report';
import { markdownReport } from '../../../server/src/report/markdown';
import { widthOf } from '../../../server/src/report/text';
import { viewStep } from '../../../server/src/report/view-step';
import { cellsOf, COLUMN_FORM, COVERING, PACKING, renamed, reportOf, textOf } from './reports';

const tableOf = (...args: Parameters<typeof table>) => (table(...args) as { table: Table }).table;
const grid = (rows: number, columns: number, value = '1234567') =>
  tableOf(
    ['', ...Array.from({ length: columns }, (_, j) => `t${j}`)],
    Array.from({ length: rows }, (_, i) => [`r${i}`, ...Array.from({ length: columns }, () => num(value))]),
  );

async function firstCut(names: string[] = []) {
  const { steps, result } = await reportOf(renamed(COVERING, names));
  return viewStep(steps[1], result, COLUMN_FORM).tableau!;
}

describe('terminal text', () => {
  it('aligns a tableau and marks it without colour', async () => {
    expect(textOf([{ kind: 'table', table: await firstCut() }]).split('\n')).toEqual([
      '     │    1   -x1   -x2   -x3',
      '  ───┼────────────────────────',
      '  x0 │    0    10    14    21',
      '  x1 │    0    -1     0     0',
      '  x2 │    0     0    -1     0',
      '  x3 │    0     0     0    -1',
      '  c1 │  -14    -2    -2    -7  ← source row',
      '  c2 │  -12    -8   -11    -9',
      '  c3 │  -10    -9    -6    -3',
      '  ───┼────────────────────────',
      '  s1 │   -4   [-1]   -1    -2  ← cut',
      '                ↑',
      '',
    ]);
  });

  it('aligns wide and combining characters by the cells that they take', async () => {
    expect(['椅子', 'e\u0301', 'стол'].map(widthOf)).toEqual([4, 1, 4]);
    const lines = textOf([{ kind: 'table', table: await firstCut(['椅子', 'e\u0301']) }]).split('\n');
    expect(
      new Set(lines.filter((line) => line.includes('│')).map((line) => widthOf(line.split('│')[0]))),
    ).toEqual(new Set([7]));
  });

  it('splits a wide table into panels that each repeat the headings', () => {
    const text = textOf([{ kind: 'table', table: grid(1, 20) }], 60);
    expect(Math.max(...text.split('\n').map(widthOf))).toBeLessThanOrEqual(60);
    expect(text.match(/1234567/g)).toHaveLength(20);
    expect(text.match(/r0/g)).toHaveLength(4);
  });

  it('spells out what a terminal would obey', async () => {
    const text = textOf(reportParts(await reportOf(renamed(COVERING, ['\x1b[2J', 'a\u202eb', '\x9b\r']))));
    expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cf}]/u);
    expect(text).toContain('10 \\u001b[2J + 14 a\\u202eb + 21 \\u009b\\u000d');
  });
});

describe('Markdown', () => {
  const render = async (names: string[]) => {
    const markdown = [...markdownReport(await reportOf(renamed(COVERING, names)))].join('');
    return new MarkdownIt({ html: true, linkify: true }).render(markdown);
  };
  const tagsOf = (html: string) => html.match(/<[^>]*>/g);

  it('has the model, each step and the answer', async () => {
    const html = await render([]);
    expect(html.match(/(?<=<h2>).*(?=<)/g)).toEqual(['The model', 'The steps', 'The answer']);
    expect(html).toContain('<h3>Step 2. Cut 1</h3>');
    expect(html).toContain('<strong>[−1]</strong>');
    expect(html).toContain('x1 + x2 + 2 x3 ≥ 4');
  });

  it.each([
    '<script>alert(1)</script>',
    'a|b',
    '*a*_b_',
    '[a](b)',
    '![a](b)',
    '`a`',
    '1. a',
    '- a',
    '# a',
    '&lt;',
    'a\\',
    'http://a.example',
    'a\nb',
    '~~a~~',
  ])('keeps the name %j as text', async (text) => {
    const html = await render([text]);
    expect(tagsOf(html)).toEqual(tagsOf(await render([])));
    expect(html).toContain(`>${new MarkdownIt().utils.escapeHtml(text.replace('\n', '\\u000a'))}</td>`);
  });
});

describe('LaTeX', () => {
  it.each([
    ['a_b%c#d&e{}', 'a\\_b\\%c\\#d\\&e\\{\\}'],
    ['\\input$^~', '\\textbackslash{}input\\textdollar{}\\textasciicircum{}\\textasciitilde{}'],
    ['[a]--*', '{[}a]-{}-{*}'],
    ['Щи', '\\cyrillicor{Щи}{Shchi}'],
    ['λέ', '${\\lambda}$$\\acute{\\varepsilon}$'],
    ['ñế', "\\~{n}\\'{\\^{e}}"],
    ['椅', '\\allowbreak{\\scriptsize\\textup{[U+6905]}}'],
    ['\x1b', '\\textbackslash{}u001b'],
  ])('writes %j as %s', (text, latex) => {
    expect(latexText(text)).toBe(latex);
  });

  it('sets fractions stacked and digits as subscripts', () => {
    expect(latexPhrase([num('-7/2'), name('x12'), ' ≤ ', num('1')], 'fractions')).toBe(
      '$-\\frac{7}{2}\\,x_{12}$~${\\le}$~$1$',
    );
  });

  it('leaves nothing in the source that pdflatex may lack, and loads Cyrillic only for need', async () => {
    const source = async (names: string[]) =>
      [...latexReport(await reportOf(renamed(PACKING, names), { method: 'fractional' }))].join('');
    expect(await source(['α😀', 'ế'])).not.toMatch(/[^\n -~]|T2A/);
    const cyrillic = await source(['стол']);
    expect(cyrillic).toContain('[T2A,T1]{fontenc}');
    expect(cyrillic.replaceAll('\\cyrillicor{стол}', '')).not.toMatch(/[^\n -~]/);
  });

  it('cuts a large table into pieces that lose no cell', () => {
    const { pieces } = pageTable(grid(100, 30), 'fractions');
    expect(Math.max(...pieces.map(({ rows }) => rows.length))).toBeLessThanOrEqual(36);
    expect(Math.max(...pieces.map(({ header }) => header.length))).toBeLessThanOrEqual(11);
    expect(
      pieces
        .flatMap(cellsOf)
        .flat()
        .filter((text) => text === '1234567'),
    ).toHaveLength(3000);
  });

  it('moves a huge number beneath its table, whole', () => {
    const huge = '9'.repeat(500);
    const { pieces, notes } = pageTable(grid(1, 1, huge), 'fractions');
    expect(cellsOf(pieces[0])[1]).toEqual(['r0', '[note 1]']);
    expect(latexPhrase(notes[0], 'fractions').replaceAll('\\allowbreak ', '')).toBe(`{[}note 1] $${huge}$`);
  });
});

describe('a copied tableau', () => {
  it('is a tabular with its pivot boxed, which defines what it uses', async () => {
    const latex = tableauAsLatex(await firstCut(['стол']), 'fractions');
    expect(latex).toMatch(/^\\providecommand\{\\cyrillicor\}/);
    expect(latex).toContain('\\begin{tabular}{l|rrrrl}');
    expect(latex).toMatch(/\$s_\{1\}\$ & \$-4\$ & .*\\fbox\{\$-1\$\}/);
    expect(latex).not.toContain('\\shade');
  });

  it('is tab-separated cells', async () => {
    expect(
      tableauAsCells(await firstCut())
        .split('\n')
        .slice(0, 2),
    ).toEqual(['\t1\t−x1\t−x2\t−x3', 'x0\t0\t10\t14\t21']);
  });

  it.each([
    [num('-7/2'), '=-7/2'],
    [num('12345678901234567'), "'12345678901234567"],
    [name('=1+1'), "'=1+1"],
    [name('@SUM(A1)'), "'@SUM(A1)"],
    [name('(2)'), "'(2)"],
    [name('mar1'), "'mar1"],
    [name('a\t=1'), 'a\\u0009=1'],
    [name('a,"=1'), '"a,""=1"'],
  ])('gives a spreadsheet %j as %s', (inline, cell) => {
    expect(tableauAsCells(tableOf([inline], []))).toBe(`${cell}\n`);
  });
});
