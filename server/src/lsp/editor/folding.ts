/** What folds: a statement of several lines, the rows under a heading, and a run of comment lines. */
import { FoldingRangeKind, type FoldingRange } from 'vscode-languageserver';
import { spanOf } from '../../language/codes';
import { tokenize } from '../../language/lexer';
import type { Span } from '../../protocol';
import type { Analysis } from './analysis';
import { groupsOf } from './document-symbols';

export function foldingRanges(analysis: Analysis): FoldingRange[] {
  const [outline, lpOutline] = [analysis.outline(), analysis.lpOutline()];
  const linesOf = (span: Span): FoldingRange => {
    const { start, end } = analysis.rangeOf(span);
    return { startLine: start.line, endLine: end.character === 0 ? end.line - 1 : end.line };
  };
  const blocks = outline
    ? groupsOf(outline.statements).flatMap(([first, ...rows]) => [spanOf(first, rows.at(-1)), ...rows])
    : (lpOutline?.sections.map(({ span }) => span) ?? []);
  const comments = outline
    ? tokenize(analysis.text).filter(({ kind }) => kind === 'comment')
    : (lpOutline?.comments ?? []);
  const runs: FoldingRange[] = [];
  for (const lines of comments.filter((comment) => startsLine(analysis.text, comment)).map(linesOf)) {
    const last = runs.at(-1);
    if (last?.endLine === lines.startLine - 1) last.endLine = lines.endLine;
    else runs.push({ ...lines, kind: FoldingRangeKind.Comment });
  }
  return [...blocks.map(linesOf), ...runs]
    .filter(({ startLine, endLine }) => endLine > startLine)
    .sort((a, b) => a.startLine - b.startLine);
}

function startsLine(text: string, { start }: Span): boolean {
  let before = start - 1;
  while (text[before] === ' ' || text[before] === '\t') before--;
  return before < 0 || text[before] === '\n';
}
