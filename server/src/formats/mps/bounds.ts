/** The BOUNDS section, and the bounds that a column has for want of an entry. */
import { ONE, ZERO } from '../../math/rational';
import type { Span } from '../../protocol';
import type { Feature } from '../codes';
import type { Draft } from '../draft';
import { compareSides, isInfinityWord, signOfSide, type Numerals, type Side } from '../numerals';
import { Mistake, quote, unsupported, type Problems } from '../problems';
import type { Lines } from './lines';
import { FirstSet } from './sets';

interface BoundType {
  readonly lower?: Side | 'value';
  readonly upper?: Side | 'value';
  readonly integer?: true;
}

const TYPES = new Map<string, BoundType>([
  ['LO', { lower: 'value' }],
  ['UP', { upper: 'value' }],
  ['FX', { lower: 'value', upper: 'value' }],
  ['LI', { lower: 'value', integer: true }],
  ['UI', { upper: 'value', integer: true }],
  ['MI', { lower: -Infinity }],
  ['PL', { upper: Infinity }],
  ['FR', { lower: -Infinity, upper: Infinity }],
  ['BV', { lower: ZERO, upper: ONE, integer: true }],
]);

const REFUSED_TYPES = new Map<string, Feature>([
  ['SC', 'unsupported-semi-continuous'],
  ['SI', 'unsupported-semi-continuous'],
  ['S1', 'unsupported-sos'],
  ['S2', 'unsupported-sos'],
]);

const SHAPE = 'a bound type, a set name, a column and a value';

/** What the entries for one column have said so far. */
interface Written {
  lower: boolean;
  upper: boolean;
  negativeUpper: Span | undefined;
}

function isNumeral(word: string): boolean {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)([de][+-]?\d+)?$/i.test(word) || isInfinityWord(word);
}

export class Bounds {
  private readonly written = new Map<number, Written>();
  private readonly set: FirstSet;

  constructor(
    private readonly draft: Draft,
    private readonly numerals: Numerals,
    private readonly problems: Problems,
  ) {
    this.set = new FirstSet('BOUNDS', problems);
  }

  read(lines: Lines): void {
    const type = typeOf(lines);
    const takesValue = type.lower === 'value' || type.upper === 'value';
    for (let field = 3; field < lines.count; field++) {
      if (lines.fields[field].startsWith('$')) lines.endAt(field);
    }
    lines.expectFields(takesValue ? 3 : 2, 4, SHAPE);
    const field = this.hasSetName(lines, takesValue) ? 2 : 1;
    const hasValue = field + 1 < lines.count;
    if (takesValue ? !hasValue : hasValue && !isNumeral(lines.fields[field + 1]))
      throw lines.misshapen(SHAPE);
    const value = takesValue ? this.numerals.side(lines.fields[field + 1], lines.starts[field + 1]) : ZERO;
    if (!this.set.admits(lines, field === 2 ? 1 : undefined)) return;
    this.apply(this.draft.mention(lines.fields[field], lines.starts[field]), type, value, lines);
  }

  /** Applies the rules that depend on an entry being absent. */
  finish(): void {
    for (const [index, variable] of this.draft.variables.entries()) {
      const written = this.written.get(index);
      if (!written && variable.integer) {
        variable.upper = ONE;
        this.problems.warn(
          'marker-is-binary',
          `The integer column ${quote(variable.name)} has no entry in BOUNDS, so it is binary; lp_solve and others give it no upper bound.`,
          variable.span,
        );
      } else if (written?.negativeUpper && !written.lower) {
        variable.lower = -Infinity;
        this.problems.warn(
          'negative-upper-bound',
          `${quote(variable.name)} has a negative upper bound and no lower one, so its lower bound is -infinity; HiGHS and GLPK keep 0.`,
          written.negativeUpper,
        );
      }
    }
  }

  /** Three fields are a set and a column, or a column and a value. */
  private hasSetName({ fields, count }: Lines, takesValue: boolean): boolean {
    if (count !== 3) return count === 4;
    const isColumn = (name: string): boolean => this.draft.find(name) !== undefined;
    const [, first, second] = fields;
    if (first === '' || (first === this.set.name && !isColumn(first))) return true;
    if (takesValue) return !isColumn(first) && isColumn(second);
    if (!isNumeral(second) || first === this.set.name) return true;
    return isColumn(second) && !isColumn(first);
  }

  private apply(index: number, type: BoundType, value: Side, lines: Lines): void {
    const variable = this.draft.variables[index];
    const written = this.written.get(index) ?? { lower: false, upper: false, negativeUpper: undefined };
    this.written.set(index, written);
    let replaced: string | undefined;
    for (const side of ['lower', 'upper'] as const) {
      const given = type[side] === 'value' ? value : type[side];
      if (given === undefined) continue;
      if (written[side] && compareSides(variable[side], given) !== 0) replaced = side;
      variable[side] = given;
      written[side] = true;
    }
    if (type.integer) variable.integer = true;
    if (type.upper === 'value' && signOfSide(value) < 0) written.negativeUpper ??= lines.spanFrom(0);
    if (replaced === undefined) return;
    this.problems.warn(
      'bound-replaced',
      `This entry replaces the earlier ${replaced} bound of ${quote(variable.name)}; other solvers keep the first, or refuse the file.`,
      lines.spanFrom(0),
    );
  }
}

function typeOf(lines: Lines): BoundType {
  const name = lines.fields[0].toUpperCase();
  const type = TYPES.get(name);
  if (type) return type;
  const feature = REFUSED_TYPES.get(name);
  if (feature) throw unsupported(feature, lines.spanFrom(0));
  const message = `${quote(lines.fields[0])} is no bound type: write one of ${[...TYPES.keys()].join(', ')}.`;
  throw new Mistake('unknown-type', message, lines.spanOf(0));
}
