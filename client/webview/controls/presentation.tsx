import type { VNode } from 'preact';
import type { Presentation } from '../../../server/src/protocol';
import { usePanel } from '../context';
import { Switch } from './switch';

export function PresentationSwitches({ withLayout }: { withLayout: boolean }): VNode {
  const { presentation, dispatch, owner } = usePanel();
  const change = (changes: Partial<Presentation>): void => {
    const changed = { ...presentation, ...changes };
    dispatch({ kind: 'presentation', presentation: changed });
    owner.send({ kind: 'set-presentation', presentation: changed });
  };
  return (
    <div class="tools">
      {withLayout && (
        <Switch
          label="Layout of tableaux"
          options={{ column: 'Column form', row: 'Row form' }}
          value={presentation.layout}
          onChange={(layout) => change({ layout })}
        />
      )}
      <Switch
        label="Style of numbers"
        options={{ fractions: 'Fractions', decimals: 'Decimals' }}
        value={presentation.numbers}
        onChange={(numbers) => change({ numbers })}
      />
    </div>
  );
}
