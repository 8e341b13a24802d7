/** Recognises rows that each sum to 1 and pair n workers with n jobs. */
import type { Model, Variable } from '../model';
import { isCount, sumsToOne } from '../shapes';

export interface Pair {
  readonly worker: number;
  readonly job: number;
  readonly variable: number;
}

/** Workers and jobs are indices into `workerRows` and `jobRows`. No pair has two variables. */
export interface Matching {
  readonly workerRows: readonly number[];
  readonly jobRows: readonly number[];
  /** A variable that its bounds hold at 0 is left out. */
  readonly pairs: readonly Pair[];
}

export interface Assignment extends Matching {
  readonly kind: 'assignment';
}

/** The whole model is the assignment: no other row, and every variable is a pair's or is held at 0. */
export function recogniseAssignment(model: Model): Assignment | undefined {
  const matching =
    model.circuits.length === 0 && model.rows.every(sumsToOne) ? findMatching(model) : undefined;
  const open = model.variables.filter((variable) => !isHeldAtZero(variable));
  return matching?.pairs.length === open.length ? { kind: 'assignment', ...matching } : undefined;
}

/** The matching that the model's rows of sum 1 make, whatever else it holds. */
export function findMatching({ variables, rows }: Model): Matching | undefined {
  const sumRows = [...rows.keys()].filter((row) => sumsToOne(rows[row]));
  const rowsOf = new Map<number, number[]>();
  for (const row of sumRows) {
    for (const variable of rows[row].indices) {
      if (isHeldAtZero(variables[variable])) continue;
      const earlier = rowsOf.get(variable) ?? [];
      if (!isCount(variables[variable]) || earlier.length === 2) return undefined;
      rowsOf.set(variable, [...earlier, row]);
    }
  }
  if ([...rowsOf.values()].some((ends) => ends.length !== 2)) return undefined;

  const isWorker = twoColour(sumRows, (row) =>
    rows[row].indices.flatMap((variable) => rowsOf.get(variable) ?? []),
  );
  if (!isWorker) return undefined;
  const workerRows = sumRows.filter((row) => isWorker.get(row));
  const jobRows = sumRows.filter((row) => !isWorker.get(row));
  const n = workerRows.length;
  if (n < 2 || jobRows.length !== n) return undefined;

  const place = new Int32Array(rows.length);
  for (const side of [workerRows, jobRows]) side.forEach((row, index) => (place[row] = index));
  const pairs = [...rowsOf].map(([variable, [a, b]]) =>
    isWorker.get(a)
      ? { worker: place[a], job: place[b], variable }
      : { worker: place[b], job: place[a], variable },
  );
  const distinct = new Set(pairs.map(({ worker, job }) => worker * n + job));
  return distinct.size === pairs.length ? { workerRows, jobRows, pairs } : undefined;
}

/** What to call the workers, jobs or cities that these rows stand for. */
export function memberNames({ rows }: Model, indices: readonly number[]): string[] {
  const names = indices.map((row) => rows[row].name);
  if (names.every((name) => /^([a-z]?|_C)\d+$/i.test(name))) return names.map((_, k) => String(k + 1));
  const members = names.map((name) => /^[^[(]+[[(](.+)[\])]$/.exec(name)?.[1] ?? name);
  return new Set(members).size === members.length ? members : names;
}

function isHeldAtZero(variable: Variable): boolean {
  return isCount(variable) && variable.upper !== null && variable.upper.lt(1n);
}

/** Colours the first row of each connected part `true`; undefined where two neighbours would match. */
function twoColour(
  rows: readonly number[],
  neighbours: (row: number) => number[],
): Map<number, boolean> | undefined {
  const colour = new Map<number, boolean>();
  for (const start of rows) {
    if (colour.has(start)) continue;
    colour.set(start, true);
    const queue = [start];
    for (const row of queue) {
      for (const other of neighbours(row)) {
        if (other !== row && colour.get(other) === colour.get(row)) return undefined;
        if (colour.has(other)) continue;
        colour.set(other, !colour.get(row));
        queue.push(other);
      }
    }
  }
  return colour;
}
