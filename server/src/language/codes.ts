/** Every diagnostic of the .ilp language. The codes are public: add to this table, never rename. */
import type { Diagnostic, Edit, Fix, Span } from '../protocol';

export const SEVERITIES = {
  'unexpected-character': 'error',
  'unexpected-text': 'error',
  'missing-expression': 'error',
  'missing-operator': 'error',
  'missing-relation': 'error',
  unclosed: 'error',
  'bad-number': 'error',
  'bad-label': 'error',
  'bad-relation': 'error',
  'bad-type': 'error',
  'bad-objective': 'error',
  'second-objective': 'error',
  'text-after-end': 'error',
  'no-model': 'error',
  'strict-inequality': 'error',
  'ambiguous-comma': 'error',
  'ambiguous-exponent': 'error',
  'ambiguous-label': 'error',
  'ambiguous-chain': 'error',
  'ambiguous-type': 'error',
  'objective-as-variable': 'error',
  'look-alike': 'error',
  'generic-subscript': 'error',
  'not-linear': 'error',
  'not-constant': 'error',
  'division-by-zero': 'error',
  'conflicting-types': 'error',
  'duplicate-name': 'error',
  'unknown-name': 'error',
  'wrong-kind': 'error',
  'index-count': 'error',
  'index-outside-set': 'error',
  'table-shape': 'error',
  'duplicate-member': 'error',
  'bad-circuit': 'error',
  'number-too-long': 'error',
  'nesting-too-deep': 'error',
  'too-many-variables': 'error',
  'too-many-rows': 'error',
  'too-many-terms': 'error',
  'untyped-variable': 'warning',
  'missing-direction': 'warning',
  'unlimited-variable': 'warning',
  'duplicate-row': 'warning',
  'contradictory-row': 'warning',
  'possible-typo': 'warning',
  'unused-declaration': 'warning',
} as const;

/** More diagnostics of one code than this tell the reader nothing new. */
export const MAX_OF_A_KIND = 100;

export type Code = keyof typeof SEVERITIES;

export function diagnostic(code: Code, at: Span, message: string, fixes: readonly Fix[] = []): Diagnostic {
  const found = { severity: SEVERITIES[code], code, message, span: spanOf(at) };
  return fixes.length > 0 ? { ...found, fixes } : found;
}

/** Abandons one statement. Whoever loops over the statements catches it, so it never leaves the reader. */
export class Refusal extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

export function refuse(code: Code, at: Span, message: string, fixes?: readonly Fix[]): never {
  throw new Refusal(diagnostic(code, at, message, fixes));
}

/** Runs one statement's work, and tells whether it got through without a refusal. */
export function attempt(diagnostics: Diagnostic[], work: () => void): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    diagnostics.push(error.diagnostic);
    return false;
  }
}

/** A plain span from the first's start to the last's end, which keeps no syntax node alive. */
export function spanOf(first: Span, last: Span = first): Span {
  return { start: first.start, end: last.end };
}

export const replace = (at: Span, text: string): Edit => ({ span: spanOf(at), text });
export const insert = (offset: number, text: string): Edit => replace({ start: offset, end: offset }, text);
export const fix = (title: string, ...edits: Edit[]): Fix => ({ title, edits });

/** Removes a statement with its separator, and its line too if it has that to itself. */
export function removal(source: string, { start, end }: Span): Edit {
  let from = start;
  while (source[from - 1] === ' ' || source[from - 1] === '\t') from--;
  const rest = /[ \t]*[,;.]?[ \t]*(\r?\n)?/y;
  rest.lastIndex = end;
  const [tail, lineEnd = ''] = rest.exec(source) ?? [''];
  const isAlone = lineEnd !== '' && (from === 0 || source[from - 1] === '\n');
  return replace(
    isAlone ? { start: from, end: end + tail.length } : { start, end: end + tail.length - lineEnd.length },
    '',
  );
}

/** The commonest fix: other text in the same place. */
export function rewrite(at: Span, text: string): Fix {
  return fix(`Write ${excerpt(text)}`, replace(at, text));
}

/** Users' text, short enough for a one-line message. */
export function excerpt(text: string): string {
  const line = text.slice(0, 200).replace(/\s+/g, ' ');
  return line.length > 40 ? `${line.slice(0, 39)}…` : line;
}
