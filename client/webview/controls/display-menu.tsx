import type { VNode } from 'preact';
import type { Presentation } from '../../../server/src/protocol';
import { usePanel } from '../context';
import { Menu, type MenuItem } from './menu';

export function DisplayMenu(): VNode {
  const { presentation, dispatch, owner } = usePanel();
  const choice = <Key extends keyof Presentation>(
    label: string,
    key: Key,
    value: Presentation[Key],
  ): MenuItem => ({
    label,
    group: key,
    checked: presentation[key] === value,
    run() {
      const changed = { ...presentation, [key]: value };
      dispatch({ kind: 'presentation', presentation: changed });
      owner.send({ kind: 'set-presentation', presentation: changed });
    },
  });
  const items = [
    choice('Tableaux in column form', 'layout', 'column'),
    choice('Tableaux in row form, with a basis', 'layout', 'row'),
    choice('Fractions', 'numbers', 'fractions'),
    choice('Decimals', 'numbers', 'decimals'),
  ];
  return <Menu label="Display" items={items} />;
}
