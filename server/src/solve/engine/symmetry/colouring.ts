/**
 * Colours for a problem's columns that no symmetry can change. They are hashes, so two unlike columns may
 * share one by chance: a colouring only suggests permutations, and `isSymmetry` decides.
 */
import type { Problem } from '../problem';

export type Colours = Int32Array;

export class Refiner {
  /** Terms visited so far. */
  work = 0;
  private readonly rowColours: Int32Array;
  private readonly termColours: Int32Array[];

  constructor(private readonly problem: Problem) {
    this.rowColours = Int32Array.from(problem.rows, ({ lower, upper }) =>
      mix(hashOf(lower) + mix(hashOf(upper))),
    );
    this.termColours = problem.rows.map(({ coefficients }) => Int32Array.from(coefficients, hashOf));
  }

  first(): Colours {
    const { integer, lower, upper, objective } = this.problem;
    const colours = Int32Array.from(integer, (type, j) =>
      mix(mix(type + hashOf(lower[j])) + hashOf(upper[j])),
    );
    objective.columns.forEach((j, k) => (colours[j] = mix(colours[j] + hashOf(objective.coefficients[k]))));
    return this.refine(colours);
  }

  /** What follows from giving one column a colour of its own. */
  singleOut(colours: Colours, column: number): Colours {
    return this.refine(colours.with(column, mix(colours[column] + 1)));
  }

  /** Columns take on the colours of their rows, and rows those of their columns, until no class splits. */
  private refine(start: Colours): Colours {
    const { rows } = this.problem;
    let colours = start;
    for (let classes = new Set(start).size, before = 0; classes > before;) {
      const next = colours.map(mix);
      for (let i = 0; i < rows.length; i++) {
        const { columns } = rows[i];
        const terms = this.termColours[i];
        let sum = this.rowColours[i];
        for (let k = 0; k < columns.length; k++) sum = (sum + mix(colours[columns[k]] ^ terms[k])) | 0;
        for (let k = 0; k < columns.length; k++) next[columns[k]] += mix(sum + terms[k]);
        this.work += columns.length;
      }
      this.work += 4 * next.length;
      [colours, before, classes] = [next, classes, new Set(next).size];
    }
    return colours;
  }
}

function mix(value: number): number {
  const a = Math.imul(value ^ (value >>> 16) ^ 0x2545f491, 0x7feb352d);
  const b = Math.imul(a ^ (a >>> 15), 0x846ca68b);
  return b ^ (b >>> 16);
}

function hashOf(value: bigint | null): number {
  return value === null ? 0x5bd1e995 : mix(Number(value % 2147483647n));
}
