/** A model while it is being read. It enforces the size limits, and finishing it establishes Model's invariants. */
import { isZero, ONE, ZERO, type Rational } from '../math/rational';
import { MAX_NON_ZEROS, MAX_ROWS, MAX_VARIABLES } from '../model/limits';
import type { Linear, Model, Objective, Row, Sides, Variable } from '../model/model';
import { freshNamer } from '../model/names';
import type { Span } from '../protocol';
import { isInfinite, type Side } from './numerals';
import { quote, Refusal, type Problems } from './problems';

export interface DraftSides {
  lower: Side;
  upper: Side;
}

export interface DraftVariable extends DraftSides {
  readonly name: string;
  readonly span: Span;
  integer: boolean;
}

export interface DraftRow extends DraftSides, Linear {
  /** Labels may repeat or be missing. */
  readonly name: string | undefined;
  readonly span: Span;
}

const LIMITS = {
  'too-many-variables': [MAX_VARIABLES, 'variables'],
  'too-many-rows': [MAX_ROWS, 'rows'],
  'too-many-non-zeros': [MAX_NON_ZEROS, 'non-zeros'],
} as const;

export function pastLimit(code: keyof typeof LIMITS, span: Span): Refusal {
  const [limit, what] = LIMITS[code];
  return new Refusal(code, `The model passes the limit of ${limit.toLocaleString('en')} ${what}.`, span);
}

function withoutZeros(linear: Linear): Linear {
  const { indices, coefficients } = linear;
  if (!coefficients.some(isZero)) return { indices, coefficients };
  return {
    indices: indices.filter((_, k) => !isZero(coefficients[k])),
    coefficients: coefficients.filter((coefficient) => !isZero(coefficient)),
  };
}

export class Draft {
  readonly variables: DraftVariable[] = [];
  private readonly rows: DraftRow[] = [];
  private readonly indexOfName = new Map<string, number>();
  private terms = 0;

  constructor(private readonly problems: Problems) {}

  find(name: string): number | undefined {
    return this.indexOfName.get(name);
  }

  /** The index of the variable whose name stands at `start`. At its first mention it runs from 0 to +∞. */
  mention(name: string, start: number): number {
    const known = this.indexOfName.get(name);
    if (known !== undefined) return known;
    const span = { start, end: start + name.length };
    const index = this.variables.length;
    if (index === MAX_VARIABLES) throw pastLimit('too-many-variables', span);
    this.variables.push({ name, integer: false, lower: ZERO, upper: Infinity, span });
    this.indexOfName.set(name, index);
    return index;
  }

  countTerm(start: number): void {
    if (++this.terms > MAX_NON_ZEROS) throw pastLimit('too-many-non-zeros', { start, end: start + 1 });
  }

  addRow(row: DraftRow): void {
    if (this.rows.length === MAX_ROWS) throw pastLimit('too-many-rows', row.span);
    this.rows.push(row);
  }

  /** A row with no label is named after its place: `c3` for the prefix `c`. */
  finish(objective: Objective, rowPrefix: string): Model {
    const names = uniqueNames(this.rows, rowPrefix);
    const variables = this.variables.map((variable): Variable => {
      const { name, integer, span } = variable;
      const { lower, upper } = this.sidesOf(variable, name, span);
      return { name, integer, lower, upper, span };
    });
    const rows = this.rows.map((row, i): Row => {
      const { indices, coefficients } = withoutZeros(row);
      const { lower, upper } = this.sidesOf(row, names[i], row.span);
      return { name: names[i], indices, coefficients, lower, upper, span: row.span };
    });
    return { objective: { ...objective, ...withoutZeros(objective) }, variables, rows, circuits: [] };
  }

  /** A Model has no side that is infinite the wrong way, so such a one becomes a pair of sides that cross. */
  private sidesOf({ lower, upper }: DraftSides, name: string, span: Span): Sides {
    if (lower === Infinity || upper === -Infinity) {
      const demand = lower === Infinity ? 'at least +infinity' : 'at most -infinity';
      const message = `${quote(name)} must be ${demand}, which makes the model infeasible; some solvers refuse this.`;
      this.problems.warn('unreachable-infinity', message, span);
      return { lower: ONE, upper: ZERO };
    }
    return { lower: finiteOrNull(lower), upper: finiteOrNull(upper) };
  }
}

function finiteOrNull(side: Side): Rational | null {
  return isInfinite(side) ? null : side;
}

/** The first row with a label keeps it. */
function uniqueNames(rows: readonly DraftRow[], prefix: string): string[] {
  const labels = new Set<string>();
  const kept = rows.map(({ name }) => {
    if (name === undefined || labels.has(name)) return undefined;
    labels.add(name);
    return name;
  });
  let fresh: ((wish: string) => string) | undefined;
  return kept.map((name, i) => name ?? (fresh ??= freshNamer(labels))(rows[i].name ?? `${prefix}${i + 1}`));
}
