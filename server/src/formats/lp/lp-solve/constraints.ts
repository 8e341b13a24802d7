/** Relations in lp_solve's LP format. Their form decides whether each is a bound, a row or a row's other side. */
import { isZero, sign, type Rational } from '../../../math/rational';
import type { Span } from '../../../protocol';
import type { DraftRow, DraftSides } from '../../draft';
import { compareSides, isInfinite, negateSide, type Side } from '../../numerals';
import { Mistake, quote } from '../../problems';
import type { Relation } from '../scanner';
import { mirror, sidesOfRange, sidesOfRelation, type Reader } from '../terms';
import { addSides, takeSum } from './sums';

/** lp_solve's own name for a row with no label is this and the row's number. */
export const ROW_PREFIX = 'R';

export class Constraints {
  private readonly rows: DraftRow[] = [];
  private readonly labelled = new Map<string, DraftRow>();
  private readonly hasWrittenLower = new Set<number>();

  constructor(private readonly reader: Reader) {}

  /** Reads up to the semicolon. */
  take(): void {
    const { scanner, terms, draft } = this.reader;
    const { start } = scanner;
    const name = this.takeLabel();
    terms.clear();
    if (name !== undefined && scanner.relation()) return this.takeOtherSide(name, start);
    const { sides, written } = this.takeRelations();
    const { indices, coefficients } = terms.toLinear();
    if (name === undefined && terms.written === 1 && !isZero(coefficients[0])) {
      return this.bound(indices[0], coefficients[0], sides, written);
    }
    const row = {
      name,
      indices,
      coefficients,
      lower: sides.lower,
      upper: sides.upper,
      span: scanner.spanSince(start),
    };
    draft.addRow(row);
    this.rows.push(row);
    if (name !== undefined) this.labelled.set(name, row);
  }

  private takeLabel(): string | undefined {
    const { scanner } = this.reader;
    if (!scanner.is('name') || scanner.characterAfter() !== ':') return undefined;
    const label = scanner.word();
    scanner.take('row');
    scanner.take('punctuation');
    return label;
  }

  /**
   * The variables end up on the left; if they were all on the right, with the signs that they had there.
   * `written` tells which sides the statement names: both, for `=`.
   */
  private takeRelations(): { sides: DraftSides; written: Relation } {
    const { reader } = this;
    const { scanner, terms } = reader;
    const left = this.takeSide('as-written');
    const hasLeftVariables = terms.written > 0;
    const before = this.takeRelation();
    const middle = this.takeSide(hasLeftVariables ? 'negated' : 'as-written');
    const minus = (a: Side, b: Side): Side => addSides(reader, a, negateSide(b));
    if (scanner.relation() === undefined) {
      const written = hasLeftVariables ? before : mirror(before);
      const value = hasLeftVariables ? minus(middle, left) : minus(left, middle);
      return { sides: sidesOfRelation(written, value), written };
    }
    const span = scanner.span();
    const after = this.takeRelation();
    const inside = terms.written;
    const right = this.takeSide('as-written');
    if (hasLeftVariables || terms.written > inside) {
      const message = "Between two relations, the variables must all be in the middle. Is a ';' missing?";
      throw new Mistake('bad-range', message, span);
    }
    return {
      sides: sidesOfRange(minus(left, middle), before, after, minus(right, middle), span),
      written: '=',
    };
  }

  private takeSide(place: 'as-written' | 'negated'): Side {
    const constant = takeSum(this.reader, place);
    if (constant === undefined) throw this.reader.scanner.expected('a number or a variable');
    return constant;
  }

  private takeRelation(): Relation {
    const { scanner } = this.reader;
    const relation = scanner.relation();
    if (relation === undefined) throw scanner.lacking('<=, >= or =', 'missing-relation');
    scanner.take('relation');
    return relation;
  }

  /** `load: >= 11` gives the earlier row `load` the side that it lacks. */
  private takeOtherSide(name: string, start: number): void {
    const { scanner, terms } = this.reader;
    const relation = this.takeRelation();
    const value = this.takeSide('as-written');
    const span = scanner.spanSince(start);
    if (terms.written > 0)
      throw new Mistake('bad-range', 'The side of an earlier row must be a constant.', span);
    const row = this.earlierRow(name, span);
    if ((relation !== '<=' && row.lower !== -Infinity) || (relation !== '>=' && row.upper !== Infinity)) {
      throw new Mistake('given-twice', `The row ${quote(name)} already has that side.`, span);
    }
    if (relation !== '<=') row.lower = value;
    if (relation !== '>=') row.upper = value;
  }

  private earlierRow(name: string, span: Span): DraftRow {
    const number = new RegExp(`^${ROW_PREFIX}([1-9]\\d*)$`).exec(name)?.[1];
    const numbered = number === undefined ? undefined : this.rows.at(Number(number) - 1);
    const row = this.labelled.get(name) ?? (numbered?.name === undefined ? numbered : undefined);
    if (row) return row;
    throw new Mistake(
      'unknown-row',
      `No earlier row is named ${quote(name)}, so this side belongs to none.`,
      span,
    );
  }

  /** The first written lower bound replaces the default 0; after that, every bound holds. */
  private bound(index: number, coefficient: Rational, sides: DraftSides, written: Relation): void {
    const variable = this.reader.draft.variables[index];
    const isFlipped = sign(coefficient) < 0;
    const divide = (side: Side): Side =>
      isInfinite(side) ? side * sign(coefficient) : side.div(coefficient);
    const lower = divide(isFlipped ? sides.upper : sides.lower);
    const upper = divide(isFlipped ? sides.lower : sides.upper);
    if (compareSides(upper, variable.upper) < 0) variable.upper = upper;
    if (written === (isFlipped ? '>=' : '<=')) return;
    if (!this.hasWrittenLower.has(index) || compareSides(lower, variable.lower) > 0) variable.lower = lower;
    this.hasWrittenLower.add(index);
  }
}
