/** lp_solve's LP format, statement by statement. */
import { ONE, ZERO } from '../../../math/rational';
import type { Model, Objective } from '../../../model/model';
import type { Sense } from '../../../protocol';
import { isInfinite } from '../../numerals';
import { insertion, Mistake, Refusal, unsupported } from '../../problems';
import { senseOfWord } from '../../sense';
import type { Section } from '../scanner';
import type { Reader } from '../terms';
import { Constraints, ROW_PREFIX } from './constraints';
import type { LpSolveScanner } from './scanner';
import { declarationAt, isAtNextStatement, missingSemicolon, takeSum, type Declaration } from './sums';

type LpSolveReader = Reader<LpSolveScanner>;

export function readLpSolve(reader: LpSolveReader): Model {
  const { scanner, draft, problems } = reader;
  const constraints = new Constraints(reader);
  /** `bin` and `free` hold whatever bounds are written, before or after them. */
  const overridden = new Map<number, Section>();
  const objective = takeObjective(reader);
  while (!scanner.is('end')) {
    attempt(reader, () => {
      const declaration = declarationAt(reader);
      if (declaration) takeDeclaration(reader, declaration, overridden);
      else if (!scanner.is(';')) constraints.take();
    });
  }
  if (scanner.openComment !== undefined) {
    const span = { start: scanner.openComment, end: scanner.openComment + 2 };
    problems.report(
      new Mistake('cut-short', 'This comment never closes, so the file may be cut short.', span),
    );
  }
  for (const [index, section] of overridden) {
    const variable = draft.variables[index];
    [variable.lower, variable.upper] = section === 'binaries' ? [ZERO, ONE] : [-Infinity, Infinity];
  }
  return draft.finish(objective, ROW_PREFIX);
}

function takeObjective(reader: LpSolveReader): Objective {
  const { scanner, terms, problems } = reader;
  const { start } = scanner;
  const written = scanner.characterAfter() === ':' ? senseOfWord(scanner.word()) : undefined;
  let constant = ZERO;
  attempt(reader, () => {
    if (written) {
      scanner.take('heading', 'objective');
      scanner.take('punctuation');
    }
    const sum = takeSum(reader, 'objective') ?? ZERO;
    if (!isInfinite(sum)) constant = sum;
    const message = "The first statement must be the objective, such as 'max: 3 x + 2 y;' or 'min: ;'.";
    // With neither a sense word nor a sum, this is some other text with a semicolon in it.
    if (!written && !scanner.is(';')) throw new Refusal('not-a-model', message, scanner.span());
    if (scanner.relation()) throw new Mistake('missing-section', message, scanner.span());
  });
  const span = scanner.spanSince(start);
  if (!written && !problems.hasErrors) {
    const fixes = (['max', 'min'] satisfies Sense[]).map((sense) =>
      insertion(`Write ${sense}:`, start, `${sense}: `),
    );
    const message = "An objective with neither 'max:' nor 'min:' is maximised; other readers minimise it.";
    problems.warn('maximised-by-default', message, span, fixes);
  }
  return { sense: written ?? 'max', ...terms.toLinear(), constant, span };
}

function takeDeclaration(
  reader: LpSolveReader,
  { section, feature }: Declaration,
  overridden: Map<number, Section>,
): void {
  const { scanner, draft } = reader;
  const keyword = scanner.span();
  scanner.take('keyword', section);
  if (feature && !scanner.is(';')) {
    reader.problems.report(unsupported(feature, keyword));
    skipRefused(reader, feature === 'unsupported-sos');
    return;
  }
  while (scanner.is(',') || (scanner.is('name') && !isAtNextStatement(reader))) {
    if (scanner.is(',')) {
      scanner.take('punctuation');
      continue;
    }
    const index = draft.mention(scanner.word(), scanner.start);
    scanner.take('variable');
    if (section !== 'free') draft.variables[index].integer = true;
    if (section !== 'integers') overridden.set(index, section);
  }
}

/** Moves to the semicolon that ends a refused declaration. Sets go on for several statements. */
function skipRefused(reader: LpSolveReader, isSets: boolean): void {
  const { scanner } = reader;
  const anotherSetFollows = (): boolean => {
    scanner.advance();
    return !scanner.is('end') && declarationAt(reader) === undefined;
  };
  while (!scanner.is('end') && !(scanner.is(';') && !(isSets && scanner.lookAhead(anotherSetFollows)))) {
    scanner.takeUnread();
  }
}

/** Reads a statement and its semicolon; after a mistake, moves to where the next one seems to start. */
function attempt(reader: LpSolveReader, read: () => void): void {
  const { scanner, problems } = reader;
  const start = scanner.beginStatement();
  try {
    read();
    if (isAtNextStatement(reader)) throw missingSemicolon(reader);
    if (!scanner.is(';')) throw scanner.expected("';'");
  } catch (caught) {
    const isCutShort = scanner.is('end') && caught instanceof Mistake && !(caught instanceof Refusal);
    if (!isCutShort) problems.report(caught);
    else if (scanner.openComment === undefined) problems.report(lacksSemicolon(reader));
    const isAtNext = (): boolean => scanner.start > start && scanner.startsLine && isAtNextStatement(reader);
    while (!scanner.is('end') && !scanner.is(';') && !isAtNext()) scanner.takeUnread();
  }
  if (scanner.is(';')) scanner.take('punctuation');
}

function lacksSemicolon({ scanner }: LpSolveReader): Mistake {
  const end = scanner.previousEnd;
  const message = "The last statement has no ';', so the file may be cut short.";
  return new Mistake('cut-short', message, { start: end - 1, end }, [insertion("Add ';'", end, ';')]);
}
