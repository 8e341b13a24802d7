/** A table as one `tabular`. Arrows, a rule and a box carry its marks, so it needs no package and prints well. */
import type { Cell, NumberStyle, Table } from '../../protocol';
import { hasMark, rowNote } from '../table-layout';
import { latexPhrase } from './phrase';

/** `shade` is a command that tints a marked cell, where the document has one. */
export function tabular({ header, rows }: Table, numbers: NumberStyle, shade = ''): string {
  const notes = rows.map(rowNote);
  const hasNotes = notes.some(Boolean);
  const entry = (cell: Cell): string => {
    const text = latexPhrase(cell.content, numbers);
    if (hasMark(cell, 'pivot')) return `${shade}{\\fboxsep=1.5pt\\fbox{${text}}\\kern-1.9pt}`;
    return cell.marks ? shade + text : text;
  };
  const line = (cells: readonly string[]): string => `${cells.join(' & ')} \\\\`;
  const arrows = header.map((cell, j) =>
    j === 0 ? '\\multicolumn{1}{l}{}' : hasMark(cell, 'pivot-column') ? '$\\uparrow$' : '',
  );
  return [
    `\\begin{tabular}{l|${'r'.repeat(header.length - 1)}${hasNotes ? 'l' : ''}}`,
    line(header.map(entry)),
    '\\hline',
    ...rows.flatMap((cells, i) => [
      ...(hasMark(cells[0], 'cut-row') ? ['\\hline'] : []),
      line([...cells.map(entry), ...(notes[i] ? [`{\\small$\\leftarrow$ ${notes[i]}}`] : [])]),
    ]),
    ...(header.some((cell) => hasMark(cell, 'pivot-column')) ? [line(arrows)] : []),
    '\\end{tabular}',
  ].join('\n');
}
