/** Walks the sections of an MPS file, and hands each data line to the reader of its section. */
import type { Span } from '../../protocol';
import type { Feature } from '../codes';
import { lacksLastWord, Mistake, quote, Refusal, unsupported, type Problems } from '../problems';
import { senseOfWord } from '../sense';
import type { Lines } from './lines';

/** `field` is where the data starts: 0, or 1 on the line of a heading that may hold its own data. */
export type SectionReader = (lines: Lines, field: number) => void;

const REFUSED_SECTIONS = new Map<string, Feature>([
  ['QUADOBJ', 'unsupported-quadratic'],
  ['QMATRIX', 'unsupported-quadratic'],
  ['QSECTION', 'unsupported-quadratic'],
  ['QCMATRIX', 'unsupported-quadratic'],
  ['CSECTION', 'unsupported-quadratic'],
  ['SOS', 'unsupported-sos'],
  ['SETS', 'unsupported-sos'],
  ['INDICATORS', 'unsupported-indicator'],
  ['GENCONS', 'unsupported-general-constraint'],
  ['PWLOBJ', 'unsupported-general-constraint'],
]);

const ONE_WORD_SECTIONS = ['OBJSENSE', 'OBJNAME'];
const REQUIRED_SECTIONS = ['ROWS', 'COLUMNS'];

const skip: SectionReader = () => undefined;

/** A refused section may be there as long as it is empty. */
function refuseData(feature: Feature, heading: Span, problems: Problems): SectionReader {
  let isReported = false;
  return () => {
    if (!isReported) problems.report(unsupported(feature, heading));
    isReported = true;
  };
}

const beforeAnySection: SectionReader = (lines) => {
  throw new Refusal('unexpected-text', 'Expected a heading such as ROWS, in column 1.', lines.spanFrom(0));
};

export function readSections(
  lines: Lines,
  readers: ReadonlyMap<string, SectionReader>,
  problems: Problems,
): void {
  const seen = new Set<string>();
  let read = beforeAnySection;
  /** The one-word section whose word has yet to come. */
  let awaited: string | undefined;

  const enter = (heading: string): void => {
    const span = lines.spanOf(0);
    const feature = REFUSED_SECTIONS.get(heading);
    const reader = feature ? refuseData(feature, span, problems) : readers.get(heading);
    read = heading === 'NAME' ? beforeAnySection : (reader ?? skip);
    if (!reader && heading !== 'NAME') throw unknownSection(lines, seen.size === 0);
    if (heading === 'COLUMNS' && !seen.has('ROWS')) throw missingSection('ROWS', span);
    seen.add(heading);
    if (ONE_WORD_SECTIONS.includes(heading)) {
      if (lines.count > 1) read(lines, 1);
      else awaited = heading;
    } else if (lines.count > 1 && !feature && heading !== 'NAME' && !/^[$*]/.test(lines.fields[1])) {
      throw lines.misshapen(`${heading} alone on its line (a data line is indented)`);
    }
  };

  while (lines.advance()) {
    const heading = lines.isHeading ? lines.fields[0].toUpperCase() : undefined;
    if (heading === 'ENDATA') {
      const missing = REQUIRED_SECTIONS.find((section) => !seen.has(section));
      if (missing && !problems.hasErrors) throw missingSection(missing, lines.spanOf(0));
      readTail(lines, problems);
      return;
    }
    const isData = heading === undefined || isAwaitedWord(awaited, heading, readers);
    awaited = undefined;
    try {
      if (isData) read(lines, 0);
      else enter(heading);
    } catch (caught) {
      problems.report(caught);
    }
  }
  throw seen.size === 0 ? notMps({ start: 0, end: 0 }) : lacksLastWord(lines.text, 'ENDATA');
}

/** The word of OBJSENSE or OBJNAME can mean nothing else, even in column 1. */
function isAwaitedWord(
  awaited: string | undefined,
  word: string,
  readers: ReadonlyMap<string, SectionReader>,
): boolean {
  if (awaited === 'OBJSENSE') return senseOfWord(word) !== undefined;
  return awaited === 'OBJNAME' && word !== 'NAME' && !readers.has(word);
}

/** After ENDATA nothing is read, but a feature that would change the model is still refused. */
function readTail(lines: Lines, problems: Problems): void {
  let ignored = lines.count > 1 ? lines.spanFrom(1) : undefined;
  let read = skip;
  while (lines.advance()) {
    ignored ??= lines.spanFrom(0);
    if (!lines.isHeading) {
      read(lines, 0);
      continue;
    }
    const feature = REFUSED_SECTIONS.get(lines.fields[0].toUpperCase());
    read = feature ? refuseData(feature, lines.spanOf(0), problems) : skip;
  }
  if (!ignored || problems.hasErrors) return;
  const message = 'The text after ENDATA is ignored; some solvers read further sections there.';
  problems.warn('text-after-endata', message, ignored);
}

function unknownSection(lines: Lines, isFirst: boolean): Mistake {
  if (isFirst) return notMps(lines.spanFrom(0));
  const hint = lines.count > 1 ? ' If this is a data line, indent it.' : '';
  const message = `${quote(lines.fields[0])} is no section of an MPS file.${hint}`;
  // A file with no indentation at all would give this error on every line.
  return new (hint ? Refusal : Mistake)('unknown-section', message, lines.spanOf(0));
}

function missingSection(section: string, span: Span): Refusal {
  return new Refusal('missing-section', `The ${section} section must come before this line.`, span);
}

function notMps(span: Span): Refusal {
  return new Refusal('not-a-model', 'This is not an MPS model: one starts with NAME or ROWS.', span);
}
