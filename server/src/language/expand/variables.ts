/** The model's variables, in order of first appearance, with all that the file says about each. */
import { isZero, max, min, ONE, sign, ZERO, type Rational } from '../../math/rational';
import { MAX_VARIABLES } from '../../model/limits';
import type { BoundPlace, Variable } from '../../model/model';
import type { Span } from '../../protocol';
import { excerpt, refuse } from '../codes';
import type { Definition } from '../symbols';
import type { Expression, Reference, Relation, Trait, VariableType } from '../syntax';
import { entryOf, evaluate, evaluateSet, forEachTuple, type Data } from './evaluate';
import { valuesOf } from './members';
import { refuseVariables } from './size';
import { Grid, memberName, toRational, type Value } from './values';

export interface Draft {
  readonly name: string;
  readonly definition: Definition;
  type?: VariableType;
  /** The tightest bounds written. */
  lower?: Rational;
  upper?: Rational;
  /** `free`, or a lower bound of minus infinity. */
  isFree?: boolean;
  /** Its upper bound of 0 comes from data, and says nothing about its sign. */
  keepsDefault?: boolean;
  /** Where the upper bound stands, if it is written alone among the rows. */
  place?: { readonly rowsBefore: number; readonly offset: number };
}

interface Family {
  readonly first: number;
  readonly positions: Grid<number>;
}

export class Variables {
  readonly drafts: Draft[] = [];
  private readonly scalars = new Map<Definition | undefined, number>();
  private readonly families = new Map<Definition | undefined, Family>();

  constructor(private readonly data: Data) {}

  positionOf(reference: Reference): number {
    if (reference.subscripts) return entryOf(this.data, this.familyOf(reference).positions, reference);
    return this.scalars.get(reference.definition) ?? this.addScalar(reference);
  }

  /** As `positionOf`, but the bare name of an indexed variable stands for all its members. */
  draftsOf(reference: Reference): Draft[] {
    if (reference.subscripts || !reference.definition?.indexing)
      return [this.drafts[this.positionOf(reference)]];
    const { first, positions } = this.familyOf(reference);
    return this.drafts.slice(first, first + positions.size);
  }

  /** Visits each member that the name declares, with the indices set. */
  forEachMember(name: Reference, visit: (position: number, tuple: readonly Value[]) => void): void {
    const indexing = name.definition?.indexing;
    let position = indexing ? this.familyOf(name).first : this.positionOf(name);
    forEachTuple(this.data, indexing, (tuple) => visit(position++, tuple));
  }

  private addScalar(reference: Reference): number {
    const position = this.add(reference, []);
    this.scalars.set(reference.definition, position);
    return position;
  }

  private familyOf(reference: Reference): Family {
    const known = this.families.get(reference.definition);
    if (known) return known;
    const family = { first: this.drafts.length, positions: new Grid<number>() };
    forEachTuple(this.data, reference.definition?.indexing, (tuple) =>
      family.positions.set(tuple, this.add(reference, tuple)),
    );
    this.families.set(reference.definition, family);
    return family;
  }

  private add(reference: Reference, tuple: readonly Value[]): number {
    if (this.drafts.length === MAX_VARIABLES) refuseVariables(reference);
    const definition = reference.definition as Definition;
    return this.drafts.push({ name: memberName(reference.name, tuple), definition }) - 1;
  }
}

/** 1 or −1 for `inf` and `-inf`, and 0 for anything else. */
export function infinitySign(expression: Expression): number {
  if (expression.kind === 'scaled')
    return expression.operand.kind === 'infinity' ? sign(expression.factor) : 0;
  return expression.kind === 'infinity' ? 1 : 0;
}

/** The value of a side that limits something by this relation; null where it is infinite and limits nothing. */
export function evaluateSide(data: Data, relation: Relation['kind'], side: Expression): Rational | null {
  const direction = infinitySign(side);
  if (direction === 0) return toRational(evaluate(data, side), side);
  if (relation === (direction > 0 ? '<=' : '>=')) return null;
  refuse('bad-number', side, 'No value lies beyond infinity. Write <= inf or >= -inf, or a number.');
}

export function addBound(
  draft: Draft,
  relation: Relation['kind'],
  value: Rational | null,
  place?: Draft['place'],
): void {
  if (value === null) {
    if (relation === '>=') draft.isFree = true;
    return;
  }
  if (relation !== '<=') draft.lower = max(draft.lower ?? value, value);
  if (relation === '>=' || draft.upper?.lt(value)) return;
  draft.place = draft.upper?.equals(value) ? (draft.place ?? place) : place;
  draft.upper = value;
}

function addType(draft: Draft, type: VariableType, at: Span): void {
  if (draft.type && (draft.type === 'continuous') !== (type === 'continuous')) {
    const message = `${excerpt(draft.name)} is ${draft.type} already, so it cannot be ${type}. Keep one type.`;
    refuse('conflicting-types', at, message);
  }
  if (draft.type !== 'binary') draft.type = type;
}

export function addTrait(data: Data, draft: Draft, trait: Trait): void {
  if (trait.kind === 'type') {
    addType(draft, trait.type, trait);
  } else if (trait.kind === 'free') {
    draft.isFree = true;
  } else if (trait.kind === 'bound') {
    const value = evaluateSide(data, trait.relation, trait.value);
    addBound(draft, trait.relation, value);
    // In `var x {i in I} <= stock[i]`, a stock of 0 is data, not a sign condition.
    if (value && isZero(value) && trait.relation === '<=' && trait.value.kind !== 'number')
      draft.keepsDefault = true;
  } else {
    const [lowest, highest] = endsOf(data, trait);
    addType(draft, 'integer', trait);
    addBound(draft, '>=', lowest);
    addBound(draft, '<=', highest);
  }
}

function endsOf(data: Data, trait: Trait & { kind: 'within' }): [Rational, Rational] {
  const members = evaluateSet(data, trait.set);
  const samples =
    members.isRange && members.size > 0 ? [members.at(0), members.at(members.size - 1)] : valuesOf(members);
  const numbers = samples.filter((value) => typeof value === 'number').sort((a, b) => a - b);
  const [lowest, highest] = [numbers[0], numbers[numbers.length - 1]];
  if (numbers.length < samples.length || highest - lowest !== members.size - 1) {
    const advice = 'Write {0, 1} or 2..5; a choice among other values needs a binary variable for each.';
    refuse('bad-type', trait.set, `A variable's set must be whole numbers with no gap. ${advice}`);
  }
  return [toRational(lowest, trait), toRational(highest, trait)];
}

/** With `allInteger`, a variable that was given no type is integer. */
export function toVariable(draft: Draft, allInteger: boolean): Variable {
  const { name, definition, type, isFree, keepsDefault } = draft;
  let { lower = null, upper = null } = draft;
  if (type === 'binary') [lower, upper] = [max(lower ?? ZERO, ZERO), min(upper ?? ONE, ONE)];
  const isSignCondition = upper !== null && (sign(upper) < 0 || (isZero(upper) && !keepsDefault));
  if (!isFree && !isSignCondition) lower ??= ZERO;
  return { name, integer: type ? type !== 'continuous' : allInteger, lower, upper, span: definition.span };
}

export function boundPlacesOf(drafts: readonly Draft[]): BoundPlace[] {
  return drafts
    .flatMap(({ place, type, upper }, variable) =>
      place && !(type === 'binary' && upper?.gt(ONE)) ? [{ variable, ...place }] : [],
    )
    .sort((a, b) => a.offset - b.offset)
    .map(({ variable, rowsBefore }) => ({ variable, rowsBefore }));
}
