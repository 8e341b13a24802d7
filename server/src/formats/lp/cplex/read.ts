/** CPLEX LP, section by section. */
import { ZERO } from '../../../math/rational';
import type { Model, Objective } from '../../../model/model';
import { lineEndOf } from '../../characters';
import { insertion, lacksLastWord, Mistake, unsupported } from '../../problems';
import { senseOfWord } from '../../sense';
import type { Reader } from '../terms';
import { BoundsAndTypes } from './bounds';
import { Headings, type CplexReader, type Heading } from './headings';
import { takeRow } from './rows';
import type { CplexScanner } from './scanner';
import { takeLabel, takeSum } from './sums';

const SENSE_WORD = /[a-z]+/iy;
const MULTI_OBJECTIVES = /multi-objectives?(?!\S)/iy;

/** The scanner stands on the sense word. */
export function readCplex(plain: Reader<CplexScanner>): Model {
  const reader: CplexReader = { ...plain, headings: new Headings(plain) };
  const { scanner, headings, problems, draft } = reader;
  const bounds = new BoundsAndTypes(reader);
  const objective = takeObjective(reader);
  while (headings.section !== 'end') {
    const heading = headings.current();
    if (heading) enter(reader, heading);
    else if (scanner.is('end')) break;
    else attempt(reader, () => takeStatement(reader, bounds));
  }
  if (headings.section !== 'end') {
    problems.report(lacksLastWord(scanner.text, 'End'));
  } else if (!scanner.is('end')) {
    problems.report(new Mistake('text-after-end', 'Only comments may follow End.', scanner.span()));
  }
  bounds.finish();
  return draft.finish(objective, 'c');
}

function takeStatement(reader: CplexReader, bounds: BoundsAndTypes): void {
  const { section } = reader.headings;
  if (section === 'bounds') bounds.takeBound();
  else if (section === 'integers' || section === 'binaries') bounds.takeListed(section === 'binaries');
  else takeRow(reader);
}

function enter({ scanner, headings, problems }: CplexReader, heading: Heading): void {
  const span = { start: scanner.start, end: heading.end };
  headings.take(heading);
  if (heading.feature === undefined || headings.isAtSectionEnd()) return;
  scanner.takeUnread();
  // One last word may be half of End, in a file that is cut short.
  if (!scanner.is('end')) problems.report(unsupported(heading.feature, span));
  while (!headings.isAtSectionEnd()) scanner.takeUnread();
}

function takeObjective(reader: CplexReader): Objective {
  const { scanner, headings, terms } = reader;
  const { text, start } = scanner;
  SENSE_WORD.lastIndex = start;
  scanner.end = start + (SENSE_WORD.exec(text)?.[0].length ?? 0);
  const sense = senseOfWord(scanner.word()) ?? 'min';
  scanner.take('heading', 'objective');
  if (scanner.is(':')) scanner.take('punctuation');
  let name: string | undefined;
  let constant = ZERO;
  try {
    MULTI_OBJECTIVES.lastIndex = scanner.beginStatement();
    if (MULTI_OBJECTIVES.test(text)) {
      throw unsupported('unsupported-objectives', { start: scanner.start, end: MULTI_OBJECTIVES.lastIndex });
    }
    if (!headings.isAtSectionEnd()) name = takeLabel(reader, 'objective');
    constant = takeSum(reader)?.value ?? ZERO;
    if (!headings.isAtSectionEnd()) throw strayAfterObjective(reader);
  } catch (caught) {
    reader.problems.report(caught);
    while (!headings.isAtSectionEnd()) scanner.takeUnread();
  }
  return { sense, name, ...terms.toLinear(), constant, span: scanner.spanSince(start) };
}

function strayAfterObjective(reader: CplexReader): Mistake {
  const { scanner } = reader;
  const { text } = scanner;
  const isRow =
    scanner.relation() !== undefined || (scanner.startsLine && scanner.endOfLabel() !== undefined);
  if (!isRow) return scanner.expected('+, - or a heading that starts its line');
  if (!scanner.lookAhead(() => hasRelationAhead(reader)))
    return unsupported('unsupported-objectives', scanner.span());
  const lineStart = text.lastIndexOf('\n', scanner.start) + 1;
  const fixes = scanner.relation()
    ? []
    : [insertion('Add Subject To', lineStart, `Subject To${lineEndOf(text)}`)];
  const message = 'Rows must come after the heading Subject To, at the start of a line.';
  return new Mistake('missing-section', message, scanner.span(), fixes);
}

/** A labelled sum with no relation is no row, but a second objective. */
function hasRelationAhead({ scanner, headings }: CplexReader): boolean {
  while (scanner.relation() === undefined && !headings.isAtSectionEnd()) scanner.advance();
  return scanner.relation() !== undefined || scanner.is('end');
}

/** Reads a statement; after a mistake, moves to the line where the next one seems to start. */
function attempt(reader: CplexReader, read: () => void): void {
  const { scanner, headings } = reader;
  const { start } = scanner;
  try {
    read();
  } catch (caught) {
    reader.problems.report(caught);
    const isAtNext = (): boolean =>
      scanner.startsLine &&
      scanner.start > start &&
      (headings.section !== 'rows' || scanner.lastRelation >= start || scanner.endOfLabel() !== undefined);
    while (!headings.isAtSectionEnd() && !isAtNext()) scanner.takeUnread();
  }
}
