/** What a search has reached, in the user's terms, and the steps that tell of it. */
import { rational, toText, type Rational } from '../../math/rational';
import { isBetter } from '../../model/evaluate';
import type { Model } from '../../model/model';
import type { Counts, Inequality } from '../../protocol';
import type { Monitor } from '../method';
import type { Cut } from './cuts/cut';
import type { Frame } from './frame';
import { Incumbent } from './incumbent';

const REPORT_MILLISECONDS = 100;
/** Finding the bound reads every open node, so the pause grows to this many times what that takes. */
const REPORT_PATIENCE = 40;
/** Writing out more than this would cost more than finding the cuts did. */
const MAX_LISTED_TERMS = 200_000;

export class Progress {
  readonly incumbent: Incumbent;
  nodes = 0;
  private cuts = 0;
  private rounds = 0;
  private listedTerms = 0;
  private proven: Rational | undefined;
  private reportedAt = 0;
  private reportCost = 0;

  /** A search that serves another shares its incumbent. */
  constructor(
    readonly model: Model,
    private readonly monitor: Monitor,
    incumbent?: Incumbent,
  ) {
    this.incumbent = incumbent ?? new Incumbent(model, (source) => this.note(`new point by ${source}`));
  }

  get counts(): Counts {
    return { nodes: this.nodes, cuts: this.cuts };
  }

  get bound(): Rational | undefined {
    return this.proven && this.notPastBest(this.proven);
  }

  /** Takes a bound on the points that are better than the incumbent. Whether it is a tighter one. */
  raise(bound: Rational): boolean {
    const isTighter = !this.proven || isBetter(this.model, this.proven, bound);
    if (isTighter) this.proven = bound;
    return isTighter;
  }

  note(event: string, last = false): void {
    const [bound, best] = [this.bound, this.incumbent.value].map((value) => value && toText(value));
    this.monitor.record(() => ({ kind: 'search', nodes: this.nodes, bound, best, event }), last);
    this.report(this.bound);
  }

  /** The clock decides when to report, so what is reported here is not kept: the steps must not depend on it. */
  reportIfDue(currentBound: () => Rational | undefined): void {
    const now = performance.now();
    if (now < this.reportedAt + REPORT_MILLISECONDS + REPORT_PATIENCE * this.reportCost) return;
    const bound = currentBound();
    this.reportCost = performance.now() - now;
    const isTighter = bound && (!this.proven || isBetter(this.model, this.proven, bound));
    this.report(isTighter ? this.notPastBest(bound) : this.bound);
  }

  /** A round of cuts at the root, once its bound has been raised. */
  noteCuts(cuts: readonly Cut[], frame: Frame): void {
    const round = ++this.rounds;
    const bound = this.bound && toText(this.bound);
    for (const cut of cuts) {
      const number = ++this.cuts;
      if (this.listedTerms > MAX_LISTED_TERMS) continue;
      this.listedTerms += cut.columns.length;
      this.monitor.record(() => {
        const inequality = this.inequalityOf(cut, frame);
        return {
          kind: 'cut',
          method: 'branch-and-cut',
          number,
          round,
          family: cut.family,
          inequality,
          bound,
        };
      });
      if (this.listedTerms > MAX_LISTED_TERMS) this.note('further cuts are counted but not listed');
    }
    this.report(this.bound);
  }

  private report(bound: Rational | undefined): void {
    this.reportedAt = performance.now();
    this.monitor.report({
      method: 'branch-and-cut',
      point: this.incumbent.point,
      bound,
      counts: this.counts,
    });
  }

  private notPastBest(bound: Rational): Rational {
    const { value } = this.incumbent;
    return value && isBetter(this.model, value, bound) ? value : bound;
  }

  /** Written with ≥ where that makes every coefficient positive. */
  private inequalityOf({ columns, coefficients, upper }: Cut, { partsOf }: Frame): Inequality {
    const sign = coefficients.every((coefficient) => coefficient < 0n) ? -1n : 1n;
    const terms = coefficients.flatMap((coefficient, k) =>
      partsOf(columns[k]).map(
        (part) => [this.model.variables[part].name, String(sign * coefficient)] as const,
      ),
    );
    return {
      coefficients: Object.fromEntries(terms),
      relation: sign > 0n ? '<=' : '>=',
      rhs: toText(rational(sign * upper)),
    };
  }
}
