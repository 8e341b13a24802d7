/** An .lp file, in whichever dialect it is. */
import type { Reading } from '../../model/model';
import { endOfLine } from '../characters';
import { Draft } from '../draft';
import { Numerals } from '../numerals';
import { diagnostic, Problems } from '../problems';
import { readCplex } from './cplex/read';
import { CplexScanner } from './cplex/scanner';
import { looksLikeLogicProgram, openingOf, type Opening } from './dialect';
import { readLpSolve } from './lp-solve/read';
import { LpSolveScanner } from './lp-solve/scanner';
import type { Mark, Scanner } from './scanner';
import { Terms, type Reader } from './terms';

/** `marks`, if given, receives every token and comment with its role, in no particular order. */
export function readLp(text: string, marks?: Mark[]): Reading {
  const opening = openingOf(text);
  if (opening.dialect === undefined) return notAModel(text, opening);
  for (const comment of opening.comments) marks?.push({ ...comment, role: 'comment' });
  const problems = new Problems();
  const readerWith = <S extends Scanner>(scanner: S): Reader<S> => {
    scanner.jumpTo(opening.start);
    return {
      scanner,
      problems,
      draft: new Draft(problems),
      numerals: new Numerals(problems),
      terms: new Terms(),
    };
  };
  const reading = problems.reading(() =>
    opening.dialect === 'cplex'
      ? readCplex(readerWith(new CplexScanner(text, opening.start, marks)))
      : readLpSolve(readerWith(new LpSolveScanner(text, marks))),
  );
  const isForeign = !opening.hasSenseWord && reading.diagnostics.some(({ severity }) => severity === 'error');
  return isForeign && looksLikeLogicProgram(text) ? notAModel(text, opening) : reading;
}

function notAModel(text: string, { start }: Opening): Reading {
  const message = looksLikeLogicProgram(text)
    ? 'This is not a linear program; it looks like a logic program, which shares the extension .lp.'
    : "This is not a linear program: CPLEX LP starts with Minimize or Maximize, and lp_solve's LP ends each statement with ';'.";
  const span = start < text.length ? { start, end: endOfLine(text, start) } : { start: 0, end: 0 };
  return { diagnostics: [diagnostic('not-a-model', message, span)] };
}
