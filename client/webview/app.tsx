import type { VNode } from 'preact';
import { useErrorBoundary, useLayoutEffect, useReducer } from 'preact/hooks';
import { STATUS_TITLES, type PanelTab, type Result, type SolveReply } from '../../server/src/protocol';
import { AnswerTab } from './answer/answer-tab';
import { NotSolved, Running, SolveAgain } from './answer/standing';
import { Summary } from './answer/summary';
import { CompareTab } from './compare-tab';
import { NumberStyleContext, PanelContext, usePanel } from './context';
import { Notice } from './controls/notice';
import { Tabs } from './controls/tabs';
import type { Owner } from './owner';
import { PracticeTab } from './practice/practice-tab';
import { initialState, reduce } from './state';
import { StepsTab } from './steps/steps-tab';

/** A view that fails says so, and leaves the answer above it and the other views standing. */
function TabContent({ tab, result }: { tab: PanelTab; result: Result }): VNode {
  const { owner } = usePanel();
  const [error] = useErrorBoundary() as [unknown, () => void];
  if (error)
    return <Notice icon="no">This view could not be drawn: {error instanceof Error && error.message}</Notice>;
  switch (tab) {
    case 'steps':
      return <StepsTab result={result} />;
    case 'answer':
      return <AnswerTab result={result} />;
    case 'practice':
      return <PracticeTab result={result} />;
    case 'compare':
      return <CompareTab />;
    case 'model':
      return <pre class="model">{owner.modelText}</pre>;
  }
}

function Solved({ reply }: { reply: Extract<SolveReply, { kind: 'solved' }> }): VNode {
  const { run, owner, choices, dispatch } = usePanel();
  const { result } = reply;
  const tabs: PanelTab[] = [
    ...(run.sketches.length > 0 ? (['steps'] as const) : []),
    'answer',
    ...(owner.editor ? (['practice', 'compare'] as const) : (['model'] as const)),
  ];
  // Whoever needs the engine has a real model, and comes for its answer.
  const tab =
    tabs.find((each) => each === choices.tab) ?? (result.method === 'branch-and-cut' ? 'answer' : tabs[0]);
  return (
    <>
      <Summary reply={reply} />
      <Tabs tabs={tabs} selected={tab} onSelect={(chosen) => dispatch({ kind: 'show', tab: chosen })}>
        <TabContent key={tab} tab={tab} result={result} />
      </Tabs>
    </>
  );
}

function RunView(): VNode {
  const { reply, stale, failure } = usePanel().run;
  const alert = failure ?? (stale && reply?.kind === 'solved' && 'The model has changed since this solve.');
  return (
    <>
      <div class="alert" role="status">
        {alert && (
          <Notice icon="caution">
            <span>{alert}</span> <SolveAgain />
          </Notice>
        )}
      </div>
      {!reply && !failure && <Running />}
      {reply?.kind === 'error' && <NotSolved diagnostics={reply.diagnostics} />}
      {reply?.kind === 'solved' && <Solved reply={reply} />}
    </>
  );
}

/** For a screen reader, whose user is in the editor when a solve ends. */
function announcementOf(reply?: SolveReply): string {
  if (reply?.kind !== 'solved') return reply ? 'Not solved' : '';
  return [STATUS_TITLES[reply.result.status], reply.result.objective].filter(Boolean).join(': ');
}

export function App({ owner }: { owner: Owner }): VNode {
  const [{ run, source, choices, presentation }, dispatch] = useReducer(
    reduce,
    initialState(owner.editor?.saved),
  );
  useLayoutEffect(() => {
    owner.listen(dispatch);
    owner.send({ kind: 'ready' });
  }, []);
  useLayoutEffect(() => source && owner.editor?.save({ source, choices }), [source, choices]);
  return (
    <main>
      <div class="unseen" role="status">
        {announcementOf(run?.reply)}
      </div>
      {run && (
        <PanelContext.Provider value={{ run, choices, presentation, dispatch, owner }}>
          <NumberStyleContext.Provider value={presentation.numbers}>
            <RunView key={run.id} />
          </NumberStyleContext.Provider>
        </PanelContext.Provider>
      )}
    </main>
  );
}
