/** The model as a certificate states it: a line for each finite bound, then the rows, and nothing else. */
import { isZero, ONE, toText, type Rational } from '../math/rational';
import type { Linear, Model, Point, Sides } from '../model/model';
import { freshNamer } from '../model/names';

export interface Constraint extends Linear {
  readonly name: string;
  readonly sense: 'L' | 'G' | 'E';
  readonly rhs: Rational;
}

/** The indices of the constraints that state the two sides. An equation states both. */
export interface Places {
  readonly lower?: number;
  readonly upper?: number;
}

export interface Problem {
  readonly variableNames: readonly string[];
  readonly constraints: readonly Constraint[];
  readonly boundCount: number;
  readonly bounds: readonly Places[];
  readonly rows: readonly Places[];
}

export function problemOf(model: Model): Problem {
  const variableNames = asWords(model.variables);
  const rowNames = asWords(model.rows);
  const fresh = freshNamer(rowNames);
  const constraints: Constraint[] = [];
  const add = ({ indices, coefficients }: Linear, name: string, sense: Constraint['sense'], rhs: Rational) =>
    constraints.push({ indices, coefficients, name, sense, rhs }) - 1;
  const addSides = (linear: Linear, { lower, upper }: Sides, nameOf: (side: string) => string): Places => ({
    lower: lower ? add(linear, nameOf('lower'), 'G', lower) : undefined,
    upper: upper ? add(linear, nameOf('upper'), 'L', upper) : undefined,
  });
  const bounds = model.variables.map((variable, j) =>
    addSides({ indices: [j], coefficients: [ONE] }, variable, (side) => fresh(`${variableNames[j]}_${side}`)),
  );
  const boundCount = constraints.length;
  const rows = model.rows.map((row, i): Places => {
    if (!row.lower || !row.upper) return addSides(row, row, () => rowNames[i]);
    if (!row.lower.equals(row.upper)) return addSides(row, row, (side) => fresh(`${rowNames[i]}_${side}`));
    const index = add(row, rowNames[i], 'E', row.lower);
    return { lower: index, upper: index };
  });
  return { variableNames, constraints, boundCount, bounds, rows };
}

/** The sections from VER to CON. */
export function* problemLines({ variables, objective }: Model, problem: Problem): Generator<string> {
  const integers = variables.flatMap(({ integer }, j) => (integer ? [j] : []));
  yield `VER 1.0\nVAR ${variables.length}\n${problem.variableNames.join('\n')}\n`;
  yield `INT ${integers.length}\n${integers.join(' ')}\n`;
  yield `OBJ ${objective.sense}\n${termsText(objective)}\n`;
  yield `CON ${problem.constraints.length} ${problem.boundCount}\n`;
  for (const each of problem.constraints) {
    yield `${each.name} ${each.sense} ${toText(each.rhs)} ${termsText(each)}\n`;
  }
}

export function pointText(point: Point): string {
  const indices = [...point.keys()].filter((j) => !isZero(point[j]));
  return termsText({ indices, coefficients: indices.map((j) => point[j]) });
}

function termsText({ indices, coefficients }: Linear): string {
  return [indices.length, ...indices.map((j, k) => `${j} ${toText(coefficients[k])}`)].join(' ');
}

/** The format parts names by white space and starts a comment with `%`. Names that it can hold are kept. */
function asWords(named: readonly { readonly name: string }[]): string[] {
  const fresh = freshNamer(named.map(({ name }) => name));
  return named.map(({ name }) => {
    const word = name.replace(/[\s\p{Cc}]/gu, '_').replace(/^(?=%|$)/, '_');
    return word === name ? name : fresh(word);
  });
}
