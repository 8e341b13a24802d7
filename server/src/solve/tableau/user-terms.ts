/** Reads a tableau back in the user's own variables and sense. */
import { floor, isInteger, rational, toText, ZERO, type Rational } from '../../math/rational';
import { entriesOf, primitive, vectorOf, type Vector } from '../../math/vector';
import type { Point } from '../../model/model';
import type { Exact, Inequality, TableauState } from '../../protocol';
import type { StandardForm } from './standard-form';
import { entry, type Quantity, type Tableau } from './tableau';

export function pointOf(form: StandardForm, tableau: Tableau): Point {
  return columnByVariable(form, tableau, 0).map((value, j) => value.add(form.placements[j].shift));
}

/** The shortest integer step along the edge on which t_column grows. */
export function rayOf(form: StandardForm, tableau: Tableau, column: number): Point {
  return primitive(vectorOf(columnByVariable(form, tableau, column)).numerators).map((each) =>
    rational(-each),
  );
}

function columnByVariable(
  { written, placements }: StandardForm,
  tableau: Tableau,
  column: number,
): Rational[] {
  return written.variables.map((_, j) => {
    const { plus, minus } = placements[j];
    return entry(tableau, plus, column).sub(minus === undefined ? ZERO : entry(tableau, minus, column));
  });
}

export function isIntegerPoint({ written }: StandardForm, point: Point): boolean {
  return written.variables.every(({ integer }, j) => !integer || isInteger(point[j]));
}

export function objectiveOf({ objective }: StandardForm, x0: Rational): Rational | undefined {
  return objective && x0.div(objective.factor).add(objective.constant);
}

/** What a_00 says of the user's objective, given that no entry of row 0 is negative. */
export function boundOf(form: StandardForm, tableau: Tableau): Rational | undefined {
  const x0 = entry(tableau, 0, 0);
  return objectiveOf(form, tableau.lines[0].quantity.integer ? rational(floor(x0)) : x0);
}

/** `quantity ≥ 0`, as a textbook would write it: whole coefficients, and no negative right-hand side. */
export function inequalityOf(form: StandardForm, { definition }: Quantity): Inequality {
  const [constant, ...entries] = entriesOf(definition);
  const terms: [name: string, coefficient: Rational][] = [];
  let rhs = constant;
  form.placements.forEach(({ plus, minus, shift }, j) => {
    const coefficient = entries[plus - 1];
    rhs = rhs.add(coefficient.mul(shift));
    if (minus === undefined || coefficient.neg().equals(entries[minus - 1])) {
      terms.push([form.model.variables[j].name, coefficient]);
    } else {
      for (const part of [plus, minus])
        terms.push([form.first.nonBasic[part - 1].label.text, entries[part - 1]]);
    }
  });
  const [right, ...left] = vectorOf([rhs, ...terms.map(([, coefficient]) => coefficient)]).numerators;
  const direction = right < 0n || (right === 0n && left.every((each) => each <= 0n)) ? -1n : 1n;
  return {
    coefficients: Object.fromEntries(
      terms.flatMap(([name], k) => (left[k] === 0n ? [] : [[name, String(direction * left[k])]])),
    ),
    relation: direction < 0n ? '>=' : '<=',
    rhs: String(direction * right),
  };
}

export function rowText(row: Vector): Exact[] {
  return row.denominator === 1n ? row.numerators.map(String) : entriesOf(row).map(toText);
}

export function stateOf(form: StandardForm, tableau: Tableau): TableauState {
  return {
    tableau: tableau.lines.map(({ row }) => rowText(row)),
    rowLabels: tableau.lines.map(({ quantity }) => quantity.label),
    columnLabels: [{ role: 'constant', text: '1' }, ...tableau.nonBasic.map(({ label }) => label)],
    point: pointOf(form, tableau).map(toText),
  };
}
