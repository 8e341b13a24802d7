/** Sums of terms, as both .lp dialects write them. */
import { MINUS_ONE, ONE, type Rational } from '../../math/rational';
import type { Linear } from '../../model/model';
import type { Draft, DraftSides } from '../draft';
import type { Numerals, Side } from '../numerals';
import { Mistake, unsupported, type Problems } from '../problems';
import type { Span } from '../../protocol';
import type { Relation, Scanner } from './scanner';

/** What every part of an .lp reader works with. */
export interface Reader<S extends Scanner = Scanner> {
  readonly scanner: S;
  readonly draft: Draft;
  readonly numerals: Numerals;
  readonly problems: Problems;
  readonly terms: Terms;
}

/** The sum in hand. One serves a whole file, so a term costs no search and a row no spare room. */
export class Terms {
  /** How many terms were written, repeats and zeros included. */
  written = 0;
  private count = 0;
  private readonly indices: number[] = [];
  private readonly coefficients: Rational[] = [];
  /** By variable: its place in the sum, if `indices` agrees. */
  private readonly places: number[] = [];

  clear(): void {
    this.count = 0;
    this.written = 0;
  }

  add(variable: number, coefficient: Rational): void {
    const { indices, coefficients, places } = this;
    while (places.length <= variable) places.push(0);
    this.written++;
    const place = places[variable];
    if (place < this.count && indices[place] === variable) {
      coefficients[place] = coefficients[place].add(coefficient);
    } else {
      places[variable] = this.count;
      indices[this.count] = variable;
      coefficients[this.count++] = coefficient;
    }
  }

  toLinear(): Linear {
    return {
      indices: this.indices.slice(0, this.count),
      coefficients: this.coefficients.slice(0, this.count),
    };
  }
}

export function unit(isNegative: boolean): Rational {
  return isNegative ? MINUS_ONE : ONE;
}

/** Takes the name under the scanner, and a `* 3` after it, into the sum. */
export function takeVariable({ scanner, draft, numerals, terms }: Reader, coefficient: Rational): void {
  const { start } = scanner;
  const variable = draft.mention(scanner.word(), start);
  draft.countTerm(start);
  scanner.take('variable');
  if (scanner.is('^')) throw unsupported('unsupported-quadratic', { start, end: scanner.end });
  if (!scanner.is('*')) return terms.add(variable, coefficient);
  scanner.take('punctuation');
  if (scanner.is('name')) throw unsupported('unsupported-quadratic', { start, end: scanner.end });
  if (!scanner.is('number')) throw scanner.lacking('a number');
  terms.add(variable, coefficient.mul(numerals.exact(scanner.word(), scanner.start)));
  scanner.take('number');
}

export function mirror(relation: Relation): Relation {
  if (relation === '=') return relation;
  return relation === '<=' ? '>=' : '<=';
}

/** The sides of `sum relation value`. */
export function sidesOfRelation(relation: Relation, value: Side): DraftSides {
  return { lower: relation === '<=' ? -Infinity : value, upper: relation === '>=' ? Infinity : value };
}

/** The sides of `first before sum after last`, where `span` is the second relation. */
export function sidesOfRange(
  first: Side,
  before: Relation,
  after: Relation,
  last: Side,
  span: Span,
): DraftSides {
  if (before !== after || before === '=') {
    throw new Mistake('bad-range', 'Two relations in a row must both be <= or both be >=.', span);
  }
  return before === '<=' ? { lower: first, upper: last } : { lower: last, upper: first };
}
