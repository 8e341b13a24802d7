/** Short ways to write the blocks of a view. */
import { num, type Block, type Cell, type Exact, type Inline, type Phrase } from '../protocol';

export type Content = Inline | Phrase;

function phraseOf(content: Content): Phrase {
  return [content].flat();
}

export function paragraph(lead: string | undefined, text: Content): Block {
  return { kind: 'paragraph', lead, text: phraseOf(text) };
}

export function formula(text: Phrase): Block {
  return { kind: 'formula', text };
}

/** `chosen` is the index of the row that won, if one did. */
export function table(
  header: readonly Content[],
  rows: readonly (readonly Content[])[],
  { caption, chosen }: { readonly caption?: Content; readonly chosen?: number } = {},
): Block {
  const cell = (content: Content): Cell => ({ content: phraseOf(content) });
  const chosenCell = (content: Content): Cell => ({ ...cell(content), marks: ['chosen'] });
  return {
    kind: 'table',
    table: {
      caption: caption === undefined ? undefined : phraseOf(caption),
      header: header.map(cell),
      rows: rows.map((row, i) => row.map(i === chosen ? chosenCell : cell)),
    },
  };
}

/** A number that may be missing, for a cell. */
export function optionalNumber(value: Exact | undefined): Inline {
  return value === undefined ? '' : num(value);
}
