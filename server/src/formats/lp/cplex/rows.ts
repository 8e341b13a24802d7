/** One row of CPLEX LP. */
import { isZero, ONE } from '../../../math/rational';
import type { DraftSides } from '../../draft';
import { isInfinite, shiftSide, type Side } from '../../numerals';
import { Mistake, quote, unsupported } from '../../problems';
import type { Relation } from '../scanner';
import { sidesOfRange, sidesOfRelation } from '../terms';
import type { CplexReader } from './headings';
import { isAtVariable, skipValueAndRelation, takeLabel, takeSum, takeValue } from './sums';

export function takeRow(reader: CplexReader): void {
  const { scanner, draft, terms, problems } = reader;
  const start = scanner.beginStatement();
  const name = takeLabel(reader, 'row');
  // Some writers put a set among the rows, with no heading.
  if (scanner.text.startsWith('::', scanner.end) && /^S[12]$/i.test(scanner.word()))
    throw unsupported('unsupported-sos', scanner.span());
  const first = scanner.lookAhead(() => isTwoSided(reader)) ? takeValue(reader) : undefined;
  const before = first === undefined ? undefined : takeRelation(reader);
  const constant = takeSum(reader);
  const relationSpan = scanner.span();
  const relation = takeRelation(reader);
  const value = takeRightHandSide(reader);
  const sides: DraftSides =
    first === undefined || before === undefined
      ? sidesOfRelation(relation, value)
      : sidesOfRange(first, before, relation, value, relationSpan);
  const mayBeSwitch = terms.written === 1 && relation === '=' && !isInfinite(value);
  checkEnd(reader, mayBeSwitch && (isZero(value) || value.equals(ONE)));
  if (constant && !isZero(constant.value)) {
    sides.lower = shiftSide(sides.lower, constant.value.neg());
    sides.upper = shiftSide(sides.upper, constant.value.neg());
    const message = 'This constant is moved to the right-hand side; some solvers drop it instead.';
    problems.warn('constant-on-left', message, constant.span);
  }
  const { indices, coefficients } = terms.toLinear();
  const { lower, upper } = sides;
  draft.addRow({ name, indices, coefficients, lower, upper, span: scanner.spanSince(start) });
}

/**
 * Whether the row is like `2 <= x + y <= 9`. A row of constants alone, `0 >= -1`, starts the same way, and a
 * relation on a later line may then belong to the next row.
 */
function isTwoSided(reader: CplexReader): boolean {
  const { scanner, headings } = reader;
  const opening = scanner.start;
  if (!skipValueAndRelation(reader)) return false;
  const pointsUp = scanner.text.slice(opening, scanner.start).includes('<');
  let hasBreak = false;
  let last = '';
  while (scanner.relation() === undefined) {
    if (scanner.is(':') || headings.isAtSectionEnd()) return false;
    hasBreak ||= scanner.startsLine && last === 'number';
    last = scanner.is('number') ? 'number' : 'other';
    scanner.advance();
  }
  return !hasBreak || scanner.relation() === (pointsUp ? '<=' : '>=');
}

function takeRelation({ scanner }: CplexReader): Relation {
  const relation = scanner.relation();
  if (relation === undefined) throw scanner.lacking('<=, >= or =', 'missing-relation');
  scanner.take('relation');
  return relation;
}

function takeRightHandSide(reader: CplexReader): Side {
  const value = takeValue(reader);
  if (value !== undefined) return value;
  throw isAtVariable(reader) ? variableOnRight(reader) : reader.scanner.lacking('a number');
}

/** Only the label of another row may follow on the same line. */
function checkEnd(reader: CplexReader, mayBeIndicator: boolean): void {
  const { scanner } = reader;
  const { text, start } = scanner;
  const arrow = scanner.is('name') ? undefined : /^(?:->|<->?)/.exec(text.slice(start, start + 3))?.[0];
  if (arrow !== undefined && (mayBeIndicator || arrow !== '<-')) {
    throw unsupported('unsupported-indicator', { start, end: start + arrow.length });
  }
  if (scanner.startsLine || scanner.is('end') || scanner.endOfLabel() !== undefined) return;
  const found = scanner.expected('the end of the row after its right-hand side');
  while (scanner.isSign() || scanner.is('number') || scanner.is('*')) scanner.takeUnread();
  if (scanner.is('[') && !scanner.startsLine) throw unsupported('unsupported-quadratic', scanner.span());
  throw scanner.is('name') && !scanner.startsLine ? variableOnRight(reader) : found;
}

function variableOnRight({ scanner }: CplexReader): Mistake {
  const message = `The right-hand side must be one number: move ${quote(scanner.word())} to the left of the relation.`;
  return new Mistake('variable-on-right', message, scanner.span());
}
