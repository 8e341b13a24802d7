/** Renaming, which is refused wherever the file would no longer say the same. */
import type { Range, TextEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { isLpName } from '../../formats/lp/outline';
import { checkNames } from '../../language/check/names';
import { isPlainName } from '../../language/lexer';
import { KIND_WORDS, occurrencesOf, type Definition } from '../../language/symbols';
import { Analysis } from './analysis';

export function prepareRename(
  analysis: Analysis,
  { offset }: { offset: number },
): { range: Range; placeholder: string } | null {
  const name = analysis.nameAt(offset);
  return name ? { range: analysis.rangeOf(name.span), placeholder: name.definition.name } : null;
}

export function rename(
  analysis: Analysis,
  { offset, newName }: { offset: number; newName: string },
): { edits: TextEdit[] } | { refusal: string } {
  const target = analysis.nameAt(offset)?.definition;
  if (!target) return { refusal: 'There is no name here to rename.' };
  if (analysis.format === 'ilp' && !isPlainName(newName)) {
    return {
      refusal: `"${newName}" cannot be a name. Start with a letter, go on with letters, digits or _, and avoid keywords.`,
    };
  }
  const dialect = analysis.lpOutline()?.dialect;
  if (dialect && !isLpName(dialect, newName))
    return { refusal: `"${newName}" cannot be a name in an .lp file.` };
  const clash = analysis
    .definitions()
    .find((other) => other !== target && other.name === newName && shareNames(target, other));
  if (clash) return { refusal: `${newName} is already ${KIND_WORDS[clash.kind]}.` };
  const edits = occurrencesOf(target).map((span) => {
    // 2x must not become the number 2e1.
    const joinsNumber = /^e/i.test(newName) && /[\d.]/.test(analysis.text[span.start - 1] ?? '');
    return { range: analysis.rangeOf(span), newText: joinsNumber ? ` ${newName}` : newName };
  });
  const { uri, languageId } = analysis.document;
  const renamed = new Analysis(
    TextDocument.create(uri, languageId, 0, TextDocument.applyEdits(analysis.document, edits)),
    analysis.format,
  );
  const [faultsBefore, faultsAfter] = [analysis, renamed].map(faultsOf);
  if (faultsAfter.length > faultsBefore.length) {
    return {
      refusal: `That would be an error: ${faultsAfter.find((fault) => !faultsBefore.includes(fault)) ?? faultsAfter[0]}`,
    };
  }
  return usesOf(renamed) === usesOf(analysis)
    ? { edits }
    : { refusal: `"${newName}" would be read as something else here.` };
}

function shareNames(a: Definition, b: Definition): boolean {
  const isLabel = ({ kind }: Definition): boolean => kind === 'row' || kind === 'objective';
  if (a.scope && b.scope) return a.scope.start < b.scope.end && b.scope.start < a.scope.end;
  return isLabel(a) === isLabel(b);
}

function faultsOf(analysis: Analysis): string[] {
  const outline = analysis.outline();
  const diagnostics = outline
    ? [...outline.diagnostics, ...checkNames(outline)]
    : analysis.read().diagnostics;
  return diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message);
}

/** Equal for two texts in which every name is used as often. */
function usesOf(analysis: Analysis): string {
  return analysis
    .definitions()
    .map(({ kind, offsets }) => `${kind} ${offsets.length}`)
    .join();
}
