import type { VNode } from 'preact';

const PATHS = {
  first: 'M4 3v10M12 3 7 8l5 5',
  previous: 'M10.5 3l-5 5 5 5',
  next: 'M5.5 3l5 5-5 5',
  last: 'M12 3v10M4 3l5 5-5 5',
  open: 'M4 6l4 4 4-4',
  yes: 'M2.5 8.5l3.5 3.5 7.5-8',
  no: 'M3.5 3.5l9 9M12.5 3.5l-9 9',
  caution: 'M8 2l6.5 11.5h-13zM8 6.5v3M8 11.4v.2',
  endless: 'M3 13 13 3M6.5 3H13v6.5',
  note: 'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M8 7.5v4M8 4.8v.2',
  busy: 'M8 2a6 6 0 1 1-6 6',
};

export type IconName = keyof typeof PATHS;

/** Decoration: the words beside it say the same. */
export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
