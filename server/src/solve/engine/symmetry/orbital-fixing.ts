/**
 * Orbital fixing, after Margot and Ostrowski. Take the symmetries that keep the binaries branched to 1 among
 * themselves. If one maps a column to a binary that was branched to 0, then each point with that column at 1
 * has a twin in the subtree of a branch to 1, so here the column can be 0.
 *
 * The twin must not be lost in its turn: every other deduction in the tree has to keep all the points that
 * beat the incumbent, and the problem's rows have to be all of its constraints.
 */
import { boundOf, type Bound } from '../domain';
import type { Problem } from '../problem';
import type { Node } from '../tree/node';
import { findGenerators, orbitOf } from './generators';
import type { Permutation } from './symmetry-test';

const PATIENCE = 20;
/** In terms visited. */
const BUDGET = 20_000_000;
const MOST_PERMUTATIONS = 200;
/** Of all the permutations together. */
const MOST_ENTRIES = 1_000_000;

/** The bounds that symmetry adds at a node. */
export type OrbitalFixer = (node: Node) => Bound[];

/** It looks for symmetries only after `patience` nodes, so that a small tree does not pay for that. */
export function orbitalFixer(problem: Problem, shouldStop: () => boolean, patience = PATIENCE): OrbitalFixer {
  let fix: OrbitalFixer | undefined;
  let nodes = 0;
  return (node) => {
    if (nodes++ === patience) fix = prepare(problem, shouldStop);
    return fix?.(node) ?? [];
  };
}

function prepare(problem: Problem, shouldStop: () => boolean): OrbitalFixer | undefined {
  const { lower, upper, integerColumns, columnCount } = problem;
  // A proximity box keeps only some of the best points.
  if (integerColumns.some((j) => lower[j] === null || upper[j] === null)) return undefined;
  const isBinary = (j: number): boolean => lower[j] === 0n && upper[j] === 1n;
  const generators = findGenerators(problem, [...integerColumns].filter(isBinary), BUDGET, shouldStop);
  if (generators.length === 0) return undefined;
  const permutations = enrich(generators, Math.min(MOST_PERMUTATIONS, MOST_ENTRIES / columnCount));

  const isOne = new Uint8Array(columnCount);
  return (node) => {
    const [zeros, ones, general]: number[][] = [[], [], []];
    for (let above: Node | undefined = node; above?.branch; above = above.parent) {
      const { column, isUpper } = above.branch;
      (isBinary(column) ? (isUpper ? zeros : ones) : general).push(column);
    }
    for (const j of ones) isOne[j] = 1;
    const usable = permutations.filter(
      (to) => ones.every((j) => isOne[to[j]]) && general.every((j) => to[j] === j),
    );
    for (const j of ones) isOne[j] = 0;
    return [...orbitOf(zeros, usable)].slice(zeros.length).map((j) => boundOf(j, true, 0n));
  };
}

/**
 * More members of the group, for few of the generators survive a branch. Conjugates come first, since they
 * move as few columns as the generators do; then products.
 */
function enrich(generators: readonly Permutation[], most: number): Permutation[] {
  const found = new Map(generators.map((each) => [each.join(), each]));
  for (const combine of [conjugate, product]) {
    for (const known of found.values()) {
      for (const generator of generators) {
        if (found.size >= most) return [...found.values()];
        const next = combine(known, generator);
        if (next.some((to, j) => to !== j)) found.set(next.join(), next);
      }
    }
  }
  return [...found.values()];
}

function conjugate(permutation: Permutation, by: Permutation): Permutation {
  const result = new Int32Array(by.length);
  permutation.forEach((to, j) => (result[by[j]] = by[to]));
  return result;
}

function product(first: Permutation, second: Permutation): Permutation {
  return first.map((to) => second[to]);
}
