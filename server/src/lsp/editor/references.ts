/** Where a name is defined and where it is used: go to definition, references and highlights. */
import { DocumentHighlightKind, type DocumentHighlight, type Location } from 'vscode-languageserver';
import { occurrencesOf } from '../../language/symbols';
import type { Analysis } from './analysis';

export function definition(analysis: Analysis, { offset }: { offset: number }): Location | null {
  const name = analysis.nameAt(offset);
  return name ? { uri: analysis.document.uri, range: analysis.rangeOf(name.definition.span) } : null;
}

export function references(
  analysis: Analysis,
  { offset, includeDeclaration }: { offset: number; includeDeclaration: boolean },
): Location[] {
  return highlights(analysis, { offset })
    .filter(({ kind }) => includeDeclaration || kind !== DocumentHighlightKind.Write)
    .map(({ range }) => ({ uri: analysis.document.uri, range }));
}

/** A declaration is a write. The first use of an undeclared variable is a use like the others. */
export function highlights(analysis: Analysis, { offset }: { offset: number }): DocumentHighlight[] {
  const found = analysis.nameAt(offset)?.definition;
  if (!found) return [];
  const isDeclared = found.kind !== 'variable' || found.statement !== undefined;
  return occurrencesOf(found).map((span) => ({
    range: analysis.rangeOf(span),
    kind:
      isDeclared && span.start === found.span.start
        ? DocumentHighlightKind.Write
        : DocumentHighlightKind.Read,
  }));
}
