import type { Audit } from './audit';

import type { Frame } from './frame';
import type { LpFactory } from './lp/float-lp';
import type { Problem } from './problem';
import type { Progress } from './progress';

/** Up to this size a reader may check the cuts, so they are made to hold for every feasible point. */
export const READABLE_VARIABLES = 20;

/** What a search is for, and what it may spend. */
export interface Plan {
  readonly progress: Progress;
  readonly makeLp: LpFactory;
  readonly shouldStop: () => boolean;
  readonly nodeLimit: number;
  /** Of one tree, which then ends as at the node limit. */
  readonly iterationLimit?: number;
  readonly queueBytes: number;
  readonly maxCutRounds: number;
  /** A heuristic's search of a part starts no such searches of its own. */
  readonly isHeuristic: boolean;
  /** Leaves out every reduction that a certificate cannot hold, and looks for no points. */
  readonly proves: boolean;
  /** Leaves out the reductions of presolve that keep only some of the optima. */
  readonly keepsAllPoints: boolean;
  readonly auditOf?: (frame: Frame, problem: Problem) => Audit;
}
