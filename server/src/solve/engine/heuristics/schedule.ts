/** When to run which heuristic. Effort is counted in simplex iterations, so that every run is the same. */
import { toDouble } from '../../../math/rational';
import type { Open } from '../bound/judge';
import type { Box } from '../domain';
import { project, type Frame } from '../frame';
import type { Incumbent } from '../incumbent';
import type { PointMaker } from '../points';
import type { History } from '../tree/history';
import type { Workspace } from '../workspace';
import { byLocks, byPseudocosts, dive, nearest, towards, upward, type DiveRule } from './diving';
import { aroundRelaxation, betweenPoints, core } from './neighbourhoods';
import { roundAndPropagate } from './rounding';

/** Shares of the search's own iterations, for a heuristic that always succeeds. */
const DIVING_SHARE = 0.2;
const NEIGHBOURHOOD_SHARE = 0.6;
const DIVING_SHARE_WITHOUT_POINT = 0.3;
/** What setting up a search of a part costs, in iterations. */
const NEIGHBOURHOOD_OVERHEAD = 1500;
/** One such search may take this many more than the main search has. */
const NEIGHBOURHOOD_ITERATIONS = 4000;
/** With fewer integers, a tree is likely to be over before such a search has paid for itself. */
const FEWEST_FOR_ROOT_SEARCH = 250;

interface Tally {
  tries: number;
  successes: number;
}

const successRate = ({ tries, successes }: Tally): number => (successes + 1) / (tries + 1);

/** Searches the problem within a box, and returns the iterations that this took. */
export type PartSearch = (box: Box, iterationLimit: number) => number;

export class Heuristics {
  private readonly diving: Tally = { tries: 0, successes: 0 };
  private readonly searching: Tally = { tries: 0, successes: 0 };
  private divingIterations = 0;
  private neighbourhoodIterations = 0;
  private calls = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly frame: Frame,
    private readonly history: History,
    private readonly points: PointMaker,
    private readonly incumbent: Incumbent,
    private readonly searchPart: PartSearch | undefined,
  ) {}

  /** An early point shows how much the cuts have to close, and may fix most variables before they start. */
  beforeCuts({ values, bound }: Open, box: Box): void {
    this.askRules(values);
    this.round(values);
    const part = bound && this.searchPart && core(this.workspace.problem, box, values, bound.reduced);
    if (part && !this.frame.rules) this.search(part);
    if (!this.incumbent.value) this.diveOnce(values);
  }

  afterCuts(values: Float64Array, box: Box): void {
    const { problem } = this.workspace;
    this.askRules(values);
    for (let tries = 0; tries < 3 && (tries === 0 || !this.incumbent.value); tries++) this.diveOnce(values);
    if (problem.integerColumns.length >= FEWEST_FOR_ROOT_SEARCH) this.searchNear(values, box);
  }

  /** `box` is the root's. */
  atNode(values: Float64Array, box: Box): void {
    if (++this.calls % 10 !== 0) return;
    this.askRules(values);
    const own = this.workspace.relaxation.lp.iterations() - this.divingIterations;
    const share = this.incumbent.value ? DIVING_SHARE * successRate(this.diving) : DIVING_SHARE_WITHOUT_POINT;
    if (this.divingIterations < share * own) this.diveOnce(values);
    const charge = this.neighbourhoodIterations + NEIGHBOURHOOD_OVERHEAD;
    if (charge < NEIGHBOURHOOD_SHARE * successRate(this.searching) * own) this.searchNear(values, box);
  }

  private askRules(values: Float64Array): void {
    for (const point of this.frame.rules?.propose(values) ?? [])
      this.incumbent.offer(point, 'a tour heuristic');
  }

  private diveOnce(values: Float64Array): void {
    if (this.frame.rules) return;
    const { workspace } = this;
    const { lp } = workspace.relaxation;
    const best = this.bestValues();
    const rules: DiveRule[] = [
      upward,
      byLocks(workspace),
      byPseudocosts(this.history),
      best ? towards(best) : nearest,
    ];
    const before = lp.iterations();
    const found = dive(workspace, values, rules[this.diving.tries++ % rules.length], 1000 + before / 4);
    this.divingIterations += lp.iterations() - before + 10;
    if (found && this.points.offerRounded(found, 'diving')) this.diving.successes++;
  }

  private searchNear(values: Float64Array, box: Box): void {
    if (!this.searchPart || this.workspace.shouldStop()) return;
    const { problem } = this.workspace;
    const best = this.bestValues();
    const parts = [best && betweenPoints(problem, box, values, best), aroundRelaxation(problem, box, values)];
    if (this.searching.tries % 3 === 0) parts.reverse();
    const part = parts[0] ?? parts[1];
    if (part) this.search(part);
    else this.neighbourhoodIterations += NEIGHBOURHOOD_OVERHEAD / 10;
  }

  private search(part: Box): void {
    const before = this.incumbent.value;
    const limit = NEIGHBOURHOOD_ITERATIONS + this.workspace.relaxation.lp.iterations();
    this.neighbourhoodIterations += NEIGHBOURHOOD_OVERHEAD + (this.searchPart?.(part, limit) ?? 0);
    this.searching.tries++;
    if (this.incumbent.value !== before) this.searching.successes++;
  }

  private round(values: Float64Array): void {
    const rounded = this.frame.rules ? undefined : roundAndPropagate(this.workspace, values);
    if (rounded) this.points.offerRounded(rounded, 'rounding');
  }

  private bestValues(): Float64Array | undefined {
    const { point } = this.incumbent;
    return point && Float64Array.from(project(this.frame, point), toDouble);
  }
}
