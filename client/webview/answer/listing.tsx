/** A list of the model's variables, rows or the like, of any length, with a filter. */
import type { ComponentChildren, VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Span } from '../../../server/src/protocol';
import { useReveal } from '../context';
import { Filter, matcher } from '../controls/filter';
import { Cell, LongTable, type Column } from '../controls/long-table';
import { grouped } from '../text/numbers';

const ROWS_IN_VIEW = 12;

export interface Field<Item> extends Column {
  readonly of: (item: Item, index: number) => ComponentChildren;
}

interface ListingProps<Item> {
  readonly title: string;
  readonly items: readonly Item[];
  readonly fields: readonly (Field<Item> | false | undefined)[];
  /** What the filter searches. */
  readonly textOf: (item: Item) => string;
  readonly spanOf?: (item: Item) => Span;
  readonly zeros?: { readonly label: string; readonly isZero: (item: Item, index: number) => boolean };
}

export function Listing<Item>({
  title,
  items,
  fields,
  textOf,
  spanOf,
  zeros,
}: ListingProps<Item>): VNode | null {
  const reveal = useReveal();
  const [filter, setFilter] = useState('');
  const [hidesZeros, setHidesZeros] = useState(false);
  const [selected, setSelected] = useState<number>();
  const listed = useMemo(() => {
    const matches = matcher(filter);
    return [...items.keys()].filter(
      (index) =>
        !(hidesZeros && zeros?.isZero(items[index], index)) && (!filter || matches(textOf(items[index]))),
    );
  }, [items, filter, hidesZeros]);
  if (items.length === 0) return null;
  const columns = fields.filter((field) => !!field);
  const row = selected === undefined ? -1 : listed.indexOf(selected);

  return (
    <section>
      <div class="toolbar">
        <h2>
          {title}{' '}
          <span class="aside" role="status">
            {listed.length < items.length && `${grouped(listed.length)} of `}
            {grouped(items.length)}
          </span>
        </h2>
        {items.length > ROWS_IN_VIEW && (
          <div class="tools">
            <Filter label={`Filter ${title.toLowerCase()}`} value={filter} onChange={setFilter} />
            {zeros && (
              <label>
                <input type="checkbox" checked={hidesZeros} onChange={() => setHidesZeros(!hidesZeros)} />{' '}
                {zeros.label}
              </label>
            )}
          </div>
        )}
      </div>
      <LongTable
        key={`${hidesZeros} ${filter}`}
        label={title}
        columns={columns}
        count={listed.length}
        rowsInView={ROWS_IN_VIEW}
        selected={row < 0 ? undefined : row}
        onSelect={(at) => setSelected(listed[at])}
        onOpen={(at) => spanOf && reveal?.(spanOf(items[listed[at]]))}
        cells={(at) =>
          columns.map(({ fit, of }) => <Cell fit={fit}>{of(items[listed[at]], listed[at])}</Cell>)
        }
      />
    </section>
  );
}
