/** Moves cuts from the pool, and from the lazy rules, into the LP. */
import type { Audit } from '../audit';
import type { Rules } from '../frame';
import type { Relaxation } from '../lp/relaxation';
import { cutOf, type Cut } from './cut';
import { CutPool, type PooledCut } from './pool';

export class Cutter {
  readonly pool: CutPool;

  constructor(
    private readonly relaxation: Relaxation,
    integer: Uint8Array,
    private readonly rules: Rules | undefined,
    audit: Audit | undefined,
  ) {
    this.pool = new CutPool(integer, (cut) => audit?.cutDerived(cut));
  }

  /** Every cut of the rules that is not yet in the LP enters it, since the answer depends on them. */
  enforceRules(values: Float64Array, depth: number): Cut[] {
    const found = (this.rules?.separate(values, depth) ?? []).map(
      ({ family, indices, coefficients, upper }) =>
        this.pool.add(
          cutOf(
            family,
            indices.map((j, k) => [j, coefficients[k]]),
            upper,
          ),
        ),
    );
    return this.use([...new Set(found)].filter(({ row }) => !this.relaxation.has(row)));
  }

  useViolated(values: Float64Array, limit: number): Cut[] {
    return this.use(this.pool.select(values, (row) => this.relaxation.has(row), limit));
  }

  private use(cuts: readonly PooledCut[]): Cut[] {
    this.relaxation.add(cuts.map(({ row }) => row));
    return cuts.map(({ cut }) => cut);
  }
}
