/** First, previous, next and last, as buttons and as keys anywhere in the panel. */
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { usePanel } from '../context';
import { Icon } from '../controls/icon';
import { clamp, handleKey } from '../controls/keys';
import { grouped } from '../text/numbers';

/** These use the same keys themselves. */
const KEEPS_ITS_KEYS = 'input, [role="menu"], .scroller[tabindex]';

export function Stepper({ index }: { index: number }): VNode {
  const { run, dispatch } = usePanel();
  const last = run.sketches.length - 1;
  const go = (step: number): void => dispatch({ kind: 'choose', choices: { step: clamp(step, 0, last) } });
  const moves = [
    { icon: 'first', label: 'First step', key: 'Home', hint: 'Home', to: 0 },
    { icon: 'previous', label: 'Previous step', key: 'ArrowLeft', hint: '←', to: index - 1 },
    { icon: 'next', label: 'Next step', key: 'ArrowRight', hint: '→', to: index + 1 },
    { icon: 'last', label: 'Last step', key: 'End', hint: 'End', to: last },
  ] as const;

  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.target instanceof Element && event.target.closest(KEEPS_ITS_KEYS)) return;
      handleKey(event, Object.fromEntries(moves.map(({ key, to }) => [key, () => go(to)])));
    };
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  }, [index]);

  // Not `disabled`, which would drop the focus on reaching either end.
  const buttons = moves.map(({ icon, label, key, hint, to }) => (
    <button
      key={key}
      type="button"
      class="square"
      aria-label={label}
      aria-keyshortcuts={key}
      aria-disabled={clamp(to, 0, last) === index}
      title={`${label} (${hint})`}
      onClick={() => go(to)}
    >
      <Icon name={icon} />
    </button>
  ));
  return (
    <div class="stepper" role="group" aria-label="Stepping">
      {buttons.slice(0, 2)}
      <input
        type="number"
        aria-label="Step number"
        min={1}
        max={last + 1}
        style={{ '--digits': String(last + 1).length }}
        value={index + 1}
        onChange={({ currentTarget }) => go((Math.round(currentTarget.valueAsNumber) || index + 1) - 1)}
      />
      <span class="aside">of {grouped(last + 1)}</span>
      {buttons.slice(2)}
    </div>
  );
}
