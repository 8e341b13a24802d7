/** Gomory's mixed-integer cuts: the tableau row of a fractional variable, rounded. */
import type { Relaxation } from '../lp/relaxation';
import { Aggregate } from './aggregate';
import type { Proposal, Rounder } from './rounding';

const MAX_ROWS = 100;
const LEAST_FRACTION = 0.005;
/** Multipliers that differ more than this in size give cuts that an LP cannot use. */
const MAX_SPREAD = 1e7;

export function proposeGomoryCuts(
  { lp, rows }: Relaxation,
  rounder: Rounder,
  isSpent: () => boolean,
): Proposal[] {
  const { values, region } = rounder.vertex;
  const sources = Array.from(lp.basicVariables(), (column, position) => {
    const isInteger = column < values.length && region.integer[column] === 1;
    return { column, position, away: isInteger ? Math.abs(values[column] - Math.round(values[column])) : 0 };
  })
    .filter(({ away }) => away > LEAST_FRACTION)
    .sort((a, b) => b.away - a.away);

  const aggregate = new Aggregate(values.length);
  const proposals: Proposal[] = [];
  for (const { column, position } of sources.slice(0, MAX_ROWS)) {
    const weights = isSpent() ? undefined : lp.inverseRow(position);
    if (!weights) break;
    let largest = 0;
    for (let i = 0; i < rows.length; i++) largest = Math.max(largest, Math.abs(weights[i]));
    let least = Infinity;
    aggregate.clear();
    for (let i = 0; i < rows.length; i++) {
      if (!(Math.abs(weights[i]) > 1e-11 * largest)) continue;
      least = Math.min(least, Math.abs(weights[i]));
      aggregate.add(rows[i], weights[i]);
    }
    const proposal =
      largest > 0 && largest < MAX_SPREAD * least && rounder.propose('gomory', aggregate, column);
    if (proposal) proposals.push(proposal);
  }
  return proposals;
}
