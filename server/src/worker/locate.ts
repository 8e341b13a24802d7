import type { Diagnostic, LocatedDiagnostic } from '../protocol';

/** Adds lines and columns in one pass over the text. The diagnostics keep their order. */
export function locate(text: string, diagnostics: readonly Diagnostic[]): LocatedDiagnostic[] {
  const places = new Map<number, { line: number; column: number }>();
  const lineEnds = /\r\n?|\n/g;
  let [line, lineStart] = [1, 0];
  let next = lineEnds.exec(text);
  for (const offset of diagnostics.map(({ span }) => span.start).sort((a, b) => a - b)) {
    for (; next && lineEnds.lastIndex <= offset; next = lineEnds.exec(text)) {
      [line, lineStart] = [line + 1, lineEnds.lastIndex];
    }
    places.set(offset, { line, column: offset - lineStart + 1 });
  }
  return diagnostics.map((each) => ({ ...each, line: 1, column: 1, ...places.get(each.span.start) }));
}
