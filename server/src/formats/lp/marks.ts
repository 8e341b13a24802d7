/** Reads an .lp file for the editor's features, which need to know the part that each token plays. */
import type { Reading } from '../../model/model';
import { readLp } from './read';
import type { Mark } from './scanner';

export interface MarkedReading {
  readonly reading: Reading;
  /** In file order. A comment's mark leaves out the white space at the end of its line. */
  readonly marks: readonly Mark[];
}

export function readMarked(text: string): MarkedReading {
  const found: Mark[] = [];
  const reading = readLp(text, found);
  const trimmed = (mark: Mark): Mark =>
    mark.role === 'comment'
      ? { ...mark, end: mark.start + text.slice(mark.start, mark.end).trimEnd().length }
      : mark;
  return { reading, marks: found.map(trimmed).sort((a, b) => a.start - b.start) };
}
