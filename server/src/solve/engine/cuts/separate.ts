/** One round of every family of cuts. */
import type { Domain } from '../domain';
import type { Prober } from '../probing';
import type { Workspace } from '../workspace';
import { findCoverCuts } from './covers';
import type { Cut, Region } from './cut';
import { roundExactly } from './exact-rounding';
import { ExactRow } from './exact-row';
import { findFlowPathCuts } from './flow-paths';
import { proposeGomoryCuts } from './gomory';
import { findCliqueCuts, findImpliedBoundCuts } from './implications';
import { proposePathCuts } from './paths';
import { Rounder } from './rounding';
import { selectProposals } from './selection';
import { Vertex } from './vertex';

const LONGEST = { base: 100, perColumn: 0.15 };
const TERMS_PER_ROUND = { base: 3000, perColumn: 1 };
/** In terms visited by one family in one round. */
const MAX_WORK = 300_000;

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
  const vertex = new Vertex(values, region, relaxation.rows);
  const { columnCount } = problem;
  const rounder = new Rounder(vertex, LONGEST.base + LONGEST.perColumn * columnCount);
  const allowance = (): (() => boolean) => {
    const limit = rounder.work + MAX_WORK;
    return () => rounder.work > limit || shouldStop();
  };
  const proposals = [
    ...proposePathCuts(problem.rows, rounder, round, allowance()),
    ...proposeGomoryCuts(relaxation, rounder, allowance()),
  ];
  const sum = new ExactRow(columnCount);
  return selectProposals(
    proposals,
    columnCount,
    TERMS_PER_ROUND.base + TERMS_PER_ROUND.perColumn * columnCount,
  ).flatMap(
    ({ family, recipe }) => (shouldStop() ? undefined : roundExactly(family, recipe, vertex, sum)) ?? [],
  );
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
    ...findFlowPathCuts(problem.rows, values, region),
    ...findImpliedBoundCuts(fractional, prober, values, region),
    ...findCliqueCuts(fractional, prober, values, region),
  ];
}
