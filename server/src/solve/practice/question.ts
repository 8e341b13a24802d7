/** A question of practice mode, and the reading of what a student enters. */
import { parseDecimal } from '../../math/decimal';
import { isZero, toText, type Rational } from '../../math/rational';
import { entriesOf, type Vector } from '../../math/vector';
import type { PracticeState, PracticeVerdict } from '../../protocol';
import { entry, type Tableau } from '../tableau/tableau';

export interface Chosen {
  readonly sourceRow?: number;
  readonly pivotColumn?: number;
  readonly lambda?: Rational;
  readonly cutRow?: Vector;
}

/** An accepted entry says what it chose. */
export type Judgement = PracticeVerdict & { readonly chosen?: Chosen };

export type Question = NonNullable<PracticeState['question']> & {
  readonly judge: (text: string) => Judgement;
};

export function wrong(message: string): Judgement {
  return { kind: 'wrong', message };
}

export function accept(isUsual: boolean, chosen: Chosen, right: string, unusual = right): Judgement {
  return isUsual ? { kind: 'right', message: right, chosen } : { kind: 'unusual', message: unusual, chosen };
}

/** An integer, a decimal with a point or a comma, or a fraction. */
export function readNumber(text: string): Rational | undefined {
  const parts = text
    .replace(/[−–]/g, '-')
    .replace(',', '.')
    .split('/')
    .map((part) => parseDecimal(part.trim()));
  const [top, bottom] = parts;
  if (parts.length > 2 || typeof top === 'string' || typeof bottom === 'string') return undefined;
  if (parts.length === 1) return top;
  return isZero(bottom) ? undefined : top.div(bottom);
}

export function judgeRow(tableau: Tableau, text: string, judge: (row: number) => Judgement): Judgement {
  const row = indexOf(
    text,
    tableau.lines.map(({ quantity }) => quantity.label.text),
  );
  return row === undefined
    ? wrong(`The tableau has no row “${text.trim()}”. Enter a row's label.`)
    : judge(row);
}

/** Lets through only a column whose entry in the row is negative. */
export function judgeColumn(
  tableau: Tableau,
  row: Vector,
  text: string,
  judge: (column: number) => Judgement,
): Judgement {
  const column = indexOf(text, ['', ...tableau.nonBasic.map(({ label }) => label.text)]);
  if (column === undefined)
    return wrong(`The tableau has no column “${text.trim()}”. Enter a column's label.`);
  if (column === 0)
    return wrong('That column holds the constants. The pivot is in the column of a variable.');
  if (row.numerators[column] < 0n) return judge(column);
  const value = show(entriesOf(row)[column]);
  return wrong(
    `The row has ${value} under ${columnName(tableau, column)}. Only a negative entry can raise it.`,
  );
}

/** Lets through only a list with a number for each column. */
export function judgeNumbers(
  tableau: Tableau,
  text: string,
  judge: (numbers: Rational[]) => Judgement,
): Judgement {
  const words = text
    .replace(/\s*\/\s*/g, '/')
    .split(/[\s,;]+/)
    .filter((word) => word !== '');
  const unreadable = words.find((word) => !readNumber(word));
  if (unreadable) return wrong(`“${unreadable}” is not a number. Write each as −2 or −3/4.`);
  const needed = tableau.nonBasic.length + 1;
  if (words.length === needed) return judge(words.flatMap((word) => readNumber(word) ?? []));
  return wrong(
    `The cut has ${needed} numbers, the constant and one for each column; this has ${words.length}.`,
  );
}

export function rowName({ lines }: Tableau, row: number): string {
  return lines[row].quantity.label.text;
}

export function columnName({ nonBasic }: Tableau, column: number): string {
  return nonBasic[column - 1].label.text;
}

/** "The constant", or "The entry under x1". */
export function placeName(tableau: Tableau, column: number): string {
  return column === 0 ? 'The constant' : `The entry under ${columnName(tableau, column)}`;
}

export function show(value: Rational): string {
  return toText(value).replace('-', '−');
}

export function showEntry(tableau: Tableau, row: number, column: number): string {
  return show(entry(tableau, row, column));
}

/** By label, with or without the minus sign that heads a column, or by index. */
function indexOf(text: string, labels: readonly string[]): number | undefined {
  const word = text.trim().replace(/^[-−]\s*(?=\D)/, '');
  const index = /^\d+$/.test(word) ? Number(word) : word === '' ? -1 : labels.indexOf(word);
  return index >= 0 && index < labels.length ? index : undefined;
}
