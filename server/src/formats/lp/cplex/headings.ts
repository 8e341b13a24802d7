/** Decides whether a word of CPLEX LP is a heading or a name: the format reserves none. */
import type { Feature } from '../../codes';
import { endOfLine } from '../../characters';
import type { Section } from '../scanner';
import type { Reader } from '../terms';
import type { CplexScanner } from './scanner';

export interface Heading {
  readonly section: Section;
  readonly feature?: Feature;
  /** The one heading that ends the objective, as opposed to Lazy Constraints and User Cuts. */
  readonly isSubjectTo?: true;
  readonly end: number;
}

export type CplexReader = Reader<CplexScanner> & { readonly headings: Headings };

const SUBJECT_TO = String.raw`subject[ \t\xA0]+to|such[ \t\xA0]+that|s\.t\.?|st\.?`;

/** Longer spellings come first. A space stands for any white space within the line. */
const SPELLINGS: readonly (readonly [pattern: string, heading: Omit<Heading, 'end'>])[] = [
  [SUBJECT_TO, { section: 'rows', isSubjectTo: true }],
  // Gurobi adds how lazy the rows are.
  [String.raw`lazy_constraints(?:_[123](?=[ \t\r]*\n))?|user_cuts`, { section: 'rows' }],
  [
    'general_constraints?|gencons|pwlobj|pwl',
    { section: 'refused', feature: 'unsupported-general-constraint' },
  ],
  [
    'semi-continuous|semi-integers?|semis|semi',
    { section: 'refused', feature: 'unsupported-semi-continuous' },
  ],
  ['sos', { section: 'refused', feature: 'unsupported-sos' }],
  ['bounds?', { section: 'bounds' }],
  ['generals?|gen|integers?|int', { section: 'integers' }],
  ['binary|binaries|bin', { section: 'binaries' }],
  ['end', { section: 'end' }],
];

const ANY_HEADING = new RegExp(
  `(?:${SPELLINGS.map(([pattern]) => `(${pattern.replaceAll('_', String.raw`[ \t\xA0]+`)})`).join('|')})` +
    String.raw`(?![^\s+\-*^<>=:\\])`,
  'iy',
);
const SUBJECT_TO_ALONE = new RegExp(String.raw`^(?:${SUBJECT_TO}):?[ \t\r]*$`, 'gim');

export function isKeyword(word: string): boolean {
  ANY_HEADING.lastIndex = 0;
  return ANY_HEADING.exec(word)?.[0] === word;
}

export class Headings {
  section: Section = 'objective';
  private hasSubjectTo = false;
  private plainSubjectTo: number | undefined;

  constructor(private readonly reader: Reader<CplexScanner>) {}

  /** The heading that starts at the current token. */
  current(): Heading | undefined {
    const { scanner } = this.reader;
    if (!scanner.startsLine || !scanner.is('name')) return undefined;
    ANY_HEADING.lastIndex = scanner.start;
    const match = ANY_HEADING.exec(scanner.text);
    if (!match) return undefined;
    const end = scanner.start + match[0].length;
    const heading = { ...SPELLINGS[match.indexOf(match[0], 1) - 1][1], end };
    // Under Gurobi's header, `bin-1` is one name.
    return end < scanner.end || this.isName(heading) ? undefined : heading;
  }

  /** Whether the current token is a name, and no heading. */
  isAtName(): boolean {
    return this.reader.scanner.is('name') && this.current() === undefined;
  }

  isAtSectionEnd(): boolean {
    return this.reader.scanner.is('end') || this.current() !== undefined;
  }

  take(heading: Heading): void {
    const { scanner, draft, problems } = this.reader;
    const isInTypeList = this.section === 'integers' || this.section === 'binaries';
    const word = scanner.text.slice(scanner.start, heading.end);
    if (isInTypeList && draft.find(word) !== undefined && scanner.characterAfter(heading.end) !== '') {
      const span = scanner.span();
      problems.warn(
        'keyword-as-heading',
        `'${word}' stands alone in column 1, so it is read as a heading; it could also be the variable of that name.`,
        span,
        [{ title: 'Indent it, to mean the variable', edits: [{ span, text: ` ${word}` }] }],
      );
    }
    this.section = heading.section;
    scanner.end = heading.end;
    scanner.take('heading', heading.section);
    if (!heading.isSubjectTo) return;
    this.hasSubjectTo = true;
    if (scanner.is(':')) scanner.take('punctuation');
  }

  private isName({ section, isSubjectTo, end }: Heading): boolean {
    const { scanner, draft } = this.reader;
    const { text, start } = scanner;
    if (isSubjectTo && this.hasSubjectTo) return true;
    const next = scanner.skipBlanks(end);
    const endsLine = next >= endOfLine(text, end);
    const isAlone = endsLine && text[start - 1] === '\n';
    const follower = text.charAt(next);
    if (!isSubjectTo && /[:<>=]/.test(follower)) return true;
    if (isAlone) return false;
    if (end === scanner.end && this.section === 'objective' && this.comesBeforeSubjectTo(start)) return true;
    if (isSubjectTo && follower === ':') return false;
    // No list starts with a sign, so `bin + x` can only be a sum.
    if (section !== 'rows' && section !== 'bounds' && !endsLine && /[-+]/.test(follower)) return true;
    return draft.find(text.slice(start, end)) !== undefined;
  }

  /** What precedes a rows heading that has a line to itself is still the objective. */
  private comesBeforeSubjectTo(at: number): boolean {
    if (this.plainSubjectTo === undefined) {
      SUBJECT_TO_ALONE.lastIndex = 0;
      this.plainSubjectTo = SUBJECT_TO_ALONE.exec(this.reader.scanner.text)?.index ?? -1;
    }
    return at < this.plainSubjectTo;
  }
}
