/** Turns a constraint into rows and bounds. */
import { MINUS_ONE, ONE, type Rational } from '../../math/rational';
import type { Linear, Sides } from '../../model/model';
import type { Span } from '../../protocol';
import { spanOf } from '../codes';
import { isVariable } from '../resolve';
import type { ConstraintStatement, Expression, Label, Relation } from '../syntax';
import { evaluate, forEachTuple, type Data } from './evaluate';
import { linearForm } from './linear-form';
import { memberName, type Value } from './values';
import { addBound, addTrait, evaluateSide, infinitySign, type Variables } from './variables';

export interface RowDraft extends Linear, Sides {
  /** Absent until every name that the file gives is known. */
  readonly name: string | undefined;
  readonly label: Label;
  readonly span: Span;
}

/** One thing that a constraint says: how the subject stands to one other side, or to two constants. */
interface Claim {
  readonly subject: Expression;
  readonly limits: readonly { readonly relation: Relation['kind']; readonly side: Expression }[];
  readonly isBound: boolean;
}

const MIRROR = { '<=': '>=', '>=': '<=', '=': '=' } as const;

export function holdsVariable(expression: Expression): boolean {
  if (expression.kind === 'scaled') return holdsVariable(expression.operand);
  if (expression.kind === 'sum') return holdsVariable(expression.body);
  if (expression.kind === 'terms') return expression.terms.some(holdsVariable);
  return expression.kind === 'product' ? expression.variableFactor >= 0 : isVariable(expression);
}

function claimsOf({ label, sides, relations }: ConstraintStatement): Claim[] {
  const claim = (subject: Expression, limits: Claim['limits']): Claim => ({
    subject,
    limits,
    isBound: !label.name && isVariable(subject) && !holdsVariable(limits[0].side),
  });
  const isConstant = sides.map(([first]) => !holdsVariable(first));
  if (
    relations.length === 2 &&
    isConstant[0] &&
    isConstant[2] &&
    relations.every(({ kind }) => kind !== '=')
  ) {
    const limits = [
      { relation: MIRROR[relations[0].kind], side: sides[0][0] },
      { relation: relations[1].kind, side: sides[2][0] },
    ];
    return sides[1].map((subject) => claim(subject, limits));
  }
  return relations.flatMap(({ kind }, k) => {
    const isTurned = isConstant[k] && (!isConstant[k + 1] || infinitySign(sides[k][0]) !== 0);
    const [subjects, others] = isTurned ? [sides[k + 1], sides[k]] : [sides[k], sides[k + 1]];
    const relation = isTurned ? MIRROR[kind] : kind;
    return subjects.flatMap((subject) => others.map((side) => claim(subject, [{ relation, side }])));
  });
}

export function rowsPerMember(statement: ConstraintStatement): number {
  return claimsOf(statement).filter(({ isBound }) => !isBound).length;
}

export function addConstraint(
  data: Data,
  variables: Variables,
  rows: RowDraft[],
  statement: ConstraintStatement,
): void {
  const { label, sides, relations, traits } = statement;
  const claims = claimsOf(statement);
  const span = spanOf(statement);
  const isAlone = relations.length === 1 && claims.length === 1;
  const subjects = traits.length > 0 ? sides.flat().filter(isVariable) : [];
  forEachTuple(data, label.indexing, (tuple) => {
    const name = nameOf(data, label, tuple);
    for (const claim of claims) {
      const { subject, limits } = claim;
      if (claim.isBound && isVariable(subject)) {
        const draft = variables.drafts[variables.positionOf(subject)];
        const place = isAlone ? { rowsBefore: rows.length, offset: span.start } : undefined;
        for (const { relation, side } of limits)
          addBound(draft, relation, evaluateSide(data, relation, side), place);
      } else {
        const { indices, coefficients, lower, upper } = rowOf(data, variables, claim);
        rows.push({ name, label, indices, coefficients, lower, upper, span });
      }
    }
    for (const draft of subjects.flatMap((subject) => variables.draftsOf(subject))) {
      for (const trait of traits) addTrait(data, draft, trait);
    }
  });
}

export function nameOf(data: Data, { name }: Label, tuple: readonly Value[]): string | undefined {
  return (
    name && memberName(name.name, name.subscripts?.map((subscript) => evaluate(data, subscript)) ?? tuple)
  );
}

function rowOf(data: Data, variables: Variables, { subject, limits }: Claim): Linear & Sides {
  const [first] = limits;
  const parts: [Expression, Rational][] = [[subject, ONE]];
  const movesOver = holdsVariable(first.side);
  if (movesOver) parts.push([first.side, MINUS_ONE]);
  const { indices, coefficients, constant } = linearForm(data, variables, parts);
  let [lower, upper]: (Rational | null)[] = [null, null];
  for (const { relation, side } of limits) {
    const value = movesOver ? constant.neg() : (evaluateSide(data, relation, side)?.sub(constant) ?? null);
    if (relation !== '<=') lower = value;
    if (relation !== '>=') upper = value;
  }
  return { indices, coefficients, lower, upper };
}
