/** Gomory's mixed-integer cuts: the tableau row of a fractional variable, rounded. */
import type { Relaxation } from '../lp/relaxation';
import { Aggregate } from './aggregate';
import type { Proposal } from './cut';
import type { Rounder } from './rounding';

const LEAST_FRACTION = 0.005;
/** Multipliers that differ more than this in size give cuts that an LP cannot use. */
const MAX_SPREAD = 1e7;

export function proposeGomoryCuts({ lp, rows }: Relaxation, rounder: Rounder, limit: number): Proposal[] {
  const { values, region } = rounder.vertex;
  const sources = Array.from(lp.basicVariables(), (column, position) => {
    const isInteger = column < values.length && region.integer[column] === 1;
    return { column, position, away: isInteger ? Math.abs(values[column] - Math.round(values[column])) : 0 };
  })
    .filter(({ away }) => away > LEAST_FRACTION)
    .sort((a, b) => b.away - a.away);

  const aggregate = new Aggregate(values.length);
  const proposals: Proposal[] = [];
  for (const { column, position } of sources.slice(0, limit)) {
    const weights = lp.inverseRow(position);
    if (!weights) break;
    const largest = weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0);
    let least = Infinity;
    aggregate.clear();
    for (let i = 0; i < rows.length; i++) {
      if (!(Math.abs(weights[i]) > 1e-11 * largest)) continue;
      least = Math.min(least, Math.abs(weights[i]));
      aggregate.add(rows[i], weights[i]);
    }
    const proposal = largest < MAX_SPREAD * least && rounder.propose('gomory', aggregate, column);
    if (proposal) proposals.push(proposal);
  }
  return proposals;
}
