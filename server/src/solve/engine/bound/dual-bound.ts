/**
 * What any multipliers y prove, whoever suggested them: c·x is at least Σ y·side plus the least of
 * (c − yA)·x over the domain. With c = 0, a positive result shows that the domain holds no point.
 */
import { EXACT_LIMIT, sideUsedBy, type Constraint } from '../constraint';
import type { Domain } from '../domain';
import { ExactSum } from './exact-sum';

/** Integers, held as doubles only where that is exact. */
export type Integers = ArrayLike<number | bigint>;

/** Multipliers over a common denominator that close a node. A positive one uses its row's lower side. */
export interface Refutation {
  readonly rows: readonly Constraint[];
  readonly multipliers: Integers;
  readonly denominator: bigint;
  /** False where they show that there is no point at all. */
  readonly boundsObjective: boolean;
}

export interface DualBound extends Refutation {
  /** The bound, and c − yA by column, both over `denominator`. */
  readonly numerator: bigint;
  readonly reduced: Integers;
}

/** The rows and domain of a node, and its objective unless infeasibility is to be shown. */
export interface Claim {
  readonly rows: readonly Constraint[];
  readonly domain: Domain;
  readonly objective: Constraint | undefined;
}

/** Undefined where the bound is infinite. Multipliers on an absent side are set to zero. */
export function evaluateExactly(
  { rows, domain, objective }: Claim,
  multipliers: bigint[],
  denominator: bigint,
): DualBound | undefined {
  const reduced = new Array<bigint>(domain.lower.length).fill(0n);
  objective?.columns.forEach((j, k) => (reduced[j] = objective.coefficients[k] * denominator));
  let numerator = 0n;
  for (let i = 0; i < rows.length; i++) {
    const y = multipliers[i];
    if (y === 0n) continue;
    const { columns, coefficients } = rows[i];
    const side = rows[i][sideUsedBy(y)];
    if (side === null) {
      multipliers[i] = 0n;
      continue;
    }
    numerator += y * side;
    for (let k = 0; k < columns.length; k++) reduced[columns[k]] -= y * coefficients[k];
  }
  for (let j = 0; j < reduced.length; j++) {
    if (reduced[j] === 0n) continue;
    const bound = domain.bound(j, reduced[j] < 0n);
    if (!bound) return undefined;
    if (bound.float !== 0) numerator += reduced[j] * bound.value;
  }
  return { rows, multipliers, denominator, boundsObjective: objective !== undefined, numerator, reduced };
}

/**
 * The same for the LP's own multipliers, rounded to the finest binary grid on which every product and
 * partial sum of c − yA is an integer below 2^52, so that doubles compute it without any rounding.
 */
export function evaluateInDoubles(claim: Claim, hint: Float64Array): DualBound | undefined {
  const { rows, domain, objective } = claim;
  const scale = 2 ** Math.floor(50 - Math.log2(sizeOfTerms(claim, hint) + Number.MIN_VALUE ** 0.5));
  const denominator = objective ? scale * objective.unit : 1;
  if (!(Number.isInteger(denominator) && denominator >= 1)) return undefined;

  const reduced = new Float64Array(domain.lower.length);
  const multipliers = new Float64Array(rows.length);
  const sum = new ExactSum();
  let size = 0;
  if (objective) {
    const { columns, values } = objective;
    for (let k = 0; k < columns.length; k++) reduced[columns[k]] = values[k] * scale;
    size = objective.largest * scale;
  }
  for (let i = 0; i < rows.length; i++) {
    if (hint[i] === 0) continue;
    const row = rows[i];
    const y = Math.round(hint[i] * row.unit * scale);
    const side = y > 0 ? row.lower : row.upper;
    if (y === 0 || side === null) continue;
    const { columns, values, unit } = row;
    const factor = y / unit;
    multipliers[i] = y;
    size += Math.max(Math.abs(factor) * row.largest, Math.abs(y));
    if (!(size < EXACT_LIMIT)) return undefined;
    sum.addProduct(y, (y > 0 ? row.floatLower : row.floatUpper) / unit, side);
    for (let k = 0; k < columns.length; k++) reduced[columns[k]] -= factor * values[k];
  }
  if (!(size < EXACT_LIMIT)) return undefined;

  const { lower, upper } = domain;
  for (let j = 0; j < reduced.length; j++) {
    const cost = reduced[j];
    if (cost === 0 || (cost > 0 ? lower[j] : upper[j]) === 0) continue;
    const bound = domain.bound(j, cost < 0);
    if (!bound) return undefined;
    sum.addProduct(cost, bound.float, bound.value);
  }
  return {
    rows,
    multipliers,
    denominator: BigInt(denominator),
    boundsObjective: objective !== undefined,
    numerator: sum.total(),
    reduced,
  };
}

/** At least the sum of the sizes of the terms of any column of c − yA, in the LP's units. */
export function sizeOfTerms({ rows, objective }: Claim, hint: Float64Array): number {
  let size = objective?.largest ?? 0;
  for (let i = 0; i < rows.length; i++) if (hint[i] !== 0) size += Math.abs(hint[i]) * rows[i].largest;
  return size;
}
