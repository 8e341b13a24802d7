/** Sets the reasons of a step. */
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted, type Block, type Table } from '../../../server/src/protocol';
import { Scroller } from '../controls/scroller';
import { Formula, Text } from './phrase';
import { plainText } from './words';

const ROWS_AT_A_TIME = 100;

function WorkingTable({ table }: { table: Table }): VNode {
  const [shown, setShown] = useState(ROWS_AT_A_TIME);
  const left = table.rows.length - shown;
  return (
    <Scroller label={`Table of ${table.header.map(({ content }) => plainText(content)).join(', ')}`}>
      <table class="working">
        {table.caption && (
          <caption>
            <Text phrase={table.caption} />
          </caption>
        )}
        <thead>
          <tr>
            {table.header.map(({ content }) =>
              plainText(content) === '' ? (
                <td />
              ) : (
                <th scope="col">
                  <Formula phrase={content} />
                </th>
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {table.rows.slice(0, shown).map(([heading, ...cells]) => (
            <tr class={heading.marks?.join(' ')}>
              <th scope="row">
                <Formula phrase={heading.content} />
              </th>
              {cells.map(({ content }) => (
                <td>
                  <Formula phrase={content} />
                </td>
              ))}
              {heading.marks?.includes('chosen') && <td class="margin">← chosen</td>}
            </tr>
          ))}
        </tbody>
      </table>
      {left > 0 && (
        <button type="button" class="quiet" onClick={() => setShown(shown * 2)}>
          Show more ({counted(left, 'row')} left)
        </button>
      )}
    </Scroller>
  );
}

function blockOf(block: Block): VNode {
  switch (block.kind) {
    case 'heading':
      return (
        <h3>
          <Text phrase={block.text} />
        </h3>
      );
    case 'paragraph':
      return (
        <p>
          {block.lead && <strong>{block.lead}. </strong>}
          <Text phrase={block.text} />
        </p>
      );
    case 'formula':
      return (
        <p class="formula">
          <Formula phrase={block.text} />
        </p>
      );
    case 'table':
      return <WorkingTable table={block.table} />;
  }
}

export function Blocks({ blocks }: { blocks: readonly Block[] }): VNode {
  return <div class="reasons">{blocks.map(blockOf)}</div>;
}
