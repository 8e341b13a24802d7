/** What a worker thread can be asked, and what it answers. */
import type { ModelFormat, WrittenFormat } from '../formats/format';
import type { Problem } from '../proof/check/statement';
import type {
  LocatedDiagnostic,
  MethodOffer,
  PracticeMethod,
  PracticeState,
  Presentation,
  ReportFormat,
  SolveOptions,
  SolveReply,
} from '../protocol';
import type { StepLog } from '../solve/step-log';

/** An editor's text, saved or not. */
export interface TextSource {
  readonly format: ModelFormat;
  readonly text: string;
}

export type Source = TextSource | { readonly path: string };

/** A file is read once, before a thread gets it, so that a second thread sees the very same model. */
export type LoadedSource = TextSource | { readonly path: string; readonly bytes: Uint8Array };

export interface SolveJob<S = Source> {
  readonly kind: 'solve';
  readonly source: S;
  readonly options: SolveOptions;
  readonly certificatePath?: string;
  /** The file of a model that comes as text, which is never written over. */
  readonly inputPath?: string;
  /** Whether the reply is to hold the file's decoded text. */
  readonly withText?: boolean;
}

export interface PracticeJob<S = Source> {
  readonly kind: 'practice';
  readonly source: S;
  readonly options: SolveOptions;
  readonly method: PracticeMethod;
  readonly entries: readonly string[];
}

export interface ReportJob {
  readonly kind: 'report';
  readonly path: string;
  /** The model's own file, which is never written over. */
  readonly inputPath?: string;
  readonly format: ReportFormat;
  readonly title: string;
  readonly solved: Solved;
  readonly modelText: string;
  readonly presentation: Presentation;
}

export interface ConvertJob<S = Source> {
  readonly kind: 'convert';
  readonly source: S;
  readonly path: string;
  /** The model's own file, which is never written over. */
  readonly inputPath?: string;
  readonly format: WrittenFormat;
}

export interface Converted {
  readonly kind: 'converted';
  /** Those of reading, then those of writing. */
  readonly diagnostics: readonly LocatedDiagnostic[];
  readonly notes: readonly string[];
  /** A sentence for each name that had to change. */
  readonly renamings: readonly string[];
}

export type Job<S = Source> =
  | ConvertJob<S>
  | ReportJob
  | SolveJob<S>
  | PracticeJob<S>
  | { readonly kind: 'match'; readonly source: S; readonly problem: Problem }
  | { readonly kind: 'check'; readonly source: S }
  | { readonly kind: 'offers'; readonly source: S };

export type Solved = Extract<SolveReply, { kind: 'solved' }> & {
  readonly log: StepLog;
  readonly text?: string;
};

/** Any job may end so. One of the diagnostics is an error. */
export type Failure = Extract<SolveReply, { kind: 'error' }>;

interface Replies {
  readonly solve: Solved;
  readonly practice: { readonly kind: 'practice'; readonly state: PracticeState };
  readonly convert: Converted;
  readonly report: { readonly kind: 'written' };
  readonly check: { readonly kind: 'checked'; readonly diagnostics: readonly LocatedDiagnostic[] };
  /** How a certificate's problem differs from the model, and the constant that it cannot state. */
  readonly match: { readonly kind: 'matched'; readonly difference?: string; readonly constant: string };
  readonly offers: { readonly kind: 'offers'; readonly offers: readonly MethodOffer[] };
}

export type Reply<J extends Job = Job> = Replies[J['kind']] | Failure;
