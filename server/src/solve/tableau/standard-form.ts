/** Brings a model to: maximise x0 over non-negative variables, with rows Ax ≤ b. */
import {
  commonDenominator,
  isZero,
  MINUS_ONE,
  ONE,
  rational,
  ZERO,
  type Rational,
} from '../../math/rational';
import { unitVector, vector, vectorOf, type Vector } from '../../math/vector';
import { expandCircuits } from '../../model/circuit-rows';
import { activity } from '../../model/evaluate';
import { termsOf } from '../../model/linear';
import type { Linear, Model, Point, Row, Variable } from '../../model/model';
import { freshNamer } from '../../model/names';
import { rangeOf } from '../../model/range';
import type { Label } from '../../protocol';
import { withObjective, type Quantity, type Tableau } from './tableau';

/** A model's variable is `shift + x_plus − x_minus`, where those index the first tableau's columns. */
export interface Placement {
  readonly plus: number;
  readonly minus?: number;
  readonly shift: Rational;
}

export interface StandardForm {
  /** With circuits expanded, and the bounds of integer variables rounded inward. */
  readonly model: Model;
  /** As the user wrote it. Its variables and rows are the first of `model`'s. */
  readonly written: Model;
  readonly placements: readonly Placement[];
  readonly first: Tableau;
  /** The user's objective is `x0 / factor + constant`. Absent once x0 only steers a search for a point. */
  readonly objective?: { readonly factor: Rational; readonly constant: Rational };
  /** The labels of cuts start with it, and no other label does. */
  readonly cutPrefix: string;
}

type Draft = Omit<Quantity, 'order'>;
type Layout = Pick<StandardForm, 'model' | 'placements'>;

/** With `integerSlacks`, a row over integer variables is scaled to integers. */
export function standardForm(written: Model, integerSlacks: boolean): StandardForm {
  const expanded = expandCircuits(written);
  const model = { ...expanded, variables: expanded.variables.map((each) => ({ ...each, ...rangeOf(each) })) };
  const layout = { model, placements: place(model.variables) };
  const fresh = freshNamer(model.variables.map(({ name }) => name));

  const parts = model.variables.flatMap((_, variable) => partsOf(layout, variable, fresh));
  const slacks = slacksOf(layout, integerSlacks, fresh);
  const { coefficients, sense, constant } = model.objective;
  const factor = rational(commonDenominator(coefficients) * (sense === 'max' ? 1n : -1n));
  const shifted = activity(model.objective, shiftsOf(layout));
  const x0: Draft = {
    label: { role: 'objective', text: fresh(model.variables.some(({ name }) => name === 'x0') ? 'z' : 'x0') },
    integer: model.objective.indices.every((variable) => model.variables[variable].integer),
    definition: slackRow(layout, model.objective, shifted, factor.neg()),
  };

  const quantities = [x0, ...parts, ...slacks].map((draft, order) => ({
    ...draft,
    label: withoutAddedIndices(draft.label, written),
    order,
  }));
  return {
    ...layout,
    written,
    first: {
      lines: quantities.map((quantity) => ({ quantity, row: quantity.definition })),
      nonBasic: quantities.slice(1, parts.length + 1),
      nextOrder: quantities.length,
    },
    objective: { factor, constant: constant.add(shifted) },
    cutPrefix: unusedPrefix(quantities.map(({ label }) => label.text)),
  };
}

/** For an unbounded relaxation, where any integer point settles the matter: x0 becomes −Σ x_j. */
export function searchForm(form: StandardForm): StandardForm {
  const first = withObjective(form.first, vector([0n, ...form.first.nonBasic.map(() => 1n)]));
  const x0 = { ...first.lines[0].quantity, integer: first.nonBasic.every(({ integer }) => integer) };
  return {
    ...form,
    first: { ...first, lines: first.lines.with(0, { quantity: x0, row: x0.definition }) },
    objective: undefined,
  };
}

/** The row of `factor · (side − linear)` in the first tableau. */
export function slackRow(layout: Layout, linear: Linear, side: Rational, factor: Rational): Vector {
  const entries = new Array<Rational>(widthOf(layout)).fill(ZERO);
  let constant = side;
  for (const [variable, coefficient] of termsOf(linear)) {
    const { plus, minus, shift } = layout.placements[variable];
    entries[plus] = coefficient.mul(factor);
    if (minus !== undefined) entries[minus] = entries[plus].neg();
    constant = constant.sub(coefficient.mul(shift));
  }
  entries[0] = constant.mul(factor);
  return vectorOf(entries);
}

