/** Where the names, keywords, sections and comments of an .lp file are. It works in a file with errors. */
import type { Reading } from '../../model/model';
import type { Span } from '../../protocol';
import { isInfinityWord } from '../numerals';
import { isKeyword } from './cplex/headings';
import { CplexScanner } from './cplex/scanner';
import { openingOf, type Dialect } from './dialect';
import { LpSolveScanner } from './lp-solve/scanner';
import { DECLARATIONS } from './lp-solve/sums';
import { readMarked } from './marks';
import type { Mark, Section } from './scanner';

export type { Dialect } from './dialect';

export interface LpName {
  readonly name: string;
  readonly kind: 'variable' | 'row' | 'objective';
  readonly span: Span;
}

export interface LpSection {
  readonly title: string;
  /** The words that open it; in lp_solve's dialect, which has no headings, its first token. */
  readonly heading: Span;
  readonly span: Span;
}

/** Each list is in file order. */
export interface LpOutline {
  /** Undefined for a file that is no linear program; the lists are then empty. */
  readonly dialect: Dialect | undefined;
  readonly reading: Reading;
  readonly names: readonly LpName[];
  readonly keywords: readonly { readonly span: Span; readonly meaning: string }[];
  readonly sections: readonly LpSection[];
  readonly comments: readonly Span[];
}

const MEANINGS: Record<Section, string> = {
  objective: 'Opens the objective, and says whether to make it as small or as large as possible.',
  rows: 'Opens a list of rows, each of which must hold.',
  bounds: 'Opens the bounds. A variable runs from 0 to +∞ unless a bound here replaces a side.',
  integers: 'Lists variables that take whole values. They keep their bounds.',
  binaries: 'Lists variables that are 0 or 1.',
  free: 'Removes both bounds, so that the variable may be negative.',
  end: 'Ends the model. Only comments may follow.',
  refused: 'Opens a feature that linear models do not have. It is accepted only while it is empty.',
};

/** What completion offers at the start of a line. */
export const LP_KEYWORDS: Record<Dialect, readonly { readonly word: string; readonly meaning: string }[]> = {
  cplex: keywords({
    Maximize: 'objective',
    Minimize: 'objective',
    'Subject To': 'rows',
    Bounds: 'bounds',
    Generals: 'integers',
    Binaries: 'binaries',
    free: 'free',
    End: 'end',
  }),
  'lp-solve': keywords({
    'max:': 'objective',
    'min:': 'objective',
    int: 'integers',
    bin: 'binaries',
    free: 'free',
  }),
};

function keywords(sections: Record<string, Section>): { word: string; meaning: string }[] {
  return Object.entries(sections).map(([word, section]) => ({ word, meaning: MEANINGS[section] }));
}

const spanOf = ({ start, end }: Span): Span => ({ start, end });

export function outlineLp(text: string): LpOutline {
  const { reading, marks: all } = readMarked(text);
  const isModel = !reading.diagnostics.some(({ code }) => code === 'not-a-model');
  const opening = openingOf(text);
  const dialect = isModel ? opening.dialect : undefined;
  const marks = isModel ? all : [];
  return {
    dialect,
    reading,
    names: marks.flatMap(({ role, start, end }) =>
      role === 'variable' || role === 'row' || role === 'objective'
        ? { name: text.slice(start, end), kind: role, span: { start, end } }
        : [],
    ),
    keywords: marks.flatMap((mark) =>
      mark.section ? { span: spanOf(mark), meaning: MEANINGS[mark.section] } : [],
    ),
    sections: sectionsOf(marks, (mark) =>
      dialect === 'cplex' ? cplexTitle(text, mark) : lpSolveTitle(text, mark, opening.start),
    ),
    comments: marks.filter(({ role }) => role === 'comment').map(spanOf),
  };
}

function cplexTitle(text: string, { role, start, end }: Mark): string | undefined {
  return role === 'heading' ? text.slice(start, end) : undefined;
}

function lpSolveTitle(text: string, mark: Mark, firstWord: number): string | undefined {
  if (!mark.startsStatement) return undefined;
  if (mark.start === firstWord) return 'Objective';
  return mark.role === 'keyword' ? text.slice(mark.start, mark.end) : 'Constraints';
}

/** A title opens a section, unless it is that of the section in hand. */
function sectionsOf(marks: readonly Mark[], titleAt: (mark: Mark) => string | undefined): LpSection[] {
  const sections: { title: string; heading: Span; end: number }[] = [];
  for (const mark of marks) {
    if (mark.role === 'comment') continue;
    const title = titleAt(mark);
    const current = sections.at(-1);
    if (title !== undefined && title !== current?.title)
      sections.push({ title, heading: spanOf(mark), end: mark.end });
    else if (current) current.end = mark.end;
  }
  return sections.map(({ title, heading, end }) => ({ title, heading, span: { start: heading.start, end } }));
}

/** Whether the word is a name wherever it may stand, so that a rename to it changes nothing else. */
export function isLpName(dialect: Dialect, word: string): boolean {
  const scanner = dialect === 'cplex' ? new CplexScanner(word, 0) : new LpSolveScanner(word);
  scanner.advance();
  const isReserved =
    dialect === 'cplex' ? isKeyword(word) || word.includes(';') : DECLARATIONS.has(word.toLowerCase());
  const isWhole = scanner.is('name') && scanner.word() === word;
  return isWhole && !isReserved && !isInfinityWord(word) && !word.endsWith('^2');
}
