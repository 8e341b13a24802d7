/**
 * Rounding cuts from single rows and from paths of rows. A path grows by the row that cancels the continuous
 * variable farthest from its bounds, which is how flows through a network and stocks over time are summed.
 */
import type { Constraint } from '../constraint';
import { Aggregate } from './aggregate';
import type { Proposal, Rounder } from './rounding';
import type { Vertex } from './vertex';

const MAX_PATH = 6;
const TIGHT = 1e-6;
const MAX_WEIGHT = 1e4;

interface Link {
  readonly row: Constraint;
  readonly value: number;
}

/** `turn` varies the choice between equally good rows from one round to the next. */
export function proposePathCuts(
  rows: readonly Constraint[],
  rounder: Rounder,
  turn: number,
  isSpent: () => boolean,
): Proposal[] {
  const { vertex } = rounder;
  const tight = rows.filter((row) => vertex.nearestSide(row).slack <= TIGHT && !isVariableBound(row, vertex));
  const links = linksByColumn(tight, vertex);
  const aggregate = new Aggregate(vertex.values.length);
  const proposals: Proposal[] = [];
  // Each round starts elsewhere, so that all rows get their turn where there is not time for all.
  for (let k = 0, first = turn * 997; k < tight.length && !isSpent(); k++) {
    const start = tight[(first + k) % tight.length];
    if (start.integral && !start.columns.some((column) => vertex.isFractional(column))) continue;
    aggregate.clear();
    aggregate.add(start, 1);
    do {
      const proposal = rounder.propose('rounding', aggregate);
      if (proposal) proposals.push(proposal);
    } while (aggregate.rows.length < MAX_PATH && extend(aggregate, links, vertex, turn++));
  }
  return proposals;
}

function isVariableBound({ columns }: Constraint, { region }: Vertex): boolean {
  return columns.length === 2 && region.integer[columns[0]] !== region.integer[columns[1]];
}

/** For each continuous column that is strictly inside its bounds, the rows that can cancel it. */
function linksByColumn(rows: readonly Constraint[], vertex: Vertex): Map<number, Link[]> {
  const links = new Map<number, Link[]>();
  for (const row of rows) {
    if (row.integral) continue;
    row.columns.forEach((column, k) => {
      if (vertex.region.integer[column] === 1 || vertex.distanceInside(column) <= TIGHT) return;
      const link = { row, value: row.values[k] };
      if (!links.get(column)?.push(link)) links.set(column, [link]);
    });
  }
  return links;
}

function extend(aggregate: Aggregate, links: Map<number, Link[]>, vertex: Vertex, turn: number): boolean {
  let [farthest, options, coefficient] = [0, [] as Link[], 0];
  for (const column of aggregate.support.subarray(0, aggregate.count)) {
    const own = aggregate.coefficients[column];
    const all = own !== 0 && links.get(column);
    if (!all || vertex.distanceInside(column) <= farthest) continue;
    const usable = all.filter(({ row, value }) => {
      const weight = Math.abs(own / value);
      return weight < MAX_WEIGHT && weight > 1 / MAX_WEIGHT && !aggregate.rows.includes(row);
    });
    if (usable.length > 0) [farthest, options, coefficient] = [vertex.distanceInside(column), usable, own];
  }
  if (options.length === 0) return false;
  const equations = options.filter(({ row }) => row.lower === row.upper);
  const choices = equations.length > 0 ? equations : options;
  const { row, value } = choices[turn % choices.length];
  aggregate.add(row, -coefficient / value);
  return true;
}
