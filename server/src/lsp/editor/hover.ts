/** Hover: what a name stands for, a row in normal form, a keyword's meaning. */
import type { Hover } from 'vscode-languageserver';
import { Lexer } from '../../language/lexer';
import { statementAt } from '../../language/syntax';
import type { Span } from '../../protocol';
import type { Analysis } from './analysis';
import { describeData, describeIndex } from './hover-data';
import { describeStatement, describeVariable } from './hover-model';
import { KEYWORD_HELP } from './keyword-help';

/** It never expands a model: what needs one is told only where the check has made it already. */
export function hover(analysis: Analysis, { offset }: { offset: number }): Hover | null {
  const found = nameHover(analysis, offset) ?? keywordHover(analysis, offset) ?? rowHover(analysis, offset);
  if (!found || found.paragraphs.length === 0) return null;
  return {
    contents: { kind: 'markdown', value: found.paragraphs.join('\n\n') },
    range: analysis.rangeOf(found.span),
  };
}

interface Found {
  readonly paragraphs: readonly string[];
  readonly span: Span;
}

function nameHover(analysis: Analysis, offset: number): Found | undefined {
  const name = analysis.nameAt(offset);
  if (!name || name.span.end === offset) return undefined;
  const { definition, span } = name;
  switch (definition.kind) {
    case 'variable':
      return { span, paragraphs: describeVariable(analysis, definition) };
    case 'row':
    case 'objective':
      return { span, paragraphs: describeStatement(analysis, offset) };
    case 'index':
      return { span, paragraphs: describeIndex(analysis, definition) };
    default:
      return { span, paragraphs: describeData(analysis, definition) };
  }
}

function keywordHover(analysis: Analysis, offset: number): Found | undefined {
  const lpKeyword = analysis
    .lpOutline()
    ?.keywords.find(({ span }) => span.start <= offset && offset < span.end);
  if (lpKeyword) return { span: lpKeyword.span, paragraphs: [lpKeyword.meaning] };
  const statement = statementAt(analysis.outline()?.statements ?? [], offset);
  if (!statement || offset >= statement.end) return undefined;
  const lexer = new Lexer(analysis.text.slice(statement.start, statement.end));
  let token = lexer.next();
  while (token.kind !== 'eof' && statement.start + token.end <= offset) token = lexer.next();
  const span = { start: statement.start + token.start, end: statement.start + token.end };
  if (!token.keyword || span.start > offset) return undefined;
  const isSense = token.keyword === 'max' || token.keyword === 'min';
  return {
    span,
    paragraphs: [
      KEYWORD_HELP[token.keyword].meaning,
      ...(isSense ? describeStatement(analysis, offset) : []),
    ],
  };
}

/** A row without a name has its relation and its numbers to point at. */
function rowHover(analysis: Analysis, offset: number): Found | undefined {
  const row = analysis.reading?.model?.rows.find(({ span }) => span.start <= offset && offset < span.end);
  return row && { span: row.span, paragraphs: describeStatement(analysis, offset) };
}
