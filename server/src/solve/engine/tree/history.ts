/** What branching on each variable has brought so far. Entries are at `boundIndex` of the branch. */
import { boundIndex } from '../domain';

/** Running means, each falling back on the mean over all entries. */
class Means {
  readonly counts: Float64Array;
  private readonly sums: Float64Array;
  private count = 0;
  private sum = 0;

  constructor(size: number) {
    this.counts = new Float64Array(size);
    this.sums = new Float64Array(size);
  }

  get overall(): number {
    return this.count === 0 ? 0 : this.sum / this.count;
  }

  add(index: number, value: number): void {
    this.counts[index]++;
    this.sums[index] += value;
    this.count++;
    this.sum += value;
  }

  of(index: number): number {
    return this.counts[index] === 0 ? this.overall : this.sums[index] / this.counts[index];
  }
}

export class History {
  /** The rise of the LP's value for each unit that the variable moved: its pseudocost. */
  readonly gains: Means;
  readonly deductions: Means;
  /** 1 where the child was closed at once, and 0 where not. */
  readonly closures: Means;

  constructor(columnCount: number) {
    this.gains = new Means(2 * columnCount);
    this.deductions = new Means(2 * columnCount);
    this.closures = new Means(2 * columnCount);
  }

  expectedGains(column: number, value: number): [down: number, up: number] {
    const fraction = value - Math.floor(value);
    const { gains } = this;
    return [
      gains.of(boundIndex(column, true)) * fraction,
      gains.of(boundIndex(column, false)) * (1 - fraction),
    ];
  }

  /** How often the less tried direction has been seen. */
  trials(column: number): number {
    const { counts } = this.closures;
    return Math.min(counts[boundIndex(column, true)], counts[boundIndex(column, false)]);
  }

  /** The product of the two gains decides; closures and deductions break its ties. */
  score(column: number, downGain: number, upGain: number): number {
    const both = (means: Means): number =>
      squash(means.of(boundIndex(column, true)), means.of(boundIndex(column, false)), means.overall);
    return (
      squash(downGain, upGain, this.gains.overall) + 1e-4 * (both(this.closures) + both(this.deductions))
    );
  }
}

/** The product of two amounts against the square of the usual one, mapped into [0, 1). */
function squash(down: number, up: number, usual: number): number {
  const unit = usual > 1e-9 ? usual : 1e-9;
  const product = Math.max(down / unit, 1e-3) * Math.max(up / unit, 1e-3);
  return 1 - 1 / (1 + product);
}
