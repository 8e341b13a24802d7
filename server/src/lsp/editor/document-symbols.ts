/** The outline: declarations, the objective, and the rows under their heading. */
import { SymbolKind, type DocumentSymbol } from 'vscode-languageserver';
import { excerpt, spanOf } from '../../language/codes';
import { nameSpan, type Name, type Statement } from '../../language/syntax';
import type { Span } from '../../protocol';
import type { Analysis } from './analysis';

/** More than an outline view can usefully show. */
const MAX_SYMBOLS = 5000;
const DECLARATION_KINDS = { set: SymbolKind.Enum, param: SymbolKind.Constant, var: SymbolKind.Variable };

export function documentSymbols(analysis: Analysis): DocumentSymbol[] {
  const statements = analysis.outline()?.statements.slice(0, MAX_SYMBOLS);
  if (!statements) return lpSymbols(analysis);
  return groupsOf(statements).flatMap(([first, ...rows]) => {
    if (first.kind !== 'heading') return symbolsOf(analysis, first);
    const heading = symbol(analysis, SymbolKind.Namespace, spanOf(first, rows.at(-1)), undefined, first);
    return { ...heading, children: rows.flatMap((row) => symbolsOf(analysis, row)) };
  });
}

/** Each statement alone, but a heading together with the constraints after it. */
export function groupsOf(statements: readonly Statement[]): Statement[][] {
  const groups: Statement[][] = [];
  for (const statement of statements) {
    const last = groups.at(-1);
    if (last?.[0].kind === 'heading' && ['constraint', 'circuit', 'broken'].includes(statement.kind))
      last.push(statement);
    else groups.push([statement]);
  }
  return groups;
}

function symbolsOf(analysis: Analysis, statement: Statement): DocumentSymbol[] {
  switch (statement.kind) {
    case 'set':
    case 'param':
      return [symbol(analysis, DECLARATION_KINDS[statement.kind], statement, statement.name)];
    case 'var':
      return statement.names.map((name) => symbol(analysis, SymbolKind.Variable, statement, name));
    case 'objective':
      return [symbol(analysis, SymbolKind.Function, statement, statement.name)];
    case 'constraint':
    case 'circuit':
      return [symbol(analysis, SymbolKind.Field, statement, statement.label.name)];
    case 'broken':
      return statement.declares
        ? [symbol(analysis, DECLARATION_KINDS[statement.declares], statement, statement.words[0])]
        : [];
    default:
      return [];
  }
}

/** What has no name goes by its text. */
function symbol(
  analysis: Analysis,
  kind: SymbolKind,
  whole: Span,
  name?: Name,
  title: Span = whole,
): DocumentSymbol {
  const { text } = analysis;
  return {
    kind,
    name: name?.name ?? excerpt(text.slice(title.start, title.end)),
    range: analysis.rangeOf(whole),
    selectionRange: analysis.rangeOf(name ? nameSpan(text, name) : title),
  };
}

function lpSymbols(analysis: Analysis): DocumentSymbol[] {
  const labels = analysis
    .definitions()
    .filter(({ kind }) => kind !== 'variable')
    .slice(0, MAX_SYMBOLS);
  return (analysis.lpOutline()?.sections ?? []).slice(0, MAX_SYMBOLS).map(({ title, heading, span }) => ({
    ...symbol(analysis, SymbolKind.Namespace, span, { ...heading, name: title }),
    children: labels
      .filter((label) => span.start <= label.span.start && label.span.end <= span.end)
      .map(({ kind, name, span: at }) =>
        symbol(analysis, kind === 'row' ? SymbolKind.Field : SymbolKind.Function, at, { ...at, name }),
      ),
  }));
}
