/**
 * Restates a model in what every solver's reader takes alike: finite decimals, no objective constant, no
 * circuit and no bounds that cross. The feasible values of the model's own variables, and the objective's
 * value at each, stay exactly as they were. Whatever is added comes after the model's own variables and rows.
 */
import { toFiniteDecimal } from '../../math/decimal';
import {
  ceil,
  commonDenominator,
  floor,
  isInteger,
  isZero,
  MINUS_ONE,
  ONE,
  rational,
  ZERO,
  type Rational,
} from '../../math/rational';
import { expandCircuits } from '../../model/circuit-rows';
import { linearOf, termsOf } from '../../model/linear';
import { isPureInteger, NO_SPAN, type Model, type Row, type Sides, type Variable } from '../../model/model';
import { freshNamer } from '../../model/names';
import { quote } from '../problems';

/** One change of form, and the words for it. It is undefined where the model does not need it. */
type Restatement = (model: Model) => { readonly model: Model; readonly note: string } | undefined;

export interface Restated {
  readonly model: Model;
  readonly notes: readonly string[];
}

export function makePortable(original: Model, format: 'lp' | 'mps'): Restated {
  const forFormat = format === 'lp' ? [splitRows(isRange), fillEmptyModel] : [splitRows(crosses)];
  const steps = [
    writeOutCircuits,
    nameObjectiveFractions,
    nameConstant,
    roundIntegerBounds,
    moveBoundsToRows,
  ];
  let model = original;
  const notes: string[] = [];
  for (const step of [...steps, ...forFormat, scaleRows]) {
    const restated = step(model);
    if (!restated) continue;
    model = restated.model;
    notes.push(restated.note);
  }
  return { model, notes };
}

export function isBinary({ integer, lower, upper }: Variable): boolean {
  return integer && lower !== null && isZero(lower) && upper !== null && upper.equals(ONE);
}

function isDecimal(value: Rational | null): boolean {
  return value === null || isInteger(value) || toFiniteDecimal(value) !== undefined;
}

function crosses({ lower, upper }: Sides): boolean {
  return lower !== null && upper !== null && lower.gt(upper);
}

function isRange({ lower, upper }: Sides): boolean {
  return lower !== null && upper !== null && !lower.equals(upper);
}

function namerAmong(named: readonly { readonly name: string }[]): (wish: string) => string {
  return freshNamer(named.map(({ name }) => name));
}

/** `'a'`, or `'a' (and 2 more)`. */
function listed(named: readonly { readonly name: string }[]): string {
  return quote(named[0].name) + (named.length > 1 ? ` (and ${named.length - 1} more)` : '');
}

const writeOutCircuits: Restatement = (model) => {
  if (model.circuits.length === 0) return undefined;
  const note = `The circuit ${listed(model.circuits)} is written as ordinary rows, with a variable for each stop's place in the tour.`;
  return { model: expandCircuits(model), note };
};

/** Scaling the objective would change its value, so a variable stands for the part that has no decimals. */
const nameObjectiveFractions: Restatement = (model) => {
  const { objective, variables, rows } = model;
  const terms = termsOf(objective);
  const fractions = terms.filter(([, coefficient]) => !isDecimal(coefficient));
  const moved = isDecimal(objective.constant) ? ZERO : objective.constant;
  if (fractions.length === 0 && isZero(moved)) return undefined;
  const span = objective.span ?? NO_SPAN;
  const name = namerAmong(variables)('objective_part');
  const definition: Row = {
    name: namerAmong(rows)('objective_part_is'),
    ...linearOf([...fractions, [variables.length, MINUS_ONE]]),
    lower: moved.neg(),
    upper: moved.neg(),
    span,
  };
  const rest = linearOf([
    ...terms.filter(([, coefficient]) => isDecimal(coefficient)),
    [variables.length, ONE],
  ]);
  return {
    model: {
      ...model,
      objective: { ...objective, ...rest, constant: objective.constant.sub(moved) },
      variables: [...variables, { name, integer: false, lower: null, upper: null, span }],
      rows: [...rows, definition],
    },
    note: `The new variable ${quote(name)} equals the terms of the objective that have no finite decimal.`,
  };
};

/** It is integer in a pure integer model, which thus stays one. */
function withUnitVariable(model: Model): Model {
  const name = namerAmong(model.variables)('constant');
  const unit: Variable = { name, integer: isPureInteger(model), lower: ONE, upper: ONE, span: NO_SPAN };
  return { ...model, variables: [...model.variables, unit] };
}

