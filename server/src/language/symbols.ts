/** What the names of a file stand for. */
import type { Span } from '../protocol';
import type { Indexing, SetExpression, Statement } from './syntax';

export type DefinitionKind = 'variable' | 'set' | 'param' | 'index' | 'member' | 'row' | 'objective';

export interface Definition {
  readonly kind: DefinitionKind;
  readonly name: string;
  /** The name in its declaration, or else in its first use. */
  readonly span: Span;
  /** The statement that declares it; absent for a variable that is only used. */
  readonly statement?: Statement;
  readonly indexing?: Indexing;
  /** For an index, the set that it runs over and the text in which it can be used. */
  readonly set?: SetExpression;
  readonly scope?: Span;
  /** Where the name is written, declaration included: start, end, start, end… in no particular order. */
  readonly offsets: number[];
}

export function occurrencesOf({ offsets }: Definition): Span[] {
  const spans: Span[] = [];
  for (let k = 0; k < offsets.length; k += 2) spans.push({ start: offsets[k], end: offsets[k + 1] });
  return spans.sort((a, b) => a.start - b.start);
}

export function isWrittenOnce({ offsets }: Definition): boolean {
  return offsets.length === 2;
}

export const KIND_WORDS: Record<DefinitionKind, string> = {
  variable: 'a variable',
  set: 'a set',
  param: 'a parameter',
  index: 'an index',
  member: 'a member of a set',
  row: 'a row',
  objective: 'the objective',
};
