/** Format Document, as one edit from the first line that changes. */
import type { FormattingOptions, TextEdit } from 'vscode-languageserver';
import { formatLp } from '../../formats/lp/format';
import { formatIlp } from '../../language/format';
import type { Analysis } from './analysis';

export function formatting(
  analysis: Analysis,
  { insertSpaces, tabSize }: Pick<FormattingOptions, 'insertSpaces' | 'tabSize'>,
): TextEdit[] {
  const { text, format } = analysis;
  const formatted =
    format === 'ilp'
      ? formatIlp(text, insertSpaces ? ' '.repeat(tabSize) : '\t')
      : format === 'lp'
        ? formatLp(text)
        : undefined;
  if (formatted === undefined || formatted === text) return [];
  // An edit may not start or end inside a CRLF pair, so it starts at a line's start and runs to the end.
  let start = 0;
  while (text[start] === formatted[start]) start++;
  start = start === 0 ? 0 : text.lastIndexOf('\n', start - 1) + 1;
  return [{ range: analysis.rangeOf({ start, end: text.length }), newText: formatted.slice(start) }];
}
