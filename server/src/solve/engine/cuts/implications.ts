/** Cuts from what probing has shown: implied bounds, and cliques of literals that exclude one another. */
import { boundIndex, type Bound } from '../domain';
import type { Prober } from '../probing';
import { cutOf, cutOfLiterals, literalValue, type Cut, type Region } from './cut';

const VIOLATION = 1e-4;
const MAX_CLIQUE_STARTS = 200;

/** Where a literal moves a bound from u to v, x ≤ u + (v − u)·literal, and likewise for a lower bound. */
export function findImpliedBoundCuts(
  fractional: readonly number[],
  prober: Prober,
  values: Float64Array,
  region: Region,
): Cut[] {
  const cuts: Cut[] = [];
  for (const literal of literalsOf(fractional)) {
    for (const bound of prober.consequences(literal)) {
      const old = region.box[boundIndex(bound.column, bound.isUpper)];
      if (!old || isBinary(bound.column, region)) continue;
      const sign = bound.isUpper ? 1 : -1;
      const gain = sign * (old.float - bound.float);
      const excess = sign * (values[bound.column] - old.float) + gain * literalValue(literal, values);
      if (gain > 0 && gain < 1e6 && excess > VIOLATION) cuts.push(impliedBoundCut(literal, bound, old));
    }
  }
  return cuts;
}

function impliedBoundCut(literal: number, { column, isUpper, value }: Bound, old: Bound): Cut {
  const sign = isUpper ? 1n : -1n;
  const gain = sign * (old.value - value);
  const terms: [number, bigint][] = [
    [column, sign],
    [literal >> 1, literal & 1 ? gain : -gain],
  ];
  return cutOf('implied bound', terms, sign * (literal & 1 ? old.value : value));
}

/** Grows a clique greedily from each fractional literal, the fullest literals first. */
export function findCliqueCuts(
  fractional: readonly number[],
  prober: Prober,
  values: Float64Array,
  region: Region,
): Cut[] {
  const known = new Map<number, Set<number>>();
  const rivalsOf = (literal: number): Set<number> => {
    let rivals = known.get(literal);
    if (!rivals) {
      const fixed = prober.consequences(literal).filter((bound) => fixesBinary(bound, region));
      rivals = new Set(fixed.map(({ column, isUpper }) => boundIndex(column, isUpper)));
      known.set(literal, rivals);
    }
    return rivals;
  };
  const byValue = (a: number, b: number): number => literalValue(b, values) - literalValue(a, values);
  const grow = (clique: number[], candidates: readonly number[]): void => {
    for (const literal of candidates) {
      const excludes = (member: number): boolean =>
        rivalsOf(member).has(literal) || rivalsOf(literal).has(member);
      if (clique.every(excludes)) clique.push(literal);
    }
  };

  const cuts: Cut[] = [];
  const covered = new Set<number>();
  for (const start of literalsOf(fractional).sort(byValue).slice(0, MAX_CLIQUE_STARTS)) {
    if (covered.has(start) || !isBinary(start >> 1, region)) continue;
    const rivals = [...rivalsOf(start)];
    const isUsed = (literal: number): boolean => literalValue(literal, values) > 1e-6;
    const clique = [start];
    grow(clique, rivals.filter(isUsed).sort(byValue));
    if (clique.reduce((sum, literal) => sum + literalValue(literal, values), 0) < 1 + VIOLATION) continue;
    for (const literal of clique) covered.add(literal);
    grow(
      clique,
      rivals.filter((literal) => !isUsed(literal)),
    );
    if (new Set(clique.map((literal) => literal >> 1)).size < clique.length) continue;
    cuts.push(
      cutOfLiterals(
        'clique',
        clique.map((literal) => [literal, 1]),
        1,
      ),
    );
  }
  return cuts;
}

function literalsOf(columns: readonly number[]): number[] {
  return columns.flatMap((column) => [2 * column + 1, 2 * column]);
}

function fixesBinary({ column, isUpper, value }: Bound, region: Region): boolean {
  return isBinary(column, region) && value === (isUpper ? 0n : 1n);
}

function isBinary(column: number, { integer, lower, upper }: Region): boolean {
  return integer[column] === 1 && lower[column] === 0 && upper[column] === 1;
}
