/** Compare Methods: every method on this model, with what it reached and what that cost. */
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { METHOD_TITLES, STATUS_TITLES, STOP_CLAUSES, type Comparison } from '../../server/src/protocol';
import { Stop } from './answer/standing';
import { STATUS_ICONS } from './answer/summary';
import { usePanel } from './context';
import { Icon } from './controls/icon';
import { Scroller } from './controls/scroller';
import { isPending } from './state';
import { secondsText } from './text/numbers';
import { ListedNum } from './text/phrase';
import { workText } from './text/words';

const UNSOLVED = { waiting: 'Waiting', running: 'Running…', skipped: 'Not run' };

function titleOf({ method, strengthen }: Comparison): string {
  return `${METHOD_TITLES[method]}${strengthen ? ', strengthened' : ''}`;
}

function Line({ line }: { line: Comparison }): VNode | null {
  const { owner, dispatch } = usePanel();
  const { method, strengthen, outcome } = line;
  if (outcome.kind === 'refused') return null;
  const open = (): void => {
    dispatch({ kind: 'choose', choices: { tab: undefined } });
    owner.send({ kind: 'solve-again', method, strengthen });
  };
  return (
    <tr>
      <th scope="row">
        <button type="button" class="quiet" title="Solve with this method and show its steps" onClick={open}>
          {titleOf(line)}
        </button>
      </th>
      {outcome.kind === 'solved' ? (
        <>
          <td>
            <span class={`status ${outcome.status}`}>
              <Icon name={STATUS_ICONS[outcome.status]} /> {STATUS_TITLES[outcome.status]}
            </span>
            {outcome.stoppedBy && <div class="aside">{STOP_CLAUSES[outcome.stoppedBy]}</div>}
          </td>
          <td class="number">
            <ListedNum value={outcome.objective} />
            {outcome.status !== 'optimal' && outcome.bound && (
              <div class="aside">
                bound <ListedNum value={outcome.bound} />
              </div>
            )}
          </td>
          <td>{workText(outcome.counts) || '–'}</td>
          <td class="number">{secondsText(outcome.seconds)}</td>
        </>
      ) : (
        <td colSpan={4} class="aside">
          {outcome.kind === 'running' && <Icon name="busy" />}{' '}
          {outcome.kind === 'failed' ? outcome.reason : UNSOLVED[outcome.kind]}
        </td>
      )}
    </tr>
  );
}

export function CompareTab(): VNode {
  const { run, owner, dispatch } = usePanel();
  const { comparison } = run;
  const compare = (): void => {
    dispatch({ kind: 'comparison', run: run.id, lines: [] });
    owner.send({ kind: 'compare', run: run.id });
  };
  useLayoutEffect(() => {
    if (comparison === 'wanted') compare();
  }, [comparison]);
  const lines = comparison === 'wanted' ? [] : comparison;
  const isRunning = lines?.length === 0 || lines?.some(isPending);
  const refusals = new Map(
    lines?.flatMap(({ method, outcome }) => (outcome.kind === 'refused' ? [[method, outcome.reason]] : [])),
  );

  return (
    <div class="compare">
      <div class="toolbar">
        <p role="status">
          {isRunning
            ? 'Running each method in turn…'
            : 'Every method that applies, on this model. Choose one to see its steps.'}
        </p>
        {isRunning ? (
          <Stop />
        ) : (
          <button type="button" onClick={compare}>
            {lines ? 'Compare Again' : 'Compare'}
          </button>
        )}
      </div>
      {lines && lines.length > 0 && (
        <Scroller label="Comparison">
          <table class="comparison" aria-label="Comparison of the methods">
            <thead>
              <tr>
                {['Method', 'Status', 'Value', 'Work', 'Time'].map((title) => (
                  <th scope="col" class={title === 'Value' || title === 'Time' ? 'number' : undefined}>
                    {title}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {lines.map((line) => (
                <Line key={titleOf(line)} line={line} />
              ))}
            </tbody>
          </table>
        </Scroller>
      )}
      {refusals.size > 0 && <h2>Not for this model</h2>}
      {[...refusals].map(([method, reason]) => (
        <p key={method}>
          <strong>{METHOD_TITLES[method]}.</strong> {reason}
        </p>
      ))}
    </div>
  );
}
