/** Offsets into the decoded text, in UTF-16 code units; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Edit {
  readonly span: Span;
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  /** Public and stable: tests, quick fixes and users' scripts match on it. */
  readonly code: string;
  readonly message: string;
  readonly span: Span;
  readonly fixes?: readonly Fix[];
}

/** A diagnostic for someone who lacks the text. Lines and columns count from 1. */
export interface LocatedDiagnostic extends Diagnostic {
  readonly line: number;
  readonly column: number;
}
