import { Fragment, type VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Icon } from './icon';
import { handleKey } from './keys';

export interface MenuItem {
  readonly label: string;
  /** For a choice: its kind, and whether it is the present one. */
  readonly group?: string;
  readonly checked?: boolean;
  readonly run: () => void;
}

export function Menu({ label, items }: { label: string; items: readonly MenuItem[] }): VNode {
  /** The item with the focus, while the menu is open. */
  const [active, setActive] = useState<number>();
  const root = useRef<HTMLDivElement>(null);
  const buttons = (): HTMLElement[] => Array.from(root.current?.querySelectorAll('button') ?? []);
  useLayoutEffect(() => {
    if (active !== undefined) buttons()[active + 1].focus();
  }, [active]);
  const close = (): void => {
    setActive(undefined);
    buttons()[0].focus();
  };
  const move = (by: number) => () => setActive(((active ?? 0) + by + items.length) % items.length);

  return (
    <div
      class="menu"
      ref={root}
      onFocusOut={({ relatedTarget }) => {
        if (!root.current?.contains(relatedTarget as Node | null)) setActive(undefined);
      }}
    >
      <button
        type="button"
        aria-haspopup="menu"
        aria-expanded={active !== undefined}
        onClick={() => setActive(active === undefined ? 0 : undefined)}
      >
        {label} <Icon name="open" />
      </button>
      {active !== undefined && (
        <div
          role="menu"
          aria-label={label}
          onKeyDown={(event) =>
            handleKey(event, {
              ArrowDown: move(1),
              ArrowUp: move(-1),
              Home: () => setActive(0),
              End: () => setActive(items.length - 1),
              Escape: close,
            })
          }
        >
          {items.map((item, index) => (
            <Fragment key={item.label}>
              {index > 0 && item.group !== items[index - 1].group && <hr />}
              <button
                type="button"
                role={item.group ? 'menuitemradio' : 'menuitem'}
                aria-checked={item.checked}
                tabIndex={-1}
                onClick={() => {
                  close();
                  item.run();
                }}
              >
                {item.checked && <Icon name="yes" />}
                {item.label}
              </button>
            </Fragment>
          ))}
        </div>
      )}
    </div>
  );
}
