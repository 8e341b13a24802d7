/**
 * The lines of an MPS file, for a model that `makePortable` and `withLegalNames` have prepared. It is free
 * MPS, set in the columns of the fixed layout, and so it is that too if every name and number fits.
 */
import { isZero, ZERO, type Rational } from '../../math/rational';
import type { Model, Row, Variable } from '../../model/model';
import type { NumberWriter } from './numbers';
import { isBinary } from './portable';

function card(type: string, name: string, other = '', value = ''): string {
  return ` ${type.padEnd(2)} ${name.padEnd(8)}  ${other.padEnd(8)}  ${value.padStart(12)}`.trimEnd();
}

function marker(kind: 'INTORG' | 'INTEND'): string {
  return `${card('', 'MARKER', "'MARKER'").padEnd(39)}'${kind}'`;
}

export function* mpsLines(model: Model, numbers: NumberWriter): Generator<string> {
  const { objective, rows, variables } = model;
  const objectiveName = objective.name ?? '';
  // Without the word FREE, CBC guesses the layout line by line.
  yield 'NAME          MODEL     FREE';
  if (objective.sense === 'max') yield* ['OBJSENSE', '    MAX'];
  yield 'ROWS';
  yield card('N', objectiveName);
  for (const row of rows) yield card(typeOf(row), row.name);
  yield 'COLUMNS';
  yield* columnLines(model, objectiveName, numbers);

  yield 'RHS';
  for (const { name, lower, upper, span } of rows) {
    const rhs = lower ?? upper;
    if (!rhs || !isZero(rhs)) yield card('', 'RHS', name, rhs ? numbers.side(rhs, span) : '-1e30');
  }
  const ranges = rows.flatMap(({ name, lower, upper, span }) =>
    lower && upper && !lower.equals(upper)
      ? card('', 'RANGE', name, numbers.side(upper.sub(lower), span))
      : [],
  );
  if (ranges.length > 0) yield* ['RANGES', ...ranges];
  const bounds = variables.flatMap((variable) => boundLines(variable, numbers));
  if (bounds.length > 0) yield* ['BOUNDS', ...bounds];
  yield 'ENDATA';
}

/** A row with no side is a G row down to -1e30, since readers drop a second N row. */
function typeOf({ lower, upper }: Row): string {
  if (lower === null) return upper === null ? 'G' : 'L';
  return upper?.equals(lower) ? 'E' : 'G';
}

function* columnLines(model: Model, objectiveName: string, numbers: NumberWriter): Generator<string> {
  const columns = model.variables.map(() => ({ rows: [] as string[], values: [] as Rational[] }));
  for (const { name, indices, coefficients } of [
    { ...model.objective, name: objectiveName },
    ...model.rows,
  ]) {
    indices.forEach((j, k) => {
      columns[j].rows.push(name);
      columns[j].values.push(coefficients[k]);
    });
  }
  let isInsideMarkers = false;
  for (const [j, { name, integer }] of model.variables.entries()) {
    if (integer !== isInsideMarkers) yield marker(integer ? 'INTORG' : 'INTEND');
    isInsideMarkers = integer;
    const { rows, values } =
      columns[j].rows.length > 0 ? columns[j] : { rows: [objectiveName], values: [ZERO] };
    for (const [k, row] of rows.entries()) yield card('', name, row, numbers.coefficient(values[k]));
  }
  if (isInsideMarkers) yield marker('INTEND');
}

/** An integer column always states its upper bound, because readers disagree on the default. */
function boundLines(variable: Variable, numbers: NumberWriter): string[] {
  const { name, integer, lower, upper, span } = variable;
  const bound = (type: string, value?: Rational): string =>
    card(type, 'BOUND', name, value && numbers.side(value, span));
  if (isBinary(variable)) return [bound('BV')];
  if (lower === null) return upper === null ? [bound('FR')] : [bound('MI'), bound('UP', upper)];
  if (upper?.equals(lower)) return [bound('FX', lower)];
  const low = isZero(lower) ? [] : [bound('LO', lower)];
  return upper ? [...low, bound('UP', upper)] : integer ? [...low, bound('PL')] : low;
}
