/**
 * The messages between the panel and its owner: the editor, or the data inlined in a page report.
 * `run` numbers a solve. Either side drops a message about a run that is no longer the current one.
 */
import type { Span } from './diagnostic';
import type { MethodChoice, MethodName, SolveOptions } from './options';
import type { PracticeMethod, PracticeState } from './practice';
import type { SolveReply } from './requests';
import type { Counts, Exact, OtherOptimum, Progress, Status, StopReason } from './result';
import type { Step, StepOutline } from './steps';
import type { Presentation, StepView, Table, TableauLayout } from './view';

/** What was solved. The panel saves it as `source` in its state, so that its owner can revive it. */
export interface PanelSource {
  readonly uri: string;
  /** The file's name, for display. */
  readonly name: string;
  readonly options: SolveOptions;
  /** Equal for equal text and options. The panel keeps its selection while this stays the same. */
  readonly fingerprint: string;
}

export type PanelTab = 'steps' | 'answer' | 'compare' | 'practice' | 'model';
export type ReportFormat = 'html' | 'markdown' | 'latex';
/** `cells` is tab-separated text, for a spreadsheet. */
export type TableauFormat = 'latex' | 'cells';

/** One line of Compare Methods. */
export interface Comparison {
  readonly method: MethodName;
  readonly strengthen: boolean;
  readonly outcome:
    | { readonly kind: 'waiting' | 'running' | 'skipped' }
    /** The method does not apply. */
    | { readonly kind: 'refused'; readonly reason: string }
    /** It applies, but crashed, ran out of memory or was ended before it had a result. */
    | { readonly kind: 'failed'; readonly reason: string }
    | {
        readonly kind: 'solved';
        readonly status: Status;
        readonly stoppedBy?: StopReason;
        readonly objective?: Exact;
        readonly bound?: Exact;
        readonly counts: Counts;
        readonly seconds: number;
      };
}

export type PracticeReply =
  | { readonly kind: 'refused'; readonly reason: string }
  | {
      readonly kind: 'state';
      readonly state: PracticeState;
      /** The state's tableau in the layout asked for, with the choices so far marked. */
      readonly tableau: Table;
      /** The view of the last of `state.steps`. */
      readonly lastStep?: StepView;
    };

/** A step's outline without its inequality, which is the one field that grows with the model. */
export type StepSketch = WithoutInequality<StepOutline>;
type WithoutInequality<S> = S extends unknown ? Omit<S, 'inequality'> : never;

export type ToPanel =
  /** Begins a run. After `ready`, the owner sends it again, and then whatever followed it. */
  | { readonly kind: 'solving'; readonly run: number; readonly source: PanelSource }
  | { readonly kind: 'progress'; readonly run: number; readonly progress: Progress }
  /** `sketches` has one entry for each step kept: enough for the tree and the charts. */
  | {
      readonly kind: 'reply';
      readonly run: number;
      readonly reply: SolveReply;
      readonly sketches: readonly StepSketch[];
    }
  /** Whether the document's text now differs from the text that was solved. */
  | { readonly kind: 'stale'; readonly run: number; readonly stale: boolean }
  | {
      readonly kind: 'outlines';
      readonly run: number;
      readonly from: number;
      readonly outlines: readonly StepOutline[];
    }
  | {
      readonly kind: 'view';
      readonly run: number;
      readonly index: number;
      readonly presentation: Presentation;
      readonly view: StepView;
    }
  /** `other` is absent while the search runs. */
  | { readonly kind: 'other-optimum'; readonly run: number; readonly other?: OtherOptimum }
  /** The whole table, each time that a line changes. It is done when no line is waiting or running. */
  | { readonly kind: 'comparison'; readonly run: number; readonly lines: readonly Comparison[] }
  | { readonly kind: 'practice'; readonly run: number; readonly reply: PracticeReply }
  /** A request failed, as when the server has restarted. The panel shows it and offers Solve Again. */
  | { readonly kind: 'failure'; readonly run: number; readonly message: string }
  /** The user's settings: after `ready`, and whenever they change. */
  | { readonly kind: 'presentation'; readonly presentation: Presentation }
  /** For a command that opens one tab. Send it after `solving`; the panel asks for what the tab needs. */
  | { readonly kind: 'show'; readonly tab: PanelTab };

export type FromPanel =
  /** The page has loaded: at first, and again after it was hidden. */
  | { readonly kind: 'ready' }
  /** From index `from` up to, and not including, `to`. */
  | { readonly kind: 'need-outlines'; readonly run: number; readonly from: number; readonly to: number }
  | {
      readonly kind: 'need-view';
      readonly run: number;
      readonly index: number;
      readonly presentation: Presentation;
    }
  /** Stops whatever runs: the solve, the comparison or the search for another optimum. */
  | { readonly kind: 'stop' }
  /** Solves the document's present text, with the last run's options but for those given. */
  | { readonly kind: 'solve-again'; readonly method?: MethodChoice; readonly strengthen?: boolean }
  /** This and the next two work on the text that was solved. */
  | { readonly kind: 'find-other-optimum'; readonly run: number }
  | { readonly kind: 'compare'; readonly run: number }
  | {
      readonly kind: 'practise';
      readonly run: number;
      readonly method: PracticeMethod;
      readonly entries: readonly string[];
      readonly presentation: Presentation;
    }
  | { readonly kind: 'reveal'; readonly run: number; readonly span: Span }
  /** The user chose it in the panel; the owner keeps it as the setting. */
  | { readonly kind: 'set-presentation'; readonly presentation: Presentation }
  | { readonly kind: 'save-certificate'; readonly run: number }
  | {
      readonly kind: 'save-report';
      readonly run: number;
      readonly format: ReportFormat;
      readonly presentation: Presentation;
    }
  /** `name` ends the proposed file name, as in "model-step-3.svg". */
  | { readonly kind: 'save-picture'; readonly name: string; readonly svg: string }
  | {
      readonly kind: 'copy-tableau';
      readonly run: number;
      readonly index: number;
      readonly format: TableauFormat;
      readonly presentation: Presentation;
    };

/** The id of the element that holds a page report's data. */
export const PAGE_DATA_ID = 'report-data';

export interface PageStep {
  readonly step: Step;
  /** A step with no tableau reads the same in both layouts, so it has only the page's own. */
  readonly wordings: Partial<Record<TableauLayout, Omit<StepView, 'step'>>>;
}

/** All that a page report shows. */
export interface PageData {
  readonly name: string;
  readonly modelText: string;
  readonly reply: SolveReply;
  readonly presentation: Presentation;
  readonly steps: readonly PageStep[];
}

export function sketchOf(outline: StepOutline): StepSketch {
  return Object.fromEntries(Object.entries(outline).filter(([key]) => key !== 'inequality')) as StepSketch;
}

/**
 * A reply may hold a million records, and the editor would parse and clone them at each hop to the webview.
 * Bytes it passes through untouched.
 */
export function packForPanel(message: ToPanel): ToPanel | Uint8Array {
  return message.kind === 'reply' ? new TextEncoder().encode(JSON.stringify(message)) : message;
}

export function unpackForPanel(data: ToPanel | Uint8Array): ToPanel {
  return ArrayBuffer.isView(data) ? (JSON.parse(new TextDecoder().decode(data)) as ToPanel) : data;
}
