/** Which proposals are worth deriving. */
import type { Proposal } from './rounding';

const MAX_CHOSEN = 200;
const MAX_PARALLELISM = 0.9;
/** A cut slows every later LP by its length, so its efficacy is divided by this power of that. */
const LENGTH_PENALTY = 0.3;

/** The best, with about `budget` terms in all, leaving out each that is nearly parallel to a better one. */
export function selectProposals(
  proposals: readonly Proposal[],
  columnCount: number,
  budget: number,
): Proposal[] {
  const ranked = proposals
    .map((proposal) => ({ proposal, score: proposal.efficacy / proposal.columns.length ** LENGTH_PENALTY }))
    .sort((a, b) => b.score - a.score);
  const dense = new Float64Array(columnCount);
  const isParallel = ({ columns, direction }: Proposal): boolean => {
    let product = 0;
    for (let k = 0; k < columns.length; k++) product += direction[k] * dense[columns[k]];
    return product > MAX_PARALLELISM;
  };
  const chosen: Proposal[] = [];
  let left = budget;
  for (const { proposal } of ranked) {
    const { columns, direction } = proposal;
    for (let k = 0; k < columns.length; k++) dense[columns[k]] = direction[k];
    if (!chosen.some(isParallel)) {
      chosen.push(proposal);
      left -= columns.length;
    }
    for (let k = 0; k < columns.length; k++) dense[columns[k]] = 0;
    if (chosen.length === MAX_CHOSEN || left <= 0) break;
  }
  return chosen;
}
