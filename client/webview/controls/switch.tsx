import type { VNode } from 'preact';

interface SwitchProps<T extends string> {
  readonly label: string;
  /** Each value's words, in order. */
  readonly options: Readonly<Record<T, string>>;
  readonly value: T;
  readonly onChange: (value: T) => void;
}

/** Buttons of which one is pressed. They leave the arrow keys free for stepping, as radio buttons would not. */
export function Switch<T extends string>({ label, options, value, onChange }: SwitchProps<T>): VNode {
  return (
    <div class="switch" role="group" aria-label={label}>
      {(Object.keys(options) as T[]).map((option) => (
        <button key={option} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {options[option]}
        </button>
      ))}
    </div>
  );
}
