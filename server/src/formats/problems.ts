/**
 * Collects a reader's diagnostics without flooding anyone: a warning stands once, at its first place, with a
 * count of the others; an error is not repeated word for word; and reading ends after too many errors.
 */
import type { Model, Reading } from '../model/model';
import type { Diagnostic, Fix, Span } from '../protocol';
import { lineEndOf } from './characters';
import { SEVERITY_OF_CODE, UNSUPPORTED, type Code, type Feature } from './codes';

export const MAX_ERRORS_SHOWN = 10;
/** Past this many mistakes, repeated ones included, the rest of the file is not worth reading. */
const MAX_MISTAKES = 1000;
const MAX_QUOTED = 40;

export function diagnostic(code: Code, message: string, span: Span, fixes?: readonly Fix[]): Diagnostic {
  return { severity: SEVERITY_OF_CODE[code], code, message, span, ...(fixes?.length ? { fixes } : {}) };
}

export function replacement(title: string, span: Span, text: string): Fix {
  return { title, edits: [{ span, text }] };
}

export function insertion(title: string, at: number, text: string): Fix {
  return replacement(title, { start: at, end: at }, text);
}

/** The user's text as a message shows it: short, on one line, and harmless in a terminal. */
export function quote(text: string): string {
  const short = text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;
  return `'${short.replace(/\s+/g, ' ').replace(/\p{Cc}/gu, '\uFFFD')}'`;
}

/** Abandons a statement. The reader catches it, reports it and resumes at the next statement. */
export class Mistake extends Error {
  readonly diagnostic: Diagnostic;

  constructor(code: Code, message: string, span: Span, fixes?: readonly Fix[]) {
    super(message);
    this.diagnostic = diagnostic(code, message, span, fixes);
  }
}

/** Abandons the whole file, as when it passes a limit. */
export class Refusal extends Mistake {}

export function unsupported(feature: Feature, span: Span): Mistake {
  const message = `${UNSUPPORTED[feature]} are not supported: only linear models with one objective are read.`;
  return new Mistake(feature, message, span);
}

export function lacksLastWord(text: string, word: string): Mistake {
  const end = text.trimEnd().length;
  const lastLine = { start: text.lastIndexOf('\n', end - 1) + 1, end };
  const fix = insertion(`Add ${word}`, end, lineEndOf(text) + word);
  return new Mistake('cut-short', `There is no ${word}, so the file may be cut short.`, lastLine, [fix]);
}

export class Problems {
  private readonly errors = new Map<string, Diagnostic>();
  private readonly warnings = new Map<Code, { first: Diagnostic; others: number }>();
  private mistakes = 0;

  warn(code: Code, message: string, span: Span, fixes?: readonly Fix[]): void {
    const known = this.warnings.get(code);
    if (known) known.others++;
    else this.warnings.set(code, { first: diagnostic(code, message, span, fixes), others: 0 });
  }

  /** Records a caught Mistake, and throws on whatever must end the reading. */
  report(caught: unknown): void {
    if (!(caught instanceof Mistake) || caught instanceof Refusal || ++this.mistakes > MAX_MISTAKES) {
      throw caught;
    }
    if (this.errors.size < MAX_ERRORS_SHOWN) this.keep(caught.diagnostic);
  }

  get hasErrors(): boolean {
    return this.errors.size > 0;
  }

  /** Runs a reader to its end, or to the mistake that ends it. */
  reading(read: () => Model): Reading {
    try {
      const model = read();
      return { model, diagnostics: this.list() };
    } catch (caught) {
      if (!(caught instanceof Mistake)) throw caught;
      if (this.errors.size < MAX_ERRORS_SHOWN) this.keep(caught.diagnostic);
      return { diagnostics: this.list() };
    }
  }

  private keep(error: Diagnostic): void {
    if (!this.errors.has(error.message)) this.errors.set(error.message, error);
  }

  private list(): Diagnostic[] {
    const warnings = [...this.warnings.values()].map(({ first, others }) => {
      const more = others === 1 ? 'one more place' : `${others} more places`;
      return others === 0 ? first : { ...first, message: `${first.message} The same holds in ${more}.` };
    });
    // A line that the end of the file breaks off is one mistake with the missing end, not two.
    const errors = [...this.errors.values()];
    const cut = errors.find(({ code }) => code === 'cut-short');
    const distinct = errors.filter((error) => !cut || error === cut || error.span.end <= cut.span.start);
    return [...distinct, ...warnings].sort((a, b) => a.span.start - b.span.start);
  }
}
