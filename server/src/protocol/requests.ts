/**
 * The language server's own requests. To stop one that solves, cancel it: it still answers, with what it
 * has reached. A request that cannot be served fails with a message that is fit to show to the user.
 */
import type { LocatedDiagnostic } from './diagnostic';
import type { MethodOffer, SolveOptions } from './options';
import type { Comparison, PracticeReply, ReportFormat, StepSketch, TableauFormat } from './panel';
import type { PracticeMethod } from './practice';
import type { CertificateResult, OtherOptimum, Progress, Result } from './result';
import type { StepOutline } from './steps';
import type { Presentation, StepView } from './view';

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

/** Without `document` it means the text that the server has open at `uri`, or else that file. */
export interface ModelReference {
  readonly uri: string;
  readonly document?: { readonly languageId: string; readonly text: string };
}

export interface InitializationOptions {
  /** Set by a client that has commands of its own. For any other, the server runs the code lens. */
  readonly clientCommands?: boolean;
  /** For the solves that the server's commands start. */
  readonly solve?: Partial<SolveOptions>;
}

/** The client numbers its solves, and later requests work on the text and the options of that one. */
interface OfRun {
  readonly run: number;
}

export interface Requests {
  'ilp/solve': {
    params: OfRun & {
      readonly model: ModelReference;
      readonly options?: Partial<SolveOptions>;
      /** Over `options`, for this solve alone. Later requests about the run keep its method, but not its limits. */
      readonly overrides?: Partial<SolveOptions>;
    };
    result: { readonly reply: SolveReply; readonly sketches: readonly StepSketch[] };
  };
  'ilp/methods': {
    params: { readonly model: ModelReference };
    result:
      | { readonly kind: 'offers'; readonly offers: readonly MethodOffer[] }
      | Extract<SolveReply, { kind: 'error' }>;
  };
  /** The format is the one that `path` ends in. */
  'ilp/convert': {
    params: { readonly model: ModelReference; readonly path: string };
    result:
      | {
          readonly kind: 'converted';
          readonly diagnostics: readonly LocatedDiagnostic[];
          readonly notes: readonly string[];
          /** How many names the format forbade. The file's opening comment lists them. */
          readonly renamed: number;
        }
      | Extract<SolveReply, { kind: 'error' }>;
  };
  /** From index `from` up to, and not including, `to`. */
  'ilp/outlines': {
    params: OfRun & { readonly from: number; readonly to: number };
    result: readonly StepOutline[];
  };
  'ilp/stepView': {
    params: OfRun & { readonly index: number; readonly presentation: Presentation };
    result: StepView;
  };
  'ilp/tableauText': {
    params: OfRun & {
      readonly index: number;
      readonly format: TableauFormat;
      readonly presentation: Presentation;
    };
    result: string;
  };
  /** `timeLimit` is each method's, in seconds. */
  'ilp/compare': { params: OfRun & { readonly timeLimit: number }; result: readonly Comparison[] };
  'ilp/practice': {
    params: OfRun & {
      readonly method: PracticeMethod;
      readonly entries: readonly string[];
      readonly presentation: Presentation;
    };
    result: PracticeReply;
  };
  'ilp/otherOptimum': { params: OfRun; result: OtherOptimum };
  'ilp/certificate': { params: OfRun & { readonly path: string }; result: CertificateResult };
  'ilp/report': {
    params: OfRun & {
      readonly path: string;
      readonly format: ReportFormat;
      readonly presentation: Presentation;
    };
    result: null;
  };
}

/** From the server, while a request runs. */
export interface Notifications {
  'ilp/progress': OfRun & { readonly progress: Progress };
  'ilp/comparison': OfRun & { readonly lines: readonly Comparison[] };
}
