/**
 * Recognises a travelling salesman: a circuit, or an assignment whose other rows rule out every short loop,
 * by ordering the cities or by listing the subsets. Each feasible point is then one closed tour.
 */
import { sign, type Rational } from '../../math/rational';
import { termsOf } from '../linear';
import type { Arc, Circuit, Model, Row } from '../model';
import { findMatching, memberNames, type Matching, type Pair } from './assignment';

export interface Tour {
  readonly kind: 'tour';
  readonly circuit: Circuit;
}

/** A row says that, where the pair is chosen, the variable `after` exceeds the variable `before`. */
interface Ordering {
  readonly pair: Pair;
  readonly before: number;
  readonly after: number;
}

type Terms = readonly (readonly [variable: number, coefficient: Rational])[];

/** Past this, nobody lists every subset. */
const MAX_LISTED_CITIES = 20;

/** With `loopsByCost` it also takes ordering rows that leave x[i,i] to a high cost, and so to the optimum. */
export function recogniseTour(model: Model, { loopsByCost = false } = {}): Tour | undefined {
  const circuit = model.circuits.length > 0 ? model.circuits[0] : circuitOfRows(model);
  if (!circuit || model.circuits.length > 1) return undefined;
  if (!loopsByCost && model.circuits.length === 0 && circuit.arcs.some(({ from, to }) => from === to))
    return undefined;
  const arcs = new Set(circuit.arcs.map(({ variable }) => variable));
  const onlyArcsCost = model.objective.indices.every(
    (j) => arcs.has(j) || model.variables[j].upper?.equals(0n),
  );
  return onlyArcsCost ? { kind: 'tour', circuit } : undefined;
}

function circuitOfRows(model: Model): Circuit | undefined {
  const matching = findMatching(model);
  if (!matching || matching.workerRows.length < 3) return undefined;
  const limits = model.rows.flatMap(upperLimits);
  const arcs = arcsByOrdering(matching, limits) ?? arcsBySubsets(matching, limits);
  const { span } = model.rows[matching.workerRows[0]];
  return arcs && { name: 'tour', nodes: memberNames(model, matching.workerRows), arcs, span };
}

/** Each side of a row as Σ terms ≤ limit. */
function upperLimits(row: Row): { terms: Terms; limit: Rational }[] {
  const terms = termsOf(row);
  return [
    ...(row.upper ? [{ terms, limit: row.upper }] : []),
    ...(row.lower ? [{ terms: terms.map(([j, a]) => [j, a.neg()] as const), limit: row.lower.neg() }] : []),
  ];
}

type Limits = ReturnType<typeof upperLimits>;

/** Miller, Tucker and Zemlin's rows. A loop that misses the one city without a position cannot be ordered. */
function arcsByOrdering(matching: Matching, limits: Limits): Arc[] | undefined {
  const pairOf = new Map(matching.pairs.map((pair) => [pair.variable, pair]));
  const orderings = limits.flatMap(({ terms, limit }): Ordering[] => {
    const positions = terms.filter(([j]) => !pairOf.has(j)).sort(([, a], [, b]) => b.compare(a));
    const chosen = terms.filter(([j]) => pairOf.has(j));
    const isDifference = positions.length === 2 && positions[0][1].equals(positions[1][1].neg());
    if (!isDifference || chosen.some(([, a]) => sign(a) < 0)) return [];
    return chosen.flatMap(([j, a]) => {
      const pair = pairOf.get(j);
      return pair && a.gt(limit) ? [{ pair, before: positions[0][0], after: positions[1][0] }] : [];
    });
  });
  const reversed = orderings.map(({ pair, before, after }) => ({ pair, before: after, after: before }));
  return arcsOfOrderings(matching, orderings) ?? arcsOfOrderings(matching, reversed);
}

function arcsOfOrderings(matching: Matching, orderings: readonly Ordering[]): Arc[] | undefined {
  const cityOfPosition = new Map(orderings.map(({ pair, before }) => [before, pair.worker]));
  const cityOfJob = new Map(orderings.map(({ pair, after }) => [pair.job, cityOfPosition.get(after)]));
  const cities = [...matching.workerRows.keys()];
  const positioned = new Set(cityOfPosition.values());
  const depot = cities.find((city) => !positioned.has(city));
  const arcs = arcsOf(matching, (job) => (cityOfJob.has(job) ? cityOfJob.get(job) : depot));
  if (!arcs || positioned.size !== cityOfPosition.size) return undefined;
  const ordered = new Set(
    orderings
      .filter(({ pair, before }) => cityOfPosition.get(before) === pair.worker)
      .filter(({ pair, after }) => cityOfPosition.get(after) === cityOfJob.get(pair.job))
      .map(({ pair }) => pair.variable),
  );
  const isOrdered = ({ from, to, variable }: Arc): boolean =>
    from === to || from === depot || to === depot || ordered.has(variable);
  return arcs.every(isOrdered) ? arcs : undefined;
}

/** Dantzig, Fulkerson and Johnson's rows: fewer arcs inside each set of cities than it has cities. */
function arcsBySubsets(matching: Matching, limits: Limits): Arc[] | undefined {
  const n = matching.workerRows.length;
  if (n > MAX_LISTED_CITIES || matching.pairs.length !== n * (n - 1)) return undefined;
  // No city has an arc to itself, so a job belongs to the one worker who cannot take it.
  const missing = matching.jobRows.map(() => (n * (n - 1)) / 2);
  for (const { worker, job } of matching.pairs) missing[job] -= worker;
  const arcs = arcsOf(matching, (job) => missing[job]);
  if (!arcs || arcs.some(({ from, to }) => from === to)) return undefined;

  const endsOf = new Map(arcs.map(({ from, to, variable }) => [variable, (1 << from) | (1 << to)]));
  const all = 2 ** n - 1;
  const ruledOut = new Set<number>();
  for (const { terms, limit } of limits) {
    if (terms.length === 0 || !terms.every(([j, a]) => endsOf.has(j) && a.equals(1n))) continue;
    const subset = terms.reduce((cities, [j]) => cities | (endsOf.get(j) ?? 0), 0);
    const size = subset.toString(2).replaceAll('0', '').length;
    const isSubtourRow = size <= n - 2 && terms.length === size * (size - 1) && limit.lt(BigInt(size));
    if (isSubtourRow) ruledOut.add(Math.min(subset, all - subset));
  }
  return ruledOut.size === 2 ** (n - 1) - n - 1 && n > 3 ? arcs : undefined;
}

/** Undefined unless each job is a different city. */
function arcsOf(
  { jobRows, pairs }: Matching,
  cityOf: (job: number) => number | undefined,
): Arc[] | undefined {
  const cities = jobRows
    .flatMap((_, job) => cityOf(job) ?? [])
    .filter((city) => city >= 0 && city < jobRows.length);
  if (new Set(cities).size !== jobRows.length) return undefined;
  return pairs.map(({ worker, job, variable }) => ({ from: worker, to: cities[job], variable }));
}
