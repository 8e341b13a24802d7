/** One round of every family of cuts. */
import type { Domain } from '../domain';
import type { Prober } from '../probing';
import type { Workspace } from '../workspace';
import { findCoverCuts } from './covers';
import type { Cut, Proposal, Region } from './cut';
import { proposeGomoryCuts } from './gomory';
import { findCliqueCuts, findImpliedBoundCuts } from './implications';
import { proposePathCuts } from './paths';
import { Rounder } from './rounding';
import { Vertex } from './vertex';

const MAX_GOMORY_ROWS = 100;
const MAX_DERIVED = 100;

export function regionOf(domain: Domain, integer: Uint8Array): Region {
  return { integer, lower: domain.lower.slice(), upper: domain.upper.slice(), box: [...domain.box] };
}

/** Gomory's and the other rounding cuts, which are those that a certificate can derive. */
export function findRoundingCuts(
  { problem, relaxation, shouldStop }: Workspace,
  values: Float64Array,
  region: Region,
  round: number,
): Cut[] {
  const rounder = new Rounder(new Vertex(values, region, relaxation.rows));
  const longest = 100 + 0.15 * problem.columnCount;
  const deriveBest = (proposals: Proposal[]): Cut[] =>
    proposals
      .sort((a, b) => b.efficacy - a.efficacy)
      .slice(0, MAX_DERIVED)
      .flatMap(({ derive }) => (shouldStop() ? undefined : derive()) ?? [])
      .filter(({ columns }) => columns.length <= longest);
  return [
    ...deriveBest(proposePathCuts(problem.rows, rounder, round)),
    ...deriveBest(proposeGomoryCuts(relaxation, rounder, MAX_GOMORY_ROWS)),
  ];
}

export function findCombinatorialCuts(
  { problem }: Workspace,
  values: Float64Array,
  region: Region,
  fractional: readonly number[],
  prober: Prober,
): Cut[] {
  return [
    ...findCoverCuts(problem.rows, values, region),
    ...findImpliedBoundCuts(fractional, prober, values, region),
    ...findCliqueCuts(fractional, prober, values, region),
  ];
}
