/** MPS, in the free layout or else the fixed one. */
import type { Model, Reading } from '../../model/model';
import { endOfLine } from '../characters';
import { Draft } from '../draft';
import { Numerals } from '../numerals';
import { Problems } from '../problems';
import { Bounds } from './bounds';
import { Columns } from './columns';
import { Lines, type Layout } from './lines';
import { ObjectiveChoice } from './objective';
import { RowTable, sidesOf } from './rows';
import { readSections, type SectionReader } from './sections';
import { FirstSet } from './sets';

export function readMps(text: string): Reading {
  const free = readLayout(text, 'free');
  const reached = progressOf(free, text);
  if (reached === Infinity || free.diagnostics.some(({ code }) => code.startsWith('too-many'))) return free;
  const fixed = readLayout(text, 'fixed');
  return progressOf(fixed, text) > reached ? fixed : free;
}

/** The end of the first line that has an error. */
function progressOf({ diagnostics }: Reading, text: string): number {
  const error = diagnostics.find(({ severity }) => severity === 'error');
  return error ? endOfLine(text, error.span.start) : Infinity;
}

function readLayout(text: string, layout: Layout): Reading {
  const problems = new Problems();
  return problems.reading(() => readModel(new Lines(text, layout), problems));
}

function readModel(lines: Lines, problems: Problems): Model {
  const draft = new Draft(problems);
  const numerals = new Numerals(problems);
  const rows = new RowTable();
  const columns = new Columns(draft, rows, numerals, problems);
  const bounds = new Bounds(draft, numerals, problems);
  const choice = new ObjectiveChoice(problems);
  const [rhsSet, rangeSet] = [new FirstSet('RHS', problems), new FirstSet('RANGES', problems)];
  const readers = new Map<string, SectionReader>([
    ['OBJSENSE', (_, field) => choice.readSense(lines, field)],
    ['OBJNAME', (_, field) => choice.readName(lines, field)],
    ['ROWS', () => rows.declare(lines)],
    ['LAZYCONS', () => rows.declare(lines, true)],
    ['USERCUTS', () => rows.declare(lines)],
    ['COLUMNS', () => columns.read(lines)],
    ['RHS', () => rows.readValues(lines, 'rhs', rhsSet, numerals)],
    ['RANGES', () => rows.readValues(lines, 'range', rangeSet, numerals)],
    ['BOUNDS', () => bounds.read(lines)],
  ]);
  readSections(lines, readers, problems);

  // After an error, an entry that seems to be missing may be the one that could not be read.
  if (!problems.hasErrors) bounds.finish();
  for (const row of rows.byName.values()) {
    if (row.type === 'N') continue;
    const { name, indices, coefficients, span } = row;
    const { lower, upper } = sidesOf(row);
    draft.addRow({ name, indices, coefficients, lower, upper, span });
  }
  return draft.finish(choice.finish(lines.text, rows), 'R');
}
