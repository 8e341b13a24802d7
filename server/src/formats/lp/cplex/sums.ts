/** The pieces of a CPLEX LP statement: labels, sums and signed numbers. */
import { ZERO, type Rational } from '../../../math/rational';
import type { Span } from '../../../protocol';
import { isInfinityWord, negateSide, type Side } from '../../numerals';
import { insertion, Mistake, quote, replacement, unsupported } from '../../problems';
import { takeVariable, unit } from '../terms';
import type { CplexReader } from './headings';
import { holdsOperator } from './scanner';

/** The constants of a sum, added up, and the place of the first. */
export interface Constant {
  readonly value: Rational;
  readonly span: Span;
}

/** What a word processor makes of the operators. To this format they are names. */
const TYPOGRAPHY: Partial<Record<string, string>> = { '−': '-', '–': '-', '≤': '<=', '≥': '>=' };

/** Call it on a name that is about to be taken. */
export function checkName({ scanner, draft, problems }: CplexReader): void {
  if (!scanner.isFromGurobi) return;
  const name = scanner.word();
  if (!holdsOperator(name) || draft.find(name) !== undefined) return;
  problems.warn(
    'operator-in-name',
    `${quote(name)} is read as one name, as Gurobi wrote it; other solvers split it at the operator.`,
    scanner.span(),
  );
}

export function takeLabel(reader: CplexReader, role: 'row' | 'objective'): string | undefined {
  const { scanner } = reader;
  const end = scanner.endOfLabel();
  if (end === undefined) return undefined;
  scanner.end = end;
  const label = scanner.word();
  checkName(reader);
  scanner.take(role);
  scanner.take('punctuation');
  return label;
}

/** Whether a variable stands here, rather than a heading or the label of the next row. */
export function isAtVariable({ scanner, headings }: CplexReader): boolean {
  if (!scanner.is('name')) return false;
  return !scanner.startsLine || (headings.current() === undefined && scanner.endOfLabel() === undefined);
}

/** Reads terms into `reader.terms` for as long as signs join them. The sum may be empty. */
export function takeSum(reader: CplexReader): Constant | undefined {
  const { scanner, numerals, terms } = reader;
  terms.clear();
  let constant: Constant | undefined;
  if (!scanner.isSign() && !isAtTerm(reader)) return undefined;
  do {
    const isNegative = scanner.takeSigns();
    let coefficient = unit(isNegative);
    if (scanner.is('number')) {
      const { start, end } = scanner;
      coefficient = isNegative
        ? numerals.negated(scanner.word(), start)
        : numerals.exact(scanner.word(), start);
      scanner.take('number');
      if (scanner.is('*')) {
        scanner.take('punctuation');
      } else if (!isAtVariable(reader) && !scanner.is('[')) {
        constant = {
          value: (constant?.value ?? ZERO).add(coefficient),
          span: constant?.span ?? { start, end },
        };
        continue;
      }
    }
    if (scanner.is('[')) throw unsupported('unsupported-quadratic', scanner.span());
    if (!isAtVariable(reader)) throw scanner.lacking('a variable');
    checkName(reader);
    takeVariable(reader, coefficient);
  } while (scanner.isSign());
  if (isAtTerm(reader)) throw missingSign(reader);
  return constant;
}

function isAtTerm(reader: CplexReader): boolean {
  const { scanner } = reader;
  return (
    scanner.is('[') || isAtVariable(reader) || (scanner.is('number') && scanner.endOfLabel() === undefined)
  );
}

function missingSign({ scanner }: CplexReader): Mistake {
  const { start, text } = scanner;
  if (scanner.is('[')) return unsupported('unsupported-quadratic', scanner.span());
  const plain = TYPOGRAPHY[text[start]];
  if (plain === undefined) {
    const message = `Expected + or - before ${quote(scanner.word())}: two terms need a sign between them.`;
    return new Mistake('missing-sign', message, scanner.span(), [insertion('Insert +', start, '+ ')]);
  }
  const span = { start, end: start + 1 };
  const message = `Write ${plain} for '${text[start]}', which this format takes for part of a name.`;
  return new Mistake('unexpected-text', message, span, [
    replacement(`Replace it with ${plain}`, span, plain),
  ]);
}

export function isAtValue({ scanner }: CplexReader): boolean {
  return scanner.is('number') || (scanner.is('name') && isInfinityWord(scanner.word()));
}

/** A signed number or infinity. If something else follows the signs, it is left under the scanner. */
export function takeValue(reader: CplexReader): Side | undefined {
  const { scanner, numerals } = reader;
  const isNegative = scanner.takeSigns();
  if (!isAtValue(reader)) return undefined;
  const value = numerals.side(scanner.word(), scanner.start);
  scanner.take('number');
  return isNegative ? negateSide(value) : value;
}

/** Whether a statement opens with a value and a relation, as `2 <= x` does. It moves the scanner past them. */
export function skipValueAndRelation(reader: CplexReader): boolean {
  const { scanner, draft } = reader;
  while (scanner.isSign()) scanner.advance();
  if (!isAtValue(reader)) return false;
  const mayBeVariable = scanner.is('name') && draft.find(scanner.word()) !== undefined;
  scanner.advance();
  if (scanner.relation() === undefined) return false;
  scanner.advance();
  if (!mayBeVariable) return true;
  // With a variable named inf, `inf <= 3` is about that variable, and `-inf <= x` is not.
  return scanner.is('name') && !isInfinityWord(scanner.word());
}
