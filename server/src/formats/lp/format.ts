/**
 * Formats an .lp file. Only white space changes: every token and comment stays, in its order and on a line
 * with the same neighbours, so formatting again changes nothing.
 */
import { usableModel } from '../../model/model';
import { lineEndOf, startOfText } from '../characters';
import { openingOf, type Dialect } from './dialect';
import { readMarked } from './marks';
import type { Mark } from './scanner';

const INDENTS: Record<Dialect, { readonly statement: string; readonly continuation: string }> = {
  cplex: { statement: ' ', continuation: '   ' },
  'lp-solve': { statement: '', continuation: '    ' },
};

/** Undefined where the file has errors, or where the new layout would change the part that a word plays. */
export function formatLp(text: string): string | undefined {
  const { dialect } = openingOf(text);
  const { reading, marks } = readMarked(text);
  if (dialect === undefined || !usableModel(reading)) return undefined;
  const formatted = layOut(text, marks, dialect);
  const after = readMarked(formatted);
  const isSame = (mark: Mark, k: number): boolean =>
    mark.role === marks[k].role &&
    mark.startsStatement === marks[k].startsStatement &&
    formatted.slice(mark.start, mark.end) === text.slice(marks[k].start, marks[k].end);
  return usableModel(after.reading) && after.marks.length === marks.length && after.marks.every(isSame)
    ? formatted
    : undefined;
}

function layOut(text: string, marks: readonly Mark[], dialect: Dialect): string {
  const lineEnd = lineEndOf(text);
  const pieces = [text.slice(0, startOfText(text))];
  let previous: Mark | undefined;
  let isAfterUnarySign = false;
  for (const mark of marks) {
    const word = text.slice(mark.start, mark.end);
    const breaks = previous ? text.slice(previous.end, mark.start).split('\n').length - 1 : 0;
    if (breaks > 0) pieces.push(lineEnd.repeat(Math.min(breaks, 2)), indentOf(text, mark, dialect));
    else if (previous && !isTight(mark, word, isAfterUnarySign)) pieces.push(' ');
    pieces.push(word);
    isAfterUnarySign = mark.role === 'sign' && (mark.startsStatement === true || !endsTerm(previous));
    previous = mark;
  }
  return pieces.join('') + lineEnd;
}

function indentOf(text: string, mark: Mark, dialect: Dialect): string {
  const { statement, continuation } = INDENTS[dialect];
  if (mark.role === 'heading') return '';
  if (mark.role === 'comment') return text[mark.start - 1] === '\n' ? '' : statement;
  return mark.startsStatement ? statement : continuation;
}

function isTight({ role }: Mark, word: string, isAfterUnarySign: boolean): boolean {
  return role === 'punctuation'
    ? word !== '*'
    : isAfterUnarySign && (role === 'number' || role === 'variable');
}

/** A sign after a comment is taken to join two terms. */
function endsTerm(mark: Mark | undefined): boolean {
  return mark?.role === 'variable' || mark?.role === 'number' || mark?.role === 'comment';
}
