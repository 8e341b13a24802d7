/** Cuts below the root: from the pool, and now and then new ones. All of them hold for the whole tree. */
import type { Open } from '../bound/judge';
import type { Region } from '../cuts/cut';
import type { Cutter } from '../cuts/cutter';
import { findRoundingCuts } from '../cuts/separate';
import type { Workspace } from '../workspace';

const MAX_CUTS_PER_NODE = 30;
/** A try pays if it closes this part of the node's gap. */
const PAYING_SHARE = 0.03;
/** The least number of nodes between tries. New cuts cost as much as dozens of nodes. */
const POOL_WAIT = 1;
const SEPARATION_WAIT = 15;

/** Waits longer after each try that did not pay, and less after one that did. */
class Backoff {
  private wait: number;
  private left: number;

  constructor(private readonly least: number) {
    this.wait = this.left = least;
  }

  tick(): boolean {
    return --this.left <= 0;
  }

  settle(hasPaid: boolean): void {
    this.left = this.wait = Math.max(this.least, this.wait * (hasPaid ? 0.5 : 1.5));
  }
}

export class NodeCutter {
  private readonly pooled = new Backoff(POOL_WAIT);
  private readonly fresh = new Backoff(SEPARATION_WAIT);
  private rounds = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly cutter: Cutter,
    private readonly rootRegion: () => Region,
  ) {}

  /**
   * Where cuts were added, returns a function to be told the node's new LP value. New cuts are sought only
   * at a node that sets the global bound.
   */
  cut({ values, objective }: Open, isLeast: boolean): ((reached: number) => void) | undefined {
    const { workspace, cutter } = this;
    const isPoolDue = this.pooled.tick();
    const separates = this.fresh.tick() && isLeast;
    if (!separates && !isPoolDue) return undefined;
    if (separates) {
      for (const cut of findRoundingCuts(workspace, values, this.rootRegion(), ++this.rounds))
        cutter.pool.add(cut);
    }
    const backoff = separates ? this.fresh : this.pooled;
    if (cutter.useViolated(values, MAX_CUTS_PER_NODE).length === 0) return void backoff.settle(false);
    const gap = workspace.cutoff.float - objective;
    return (reached) => backoff.settle(reached - objective > PAYING_SHARE * gap);
  }
}
