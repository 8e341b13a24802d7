/** Sets a view as aligned text for a terminal. */
import { eastAsianWidth } from 'get-east-asian-width';
import type { Cell, NumberStyle, Table } from '../protocol';
import type { Part } from './document';
import { plainText } from './plain';
import { columnWidths, hasMark, linesOf, panelsOf, rowNote } from './table-layout';

/** Prose is hard to read in longer lines, however wide the terminal. */
const MAX_PROSE_WIDTH = 100;
const TABLE_INDENT = '  ';
const FORMULA_INDENT = '    ';
const NOTE_WIDTH = ' ← source row'.length;

export interface TextStyle {
  readonly numbers: NumberStyle;
  /** In terminal cells. A wider table is split into panels. */
  readonly width: number;
}

export function* typesetText(parts: Iterable<Part>, style: TextStyle): Generator<string> {
  let previous: Part | undefined;
  for (const part of parts) {
    if (previous && (previous.kind !== 'formula' || part.kind !== 'formula')) yield '\n';
    for (const line of partLines(part, style)) yield `${line}\n`;
    previous = part;
  }
}

function partLines(part: Part, style: TextStyle): string[] {
  if (part.kind === 'table') return tableLines(part.table, style);
  const text = plainText(part.text, style.numbers);
  const width = Math.min(style.width, MAX_PROSE_WIDTH);
  switch (part.kind) {
    case 'section':
    case 'heading':
      return [text, (part.kind === 'section' ? '═' : '─').repeat(Math.min(widthOf(text), width))];
    case 'paragraph':
      return wrap(part.lead ? `${part.lead}. ${text}` : text, width, '', '');
    case 'formula':
      return wrap(text, width, FORMULA_INDENT, FORMULA_INDENT.repeat(2));
  }
}

function wrap(text: string, width: number, firstIndent: string, laterIndent: string): string[] {
  // "x = 3" and "+ 2 y" stay on one line.
  const [first, ...words] = text.split(/(?<![=≤≥+]| -) (?![=≤≥])/);
  const lines = [firstIndent + first];
  for (const word of words) {
    const longer = `${lines[lines.length - 1]} ${word}`;
    if (widthOf(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(laterIndent + word);
  }
  return lines;
}

function tableLines(table: Table, { numbers, width }: TextStyle): string[] {
  // Each entry has a space on either side, where the pivot has its brackets.
  const entry = (cell: Cell, j: number): string => {
    const text = plainText(cell.content, numbers);
    if (j === 0) return text;
    return hasMark(cell, 'pivot') ? `[${text}]` : ` ${text} `;
  };
  const [header, ...rows] = linesOf(table).map((cells) => cells.map(entry));
  const widths = columnWidths([header, ...rows], widthOf).map((each) => each + 1);
  const arrows = table.header.map((cell) => (hasMark(cell, 'pivot-column') ? '↑ ' : ''));
  const notes = table.rows.map(rowNote);
  const room = width - TABLE_INDENT.length - 1 - (notes.some(Boolean) ? NOTE_WIDTH : 0);

  const lines = table.caption ? [`${plainText(table.caption, numbers)}:`] : [];
  panelsOf(widths, room).forEach(([, ...columns], panel) => {
    const gap = (cells: readonly string[], j: number): string => ' '.repeat(widths[j] - widthOf(cells[j]));
    const line = (cells: readonly string[], bar = '│', note = ''): string => {
      const body = columns.map((j) => gap(cells, j) + cells[j]).join('');
      return `${TABLE_INDENT}${cells[0]}${gap(cells, 0)}${bar}${body}${note && ` ← ${note}`}`.trimEnd();
    };
    const rule = line(
      widths.map((each) => '─'.repeat(each)),
      '┼',
    );
    lines.push(...(panel > 0 ? [''] : []), line(header), rule);
    rows.forEach((cells, i) => {
      if (hasMark(table.rows[i][0], 'cut-row')) lines.push(rule);
      lines.push(line(cells, '│', notes[i]));
    });
    if (columns.some((j) => arrows[j])) lines.push(line(arrows, ' '));
  });
  return lines;
}

/** In terminal cells: a Chinese character takes two, and an accent none. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0;
    if (code < 0x300) width++;
    else if (!/[\p{Mn}\p{Me}\p{Cf}]/u.test(character)) width += eastAsianWidth(code);
  }
  return width;
}
