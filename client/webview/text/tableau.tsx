/** A tableau. Each mark is a tint, and also a word or a ring, so that none depends on colour. */
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Cell, Mark, Table, TableauLayout } from '../../../server/src/protocol';

import { clamp } from '../controls/keys';
import { Scroller } from '../controls/scroller';
import { Formula, ListedNum } from './phrase';
import { plainText } from './words';

/** A larger tableau opens on this many rows and columns about its marks, so that stepping stays quick. */
const WINDOW = 40;
const LONGEST_ENTRY = 60;

/** Makes the headings of the rows, or of the columns, into buttons. */
export interface Picking {
  readonly axis: 'row' | 'column';
  readonly labels: ReadonlySet<string>;
  readonly onPick: (label: string) => void;
}

interface TableauProps {
  readonly table: Table;
  readonly layout: TableauLayout;
  /** What the row marked `source-row` is called in this step. */
  readonly rowWord: string;
  readonly picking?: Picking;
  /** By a label's text, what a click on it does. The keyboard has the same under Answer. */
  readonly links?: ReadonlyMap<string, () => void>;
}

const has = (cell: Cell, mark: Mark): boolean => cell.marks?.includes(mark) ?? false;

/** The first two entries and the last, which are headings, the objective or constants, and those about `at`. */
function windowOf<T>(entries: readonly T[], at: number): readonly T[] {
  const from = clamp(at - WINDOW / 2, 0, entries.length - WINDOW);
  return entries.filter((_, k) => k < 2 || k === entries.length - 1 || (k >= from && k < from + WINDOW));
}

function heading(cell: Cell, axis: Picking['axis'], { picking, links }: TableauProps): ComponentChildren {
  const text = <Formula phrase={cell.content} />;
  const label = plainText(cell.content.filter((inline) => typeof inline !== 'string' && 'name' in inline));
  const follow = links?.get(label);
  if (follow)
    return (
      <span class="revealed" title="Show in the editor" onClick={follow}>
        {text}
      </span>
    );
  if (picking?.axis !== axis || !picking.labels.has(label)) return text;
  return (
    <button type="button" aria-label={`Choose ${axis} ${label}`} onClick={() => picking.onPick(label)}>
      {text}
    </button>
  );
}

/** One enormous number would push every other out of view. Copy tableau has it whole. */
function entryOf({ content }: Cell): VNode {
  const [only] = content;
  const isEnormous = typeof only === 'object' && 'number' in only && only.number.length > LONGEST_ENTRY;
  return isEnormous ? <ListedNum value={only.number} /> : <Formula phrase={content} />;
}

export function Tableau(props: TableauProps): VNode {
  const { table, layout, rowWord, picking } = props;
  const [isWhole, setWhole] = useState(false);
  const element = useRef<HTMLTableElement>(null);
  const pivotColumn = table.header.findIndex((cell) => has(cell, 'pivot-column'));
  const sourceRow = table.rows.findIndex(([first]) => has(first, 'source-row'));
  const inView = <T,>(entries: readonly T[], at: number): readonly T[] =>
    isWhole || picking ? entries : windowOf(entries, at);
  const header = inView(table.header, pivotColumn);
  const rows = inView(table.rows, sourceRow).map((row) => inView(row, pivotColumn));

  useLayoutEffect(() => {
    const box = element.current?.parentElement;
    const column = element.current?.querySelector<HTMLElement>('th.pivot-column');
    const row = element.current?.querySelector<HTMLElement>('tr.source-row');
    if (box && column) box.scrollLeft = column.offsetLeft + (column.offsetWidth - box.clientWidth) / 2;
    if (box && row) box.scrollTop = row.offsetTop - box.clientHeight / 3;
  }, [table]);

  return (
    <>
      <Scroller label="Tableau">
        <table class={`tableau ${layout}-form`} aria-label="Tableau" ref={element}>
          <thead>
            <tr>
              {header.map((cell) =>
                cell.content.length === 0 ? (
                  <td />
                ) : (
                  <th scope="col" class={cell.marks?.join(' ')}>
                    {heading(cell, 'column', props)}
                    {has(cell, 'pivot-column') && <span class="unseen"> (pivot column)</span>}
                  </th>
                ),
              )}
            </tr>
          </thead>
          <tbody>
            {rows.map(([first, ...cells]) => (
              <tr class={first.marks?.join(' ')}>
                <th scope="row">{heading(first, 'row', props)}</th>
                {cells.map((cell) => (
                  <td class={['entry', ...(cell.marks ?? [])].join(' ')}>
                    {entryOf(cell)}
                    {has(cell, 'pivot') && <span class="unseen"> (pivot)</span>}
                  </td>
                ))}
                {first.marks && <td class="margin">← {has(first, 'cut-row') ? 'cut' : rowWord}</td>}
              </tr>
            ))}
          </tbody>
          {pivotColumn >= 0 && (
            <tfoot aria-hidden="true">
              <tr>
                {header.map((cell) => (
                  <td class="margin">{has(cell, 'pivot-column') && <span>↑ pivot column</span>}</td>
                ))}
              </tr>
            </tfoot>
          )}
        </table>
      </Scroller>
      {(header.length < table.header.length || rows.length < table.rows.length) && (
        <p class="aside">
          This is {rows.length} of {table.rows.length} rows and {header.length - 1} of{' '}
          {table.header.length - 1} columns.{' '}
          <button type="button" class="quiet" onClick={() => setWhole(true)}>
            Show the whole tableau
          </button>
        </p>
      )}
    </>
  );
}
