/**
 * Whether the equations have a solution with integers in the integer columns, bounds aside. Where they have
 * none and the columns have long ranges, branching would take for ever to notice.
 */
import { abs, gcd } from '../../../math/integer';
import { isInteger, type Rational } from '../../../math/rational';
import { isPoint, type Column, type Workspace } from './workspace';

interface Equation {
  readonly terms: Map<Column, bigint>;
  rhs: Rational;
}

/** Branching settles a shorter range quickly. */
const LONG_RANGE = 100n;
/** The elimination is given up once a coefficient outgrows this. */
const LARGEST = 2n ** 4096n;

export function checkLattice(work: Workspace, budget: number, halted: () => boolean): void {
  const isLong = ({ integer, width }: Column): boolean => integer && (width === null || width > LONG_RANGE);
  if (![...work.columns].some(isLong)) return;
  const equations = [...work.rows].flatMap((row): Equation | [] =>
    row.lower && isPoint(row) ? { terms: new Map(row.terms), rhs: row.lower } : [],
  );
  let left = budget;
  for (let equation = equations.pop(); equation; equation = equations.pop()) {
    const { terms } = equation;
    const continuous = [...terms.keys()].find(({ integer }) => !integer);
    while (continuous === undefined && terms.size > 1) {
      left -= terms.size * (1 + euclidStep(equation, equations)) + equations.length;
      if (left < 0 || halted()) return;
    }
    // An equation with a continuous column can always be met by it.
    const pivot = continuous ?? [...terms.keys()].at(0);
    if (
      !continuous &&
      !(pivot ? isInteger(equation.rhs.div(terms.get(pivot) ?? 1n)) : equation.rhs.equals(0n))
    ) {
      work.infeasible = true;
      return;
    }
    if (pivot === undefined) continue;
    for (const other of equations.filter((each) => each.terms.has(pivot))) {
      left -= terms.size + other.terms.size;
      if (left < 0 || halted() || abs(other.terms.get(pivot) ?? 0n) > LARGEST) return;
      clear(other, equation, pivot);
    }
    left -= equations.length;
    if (left < 0) return;
  }
}

function addTo({ terms }: Equation, column: Column, amount: bigint): void {
  const sum = (terms.get(column) ?? 0n) + amount;
  if (sum === 0n) terms.delete(column);
  else terms.set(column, sum);
}

/**
 * Reduces the equation's coefficients by its smallest. That is a change of variables which maps integers to
 * integers both ways, and the other equations follow it. Returns how many did.
 */
function euclidStep(equation: Equation, others: readonly Equation[]): number {
  const terms = [...equation.terms];
  const [pivot, smallest] = terms.reduce((a, b) => (abs(b[1]) < abs(a[1]) ? b : a));
  const followers = others.filter((other) => other.terms.has(pivot));
  for (const each of [equation, ...followers]) {
    const own = each.terms.get(pivot) ?? 0n;
    for (const [column, value] of terms) if (column !== pivot) addTo(each, column, -(value / smallest) * own);
  }
  return followers.length;
}

function clear(target: Equation, source: Equation, column: Column): void {
  const [pivot, entry] = [source.terms.get(column) ?? 1n, target.terms.get(column) ?? 0n];
  const shared = gcd(pivot, entry);
  const [keep, take] = [pivot / shared, entry / shared];
  for (const [each, value] of target.terms) target.terms.set(each, value * keep);
  for (const [each, value] of source.terms) addTo(target, each, -take * value);
  target.rhs = target.rhs.mul(keep).sub(source.rhs.mul(take));
}
