/** When to run which heuristic. Effort is counted in simplex iterations, so that every run is the same. */
import { toDouble } from '../../../math/rational';
import type { Box } from '../domain';
import { project, type Frame } from '../frame';
import type { Incumbent } from '../incumbent';
import type { PointMaker } from '../points';
import type { History } from '../tree/history';
import type { Workspace } from '../workspace';
import { byLocks, byPseudocosts, dive, nearest, towards, upward, type DiveRule } from './diving';
import { aroundRelaxation, betweenPoints } from './neighbourhoods';

/** Shares of the search's own iterations. */
const DIVING_SHARE = 0.05;
const DIVING_SHARE_WITHOUT_POINT = 0.3;
const NEIGHBOURHOOD_SHARE = 0.1;
/** What setting up a search of a part costs, in iterations. */
const NEIGHBOURHOOD_OVERHEAD = 500;

/** Searches the problem within a box, and returns the iterations that this took. */
export type PartSearch = (box: Box) => number;

export class Heuristics {
  private dives = 0;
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

  /** After the root's cuts. */
  atRoot(values: Float64Array, box: Box): void {
    this.askRules(values);
    for (let tries = 0; tries < 3 && (tries === 0 || !this.incumbent.value); tries++) this.diveOnce(values);
    this.search(aroundRelaxation(this.workspace.problem, box, values));
    this.searchNearIncumbent(values, box);
  }

  /** `box` is the root's. */
  atNode(values: Float64Array, box: Box): void {
    if (++this.calls % 10 !== 0) return;
    this.askRules(values);
    const own = this.workspace.relaxation.lp.iterations() - this.divingIterations;
    const share = this.incumbent.value ? DIVING_SHARE : DIVING_SHARE_WITHOUT_POINT;
    if (this.divingIterations < share * own) this.diveOnce(values);
    if (this.neighbourhoodIterations < NEIGHBOURHOOD_SHARE * own) this.searchNearIncumbent(values, box);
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
    const found = dive(workspace, values, rules[this.dives++ % rules.length], 1000 + before / 4);
    this.divingIterations += lp.iterations() - before + 10;
    if (found) this.points.offerRounded(found, 'diving');
  }

  private searchNearIncumbent(values: Float64Array, box: Box): void {
    const best = this.searchPart && this.bestValues();
    if (best) this.search(betweenPoints(this.workspace.problem, box, values, best));
  }

  private search(part: Box | undefined): void {
    if (!this.searchPart || this.workspace.shouldStop()) return;
    this.neighbourhoodIterations += NEIGHBOURHOOD_OVERHEAD + (part ? this.searchPart(part) : 0);
  }

  private bestValues(): Float64Array | undefined {
    const { point } = this.incumbent;
    return point && Float64Array.from(project(this.frame, point), toDouble);
  }
}
