/** Writes a model in another format, as exactly the same problem. It touches no file. */
import { printModel } from '../language/print';
import type { Renaming } from '../language/print/names';
import { MAX_NON_ZEROS, MAX_ROWS, MAX_TEXT_BYTES, MAX_VARIABLES } from '../model/limits';
import { countNonZeros, NO_SPAN, type Model } from '../model/model';
import type { Diagnostic } from '../protocol';
import type { WrittenFormat } from './format';
import { diagnostic } from './problems';
import { cplexLines } from './write/cplex';
import { mpsLines } from './write/mps';
import { withLegalNames } from './write/names';
import { NumberWriter } from './write/numbers';
import { makePortable } from './write/portable';

export interface Written {
  /** The file's text, in pieces. Its opening comment repeats `notes` and `renamed`. */
  readonly chunks: readonly string[];
  /** Each way in which the form differs from the model's, in a sentence. */
  readonly notes: readonly string[];
  readonly renamed: readonly Renaming[];
  /** Warnings about what readers will make of the file. Their spans are in the source of the model. */
  readonly diagnostics: readonly Diagnostic[];
}

const LINES_PER_CHUNK = 2000;
/** CBC reads no longer line, comment or not. */
const COMMENT_WIDTH = 200;

const MAXIMISED_MPS =
  'MPS says "maximise" only by OBJSENSE, which GLPK refuses and CBC ignores: give those two an .lp file.';

export function writeModel(model: Model, format: WrittenFormat): Written {
  if (format === 'ilp') {
    const { text, renamed } = printModel(model);
    return {
      chunks: [text],
      notes: [],
      renamed,
      diagnostics: passesLimits(model, [text]) ? [pastOwnLimits()] : [],
    };
  }
  const portable = makePortable(model, format);
  const { model: named, renamed } = withLegalNames(portable.model, format);
  const notes = [
    ...portable.notes,
    ...(format === 'mps' && model.objective.sense === 'max' ? [MAXIMISED_MPS] : []),
  ];
  const numbers = new NumberWriter();
  const chunks = [
    ...inChunks(commentLines(format === 'lp' ? '\\' : '*', notes, renamed)),
    ...inChunks((format === 'lp' ? cplexLines : mpsLines)(named, numbers)),
  ];
  const diagnostics: Diagnostic[] = [];
  if (numbers.hugeSide) {
    const message =
      'A bound or right-hand side of 1e20 or more is written exactly, but most solvers read it as infinity.';
    diagnostics.push(diagnostic('huge-finite-value', message, numbers.hugeSide));
  }
  if (numbers.hasOverlongNumber || passesLimits(named, chunks)) diagnostics.push(pastOwnLimits());
  return { chunks, notes, renamed, diagnostics };
}

export function describeRenaming({ kind, from, to }: Renaming): string {
  return `The ${kind} ${from} is written as ${to}`;
}

function* commentLines(
  mark: string,
  notes: readonly string[],
  renamed: readonly Renaming[],
): Generator<string> {
  const mapping = renamed.map(describeRenaming);
  const pieces = new RegExp(`.{1,${COMMENT_WIDTH}}`, 'gsu');
  for (const comment of ['Written by Gomory ILP. Every number is exact.', ...notes, ...mapping]) {
    for (const [piece] of comment.replace(/\p{Cc}/gu, ' ').matchAll(pieces)) yield `${mark} ${piece}`;
  }
}

function* inChunks(lines: Iterable<string>): Generator<string> {
  let batch: string[] = [];
  for (const line of lines) {
    if (batch.push(line) < LINES_PER_CHUNK) continue;
    yield `${batch.join('\n')}\n`;
    batch = [];
  }
  if (batch.length > 0) yield `${batch.join('\n')}\n`;
}

function passesLimits(model: Model, chunks: readonly string[]): boolean {
  return (
    model.variables.length > MAX_VARIABLES ||
    model.rows.length > MAX_ROWS ||
    countNonZeros(model) > MAX_NON_ZEROS ||
    chunks.reduce((size, chunk) => size + Buffer.byteLength(chunk), 0) > MAX_TEXT_BYTES
  );
}

function pastOwnLimits(): Diagnostic {
  const message =
    'The written file is exact, but it passes a limit on size or digits, so Gomory ILP cannot read it back.';
  return diagnostic('written-past-limits', message, NO_SPAN);
}
