/** All that the panel knows, and how each message or choice changes it. */
import type {
  Comparison,
  OtherOptimum,
  PanelSource,
  PanelTab,
  PracticeMethod,
  PracticeReply,
  Presentation,
  Progress,
  SolveReply,
  StepOutline,
  StepSketch,
  StepView,
  ToPanel,
} from '../../server/src/protocol';
import type { Saved } from './owner';

export const PAGE_STEPS = 100;
/** Views farther than this from the selected step are dropped, since a tableau may be large. */
const VIEWS_KEPT = 4;

/** What the user has selected. */
export interface Choices {
  readonly tab?: PanelTab;
  readonly step?: number;
  readonly practiceMethod?: PracticeMethod;
  readonly entries?: readonly string[];
}

export interface Run {
  readonly id: number;
  readonly source: PanelSource;
  readonly progress?: Progress;
  readonly reply?: SolveReply;
  readonly sketches: readonly StepSketch[];
  readonly stale: boolean;
  readonly failure?: string;
  /** By page number. A page that has been asked for and has not come is empty. */
  readonly pages: ReadonlyMap<number, readonly StepOutline[]>;
  /** By step, in the present presentation. */
  readonly views: ReadonlyMap<number, StepView>;
  readonly other?: OtherOptimum | { readonly kind: 'searching' };
  /** `wanted` from when the user opens the tab until the first lines come. */
  readonly comparison?: readonly Comparison[] | 'wanted';
  readonly practice?: PracticeReply;
}

export interface State {
  readonly run?: Run;
  /** What the choices are about: the run's source, or before any run the one that was saved. */
  readonly source?: PanelSource;
  readonly choices: Choices;
  readonly presentation: Presentation;
}

export type Action =
  | ToPanel
  | { readonly kind: 'choose'; readonly choices: Choices }
  | { readonly kind: 'asked'; readonly run: number; readonly pages: readonly number[] };

export function initialState(saved?: Saved): State {
  const presentation: Presentation = { layout: 'column', numbers: 'fractions' };
  return { source: saved?.source, choices: saved?.choices ?? {}, presentation };
}

function samePresentation(a: Presentation, b: Presentation): boolean {
  return a.layout === b.layout && a.numbers === b.numbers;
}

function withPages(run: Run, pages: readonly (readonly [number, readonly StepOutline[]])[]): Run {
  return { ...run, pages: new Map([...run.pages, ...pages]) };
}

/** Keeps the lines that were finished, and leaves none waiting for an answer that will not come. */
function endedComparison(lines: Run['comparison']): Run['comparison'] {
  if (lines === 'wanted' || !lines?.length) return undefined;
  return lines.map((line) => (isPending(line) ? { ...line, outcome: { kind: 'skipped' } } : line));
}

export function isPending({ outcome }: Comparison): boolean {
  return outcome.kind === 'waiting' || outcome.kind === 'running';
}

function updateRun(run: Run, action: Action, { choices, presentation }: State): Run {
  switch (action.kind) {
    case 'progress':
      return { ...run, progress: action.progress };
    case 'reply':
      return { ...run, reply: action.reply, sketches: action.sketches };
    case 'stale':
      return { ...run, stale: action.stale };
    case 'failure':
      return {
        ...run,
        failure: action.message,
        other: run.other?.kind === 'searching' ? undefined : run.other,
        comparison: endedComparison(run.comparison),
      };
    case 'asked':
      return withPages(
        run,
        action.pages.map((page) => [page, []]),
      );
    case 'outlines':
      return withPages(run, [[action.from / PAGE_STEPS, action.outlines]]);
    case 'view': {
      if (!samePresentation(action.presentation, presentation)) return run;
      const near = [...run.views].filter(([index]) => Math.abs(index - (choices.step ?? 0)) <= VIEWS_KEPT);
      return { ...run, views: new Map([...near, [action.index, action.view]]) };
    }
    case 'other-optimum':
      return { ...run, other: action.other ?? { kind: 'searching' } };
    case 'comparison':
      return { ...run, comparison: action.lines };
    case 'practice':
      return { ...run, practice: action.reply };
    default:
      return run;
  }
}

/** A new run opens where the method that answered begins; a restored one where it was left. */
function openingStep(sketches: readonly StepSketch[], restored?: number): number {
  const step = restored ?? sketches.findLastIndex(({ kind }) => kind === 'abandoned') + 1;
  return Math.max(Math.min(step, sketches.length - 1), 0);
}

export function reduce(state: State, action: Action): State {
  const { run, choices } = state;
  switch (action.kind) {
    case 'solving': {
      const { source } = action;
      const isSame = state.source?.uri === source.uri && state.source.fingerprint === source.fingerprint;
      return {
        ...state,
        source,
        choices: isSame ? choices : { practiceMethod: choices.practiceMethod },
        run: { id: action.run, source, sketches: [], stale: false, pages: new Map(), views: new Map() },
      };
    }
    case 'presentation':
      if (samePresentation(action.presentation, state.presentation)) return state;
      return { ...state, presentation: action.presentation, run: run && { ...run, views: new Map() } };
    case 'show':
      return {
        ...state,
        choices: { ...choices, tab: action.tab },
        run: run && action.tab === 'compare' ? { comparison: 'wanted', ...run } : run,
      };
    case 'choose':
      return { ...state, choices: { ...choices, ...action.choices } };
    default: {
      if (run?.id !== action.run) return state;
      const next = { ...state, run: updateRun(run, action, state) };
      if (action.kind === 'reply') {
        return { ...next, choices: { ...choices, step: openingStep(action.sketches, choices.step) } };
      }
      if (action.kind === 'practice' && action.reply.kind === 'state') {
        return { ...next, choices: { ...choices, entries: action.reply.state.entries } };
      }
      return next;
    }
  }
}
