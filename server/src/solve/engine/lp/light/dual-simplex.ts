/** The loop around the pivots: when to factor again, to perturb the costs, and to believe an ending. */
import { AT_LOWER, AT_UPPER } from '../../exact/lp';
import type { LpStatus } from '../float-lp';
import { Pivoter } from './pivoting';
import type { Vertex } from './vertex';

const FIRST_REACH = 1e5;
const LAST_REACH = 1e12;
const STALLS_BEFORE_PERTURBING = 12;
const PERTURBATION = 5e-7;
const MAX_UPSETS = 10;

export class DualSimplex {
  iterations = 0;
  /** Within a trial, factoring is put off, since the way back would need a second one. */
  isTentative = false;
  readonly pivoter: Pivoter;
  private trueCosts: Float64Array | undefined;

  constructor(
    private readonly vertex: Vertex,
    private readonly shouldStop: () => boolean,
  ) {
    this.pivoter = new Pivoter(vertex);
  }

  solve(cutoff: number, iterationLimit: number): LpStatus {
    const { vertex } = this;
    const [last, hopeless] = [
      this.iterations + iterationLimit,
      this.iterations + 2000 + 20 * vertex.places.length,
    ];
    let reach = FIRST_REACH;
    for (let pass = 0; ; pass++) {
      const status = this.iterate(cutoff, Math.min(last, hopeless), reach, pass);
      const wasPerturbed = this.restoreCosts();
      if (status === 'limit') return this.iterations >= hopeless ? 'failed' : status;
      if (status === 'failed') return status;
      if (vertex.restsOnStandIn()) {
        // The ending may be the stand-in's doing. One more pass shows whether the true costs need it.
        if (pass > 0 || status === 'infeasible') reach *= 100;
        if (reach > LAST_REACH) return 'failed';
        cutoff = Infinity;
      } else if (!wasPerturbed || status === 'infeasible') {
        return status;
      }
    }
  }

  private iterate(cutoff: number, last: number, reach: number, pass: number): LpStatus {
    const { vertex, pivoter } = this;
    const { inverse } = vertex;
    const mustFactor = (): boolean => (this.isTentative ? inverse.isFull : inverse.isStale);
    if (!vertex.isFactored || mustFactor()) vertex.factor();
    vertex.refresh(reach);
    for (let stalls = 0, upsets = 0; ;) {
      if (vertex.objective > cutoff) return 'cutoff';
      if (this.iterations >= last || ((this.iterations & 15) === 15 && this.shouldStop())) return 'limit';
      const pivot = pivoter.pivot();
      if (pivot === 'optimal') return Number.isFinite(vertex.objective) ? pivot : 'failed';
      if (pivot === 'infeasible') return pivot;
      if (pivot === 'unstable' && (inverse.updates === 0 || ++upsets > MAX_UPSETS)) return 'failed';
      this.iterations++;
      if (pivot === 'unstable' || mustFactor()) {
        vertex.factor();
        vertex.refresh(reach);
      }
      stalls = pivot === 'stalled' ? stalls + 1 : 0;
      if (stalls > STALLS_BEFORE_PERTURBING * (1 + 4 * pass) && pass < 4 && !this.trueCosts)
        this.perturb(pass);
    }
  }

  /** Breaks ties between reduced costs by moving each a little farther to its feasible side. */
  private perturb(pass: number): void {
    const { costs, reduced, places, values } = this.vertex;
    this.trueCosts = costs.slice();
    for (let j = 0; j < costs.length; j++) {
      const direction = places[j] === AT_LOWER ? 1 : places[j] === AT_UPPER ? -1 : 0;
      const scatter = 1 + (Math.imul(j + 1, 0x9e3779b1) >>> 8) / 2 ** 24;
      const change = (direction * PERTURBATION * scatter * (1 + Math.abs(costs[j]))) / 4 ** pass;
      costs[j] += change;
      reduced[j] += change;
      this.vertex.objective += change * values[j];
    }
  }

  private restoreCosts(): boolean {
    if (!this.trueCosts) return false;
    const { costs, values } = this.vertex;
    costs.set(this.trueCosts);
    this.vertex.objective = costs.reduce((sum, cost, j) => sum + cost * values[j], 0);
    this.trueCosts = undefined;
    return true;
  }
}