/** GLPK reads no constant in LP, and solvers disagree on its sign in MPS. */
const nameConstant: Restatement = (model) => {
  const { objective } = model;
  if (isZero(objective.constant)) return undefined;
  const extended = withUnitVariable(model);
  const unit = model.variables.length;
  const terms = linearOf([...termsOf(objective), [unit, objective.constant]]);
  return {
    model: { ...extended, objective: { ...objective, ...terms, constant: ZERO } },
    note: `The objective's constant is the cost of the new variable ${quote(extended.variables[unit].name)}, which is fixed at 1.`,
  };
};

/** GLPK refuses an integer variable with a fractional bound. */
const roundIntegerBounds: Restatement = (model) => {
  const needsRounding = ({ integer, lower, upper }: Variable): boolean =>
    integer && !(isInteger(lower ?? ZERO) && isInteger(upper ?? ZERO));
  const changed = model.variables.filter(needsRounding);
  if (changed.length === 0) return undefined;
  const variables = model.variables.map((each) =>
    needsRounding(each)
      ? {
          ...each,
          lower: each.lower && rational(ceil(each.lower)),
          upper: each.upper && rational(floor(each.upper)),
        }
      : each,
  );
  const note = `The bounds of the integer variable ${listed(changed)} are rounded inward to whole numbers.`;
  return { model: { ...model, variables }, note };
};

/** A row can be scaled, and may contradict a bound; a bound can do neither. */
const moveBoundsToRows: Restatement = (model) => {
  const needsRow = (each: Variable): boolean =>
    !isDecimal(each.lower) || !isDecimal(each.upper) || crosses(each);
  const changed = model.variables.filter(needsRow);
  if (changed.length === 0) return undefined;
  const rows = [...model.rows];
  const rowName = namerAmong(rows);
  const variables = model.variables.map((each, j) => {
    if (!needsRow(each)) return each;
    const { name, span } = each;
    const lower = isDecimal(each.lower) ? null : each.lower;
    const upper = isDecimal(each.upper) && !crosses(each) ? null : each.upper;
    const row = { indices: [j], coefficients: [ONE], span };
    if (lower) rows.push({ ...row, name: rowName(`${name}_lower`), lower, upper: null });
    if (upper) rows.push({ ...row, name: rowName(`${name}_upper`), lower: null, upper });
    return { ...each, lower: lower ? rational(floor(lower)) : each.lower, upper: upper ? null : each.upper };
  });
  const note = `A bound of ${listed(changed)} is written as a row: it has no finite decimal, or it crosses the other bound.`;
  return { model: { ...model, variables, rows }, note };
};

/** GLPK and CBC read no two-sided row in LP, and a range in MPS cannot be empty. */
function splitRows(needsSplit: (row: Row) => boolean): Restatement {
  return (model) => {
    const changed = model.rows.filter(needsSplit);
    if (changed.length === 0) return undefined;
    const rowName = namerAmong(model.rows);
    const rows = model.rows.flatMap((row) =>
      needsSplit(row)
        ? [
            { ...row, name: rowName(`${row.name}_lower`), upper: null },
            { ...row, name: rowName(`${row.name}_upper`), lower: null },
          ]
        : row,
    );
    const note = `The two-sided row ${listed(changed)} is written as two, with names that end in _lower and _upper.`;
    return { model: { ...model, rows }, note };
  };
}

/** GLPK wants at least one row in LP, and a variable in every sum. */
const fillEmptyModel: Restatement = (model) => {
  if (model.rows.length > 0 && model.variables.length > 0) return undefined;
  const always: Row = {
    name: 'always',
    indices: [],
    coefficients: [],
    lower: ZERO,
    upper: null,
    span: NO_SPAN,
  };
  const filled = model.variables.length > 0 ? model : withUnitVariable(model);
  return {
    model: { ...filled, rows: model.rows.length > 0 ? model.rows : [always] },
    note: 'A row or variable that changes nothing is added, because some solvers need one of each.',
  };
};

const scaleRows: Restatement = (model) => {
  const changed: Row[] = [];
  const rows = model.rows.map((row) => {
    const { coefficients, lower, upper } = row;
    if (coefficients.every(isDecimal) && isDecimal(lower) && isDecimal(upper)) return row;
    changed.push(row);
    const factor = commonDenominator([...coefficients, lower ?? ZERO, upper ?? ZERO]);
    const scale = (value: Rational): Rational => value.mul(factor);
    return {
      ...row,
      coefficients: coefficients.map(scale),
      lower: lower && scale(lower),
      upper: upper && scale(upper),
    };
  });
  if (changed.length === 0) return undefined;
  const note = `The row ${listed(changed)} is multiplied by its common denominator, to clear fractions with no finite decimal.`;
  return { model: { ...model, rows }, note };
};
