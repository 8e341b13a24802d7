import type { ComponentChildren, VNode } from 'preact';
import type { PanelTab } from '../../../server/src/protocol';
import { handleKey } from './keys';

const TITLES: Record<PanelTab, string> = {
  steps: 'Steps',
  answer: 'Answer',
  practice: 'Practice',
  compare: 'Compare Methods',
  model: 'Model',
};

interface TabsProps {
  readonly tabs: readonly PanelTab[];
  readonly selected: PanelTab;
  readonly onSelect: (tab: PanelTab) => void;
  readonly children: ComponentChildren;
}

/** Arrows move the focus and Enter opens, since opening a tab may start work. */
export function Tabs({ tabs, selected, onSelect, children }: TabsProps): VNode {
  const focus = (index: number) => () =>
    document.getElementById(`tab-${tabs.at(index % tabs.length)}`)?.focus();
  return (
    <>
      <div class="tabs" role="tablist" aria-label="Views">
        {tabs.map((tab, index) => (
          <button
            key={tab}
            id={`tab-${tab}`}
            type="button"
            role="tab"
            aria-selected={tab === selected}
            aria-controls="tab-panel"
            tabIndex={tab === selected ? 0 : -1}
            onClick={() => onSelect(tab)}
            onKeyDown={(event) =>
              handleKey(event, {
                ArrowRight: focus(index + 1),
                ArrowLeft: focus(index - 1),
                Home: focus(0),
                End: focus(-1),
              })
            }
          >
            {TITLES[tab]}
          </button>
        ))}
      </div>
      <div id="tab-panel" role="tabpanel" aria-labelledby={`tab-${selected}`}>
        {children}
      </div>
    </>
  );
}
