/** Whether linear equations have a solution with integers in their integer unknowns, and if not, why. */
import { abs, gcd } from './integer';
import { isInteger, isZero, type Rational } from './rational';

export interface Equation<Unknown> {
  readonly terms: ReadonlyMap<Unknown, bigint>;
  readonly rhs: Rational;
}

/** An equation on its way through the elimination, as a sum of the given ones with these weights. */
interface Working<Unknown> {
  readonly terms: Map<Unknown, bigint>;
  readonly weights: Map<number, bigint>;
  rhs: Rational;
}

/** The elimination is given up once a coefficient outgrows this. */
const LARGEST = 2n ** 4096n;

/**
 * Weights, by equation, whose sum has only integer unknowns and a right side that is no multiple of their
 * coefficients' greatest common divisor. Undefined where a solution exists, or `budget` terms were not enough.
 */
export function findLatticeConflict<Unknown>(
  given: readonly Equation<Unknown>[],
  isWhole: (unknown: Unknown) => boolean,
  budget: number,
  halted: () => boolean,
): Map<number, bigint> | undefined {
  const equations = given.map(({ terms, rhs }, i) => ({
    terms: new Map(terms),
    rhs,
    weights: new Map([[i, 1n]]),
  }));
  let left = budget;
  for (let equation = equations.pop(); equation && left >= 0; equation = equations.pop()) {
    const { terms, rhs } = equation;
    // An equation with a continuous unknown can always be met by it.
    const continuous = [...terms.keys()].find((unknown) => !isWhole(unknown));
    while (continuous === undefined && terms.size > 1) {
      left -= terms.size * (1 + euclidStep(equation, equations)) + equations.length;
      if (left < 0 || halted()) return undefined;
    }
    const pivot = continuous ?? [...terms.keys()].at(0);
    if (pivot === undefined) {
      if (!isZero(rhs)) return equation.weights;
      continue;
    }
    if (continuous === undefined && !isInteger(rhs.div(terms.get(pivot) ?? 1n))) return equation.weights;
    for (const other of equations.filter((each) => each.terms.has(pivot))) {
      left -= terms.size + other.terms.size + equation.weights.size;
      if (left < 0 || halted() || abs(other.terms.get(pivot) ?? 0n) > LARGEST) return undefined;
      clear(other, equation, pivot);
    }
    left -= equations.length;
  }
  return undefined;
}

function addTo<Key>(vector: Map<Key, bigint>, key: Key, amount: bigint): void {
  const sum = (vector.get(key) ?? 0n) + amount;
  if (sum === 0n) vector.delete(key);
  else vector.set(key, sum);
}

/**
 * Reduces the equation's coefficients by its smallest. That is a change of variables which maps integers to
 * integers both ways, and the other equations follow it. Returns how many did.
 */
function euclidStep<Unknown>(equation: Working<Unknown>, others: readonly Working<Unknown>[]): number {
  const terms = [...equation.terms];
  const [pivot, smallest] = terms.reduce((a, b) => (abs(b[1]) < abs(a[1]) ? b : a));
  const followers = others.filter((other) => other.terms.has(pivot));
  for (const each of [equation, ...followers]) {
    const own = each.terms.get(pivot) ?? 0n;
    for (const [unknown, value] of terms)
      if (unknown !== pivot) addTo(each.terms, unknown, -(value / smallest) * own);
  }
  return followers.length;
}

function clear<Unknown>(target: Working<Unknown>, source: Working<Unknown>, unknown: Unknown): void {
  const [pivot, entry] = [source.terms.get(unknown) ?? 1n, target.terms.get(unknown) ?? 0n];
  const shared = gcd(pivot, entry);
  const [keep, take] = [pivot / shared, entry / shared];
  const subtract = <Key>(from: Map<Key, bigint>, vector: Map<Key, bigint>): void => {
    for (const [key, value] of from) from.set(key, value * keep);
    for (const [key, value] of vector) addTo(from, key, -take * value);
  };
  subtract(target.terms, source.terms);
  subtract(target.weights, source.weights);
  target.rhs = target.rhs.mul(keep).sub(source.rhs.mul(take));
}
