/** From a Model to a Workspace and back. */
import {
  commonDenominator,
  isZero,
  rational,
  scaleToInteger,
  ZERO,
  type Rational,
} from '../../../math/rational';
import { fromDense, toDense } from '../../../model/linear';
import type { Model, Row as ModelRow, Variable } from '../../../model/model';
import { fixColumn, isEmpty, roundInward, setCoefficient, widthOf } from './workspace';
import type { Column, Interval, Row, Workspace } from './workspace';

export function roundedBounds({ integer, lower, upper }: Variable): Interval {
  if (!integer) return { lower, upper };
  return { lower: lower && roundInward('lower', lower), upper: upper && roundInward('upper', upper) };
}

/** Undefined when stopped. */
export function workspaceOf(model: Model, shouldStop: () => boolean): Workspace | undefined {
  const costs = toDense(model.objective, model.variables.length);
  const work: Workspace = {
    columns: new Set(),
    rows: new Set(),
    pending: new Set(),
    removals: [],
    constant: inSense(model, model.objective.constant),
    infeasible: false,
  };
  const columns = model.variables.map((variable, index): Column => {
    const bounds = roundedBounds(variable);
    const column: Column = {
      index,
      integer: variable.integer,
      cost: inSense(model, costs[index]),
      bounds,
      implied: { ...bounds },
      width: widthOf(bounds),
      rows: new Set(),
    };
    if (isEmpty(bounds)) work.infeasible = true;
    if (column.width === 0n && bounds.lower) fixColumn(work, column, bounds.lower);
    else work.columns.add(column);
    return column;
  });
  for (const source of model.rows) {
    if (shouldStop()) return undefined;
    const row = rowOf(source, columns);
    work.rows.add(row);
    work.pending.add(row);
  }
  return work;
}

function rowOf(source: ModelRow, columns: readonly Column[]): Row {
  const scale = commonDenominator(source.coefficients);
  const row: Row = { source, terms: new Map(), lower: null, upper: null, extremes: undefined };
  let fixed = ZERO;
  source.indices.forEach((j, k) => {
    const { width, bounds } = columns[j];
    if (width !== 0n) setCoefficient(row, columns[j], scaleToInteger(source.coefficients[k], scale));
    else if (bounds.lower && !isZero(bounds.lower))
      fixed = fixed.add(bounds.lower.mul(source.coefficients[k]));
  });
  row.lower = source.lower?.sub(fixed).mul(scale) ?? null;
  row.upper = source.upper?.sub(fixed).mul(scale) ?? null;
  return row;
}

export function modelOf(work: Workspace, original: Model): Model {
  const columns = [...work.columns];
  const place = new Int32Array(original.variables.length);
  columns.forEach(({ index }, j) => (place[index] = j));
  // Most models have few distinct coefficients, and a fraction is costly to build and to keep.
  const shared = new Map<bigint, Rational>();
  const fractionOf = (value: bigint): Rational => {
    const fraction = shared.get(value) ?? rational(value);
    shared.set(value, fraction);
    return fraction;
  };
  return {
    objective: {
      ...original.objective,
      ...fromDense(columns.map(({ cost }) => inSense(original, cost))),
      constant: inSense(original, work.constant),
    },
    variables: columns.map(({ index, integer, bounds }) => ({
      ...original.variables[index],
      integer,
      ...bounds,
    })),
    rows: [...work.rows].map(({ source, terms, lower, upper }) => ({
      name: source.name,
      span: source.span,
      indices: [...terms.keys()].map(({ index }) => place[index]),
      coefficients: [...terms.values()].map(fractionOf),
      lower,
      upper,
    })),
    circuits: [],
  };
}

/** Between the model's own sense and minimising, either way. */
function inSense({ objective }: Model, value: Rational): Rational {
  return objective.sense === 'min' ? value : value.neg();
}
