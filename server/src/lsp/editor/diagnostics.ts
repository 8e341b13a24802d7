/** Diagnostics in the editor's terms, and their quick fixes. */
import {
  CodeActionKind,
  DiagnosticSeverity,
  DiagnosticTag,
  type CodeAction,
  type Diagnostic as EditorDiagnostic,
  type Range,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Diagnostic } from '../../protocol';
import { rangeIn } from './analysis';

export function toEditorDiagnostic(
  document: TextDocument,
  { severity, code, message, span }: Diagnostic,
): EditorDiagnostic {
  const level = severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
  return {
    // .lp is also the extension of logic programs, whose writers have made no mistake.
    severity: code === 'not-a-model' ? DiagnosticSeverity.Hint : level,
    source: 'ilp',
    code,
    message,
    range: rangeIn(document, span),
    ...(code === 'unused-declaration' && { tags: [DiagnosticTag.Unnecessary] }),
  };
}

/** A fix is preferred only where it is the only one: between two readings, the writer must choose. */
export function quickFixes(
  document: TextDocument,
  diagnostics: readonly Diagnostic[],
  range: Range,
): CodeAction[] {
  const [start, end] = [document.offsetAt(range.start), document.offsetAt(range.end)];
  return diagnostics
    .filter(({ span }) => span.start <= end && start <= span.end)
    .flatMap((diagnostic) =>
      (diagnostic.fixes ?? []).map(({ title, edits }, _, all) => ({
        title,
        kind: CodeActionKind.QuickFix,
        isPreferred: all.length === 1,
        diagnostics: [toEditorDiagnostic(document, diagnostic)],
        edit: {
          changes: {
            [document.uri]: edits.map(({ span, text }) => ({
              range: rangeIn(document, span),
              newText: text,
            })),
          },
        },
      })),
    );
}
