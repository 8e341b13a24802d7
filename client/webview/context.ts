/** How a view reaches the state and the owner, and fetches the steps that it shows. */
import { createContext } from 'preact';
import { useContext, useLayoutEffect, useRef } from 'preact/hooks';
import type { NumberStyle, Presentation, Span, StepOutline, StepView } from '../../server/src/protocol';
import type { Owner } from './owner';
import { PAGE_STEPS, type Action, type Choices, type Run } from './state';

export interface Panel {
  readonly run: Run;
  readonly choices: Choices;
  readonly presentation: Presentation;
  readonly dispatch: (action: Action) => void;
  readonly owner: Owner;
}

export const PanelContext = createContext<Panel | undefined>(undefined);

/** Apart from the rest, so that a tableau's hundreds of numbers are not set again at every message. */
export const NumberStyleContext = createContext<NumberStyle>('fractions');

export function usePanel(): Panel {
  const panel = useContext(PanelContext);
  if (!panel) throw new Error('A view is shown outside a run');
  return panel;
}

/** Undefined where there is no editor to reveal anything in. */
export function useReveal(): ((span: Span) => void) | undefined {
  const { owner, run } = usePanel();
  return owner.editor && ((span) => owner.send({ kind: 'reveal', run: run.id, span }));
}

/** Fetches the outlines of some steps. The function that it returns gives those that have come. */
export function useOutlines(indices: readonly number[]): (index: number) => StepOutline | undefined {
  const { run, owner, dispatch } = usePanel();
  const pageOf = (index: number): number => Math.floor(index / PAGE_STEPS);
  const missing = [...new Set(indices.map(pageOf))].filter((page) => !run.pages.has(page));
  useLayoutEffect(() => {
    if (missing.length > 0) dispatch({ kind: 'asked', run: run.id, pages: missing });
    for (const from of missing.map((page) => page * PAGE_STEPS)) {
      const to = Math.min(from + PAGE_STEPS, run.sketches.length);
      owner.send({ kind: 'need-outlines', run: run.id, from, to });
    }
  }, [missing.join()]);
  return (index) => run.pages.get(pageOf(index))?.[index % PAGE_STEPS];
}

export interface ShownStep {
  readonly index: number;
  readonly view: StepView;
}

/** Fetches a step's view and its neighbours'. Until it comes the last one stays, so that nothing flickers. */
export function useStepView(index: number): ShownStep | undefined {
  const { run, owner, presentation } = usePanel();
  const shown = useRef<ShownStep | undefined>(undefined);
  useLayoutEffect(() => {
    for (const wanted of [index, index + 1, index - 1]) {
      if (wanted < 0 || wanted >= run.sketches.length || run.views.has(wanted)) continue;
      owner.send({ kind: 'need-view', run: run.id, index: wanted, presentation });
    }
  }, [index, presentation]);
  const view = run.views.get(index);
  if (view && view !== shown.current?.view) shown.current = { index, view };
  return shown.current;
}
