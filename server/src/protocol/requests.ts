/** The language server's own requests. */
import type { LocatedDiagnostic } from './diagnostic';
import type { Result } from './result';

/** How a solve ended: with an answer, or with the reason that there is none. */
export type SolveReply =
  | {
      readonly kind: 'solved';
      readonly result: Result;
      readonly diagnostics: readonly LocatedDiagnostic[];
      readonly seconds: number;
    }
  /** The file has errors, the method does not apply, or the solver failed. One diagnostic is an error. */
  | { readonly kind: 'error'; readonly diagnostics: readonly LocatedDiagnostic[] };
