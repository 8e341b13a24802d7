/** RHS, RANGES and BOUNDS may each hold several named sets, of which only the first counts. */
import { quote, type Problems } from '../problems';
import type { Lines } from './lines';

export class FirstSet {
  name: string | undefined;
  private isCurrent = true;
  private readonly ignored = new Set<string>();

  constructor(
    private readonly section: string,
    private readonly problems: Problems,
  ) {}

  /** Whether the line counts. A line with no set name goes on with the set before it. */
  admits(lines: Lines, field: number | undefined): boolean {
    if (field === undefined || lines.fields[field] === '') return this.isCurrent;
    const name = lines.fields[field];
    this.name ??= name;
    this.isCurrent = name === this.name;
    if (!this.isCurrent && !this.ignored.has(name)) {
      this.ignored.add(name);
      this.problems.warn(
        'several-sets',
        `Only the first set in ${this.section}, ${quote(this.name)}, is used and ${quote(name)} is ignored; some solvers apply every set.`,
        lines.spanOf(field),
      );
    }
    return this.isCurrent;
  }
}
