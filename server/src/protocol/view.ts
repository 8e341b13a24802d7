/**
 * A step set out for a reader, in no medium yet. report/ words each step once; the panel, the terminal,
 * Markdown and LaTeX only typeset these records. Every string in them is plain text.
 */
import type { Exact } from './result';
import type { Step } from './steps';

export type Inline =
  | string
  | { readonly number: Exact }
  /** A user's name, or a tableau label. Trailing digits are set as a subscript. */
  | { readonly name: string }
  /** A letter of the method's notation, such as λ or a_{v0}. */
  | { readonly symbol: string; readonly subscript?: string };

export type Phrase = readonly Inline[];

export type Mark = 'source-row' | 'pivot-column' | 'cut-row' | 'pivot' | 'chosen';

export interface Cell {
  readonly content: Phrase;
  readonly marks?: readonly Mark[];
}

/** The first cell of each row is its heading. */
export interface Table {
  readonly caption?: Phrase;
  readonly header: readonly Cell[];
  readonly rows: readonly (readonly Cell[])[];
}

export type Block =
  | { readonly kind: 'heading'; readonly text: Phrase }
  /** `lead` names the question that it answers, such as "Why this row". */
  | { readonly kind: 'paragraph'; readonly lead?: string; readonly text: Phrase }
  | { readonly kind: 'formula'; readonly text: Phrase }
  | { readonly kind: 'table'; readonly table: Table };

/** `column`: as the method works. `row`: one row for each basic variable, with a basis column. */
export type TableauLayout = 'column' | 'row';
export type NumberStyle = 'fractions' | 'decimals';

export interface Presentation {
  readonly layout: TableauLayout;
  readonly numbers: NumberStyle;
}

export interface StepView {
  readonly step: Step;
  readonly title: Phrase;
  readonly tableau?: Table;
  readonly reasons: readonly Block[];
}
