/** A solve's answer in the text itself: values and slacks as inlay hints, and a mark on each row of a conflict. */
import type { InlayHint, Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import {
  conflictPhrase,
  counted,
  decimalOf,
  type Diagnostic,
  type Exact,
  type Result,
  type RowResult,
  type Span,
  type VariableResult,
} from '../../protocol';
import { plainText } from '../../report/plain';

const MAX_LISTED = 4;
const LONGEST_NUMBER = 24;

/** `objective` is where the objective is written. */
export function inlayHints(
  document: TextDocument,
  result: Result,
  objective: Span | undefined,
  range: Range,
): InlayHint[] {
  const [from, to] = [document.offsetAt(range.start), document.offsetAt(range.end)];
  const text = document.getText();
  const hints: InlayHint[] = [];
  const add = (offset: number, label: string, tooltip?: string): void => {
    if (offset < from || offset > to) return;
    hints.push({ position: document.positionAt(offset), label, tooltip, paddingLeft: true });
  };
  for (const members of bySpan(result.variables.filter(({ value }) => value !== undefined))) {
    const [{ span, name, value }] = members;
    const isFamily = members.length > 1 || (name.endsWith(']') && text[span.end - 1] !== ']');
    if (isFamily) add(endOfLine(document, span.end), familyValues(members));
    // A bare "= 4" after 8x would read as the value of the term.
    else add(span.end, `(${name} ${equals(value ?? '')})`, value);
  }
  if (objective && result.objective !== undefined) {
    add(
      objective.end,
      `${result.status === 'optimal' ? 'optimum' : 'best found'} ${equals(result.objective)}`,
      result.objective,
    );
  }
  for (const rows of bySpan(result.rows.filter(({ slack }) => slack !== undefined)))
    add(rows[0].span.end, slacks(rows));
  return hints;
}

/** The members of one statement come one after another, with the same span. */
function bySpan<T extends { readonly span: Span }>(items: readonly T[]): T[][] {
  const groups: T[][] = [];
  for (const item of items) {
    const last = groups.at(-1);
    if (last?.[0].span.start === item.span.start) last.push(item);
    else groups.push([item]);
  }
  return groups;
}

function endOfLine(document: TextDocument, offset: number): number {
  return document.offsetAt({ line: document.positionAt(offset).line, character: Number.MAX_SAFE_INTEGER });
}

/** A value too long for a hint is rounded, and says so. */
function equals(value: Exact): string {
  if (value.length <= LONGEST_NUMBER) return `= ${value}`;
  const { text, rounded } = decimalOf(value);
  return text.length <= LONGEST_NUMBER ? `${rounded ? '≈' : '='} ${text}` : '= (a long number)';
}

function familyValues(members: readonly VariableResult[]): string {
  const used = members.filter(({ value }) => value !== '0');
  if (used.length === 0) return 'all 0';
  const listed = used.slice(0, MAX_LISTED).map(({ name, value }) => `${name} ${equals(value ?? '')}`);
  return [
    ...listed,
    ...(used.length > MAX_LISTED ? [`and ${used.length - MAX_LISTED} more not 0`] : []),
  ].join(', ');
}

function slacks(rows: readonly RowResult[]): string {
  if (rows.length <= MAX_LISTED)
    return `slack ${rows.map(({ slack }) => equals(slack ?? '').replace('= ', '')).join(', ')}`;
  return `no slack in ${rows.filter(({ slack }) => slack === '0').length} of ${counted(rows.length, 'row')}`;
}

export function conflictMarks(result: Result): Diagnostic[] {
  const { conflict } = result;
  if (!conflict) return [];
  const sentence = plainText(conflictPhrase(conflict, result), 'fractions');
  const mark = (span: Span, message: string): Diagnostic => ({
    severity: 'warning',
    code: 'conflict',
    message,
    span,
  });
  const culprit = conflict.variable === undefined ? undefined : result.variables[conflict.variable];
  if (conflict.rows.length === 0) return culprit ? [mark(culprit.span, sentence)] : [];
  const names = conflict.rows
    .slice(0, 2 * MAX_LISTED)
    .map(({ name }) => name)
    .join(', ');
  const list = conflict.rows.length > 2 * MAX_LISTED ? `${names}, …` : names;
  return bySpan(conflict.rows).map(([{ span }]) => mark(span, `${list}: ${sentence}`));
}
