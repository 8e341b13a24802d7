/** Large model files in each format, the same on every run. */

export interface Shape {
  readonly nonZeros: number;
  /** Twelve-digit decimals that never repeat, in place of small whole numbers. */
  readonly hasDistinctNumbers: boolean;
}

const TERMS_PER_ROW = 10;
const ROWS_PER_COLUMN = 2;

interface Term {
  readonly row: number;
  readonly column: number;
  readonly value: string;
}

function times<T>(count: number, make: (k: number) => T): T[] {
  return Array.from({ length: count }, (_, k) => make(k));
}

/** Each row's columns are spread over the whole model, so that no reader profits from their being near. */
function matrixOf({ nonZeros, hasDistinctNumbers }: Shape): { rows: Term[][]; columns: number } {
  const rowCount = nonZeros / TERMS_PER_ROW;
  const columns = rowCount / ROWS_PER_COLUMN;
  const stride = columns / TERMS_PER_ROW;
  const rows = times(rowCount, (row) =>
    times(TERMS_PER_ROW, (k): Term => {
      const scrambled = Math.imul(row * TERMS_PER_ROW + k + 1, 0x9e3779b1) >>> 0;
      const whole = 1 + (scrambled % 99);
      const value = hasDistinctNumbers ? `${whole}.${String(scrambled).padStart(10, '0')}` : String(whole);
      return { row, column: k * stride + ((scrambled >>> 7) % stride), value };
    }),
  );
  return { rows, columns };
}

function sumOf(terms: readonly Term[]): string {
  return terms.map(({ column, value }) => `+ ${value} x${column}`).join(' ');
}

const costOf = (column: number): number => 1 + (column % 7);

/** The whole objective is on one line. */
export function cplexText(shape: Shape): string {
  const { rows, columns } = matrixOf(shape);
  return [
    'Minimize',
    ` cost: ${times(columns, (j) => `+ ${costOf(j)} x${j}`).join(' ')}`,
    'Subject To',
    ...rows.map((terms, i) => ` r${i}: ${sumOf(terms)} >= 50`),
    'Bounds',
    ...times(columns, (j) => ` 0 <= x${j} <= 9`),
    'Generals',
    ...times(columns, (j) => ` x${j}`),
    'End\n',
  ].join('\n');
}

export function lpSolveText(shape: Shape): string {
  const { rows, columns } = matrixOf(shape);
  return [
    `min: ${times(columns, (j) => `+ ${costOf(j)} x${j}`).join(' ')};`,
    ...rows.map((terms, i) => `r${i}: ${sumOf(terms)} >= 50;`),
    ...times(columns, (j) => `x${j} <= 9;`),
    `int ${times(columns, (j) => `x${j}`).join(',')};\n`,
  ].join('\n');
}

export function mpsText(shape: Shape): string {
  const { rows, columns } = matrixOf(shape);
  const entries = times(columns, (j) => [` x${j} cost ${costOf(j)}`]);
  for (const { row, column, value } of rows.flat()) entries[column].push(` x${column} r${row} ${value}`);
  return [
    'NAME large\nROWS\n N cost',
    ...rows.map((_, i) => ` G r${i}`),
    "COLUMNS\n m 'MARKER' 'INTORG'",
    ...entries.flat(),
    " m 'MARKER' 'INTEND'\nRHS",
    ...rows.map((_, i) => ` rhs r${i} 50`),
    'BOUNDS',
    ...times(columns, (j) => ` UP bound x${j} 9`),
    'ENDATA\n',
  ].join('\n');
}

/** A full matrix with about as many arcs as the shape has non-zeros. */
export function tsplibText({ nonZeros }: Shape): string {
  const cities = Math.round(Math.sqrt(nonZeros));
  return [
    `TYPE: ATSP\nDIMENSION: ${cities}\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX`,
    'EDGE_WEIGHT_SECTION',
    ...times(cities, (i) => times(cities, (j) => 1 + ((i * 7919 + j * j) % 997)).join(' ')),
    'EOF\n',
  ].join('\n');
}
