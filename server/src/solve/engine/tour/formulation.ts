/** A model whose circuits have become degree rows. What remains of each is a Network that must stay connected. */
import { ONE, rational, sign, ZERO, type Rational } from '../../../math/rational';
import { sumRow } from '../../../model/circuit-rows';
import { isWithin } from '../../../model/evaluate';
import { toDense } from '../../../model/linear';
import type { Arc, Circuit, Linear, Model, Row, Variable } from '../../../model/model';
import type { Network } from './network';

export interface Formulation {
  /** Without circuits. */
  readonly model: Model;
  /** One for each circuit. */
  readonly networks: readonly Network[];
  /** By variable: the user's variables of which it is the sum. The user's other variables are 0. */
  readonly parts: readonly (readonly number[])[];
}

/** Returns the function that formulates the model, leaving out the arcs that it is told to. */
export function formulator(model: Model): (dropped?: ReadonlySet<number>) => Formulation {
  const zero = new Set<number>();
  const forced: Row[] = [];
  for (const { name, span, arcs } of model.circuits) {
    for (const { from, to, variable } of arcs) {
      const { lower, upper } = model.variables[variable];
      if (from !== to && !upper?.lt(ONE)) continue;
      if (isWithin(ZERO, { lower, upper })) zero.add(variable);
      else forced.push(sumRow({ name, span }, `unused[${variable}]`, [variable], ZERO));
    }
  }
  const circuits = model.circuits.map((circuit) => ({
    ...circuit,
    arcs: circuit.arcs.filter(({ from, to, variable }) => from !== to && !zero.has(variable)),
  }));
  const implied = circuits.map((circuit) => degreeRowTest(circuit, zero));
  const rows = [...model.rows.filter((row) => !implied.some((test) => test(row))), ...forced];
  const opposites = circuits.map((circuit) => interchangeableArcs({ ...model, rows, circuits }, circuit));
  const mates = new Map(opposites.flatMap((pairs) => [...(pairs ?? [])]));
  const followers = new Set(mates.values());

  return (dropped) => {
    const kept = [...model.variables.keys()].filter(
      (j) => !zero.has(j) && !followers.has(j) && !dropped?.has(j),
    );
    const place = new Int32Array(model.variables.length).fill(-1);
    kept.forEach((j, k) => (place[j] = k));
    const networks = circuits.map(({ nodes, arcs }, k): Network => ({
      size: nodes.length,
      directed: opposites[k] === undefined,
      links: arcs
        .filter(({ variable }) => place[variable] >= 0)
        .map(({ from, to, variable }) => ({ from, to, variable: place[variable] })),
    }));
    return {
      model: {
        objective: renumbered(model.objective, place),
        variables: kept.map((j) => model.variables[j]),
        rows: [
          ...networks.flatMap((network, k) => degreeRowsOf(circuits[k], network)),
          ...rows.map((row) => renumbered(row, place)),
        ],
        circuits: [],
      },
      networks,
      parts: kept.map((j) => (mates.has(j) ? [j, mates.get(j) as number] : [j])),
    };
  };
}

function renumbered<T extends Linear>(linear: T, place: Int32Array): T {
  return {
    ...linear,
    indices: linear.indices.map((j) => place[j]).filter((j) => j >= 0),
    coefficients: linear.coefficients.filter((_, k) => place[linear.indices[k]] >= 0),
  };
}

function degreeRowsOf(circuit: Circuit, { links, directed }: Network): Row[] {
  const leaving = circuit.nodes.map((): number[] => []);
  const entering = directed ? circuit.nodes.map((): number[] => []) : leaving;
  for (const { from, to, variable } of links) {
    leaving[from].push(variable);
    entering[to].push(variable);
  }
  const rows = (verb: string, lists: number[][], total: Rational): Row[] =>
    circuit.nodes.map((node, i) => sumRow(circuit, `${verb}[${node}]`, lists[i], total));
  return directed
    ? [...rows('leave', leaving, ONE), ...rows('enter', entering, ONE)]
    : rows('visit', leaving, rational(2n));
}

/** Tells the rows that only say that some node is left, or entered, once. */
function degreeRowTest({ nodes, arcs }: Circuit, zero: ReadonlySet<number>): (row: Row) => boolean {
  let arcOf: Map<number, Arc> | undefined;
  const degrees = { from: new Int32Array(nodes.length), to: new Int32Array(nodes.length) };
  for (const { from, to } of arcs) {
    degrees.from[from]++;
    degrees.to[to]++;
  }
  return (row) => {
    const known = (arcOf ??= new Map(arcs.map((arc) => [arc.variable, arc])));
    const coefficients = row.coefficients.filter((_, k) => !zero.has(row.indices[k]));
    const used = row.indices.filter((j) => !zero.has(j)).map((j) => known.get(j));
    const [first] = used;
    if (first === undefined || !coefficients.every((a) => a.equals(coefficients[0]))) return false;
    const isStar = (end: 'from' | 'to'): boolean =>
      used.length === degrees[end][first[end]] && used.every((arc) => arc?.[end] === first[end]);
    return isWithin(coefficients[0], row) && (isStar('from') || isStar('to'));
  };
}

/**
 * Where nothing in the model tells an arc from its reverse, each upward arc's variable with its reverse's.
 * One variable can then stand for both, which halves the model and spares the search every mirror image.
 */
function interchangeableArcs(model: Model, circuit: Circuit): Map<number, number> | undefined {
  const size = circuit.nodes.length;
  const upward = circuit.arcs.filter(({ from, to }) => from < to);
  if (size < 3 || 2 * upward.length !== circuit.arcs.length) return undefined;
  const downward = new Map<number, number>();
  for (const { from, to, variable } of circuit.arcs) if (from > to) downward.set(to * size + from, variable);

  const costs = toDense(model.objective, model.variables.length);
  const mate = new Int32Array(model.variables.length).fill(-1);
  const pairs = new Map<number, number>();
  for (const { from, to, variable } of upward) {
    const reverse = downward.get(from * size + to);
    if (reverse === undefined || !costs[variable].equals(costs[reverse])) return undefined;
    if (!mayBeZero(model.variables[variable]) || !mayBeZero(model.variables[reverse])) return undefined;
    [mate[variable], mate[reverse]] = [reverse, variable];
    pairs.set(variable, reverse);
  }
  const shared = model.circuits.some(
    (other) => other !== circuit && other.arcs.some(({ variable }) => mate[variable] >= 0),
  );
  return !shared && model.rows.every((row) => treatsAlike(row, mate)) ? pairs : undefined;
}

function mayBeZero({ lower }: Variable): boolean {
  return lower === null || sign(lower) <= 0;
}

function treatsAlike({ indices, coefficients }: Row, mate: Int32Array): boolean {
  const terms = new Map(indices.map((j, k) => [j, coefficients[k]]));
  return indices.every((j, k) => mate[j] < 0 || terms.get(mate[j])?.equals(coefficients[k]));
}
