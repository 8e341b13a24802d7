import { describe, expect, test } from 'vitest';
import { initialState, reduce, type Action, type State } from '../../../client/webview/state';
import { DEFAULT_OPTIONS, type StepSketch, type StepView } from '../../../server/src/protocol';

const source = (fingerprint: string) => ({
  uri: 'file:///a.ilp',
  name: 'a.ilp',
  options: DEFAULT_OPTIONS,
  fingerprint,
});
const SEARCH: StepSketch = { kind: 'search', nodes: 0, event: 'root LP' };
const solve = (
  run: number,
  fingerprint: string,
  sketches: StepSketch[] = Array(20).fill(SEARCH),
): Action[] => [
  { kind: 'solving', run, source: source(fingerprint) },
  { kind: 'reply', run, reply: { kind: 'error', diagnostics: [] }, sketches },
];
const select = (step: number): Action => ({ kind: 'choose', choices: { step } });
const after = (actions: Action[], state: State = initialState()) => actions.reduce(reduce, state);

describe('the selection', () => {
  test('stays for the same text and options, and starts over for others', () => {
    expect(after([...solve(1, 'a'), select(7), ...solve(2, 'a')]).choices.step).toBe(7);
    expect(after([...solve(1, 'a'), select(7), ...solve(2, 'b')]).choices.step).toBe(0);
  });

  test('comes back after a reload, within the steps that there now are', () => {
    const saved = initialState({ source: source('a'), choices: { step: 30, tab: 'answer' } });
    expect(after(solve(1, 'a'), saved).choices).toEqual({ step: 19, tab: 'answer' });
  });

  test('opens past an attempt that was abandoned', () => {
    const abandoned: StepSketch = { kind: 'abandoned', method: 'all-integer', next: 'branch-and-cut' };
    expect(after(solve(1, 'a', [SEARCH, abandoned, SEARCH, SEARCH])).choices.step).toBe(2);
  });
});

describe('answers', () => {
  const { presentation } = initialState();
  const view = (index: number): Action => ({
    kind: 'view',
    run: 1,
    index,
    presentation,
    view: {} as StepView,
  });
  const kept = (actions: Action[]) => [...after(actions).run!.views.keys()];

  test('about an earlier run are dropped', () => {
    expect(kept([...solve(1, 'a'), ...solve(2, 'b'), view(0)])).toEqual([]);
  });

  test('in a layout that the user has left are dropped', () => {
    const row: Action = { kind: 'presentation', presentation: { ...presentation, layout: 'row' } };
    expect(kept([...solve(1, 'a'), view(0), row, view(1)])).toEqual([]);
  });

  test('far from the selected step are let go', () => {
    expect(kept([...solve(1, 'a'), view(0), view(9), select(10), view(10)])).toEqual([9, 10]);
  });
});

test('a comparison is asked for when its tab is first opened, and not again', () => {
  const show: Action = { kind: 'show', tab: 'compare' };
  expect(after([...solve(1, 'a'), show]).run!.comparison).toBe('wanted');
  expect(after([...solve(1, 'a'), { kind: 'comparison', run: 1, lines: [] }, show]).run!.comparison).toEqual(
    [],
  );
});

describe('a failure', () => {
  const failure: Action = { kind: 'failure', run: 1, message: 'The server ended.' };
  const failedAfter = (action: Action) => after([...solve(1, 'a'), action, failure]).run!;

  test('ends the search for another optimum, but keeps what one found', () => {
    expect(failedAfter({ kind: 'other-optimum', run: 1 }).other).toBeUndefined();
    const other = { kind: 'unique' } as const;
    expect(failedAfter({ kind: 'other-optimum', run: 1, other }).other).toEqual(other);
  });

  test('ends a comparison, and keeps its finished lines', () => {
    expect(failedAfter({ kind: 'comparison', run: 1, lines: [] }).comparison).toBeUndefined();
    const outcomes = [{ kind: 'refused', reason: 'No.' }, { kind: 'running' }, { kind: 'waiting' }] as const;
    const lines = outcomes.map((outcome) => ({ method: 'greedy' as const, strengthen: false, outcome }));
    expect(failedAfter({ kind: 'comparison', run: 1, lines }).comparison).toMatchObject(
      ['refused', 'skipped', 'skipped'].map((kind) => ({ outcome: { kind } })),
    );
  });
});
