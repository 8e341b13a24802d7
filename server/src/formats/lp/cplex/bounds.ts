/** The Bounds section and the type lists of CPLEX LP. */
import { ONE, ZERO } from '../../../math/rational';
import type { Span } from '../../../protocol';
import type { DraftSides } from '../../draft';
import { compareSides, signOfSide, type Side } from '../../numerals';
import { quote, replacement } from '../../problems';
import type { Relation } from '../scanner';
import { mirror, sidesOfRange } from '../terms';
import type { CplexReader } from './headings';
import { checkName, isAtValue, skipValueAndRelation, takeValue } from './sums';

const FORMS = 'a bound such as x <= 4, 1 <= x <= 4, x = 2 or x free';

export class BoundsAndTypes {
  private readonly binaries = new Set<number>();
  /** By variable, the written bound in force on each side, if it lies outside [0, 1]. */
  private readonly wide = { lower: new Map<number, Span>(), upper: new Map<number, Span>() };

  constructor(private readonly reader: CplexReader) {}

  takeBound(): void {
    const { reader } = this;
    const { scanner, draft, headings } = reader;
    const start = scanner.beginStatement();
    const isValueFirst =
      (scanner.isSign() || isAtValue(reader)) && scanner.lookAhead(() => skipValueAndRelation(reader));
    const first = isValueFirst ? this.takeValue() : undefined;
    const before = isValueFirst ? scanner.relation() : undefined;
    if (before) scanner.take('relation');
    if (!headings.isAtName())
      throw isValueFirst ? scanner.lacking('a variable', 'bad-bound') : scanner.expected(FORMS, 'bad-bound');
    checkName(reader);
    const variable = draft.mention(scanner.word(), scanner.start);
    scanner.take('variable');
    const sides = this.takeRest(first, before);
    this.set(variable, sides, scanner.spanSince(start));
  }

  takeListed(isBinary: boolean): void {
    const { scanner, draft } = this.reader;
    scanner.beginStatement();
    if (!scanner.is('name')) throw scanner.expected('the name of a variable');
    const name = scanner.word();
    if (draft.find(name) === undefined) this.checkNewName(name);
    const variable = draft.mention(name, scanner.start);
    scanner.take('variable');
    draft.variables[variable].integer = true;
    if (isBinary) this.binaries.add(variable);
  }

  /** A binary variable lies within both [0, 1] and its written bounds, whichever section came first. */
  finish(): void {
    const { draft, problems } = this.reader;
    for (const index of this.binaries) {
      const variable = draft.variables[index];
      if (signOfSide(variable.lower) < 0) variable.lower = ZERO;
      if (compareSides(variable.upper, ONE) > 0) variable.upper = ONE;
      const wide = this.wide.lower.get(index) ?? this.wide.upper.get(index);
      if (!wide) continue;
      const message = `${quote(variable.name)} is binary, so it stays within 0 and 1; some solvers let this bound replace those.`;
      problems.warn('binary-with-wide-bound', message, wide);
    }
  }

  /** What follows the variable, joined with what came before it. */
  private takeRest(first: Side | undefined, before: Relation | undefined): Partial<DraftSides> {
    const { scanner } = this.reader;
    const after = scanner.relation();
    const span = scanner.span();
    if (after) {
      scanner.take('relation');
      const last = this.takeValue();
      return first !== undefined && before
        ? sidesOfRange(first, before, after, last, span)
        : named(after, last);
    }
    if (first !== undefined && before) return named(mirror(before), first);
    if (scanner.word().toLowerCase() !== 'free') throw scanner.lacking('<=, >=, = or free', 'bad-bound');
    scanner.take('keyword', 'free');
    return { lower: -Infinity, upper: Infinity };
  }

  private takeValue(): Side {
    const value = takeValue(this.reader);
    if (value === undefined) throw this.reader.scanner.lacking('a number', 'bad-bound');
    return value;
  }

  private set(index: number, sides: Partial<DraftSides>, span: Span): void {
    const variable = this.reader.draft.variables[index];
    for (const side of ['lower', 'upper'] as const) {
      const value = sides[side];
      if (value === undefined) continue;
      variable[side] = value;
      if (signOfSide(value) < 0 || compareSides(value, ONE) > 0) this.wide[side].set(index, span);
      else this.wide[side].delete(index);
    }
  }

  /** Commas are name characters here, so `x, y` would leave x continuous without a word. */
  private checkNewName(name: string): void {
    const { scanner, draft, problems } = this.reader;
    checkName(this.reader);
    const parts = name.split(/[,;]/).filter((part) => part !== '');
    if (parts[0] === name || parts.length === 0 || parts.some((part) => draft.find(part) === undefined))
      return;
    problems.warn(
      'separator-in-name',
      `${quote(name)} is read as the name of a new variable, so ${quote(parts[0])} gets no type from it: only white space splits this list.`,
      scanner.span(),
      [replacement('Split the list with spaces', scanner.span(), parts.join(' '))],
    );
  }
}

/** A bound sets only the sides that it names. */
function named(relation: Relation, value: Side): Partial<DraftSides> {
  return { lower: relation === '<=' ? undefined : value, upper: relation === '>=' ? undefined : value };
}
