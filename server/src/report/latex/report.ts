/** A report as a LaTeX document that compiles in one run of pdflatex. */
import type { NumberStyle, Phrase, Table } from '../../protocol';
import { reportParts, type Part, type Report } from '../document';
import { CYRILLIC_MACRO, hasCyrillic, latexText } from './characters';
import { pageTable } from './pages';
import { latexPhrase } from './phrase';
import { tabular } from './tabular';

/** TeX holds a whole paragraph in a memory of fixed size, and a whole line of its source in a fixed buffer. */
const MAX_PARAGRAPH_INLINES = 3000;
const LONG_SOURCE_LINE = /(.{90}\S*) (?=\S)/g;

export function* latexReport(report: Report): Generator<string> {
  const { title, result, presentation } = report;
  yield preamble(hasCyrillic(title) || hasCyrillic(JSON.stringify(result)));
  yield `\\begin{document}\n{\\LARGE ${latexText(title)}\\par}\n`;
  for (const part of reportParts(report)) {
    yield `\n${partText(part, presentation.numbers).replace(LONG_SOURCE_LINE, '$1\n')}\n`;
  }
  yield '\n\\end{document}\n';
}

function preamble(cyrillic: boolean): string {
  const encodings = cyrillic
    ? String.raw`\IfFileExists{t2aenc.def}{\usepackage[T2A,T1]{fontenc}}{\usepackage[T1]{fontenc}}
${CYRILLIC_MACRO}`
    : String.raw`\usepackage[T1]{fontenc}`;
  return String.raw`\documentclass{article}
\usepackage[a4paper,margin=2cm]{geometry}
\usepackage[utf8]{inputenc}
${encodings}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage{graphicx,colortbl}
\raggedright
\setlength{\parskip}{0.6em}
\setlength{\lineskiplimit}{2pt}
\setlength{\lineskip}{2pt}
\setlength{\arrayrulewidth}{0.6pt}
\renewcommand{\arraystretch}{1.45}
\newcommand{\shade}{\cellcolor[gray]{0.9}}
\newenvironment{formula}{\par\parskip=0.3em\leftskip=2em\hangindent=2em}{\par}
% A centred table, shrunk if it is wider than the text.
\newsavebox{\tablebox}
\newenvironment{fitted}{\par\begin{lrbox}{\tablebox}}{\end{lrbox}\centering
  \ifdim\wd\tablebox>\linewidth\resizebox{\linewidth}{!}{\usebox{\tablebox}}\else\usebox{\tablebox}\fi\par}
`;
}

function partText(part: Part, numbers: NumberStyle): string {
  switch (part.kind) {
    case 'section':
      return `\\section*{${latexPhrase(part.text, numbers)}}`;
    case 'heading':
      return `\\subsection*{${latexPhrase(part.text, numbers)}}`;
    case 'paragraph':
      return (part.lead ? `\\textbf{${latexText(part.lead)}.} ` : '') + paragraphs(part.text, numbers);
    case 'formula':
      return `\\begin{formula}${paragraphs(part.text, numbers)}\\end{formula}`;
    case 'table':
      return tableText(part.table, numbers);
  }
}

function paragraphs(phrase: Phrase, numbers: NumberStyle): string {
  const pieces: string[] = [];
  for (let from = 0; from < phrase.length;) {
    let to = from + MAX_PARAGRAPH_INLINES;
    while (to < phrase.length && typeof phrase[to] !== 'string') to++;
    pieces.push(latexPhrase(phrase.slice(from, to), numbers));
    from = to;
  }
  return pieces.join('\n\n');
}

function tableText(table: Table, numbers: NumberStyle): string {
  const { pieces, notes } = pageTable(table, numbers);
  return [
    ...(table.caption ? [`\\textbf{${latexPhrase(table.caption, numbers)}.}\\par\\nopagebreak`] : []),
    ...pieces.map((piece) => `\\begin{fitted}\n${tabular(piece, numbers, '\\shade ')}\n\\end{fitted}`),
    ...notes.map((note) => paragraphs(note, numbers)),
  ].join('\n\n');
}
