/** The top of the panel: the answer in a few lines, whatever the size of the model. */
import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  conflictPhrase,
  counted,
  gapPercent,
  METHOD_TITLES,
  name,
  num,
  say,
  STATUS_TITLES,
  statusPhrase,
  type Exact,
  type ReportFormat,
  type Result,
  type SolveReply,
  type Span,
  type Status,
  type TourResult,
} from '../../../server/src/protocol';
import { usePanel } from '../context';
import { DisplayMenu } from '../controls/display-menu';
import { Icon, type IconName } from '../controls/icon';
import { Menu } from '../controls/menu';
import { Notice } from '../controls/notice';
import { brief, secondsText } from '../text/numbers';
import { Formula, ListedNum, Name, Num, Text } from '../text/phrase';
import { objectiveName, workText } from '../text/words';
import { Diagnostics } from './diagnostics';
import { Revealed } from './revealed';
import { SolveAgain } from './standing';

export const STATUS_ICONS: Readonly<Record<Status, IconName>> = {
  optimal: 'yes',
  infeasible: 'no',
  unbounded: 'endless',
  feasible: 'caution',
  unknown: 'caution',
};

/** The rest of a longer list is under Answer. */
const IN_A_LINE = 10;
const CITIES_IN_A_LINE = 20;
const UNFOLDED_WARNINGS = 2;

interface Entry {
  readonly name: string;
  readonly span: Span;
  readonly value?: Exact;
}

function Line({
  title,
  entries,
  keepZeros,
}: {
  title: string;
  entries: readonly Entry[];
  keepZeros?: boolean;
}): VNode | null {
  const { dispatch } = usePanel();
  if (entries.length === 0) return null;
  const telling =
    entries.length <= IN_A_LINE || keepZeros ? entries : entries.filter(({ value }) => value !== '0');
  const [shown, more] = [telling.slice(0, IN_A_LINE), telling.length - IN_A_LINE];
  return (
    <>
      <dt>{title}</dt>
      <dd>
        {shown.map(({ name, span, value }) => (
          <Revealed span={span}>
            <Name text={name} />
            {value !== undefined && (
              <span class="math">
                {' = '}
                <ListedNum value={value} />
              </span>
            )}
          </Revealed>
        ))}
        {more > 0 && (
          <button type="button" class="quiet" onClick={() => dispatch({ kind: 'show', tab: 'answer' })}>
            and {counted(more, 'other')}
          </button>
        )}
        {more <= 0 && shown.length < entries.length && (
          <span class="aside">{shown.length > 0 ? 'all others 0' : 'all 0'}</span>
        )}
      </dd>
    </>
  );
}

function Route({ cities, route }: TourResult): VNode {
  const stops = route.slice(0, CITIES_IN_A_LINE).map((city) => cities[city]);
  const rest = route.length > stops.length ? ['…'] : [];
  return (
    <>
      <dt>Route</dt>
      <dd class="math">{[...stops, ...rest, stops[0]].join(' → ')}</dd>
    </>
  );
}

function SaveMenu({ result }: { result: Result }): VNode {
  const { owner, run, presentation } = usePanel();
  const report = (format: ReportFormat) => () =>
    owner.send({ kind: 'save-report', run: run.id, format, presentation });
  const certificate = {
    label: 'Save Certificate…',
    run: () => owner.send({ kind: 'save-certificate', run: run.id }),
  };
  const items = [
    { label: 'Save Report as HTML…', run: report('html') },
    { label: 'Save Report as Markdown…', run: report('markdown') },
    { label: 'Save Report as LaTeX…', run: report('latex') },
    ...(result.status === 'optimal' || result.status === 'infeasible' ? [certificate] : []),
  ];
  return <Menu label="Save" items={items} />;
}

function claimOf(result: Result): ComponentChildren {
  const { status, conflict, objective, bound, gap } = result;
  if (status === 'optimal') return undefined;
  const percent = objective && bound && gapPercent(objective, bound);
  return (
    <p>
      <Text phrase={statusPhrase(result)} /> {conflict && <Text phrase={conflictPhrase(conflict, result)} />}
      {bound && (
        <Text
          phrase={say`The bound reached is ${num(bound)}${gap ? say`, a gap of ${num(gap)}` : ''}${percent ? ` (${percent})` : ''}.`}
        />
      )}
    </p>
  );
}

export function Summary({ reply }: { reply: Extract<SolveReply, { kind: 'solved' }> }): VNode {
  const { owner, run, presentation } = usePanel();
  const { result, diagnostics, seconds } = reply;
  const { status, objective, conflict } = result;
  const lines = useMemo(() => {
    const { variables, rows, ray } = result;
    const culprit = conflict?.variable === undefined ? [] : [variables[conflict.variable]];
    return {
      values: variables.filter(({ value }) => value !== undefined),
      slacks: rows.flatMap(({ name, span, slack }) =>
        slack === undefined ? [] : [{ name, span, value: slack }],
      ),
      ray: ray?.map((value, j) => ({ ...variables[j], value })) ?? [],
      conflict: [...(conflict?.rows ?? []), ...culprit],
    };
  }, [result]);
  const facts = [METHOD_TITLES[result.method], workText(result.counts), secondsText(seconds)];

  return (
    <header>
      {!owner.editor && <p class="aside">{run.source.name}</p>}
      <div class="headline">
        <h1 class={`status ${status}`}>
          <Icon name={STATUS_ICONS[status]} /> {STATUS_TITLES[status]}
          {objective && (
            <span class="objective math">
              {' '}
              {status === 'optimal' && `${result.goal.sense} `}
              <Formula phrase={[name(objectiveName(result)), ' = ']} />
              <Num value={objective} />
              {presentation.numbers === 'fractions' && objective.includes('/') && (
                <span class="aside"> ({brief(objective, 'decimals')})</span>
              )}
            </span>
          )}
        </h1>
        <div class="tools">
          {!run.stale && !run.failure && <SolveAgain />}
          <DisplayMenu />
          {owner.editor && <SaveMenu result={result} />}
        </div>
      </div>
      {claimOf(result)}
      <dl class="facts">
        {result.classic?.kind === 'tour' && <Route {...result.classic} />}
        <Line title="Conflict" entries={lines.conflict} keepZeros />
        <Line title={result.ray ? 'Point' : 'Values'} entries={lines.values} />
        <Line title="Ray" entries={lines.ray} />
        <Line title="Slacks" entries={lines.slacks} />
        <dt>Method</dt>
        <dd class="method">
          {facts.filter(Boolean).join(' · ')}. <span class="aside">{result.reason}</span>
        </dd>
      </dl>
      {result.notes.map((note) => (
        <Notice icon="note">{note}</Notice>
      ))}
      {diagnostics.length <= UNFOLDED_WARNINGS ? (
        <Diagnostics diagnostics={diagnostics} />
      ) : (
        <details>
          <summary>{counted(diagnostics.length, 'warning')} about the model</summary>
          <Diagnostics diagnostics={diagnostics} />
        </details>
      )}
    </header>
  );
}
