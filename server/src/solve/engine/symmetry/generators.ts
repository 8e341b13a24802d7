/**
 * Finds permutations of the columns that leave a problem as it is, by singling columns out and refining, as
 * graph automorphism programs do. It never backtracks and has a budget, so it may miss some.
 */
import type { Problem } from '../problem';
import { Refiner, type Colours } from './colouring';
import { symmetryTest, type Permutation } from './symmetry-test';

/** An exact test costs about as much as this many rounds of refinement. */
const TEST_COST = 10;

/** Only symmetries that move one of the `wanted` columns are looked for. `budget` is in terms visited. */
export function findGenerators(
  problem: Problem,
  wanted: readonly number[],
  budget: number,
  shouldStop: () => boolean,
): Permutation[] {
  const refiner = new Refiner(problem);
  const isSpent = (): boolean => refiner.work > budget || shouldStop();
  const levels: { colours: Colours; column: number; after: Colours }[] = [];
  for (let colours = refiner.first(); refiner.work < budget / 3 && !shouldStop();) {
    const sizes = classSizes(colours);
    const column = wanted.find((j) => sizes.get(colours[j]) !== 1);
    if (column === undefined) break;
    const after = refiner.singleOut(colours, column);
    levels.push({ colours, column, after });
    colours = after;
  }
  if (levels.length === 0) return [];

  const test = symmetryTest(problem);
  const size = problem.rows.reduce((sum, { columns }) => sum + columns.length, problem.columnCount);
  const isSymmetry = (permutation: Permutation): boolean => {
    refiner.work += TEST_COST * size;
    return test(permutation);
  };
  const generators: Permutation[] = [];
  // From the deepest level up, so that those already found spare most of the attempts.
  for (const { colours, column, after } of levels.reverse()) {
    const tried = [column];
    let covered = orbitOf(tried, generators);
    for (const other of wanted) {
      if (colours[other] !== colours[column] || covered.has(other)) continue;
      if (isSpent()) return generators;
      const found = match(refiner, after, refiner.singleOut(colours, other), isSpent);
      if (found && isSymmetry(found)) generators.push(found);
      tried.push(other);
      covered = orbitOf(tried, generators);
    }
  }
  return generators;
}

/** All the columns to which the permutations, applied again and again, take these. */
export function orbitOf(columns: readonly number[], permutations: readonly Permutation[]): Set<number> {
  const orbit = new Set(columns);
  for (const column of orbit) {
    for (const permutation of permutations)
      if (permutation[column] !== column) orbit.add(permutation[column]);
  }
  return orbit;
}

function classSizes(colours: Colours): Map<number, number> {
  const sizes = new Map<number, number>();
  for (const colour of colours) sizes.set(colour, (sizes.get(colour) ?? 0) + 1);
  return sizes;
}

/** A permutation that takes each column to one of its colour on the right, and moves as few as it can. */
function match(
  refiner: Refiner,
  first: Colours,
  second: Colours,
  isSpent: () => boolean,
): Permutation | undefined {
  for (let [left, right] = [first, second]; !isSpent();) {
    const [leftSizes, rightSizes] = [classSizes(left), classSizes(right)];
    if ([...leftSizes].some(([colour, size]) => rightSizes.get(colour) !== size)) return undefined;
    const open = left.findIndex((colour, j) => colour !== right[j] && leftSizes.get(colour) !== 1);
    if (open < 0) {
      const places = new Map(Array.from(right, (colour, j) => [colour, j]));
      return left.map((colour, j) => (colour === right[j] ? j : (places.get(colour) ?? j)));
    }
    const partner = right.findIndex((colour, j) => colour === left[open] && colour !== left[j]);
    [left, right] = [refiner.singleOut(left, open), refiner.singleOut(right, partner)];
  }
  return undefined;
}
