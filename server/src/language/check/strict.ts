/** `<` and `>`: one error for the whole file, with a fix for each reading that mends every one of them. */
import {
  ceil,
  commonDenominator,
  isZero,
  MINUS_ONE,
  ONE,
  rational,
  toText,
  type Rational,
} from '../../math/rational';
import { counted, type Diagnostic, type Edit } from '../../protocol';
import { attempt, diagnostic, insert, replace } from '../codes';
import { holdsVariable } from '../expand/constraints';
import { forEachTuple } from '../expand/evaluate';
import type { Expanded } from '../expand/expand';
import { linearForm } from '../expand/linear-form';
import type { ConstraintStatement, Statement } from '../syntax';

/** Without an expansion, the strict reading cannot be worked out and is not offered. */
export function checkStrict(statements: readonly Statement[], expansion?: Expanded): Diagnostic[] {
  const places = statements.flatMap((statement) =>
    statement.kind === 'constraint'
      ? statement.relations.flatMap((relation, k) => (relation.strict ? [{ statement, relation, k }] : []))
      : [],
  );
  if (places.length === 0) return [];
  const loosened = places.map(({ relation }) => replace(relation, relation.kind));
  const shifts = places.map(({ statement, k }) => expansion && shiftOf(expansion, statement, k));
  const fixes = [{ title: 'Allow equality: write <= and >= throughout', edits: loosened }];
  if (shifts.every((edits) => edits !== undefined)) {
    fixes.push({
      title: 'Keep it strict: move each side to the last value allowed',
      edits: [...loosened, ...shifts.flat()],
    });
  }
  const { kind } = places[0].relation;
  const others = places.length > 1 ? ` The file has ${counted(places.length, 'such sign')}.` : '';
  const message = `${kind[0]} could mean ${kind} or be strict. Write ${kind}, and if it is strict move the number to the last value allowed.${others}`;
  return [diagnostic('strict-inequality', places[0].relation, message, fixes)];
}

/** The edits that make the k-th relation strict once it allows equality. */
function shiftOf(expansion: Expanded, statement: ConstraintStatement, k: number): Edit[] | undefined {
  const { sides, relations } = statement;
  const gap = gapOf(expansion, statement, k);
  const ends = [k + 1, k].filter(
    (side) => (side === 0 || side === relations.length) && sides[side].length === 1,
  );
  const chosen = ends.find((side) => !holdsVariable(sides[side][0])) ?? ends.at(0);
  if (!gap || chosen === undefined) return undefined;
  const [side] = sides[chosen];
  const isLarger = (chosen === k + 1) === (relations[k].kind === '<=');
  if (side.kind !== 'number') return [insert(side.end, ` ${isLarger ? '-' : '+'} ${toText(gap)}`)];
  const value = isLarger ? side.value.sub(gap) : side.value.add(gap);
  const other = sides[chosen === k ? k + 1 : k];
  // `x < 1` must not become the sign condition `x <= 0`, which would let x be negative.
  const losesDefault =
    isLarger &&
    isZero(value) &&
    relations.length === 1 &&
    !statement.label.name &&
    hasLowerZero(expansion, other);
  const kept = chosen === k ? insert(other[other.length - 1].end, ' >= 0') : insert(other[0].start, '0 <= ');
  return [replace(side, toText(value)), ...(losesDefault ? [kept] : [])];
}

function hasLowerZero({ variables, model }: Expanded, side: ConstraintStatement['sides'][number]): boolean {
  return side.every(
    (item) => item.kind === 'reference' && model.variables[variables.positionOf(item)].lower?.equals(0n),
  );
}

/** How far the smaller side stays below the larger, if it is the same for every member and all is integer. */
function gapOf(
  { data, variables, model }: Expanded,
  { label, sides, relations }: ConstraintStatement,
  k: number,
): Rational | undefined {
  const [smaller, larger] = relations[k].kind === '<=' ? [sides[k], sides[k + 1]] : [sides[k + 1], sides[k]];
  let gap: Rational | undefined;
  let isUniform = true;
  const isWorkedOut = attempt([], () =>
    forEachTuple(data, label.indexing, () => {
      for (const [a, b] of smaller.flatMap((one) => larger.map((other) => [one, other]))) {
        const { indices, coefficients, constant } = linearForm(data, variables, [
          [a, ONE],
          [b, MINUS_ONE],
        ]);
        const scale = commonDenominator(coefficients);
        const own = constant.neg().sub(rational(ceil(constant.neg().mul(scale)) - 1n, scale));
        isUniform &&= own.equals(gap ?? own) && indices.every((j) => model.variables[j]?.integer);
        gap = own;
      }
    }),
  );
  return isWorkedOut && isUniform ? gap : undefined;
}