export function oneVariable(variable: number): Linear {
  return { indices: [variable], coefficients: [ONE] };
}

function widthOf({ placements }: Layout): number {
  const last = placements.at(-1);
  return 1 + (last?.minus ?? last?.plus ?? 0);
}

function shiftsOf({ placements }: Layout): Point {
  return placements.map(({ shift }) => shift);
}

function place(variables: readonly Variable[]): Placement[] {
  let next = 1;
  return variables.map(({ lower }) =>
    lower === null ? { plus: next++, minus: next++, shift: ZERO } : { plus: next++, shift: lower },
  );
}

function partsOf(layout: Layout, variable: number, fresh: (wish: string) => string): Draft[] {
  const { name, integer } = layout.model.variables[variable];
  const { plus, minus, shift } = layout.placements[variable];
  const part = (text: string, column: number): Draft => ({
    label: { role: 'variable', text, variable },
    integer,
    definition: unitVector(widthOf(layout), column, -1n),
  });
  if (minus !== undefined) return [part(fresh(`${name}⁺`), plus), part(fresh(`${name}⁻`), minus)];
  const text = isZero(shift) ? name : fresh(`${name}′`);
  return [{ ...part(text, plus), source: { kind: 'bound', variable, side: 'lower' } }];
}

/** The rows in the order written, each upper bound in its own place or else after them all. */
function slacksOf(layout: Layout, integerSlacks: boolean, fresh: (wish: string) => string): Draft[] {
  const { variables, rows, boundPlaces = [] } = layout.model;
  const placed = new Set(boundPlaces.map(({ variable }) => variable));
  const boundsBefore = (row: number): number[] =>
    boundPlaces.filter(({ rowsBefore }) => rowsBefore === row).map(({ variable }) => variable);
  const upperBound = (variable: number): Draft[] => {
    const { name, integer, upper } = variables[variable];
    if (upper === null) return [];
    const label: Label = { role: 'bound', text: fresh(`ub(${name})`), variable };
    const definition = slackRow(layout, oneVariable(variable), upper, ONE);
    return [{ label, integer, definition, source: { kind: 'bound', variable, side: 'upper' } }];
  };
  return [
    ...rows.flatMap((_, row) => [
      ...boundsBefore(row).flatMap(upperBound),
      ...rowSlacks(layout, row, integerSlacks, fresh),
    ]),
    ...[...boundsBefore(rows.length), ...[...variables.keys()].filter((j) => !placed.has(j))].flatMap(
      upperBound,
    ),
  ];
}

function rowSlacks(
  layout: Layout,
  row: number,
  integerSlacks: boolean,
  fresh: (wish: string) => string,
): Draft[] {
  const written = layout.model.rows[row];
  const overIntegers = written.indices.every((variable) => layout.model.variables[variable].integer);
  const sides = (['upper', 'lower'] as const).flatMap((side) => {
    const value = written[side];
    return value === null ? [] : [{ side, value }];
  });
  const needed = commonDenominator([...written.coefficients, ...sides.map(({ value }) => value)]);
  const scale = integerSlacks && overIntegers ? needed : 1n;
  return sides.map(({ side, value }) => ({
    label: { role: 'slack', text: fresh(slackName(written, side)), row },
    integer: overIntegers && scale === needed,
    definition: slackRow(layout, written, value, (side === 'upper' ? ONE : MINUS_ONE).mul(scale)),
    source: { kind: 'row', row, side, scale },
  }));
}

function slackName({ name, lower, upper }: Row, side: 'lower' | 'upper'): string {
  // A bare number would pass for an entry of the tableau.
  const base = /^\d+$/.test(name) ? `(${name})` : name;
  if (lower === null || upper === null) return base;
  return `${base}(${side === 'upper' ? '≤' : '≥'})`;
}

/** What an expanded circuit added has no place in the Result's lists. */
function withoutAddedIndices(label: Label, { variables, rows }: Model): Label {
  const added = (label.variable ?? -1) >= variables.length || (label.row ?? -1) >= rows.length;
  return added ? { role: label.role, text: label.text } : label;
}

function unusedPrefix(labels: readonly string[]): string {
  const isTaken = (prefix: string): boolean =>
    labels.some((text) => text.startsWith(prefix) && /^(\d+|M)$/.test(text.slice(prefix.length)));
  let prefix = ['s', 'g', 'w'].find((letter) => !isTaken(letter)) ?? 'cut';
  while (isTaken(prefix)) prefix += '_';
  return prefix;
}
