/**
 * A table of any length, with one row selected. Only the rows in view exist: they stick to the top of a
 * scrolling box, inside a taller block that gives the scroll bar its travel.
 */
import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { clamp, handleKey } from './keys';

/** Browsers limit an element's height, so a very long table scrolls by less than a row's height a row. */
const MAX_TRAVEL = 4_000_000;
const ROW_TRAVEL = 32;

export interface Column {
  readonly title: ComponentChildren;
  /** `rest` takes the width that is left, and ends in an ellipsis where that is too little. */
  readonly fit?: 'number' | 'rest';
}

interface LongTableProps {
  readonly label: string;
  readonly columns: readonly Column[];
  readonly count: number;
  readonly rowsInView: number;
  /** A row's `td`s. */
  readonly cells: (index: number) => ComponentChildren;
  readonly selected?: number;
  readonly onSelect: (index: number) => void;
  /** On a click or Enter. */
  readonly onOpen?: (index: number) => void;
  readonly onScroll?: (first: number) => void;
}

export function LongTable(props: LongTableProps): VNode {
  const { label, columns, count, cells, selected, onSelect, onOpen, onScroll } = props;
  const id = useId();
  const box = useRef<HTMLDivElement>(null);
  const [scrolledTo, setScrolledTo] = useState(0);
  const shown = Math.min(count, props.rowsInView);
  const hidden = count - shown;
  const first = clamp(scrolledTo, 0, hidden);
  const travel = Math.min(hidden * ROW_TRAVEL, MAX_TRAVEL);
  const rowAt = (scrollTop: number): number => (travel > 0 ? Math.round((scrollTop / travel) * hidden) : 0);

  useLayoutEffect(() => {
    if (!box.current) return;
    // One row beyond the selected one stays in view, to show what comes next.
    const wanted = selected === undefined ? first : clamp(first, selected - shown + 2, selected - 1);
    const row = clamp(wanted, 0, hidden);
    setScrolledTo(row);
    if (rowAt(box.current.scrollTop) !== row) box.current.scrollTop = (row / hidden) * travel;
  }, [selected, count]);
  useLayoutEffect(() => onScroll?.(first), [first]);

  const go = (index: number) => () => onSelect(clamp(index, 0, count - 1));
  const at = selected ?? first - 1;
  const isSelectedInView = selected !== undefined && selected >= first && selected < first + shown;
  return (
    <div
      class={hidden > 0 ? 'long-table scrolls' : 'long-table'}
      style={{ '--rows': shown }}
      ref={box}
      role="grid"
      tabIndex={0}
      aria-label={label}
      aria-rowcount={count + 1}
      aria-activedescendant={isSelectedInView ? `${id}-${selected}` : undefined}
      onScroll={({ currentTarget }) => setScrolledTo(rowAt(currentTarget.scrollTop))}
      onKeyDown={(event) =>
        handleKey(event, {
          ArrowDown: go(at + 1),
          ArrowUp: go(at - 1),
          PageDown: go(at + shown),
          PageUp: go(at - shown),
          Home: go(0),
          End: go(count - 1),
          Enter: () => selected !== undefined && onOpen?.(selected),
        })
      }
    >
      <div class="rows">
        <div class="travel" style={{ '--travel': `${travel}px` }}>
          <table role="presentation">
            <thead role="rowgroup">
              <tr role="row" aria-rowindex={1}>
                {columns.map(({ title, fit }, column) => (
                  <th key={column} role="columnheader" class={fit}>
                    {title}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody role="rowgroup">
              {Array.from({ length: shown }, (_, offset) => first + offset).map((index) => (
                <tr
                  key={index}
                  id={`${id}-${index}`}
                  role="row"
                  aria-rowindex={index + 2}
                  aria-selected={index === selected}
                  onClick={() => {
                    onSelect(index);
                    onOpen?.(index);
                  }}
                >
                  {cells(index)}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </div>
    </div>
  );
}

export function Cell(props: { fit?: Column['fit']; span?: number; children?: ComponentChildren }): VNode {
  return (
    <td role="gridcell" class={props.fit} colSpan={props.span}>
      {props.children}
    </td>
  );
}
