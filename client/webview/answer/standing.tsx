/** What the panel shows while there is no answer: a solve that runs, or the reason that it failed. */
import type { VNode } from 'preact';
import { gapPercent, METHOD_TITLES, type LocatedDiagnostic } from '../../../server/src/protocol';
import { usePanel } from '../context';
import { Icon } from '../controls/icon';
import { grouped } from '../text/numbers';
import { ListedNum } from '../text/phrase';
import { Diagnostics } from './diagnostics';

const COUNT_TITLES = {
  nodes: 'Nodes',
  cuts: 'Cuts',
  pivots: 'Pivots',
  points: 'Points',
  generations: 'Generations',
};

export function SolveAgain(): VNode | null {
  const { owner } = usePanel();
  if (!owner.editor) return null;
  return (
    <button type="button" onClick={() => owner.send({ kind: 'solve-again' })}>
      Solve Again
    </button>
  );
}

export function Stop(): VNode {
  const { owner } = usePanel();
  return (
    <button type="button" class="primary" onClick={() => owner.send({ kind: 'stop' })}>
      Stop
    </button>
  );
}

export function Running(): VNode {
  const { progress, source } = usePanel().run;
  const { objective, bound, counts = {} } = progress ?? {};
  const figure = (title: string, value?: VNode | string): VNode => (
    <div key={title}>
      <dt>{title}</dt>
      <dd>{value ?? <span class="aside">none yet</span>}</dd>
    </div>
  );
  return (
    <header>
      <div class="headline">
        <h1>
          <Icon name="busy" /> Solving {source.name}…
        </h1>
        <Stop />
      </div>
      {progress && (
        <>
          <dl class="standing">
            {figure('Best value', objective && <ListedNum value={objective} />)}
            {figure('Bound', bound && <ListedNum value={bound} />)}
            {figure('Gap', objective && bound && (gapPercent(objective, bound) ?? '∞'))}
            {Object.entries(COUNT_TITLES).map(([key, title]) => {
              const count = counts[key as keyof typeof COUNT_TITLES];
              return count !== undefined && figure(title, grouped(count));
            })}
          </dl>
          <p class="aside">
            {METHOD_TITLES[progress.method]}. Stop keeps the best point and the bound reached.
          </p>
        </>
      )}
    </header>
  );
}

export function NotSolved({ diagnostics }: { diagnostics: readonly LocatedDiagnostic[] }): VNode {
  const { source } = usePanel().run;
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return (
    <header>
      <div class="headline">
        <h1>{source.name} was not solved</h1>
        <SolveAgain />
      </div>
      <Diagnostics diagnostics={[...errors, ...diagnostics.filter(({ severity }) => severity !== 'error')]} />
    </header>
  );
}
