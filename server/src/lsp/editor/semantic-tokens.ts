/** Colours each name by what it stands for, which a grammar cannot know. */
import type { SemanticTokens, SemanticTokensLegend } from 'vscode-languageserver';
import { occurrencesOf, type DefinitionKind } from '../../language/symbols';
import type { Analysis } from './analysis';

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: ['variable', 'type', 'parameter', 'enumMember', 'function'],
  tokenModifiers: ['declaration', 'readonly'],
};

const TYPES: Record<DefinitionKind, number> = {
  variable: 0,
  param: 0,
  set: 1,
  index: 2,
  member: 3,
  row: 4,
  objective: 4,
};
const [DECLARATION, READONLY] = [1, 2];
/** Past this many names the grammar's colours serve alone. */
const MAX_TOKENS = 200_000;

export function semanticTokens(analysis: Analysis): SemanticTokens {
  const definitions = analysis.definitions();
  if (definitions.reduce((count, { offsets }) => count + offsets.length / 2, 0) > MAX_TOKENS)
    return { data: [] };
  const tokens = definitions.flatMap((definition) =>
    occurrencesOf(definition).map((span) => ({ definition, ...span })),
  );
  let last = { line: 0, character: 0 };
  const data = tokens
    .sort((a, b) => a.start - b.start)
    .flatMap(({ definition: { kind, span }, start, end }) => {
      const { line, character } = analysis.document.positionAt(start);
      const step = [line - last.line, line === last.line ? character - last.character : character];
      last = { line, character };
      return [
        ...step,
        end - start,
        TYPES[kind],
        (start === span.start ? DECLARATION : 0) | (kind === 'param' ? READONLY : 0),
      ];
    });
  return { data };
}
