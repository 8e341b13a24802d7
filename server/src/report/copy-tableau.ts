/** One tableau, for the clipboard. */
import type { Cell, Exact, NumberStyle, Table } from '../protocol';
import { CYRILLIC_MACRO } from './latex/characters';
import { tabular } from './latex/tabular';
import { plainText } from './plain';
import { linesOf } from './table-layout';

/** A spreadsheet keeps this many digits of a number. */
const MAX_CELL_DIGITS = 15;
/** Words that a spreadsheet would take for a date or a truth value, such as "mar1". */
const LOOKS_LIKE_A_VALUE =
  /^(?:true$|false$|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W*\d)/i;

/** A `tabular` that needs no package. */
export function tableauAsLatex(table: Table, numbers: NumberStyle): string {
  const body = `{\\renewcommand{\\arraystretch}{1.45}\n${tabular(table, numbers)}}\n`;
  return body.includes('\\cyrillicor') ? `${CYRILLIC_MACRO}\n${body}` : body;
}

/** Tab-separated cells. Numbers can be calculated with, and names stay text. */
export function tableauAsCells(table: Table): string {
  return linesOf(table)
    .map((cells) => `${cells.map(cellText).join('\t')}\n`)
    .join('');
}

function cellText({ content }: Cell): string {
  const [first] = content;
  if (content.length === 1 && typeof first === 'object' && 'number' in first) return numberCell(first.number);
  // A heading keeps its true minus sign, which starts no formula.
  const text =
    first === '−' ? `−${plainText(content.slice(1), 'fractions')}` : plainText(content, 'fractions');
  const harmless = /^(?:−?\p{L}|$)/u.test(text) && !LOOKS_LIKE_A_VALUE.test(text);
  const cell = harmless ? text : `'${text}`;
  return /[",; ]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** "7/2" would be read as a date, and so would "3.5" in many countries; "=7/2" is a number in all. */
function numberCell(value: Exact): string {
  if (value.split(/[-/]/).some((digits) => digits.length > MAX_CELL_DIGITS)) return `'${value}`;
  return value.includes('/') ? `=${value}` : value;
}
