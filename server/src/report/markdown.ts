/** A report as Markdown, with GitHub's tables. It needs no maths extension, so it reads the same everywhere. */
import type { Cell, NumberStyle, Phrase, Table } from '../protocol';
import { reportParts, type Part, type Report } from './document';
import { joinInlines, numberText } from './plain';
import { hasMark, rowNote } from './table-layout';
import { visible } from './visible';

/** Markup, HTML, maths, and what would become a link or an emoji. */
const SPECIAL = /[\\`*_[\]<>&|~$#@]|:(?=\S)|(?<=www)\./gi;

export function* markdownReport(report: Report): Generator<string> {
  yield `# ${escaped(report.title)}\n`;
  let previous: Part | undefined;
  for (const part of reportParts(report)) {
    const sameQuote = previous?.kind === 'formula' && part.kind === 'formula';
    yield `${sameQuote ? '>' : ''}\n${partText(part, report.presentation.numbers)}\n`;
    previous = part;
  }
}

function partText(part: Part, numbers: NumberStyle): string {
  if (part.kind === 'table') return tableText(part.table, numbers);
  const text = phraseText(part.text, numbers);
  switch (part.kind) {
    case 'section':
      return `## ${text}`;
    case 'heading':
      return `### ${text}`;
    case 'paragraph':
      return part.lead ? `**${part.lead}.** ${text}` : asLineStart(text);
    case 'formula':
      return `> ${asLineStart(text)}`;
  }
}

function tableText({ caption, header, rows }: Table, numbers: NumberStyle): string {
  const notes = rows.map(rowNote);
  const hasNotes = notes.some(Boolean);
  const line = (cells: readonly string[], note = ''): string =>
    `| ${[...cells, ...(hasNotes ? [note] : [])].join(' | ')} |`;
  const entry = (cell: Cell): string => {
    const text = phraseText(cell.content, numbers);
    return hasMark(cell, 'pivot') ? `**\\[${text}\\]**` : text;
  };
  return [
    ...(caption ? [`**${phraseText(caption, numbers)}.**`, ''] : []),
    line(header.map((cell) => entry(cell) + (hasMark(cell, 'pivot-column') ? ' ↓' : ''))),
    line(
      header.map((_, j) => (j === 0 ? ':--' : '--:')),
      ':--',
    ),
    ...rows.map((cells, i) => line(cells.map(entry), notes[i] && `← ${notes[i]}`)),
  ].join('\n');
}

function phraseText(phrase: Phrase, numbers: NumberStyle): string {
  return joinInlines(phrase, (inline) => {
    if (typeof inline === 'string') return escaped(inline);
    if ('number' in inline) return numberText(inline.number, numbers).replace('-', '−');
    if ('name' in inline) return escaped(inline.name);
    return inline.subscript === undefined ? inline.symbol : `${inline.symbol}<sub>${inline.subscript}</sub>`;
  });
}

function escaped(text: string): string {
  return visible(text).replace(SPECIAL, '\\$&');
}

/** At the start of a line, a name such as "1." or "-" would open a list. */
function asLineStart(text: string): string {
  return text.trimStart().replace(/^([-+])|^(\d+)([.)])(?!\d)/, '$2\\$1$3');
}
