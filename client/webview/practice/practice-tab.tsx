/** Practice mode: the student makes each choice of a Gomory method, and the server checks it exactly. */
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import {
  inequalityPhrase,
  METHOD_SUMMARIES,
  name,
  say,
  type Cell,
  type PracticeMethod,
  type PracticeReply,
  type PracticeState,
  type Result,
  type Table,
} from '../../../server/src/protocol';
import { usePanel } from '../context';
import type { IconName } from '../controls/icon';
import { Notice } from '../controls/notice';
import { Switch } from '../controls/switch';
import { PlanePicture } from '../figures/plane-picture';
import { modelPlaneOf } from '../geometry/model-plane';
import { stageOf } from '../steps/stage';
import { Blocks } from '../text/blocks';
import { Formula, Text } from '../text/phrase';
import { Tableau, type Picking } from '../text/tableau';
import { EntryForm } from './entry-form';

const VERDICTS: Readonly<Record<'right' | 'unusual' | 'wrong' | 'shown', { icon: IconName; title: string }>> =
  {
    right: { icon: 'yes', title: 'Right' },
    unusual: { icon: 'note', title: 'Accepted' },
    wrong: { icon: 'no', title: 'Not yet' },
    shown: { icon: 'note', title: 'Shown' },
  };

/** How the entry last sent was made. A replay, as after Undo, has a verdict that nobody asked for. */
type Asking = 'typed' | 'shown' | 'replay';

function pickingOf(
  { question, rowLabels, columnLabels }: PracticeState,
  onPick: Picking['onPick'],
): Picking | undefined {
  if (question?.kind === 'source-row')
    return { axis: 'row', labels: new Set(rowLabels.map(({ text }) => text)), onPick };
  if (question?.kind !== 'pivot-column') return undefined;
  return { axis: 'column', labels: new Set(columnLabels.slice(1).map(({ text }) => text)), onPick };
}

/** The server reads digits as an index, so a label that is all digits, as in an MPS file, goes as its index. */
function entryFor({ question, rowLabels, columnLabels }: PracticeState, text: string): string {
  const labels =
    question?.kind === 'source-row' ? rowLabels : question?.kind === 'pivot-column' ? columnLabels : [];
  const index = labels.findIndex((label) => label.text === text);
  return index < 0 ? text : String(index);
}

/** The pivot will lie in the cut's row, not where the source row meets the pivot column. */
function withoutPivot(table: Table): Table {
  const unringed = (cell: Cell): Cell => ({ ...cell, marks: cell.marks?.filter((mark) => mark !== 'pivot') });
  return { ...table, rows: table.rows.map((row) => row.map(unringed)) };
}

function Picture({ state, result }: { state: PracticeState; result: Result }): VNode | null {
  const picture = useMemo(() => {
    const plane = modelPlaneOf(result);
    const lastCut = state.steps.findLastIndex(({ kind }) => kind === 'cut');
    const before = lastCut < 0 ? state.steps : state.steps.slice(0, lastCut);
    return plane && { plane, stage: stageOf(result, before, state.steps[lastCut], state.point) };
  }, [state]);
  return picture ? (
    <div class="figures">
      <PlanePicture name="practice" result={result} noun="cut" {...picture} />
    </div>
  ) : null;
}

function History({ state, lastStep }: Extract<PracticeReply, { kind: 'state' }>): VNode {
  const cuts = state.steps.flatMap((step) => (step.kind === 'cut' && 'name' in step ? [step] : []));
  return (
    <div class="reasons">
      {cuts.length > 0 && (
        <>
          <h3>Your cuts</h3>
          <ol>
            {cuts.map(({ source, inequality }) => (
              <li>
                <Formula phrase={say`${inequalityPhrase(inequality)}, from the row of ${name(source)}`} />
              </li>
            ))}
          </ol>
        </>
      )}
      {lastStep && (
        <details>
          <summary>
            The step before, explained (<Text phrase={lastStep.title} />)
          </summary>
          <Blocks blocks={lastStep.reasons} />
        </details>
      )}
    </div>
  );
}

export function PracticeTab({ result }: { result: Result }): VNode {
  const { run, choices, owner, presentation, dispatch } = usePanel();
  const suits = result.method === 'fractional' || result.variables.some(({ integer }) => !integer);
  const method: PracticeMethod = choices.practiceMethod ?? (suits ? 'fractional' : 'all-integer');
  const entries = choices.entries ?? [];
  const [asked, setAsked] = useState<{ how: Asking; after?: PracticeReply }>({ how: 'replay' });
  const work = useRef<HTMLDivElement>(null);
  const send = (list: readonly string[], how: Asking): void => {
    setAsked({ how, after: run.practice });
    owner.send({ kind: 'practise', run: run.id, method, entries: list, presentation });
  };
  useLayoutEffect(() => send(entries, 'replay'), [method, presentation.layout]);
  // The control that took the answer has gone with its question, so the next one takes the focus.
  useLayoutEffect(() => {
    if (asked.how !== 'replay') work.current?.querySelector<HTMLElement>('input, [tabindex="-1"]')?.focus();
  }, [entries.length]);

  const reply = run.practice;
  const state = reply?.kind === 'state' && reply.state.method === method ? reply.state : undefined;
  const enter = (text: string, isShown = false): void =>
    send([...entries, state && !isShown ? entryFor(state, text) : text], isShown ? 'shown' : 'typed');
  const verdict = asked.how !== 'replay' && asked.after !== reply ? state?.verdict : undefined;
  const { icon, title } = VERDICTS[asked.how === 'shown' ? 'shown' : (verdict?.kind ?? 'right')];
  const goBack = (label: string, kept: number): VNode => (
    <button
      type="button"
      aria-disabled={entries.length === 0}
      onClick={() => send(entries.slice(0, kept), 'replay')}
    >
      {label}
    </button>
  );

  return (
    <>
      <div class="toolbar">
        <Switch
          label="Method to practise"
          options={{ 'all-integer': 'All-integer', fractional: 'Fractional' }}
          value={method}
          onChange={(practiceMethod) =>
            practiceMethod !== method &&
            dispatch({ kind: 'choose', choices: { practiceMethod, entries: [] } })
          }
        />

        <p class="aside">{METHOD_SUMMARIES[method]}.</p>
      </div>
      {reply?.kind === 'refused' && <Notice icon="caution">{reply.reason}</Notice>}
      {reply?.kind === 'state' && state && (
        <div class="practice">
          <div class="beside">
            <div class="work" ref={work}>
              <div class="step-heading">
                <h2>
                  {state.finished
                    ? 'Finished'
                    : `Cut ${state.steps.filter(({ kind }) => kind === 'cut').length + 1}`}
                </h2>
                <div class="tools">
                  {goBack('Undo', -1)}
                  {goBack('Start over', 0)}
                </div>
              </div>
              <Tableau
                table={withoutPivot(reply.tableau)}
                layout={presentation.layout}
                rowWord="source"
                picking={pickingOf(state, enter)}
              />
              <div class="verdict" role="status">
                {verdict && (
                  <Notice icon={icon}>
                    <strong>{title}.</strong> {verdict.message}
                  </Notice>
                )}
              </div>
              {state.question && (
                <EntryForm
                  key={`${method} ${state.entries.length}`}
                  state={state}
                  question={state.question}
                  onEnter={enter}
                />
              )}
              {state.finished && (
                <p class="prompt" tabIndex={-1}>
                  {state.finished.message}
                </p>
              )}
            </div>
            <Picture state={state} result={result} />
          </div>
          <History {...reply} />
        </div>
      )}
    </>
  );
}
