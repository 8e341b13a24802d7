/** Rounds of cuts at the root, for as long as they move the bound. */
import type { Open, Verdict } from './bound/judge';
import type { Cut } from './cuts/cut';
import type { Cutter } from './cuts/cutter';
import { findCombinatorialCuts, findRoundingCuts, regionOf } from './cuts/separate';
import type { Prober } from './probing';
import { fractionalColumns, type Workspace } from './workspace';

const MAX_CUTS_PER_ROUND = 200;
/** A round stalls if it adds less than this part of all that the rounds have gained. */
const LEAST_GAIN = 0.003;
const MAX_STALLS = 3;
const CUT_PATIENCE = 1;

export interface RootSettings {
  readonly maxRounds: number;
  /** Absent where only cuts that a certificate can derive are wanted. */
  readonly prober: Prober | undefined;
  readonly onRound: (cuts: readonly Cut[], verdict: Verdict) => void;
}

export function cutRoot(workspace: Workspace, cutter: Cutter, first: Open, settings: RootSettings): Verdict {
  const { relaxation, judge } = workspace;
  let lp = first;
  for (let round = 0, stalls = 0; ;) {
    let cuts = cutter.enforceRules(lp.values, 0);
    const isEnforcing = cuts.length > 0;
    if (!isEnforcing && round < settings.maxRounds && stalls < MAX_STALLS) {
      const found = separate(workspace, lp.values, round++, settings.prober);
      if (settings.prober?.foundInfeasible) return { kind: 'closed' };
      for (const cut of found) cutter.pool.add(cut);
      cuts = cutter.useViolated(lp.values, MAX_CUTS_PER_ROUND);
    }
    const verdict = judge.examine();
    if (cuts.length > 0) settings.onRound(cuts, verdict);
    if (verdict.kind !== 'open' || cuts.length === 0) return verdict;
    const moved =
      verdict.objective - lp.objective > LEAST_GAIN * (verdict.objective - first.objective) + 1e-9;
    if (!isEnforcing) {
      stalls = moved ? 0 : stalls + 1;
      relaxation.retireIdleCuts(CUT_PATIENCE);
    }
    const settled = isEnforcing ? verdict : judge.examine();
    if (settled.kind !== 'open') return settled;
    lp = settled;
  }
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
