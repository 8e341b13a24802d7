/** Rounds of cuts at the root, for as long as they move the bound. */
import type { Open, Verdict } from './bound/judge';
import type { Cut } from './cuts/cut';
import type { Cutter } from './cuts/cutter';
import { findCombinatorialCuts, findRoundingCuts, regionOf } from './cuts/separate';
import type { WarmStart } from './lp/relaxation';
import type { Prober } from './probing';
import { fractionalColumns, type Workspace } from './workspace';

const MAX_CUTS_PER_ROUND = 200;
/** A round stalls if it adds less than these parts both of the gap and of what the later rounds have gained. */
const LEAST_OF_GAP = 0.01;
const LEAST_OF_GAIN = 0.015;
const MAX_STALLS = 3;
const CUT_PATIENCE = 1;
const RULE_PATIENCE = 2;
/** Cuts that close less than this part of the gap only slow the LP down. */
const LEAST_USEFUL_SHARE = 0.03;

export interface RootSettings {
  readonly maxRounds: number;
  /** Absent where only cuts that a certificate can derive are wanted. */
  readonly prober: Prober | undefined;
  /** Returns false to end the rounds. */
  readonly onRound: (cuts: readonly Cut[], verdict: Verdict) => boolean;
}

export function cutRoot(workspace: Workspace, cutter: Cutter, first: Open, settings: RootSettings): Verdict {
  const { relaxation, judge, cutoff } = workspace;
  const reached = [first.objective];
  let lp = first;
  for (let round = 0, stalls = 0; ;) {
    let cuts = cutter.enforceRules(lp.values, 0);
    const isEnforcing = cuts.length > 0;
    if (!isEnforcing && round < settings.maxRounds && stalls < MAX_STALLS) {
      const found = separate(workspace, lp.values, round++, settings.prober);
      if (settings.prober?.foundInfeasible) return { kind: 'closed' };
      if (round > 1) relaxation.retireIdleCuts(CUT_PATIENCE);
      for (const cut of found) cutter.pool.add(cut);
      cuts = cutter.useViolated(lp.values, MAX_CUTS_PER_ROUND);
    }
    const verdict = judge.examine();
    if (cuts.length === 0 || !settings.onRound(cuts, verdict) || verdict.kind !== 'open') return verdict;
    const gain = verdict.objective - lp.objective;
    const lately = verdict.objective - reached[Math.floor(reached.push(verdict.objective) / 4)];
    const least = Math.min(LEAST_OF_GAIN * lately, LEAST_OF_GAP * (cutoff.float - verdict.objective));
    if (!isEnforcing) stalls = gain < 1e-9 ? stalls + 1.5 : gain < least ? stalls + 1 : 0;
    else if (gain > 1e-9) relaxation.retireIdleCuts(RULE_PATIENCE);
    lp = verdict;
  }
}

/** Takes the cuts out of the LP if they did little, and says whether it did. `uncut` is the LP before any. */
export function dropUselessCuts(
  { relaxation, cutoff }: Workspace,
  uncut: { readonly objective: number; readonly start: WarmStart },
  objective: number,
): boolean {
  const gain = objective - uncut.objective;
  const isUseless = cutoff.float < Infinity && gain < LEAST_USEFUL_SHARE * (cutoff.float - uncut.objective);
  if (!isUseless) return false;
  relaxation.resume(uncut.start);
  relaxation.retireIdleCuts(0);
  return true;
}

function separate(
  workspace: Workspace,
  values: Float64Array,
  round: number,
  prober: Prober | undefined,
): Cut[] {
  const fractional = fractionalColumns(workspace, values);
  if (fractional.length === 0) return [];
  for (const column of fractional) prober?.probe(column);
  const region = regionOf(workspace.domain, workspace.problem.integer);
  return [
    ...(prober ? findCombinatorialCuts(workspace, values, region, fractional, prober) : []),
    ...findRoundingCuts(workspace, values, region, round),
  ];
}
