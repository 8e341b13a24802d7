/** Sums in lp_solve's LP format, where terms side by side are added. */
import { ZERO, type Rational } from '../../../math/rational';
import type { Feature } from '../../codes';
import { isInfinite, isInfinityWord, negateSide, shiftSide, type Side } from '../../numerals';
import { insertion, Mistake, quote, unsupported } from '../../problems';
import type { Section } from '../scanner';
import { takeVariable, unit, type Reader } from '../terms';

export interface Declaration {
  readonly section: Section;
  readonly feature?: Feature;
}

const SEMI_CONTINUOUS: Declaration = { section: 'refused', feature: 'unsupported-semi-continuous' };
const SOS: Declaration = { section: 'refused', feature: 'unsupported-sos' };

export const DECLARATIONS = new Map<string, Declaration>([
  ['int', { section: 'integers' }],
  ['integer', { section: 'integers' }],
  ['bin', { section: 'binaries' }],
  ['binary', { section: 'binaries' }],
  ['free', { section: 'free' }],
  ['sec', SEMI_CONTINUOUS],
  ['sin', SEMI_CONTINUOUS],
  ['sos', SOS],
  ['sos1', SOS],
  ['sos2', SOS],
]);

/** A keyword declares only where a name, or the end of an empty list, follows it. */
export function declarationAt({ scanner }: Reader): Declaration | undefined {
  const declaration = scanner.is('name') ? DECLARATIONS.get(scanner.word().toLowerCase()) : undefined;
  return declaration && /^[\p{L}_;]?$/u.test(scanner.characterAfter()) ? declaration : undefined;
}

export function missingSemicolon({ scanner }: Reader): Mistake {
  const end = scanner.previousEnd;
  const message = `Expected ';' before ${quote(scanner.word())}, which starts a new statement.`;
  return new Mistake('missing-semicolon', message, { start: end - 1, end }, [
    insertion("Insert ';'", end, ';'),
  ]);
}

/** A label or a declaration in the middle of a statement would otherwise be added to it as a term. */
export function isAtNextStatement(reader: Reader): boolean {
  const { scanner, draft } = reader;
  if (!scanner.is('name')) return false;
  if (scanner.characterAfter() === ':') return true;
  if (!scanner.startsLine || scanner.characterAfter() === ';') return false;
  return declarationAt(reader) !== undefined && draft.find(scanner.word()) === undefined;
}

function isAtVariable(reader: Reader): boolean {
  return reader.scanner.is('name') && !isAtNextStatement(reader);
}

/**
 * Adds the variable terms to `reader.terms`, negated if asked, and returns the sum of the constants as
 * written: undefined if there is no term at all. Only outside the objective can a constant be infinite.
 */
export function takeSum(reader: Reader, place: 'objective' | 'as-written' | 'negated'): Side | undefined {
  const { scanner, numerals, draft } = reader;
  let constant: Side | undefined;
  while (scanner.isSign() || scanner.is('number') || isAtVariable(reader)) {
    constant ??= ZERO;
    const isNegative = scanner.takeSigns();
    const isTermNegative = isNegative !== (place === 'negated');
    const { start } = scanner;
    const word = scanner.word();
    const isInfinity = place !== 'objective' && isInfinityWord(word) && draft.find(word) === undefined;
    if (!scanner.is('number') && !isInfinity) {
      takeName(reader, unit(isTermNegative));
      continue;
    }
    scanner.take('number');
    if (!isInfinity && (scanner.is('*') || isAtVariable(reader))) {
      if (scanner.is('*')) scanner.take('punctuation');
      takeName(reader, isTermNegative ? numerals.negated(word, start) : numerals.exact(word, start));
      continue;
    }
    const value = place === 'objective' ? numerals.exact(word, start) : numerals.side(word, start);
    constant = addSides(reader, constant, isNegative ? negateSide(value) : value);
  }
  if (scanner.is('[')) throw unsupported('unsupported-quadratic', scanner.span());
  return constant;
}

function takeName(reader: Reader, coefficient: Rational): void {
  const { scanner } = reader;
  if (scanner.is('[') || (scanner.is('name') && scanner.word().endsWith('^2'))) {
    throw unsupported('unsupported-quadratic', scanner.span());
  }
  if (!isAtVariable(reader)) throw scanner.lacking('a variable');
  takeVariable(reader, coefficient);
}

export function addSides({ scanner }: Reader, a: Side, b: Side): Side {
  if (!isInfinite(b)) return shiftSide(a, b);
  if (a !== -b) return b;
  const end = scanner.previousEnd;
  throw new Mistake('bad-number', 'Infinity minus infinity has no value.', { start: end - 1, end });
}
