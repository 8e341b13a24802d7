/** Says a circuit in ordinary rows, for the methods and formats that have no circuit of their own. */
import { MINUS_ONE, ONE, rational, ZERO, type Rational } from '../math/rational';
import { linearOf } from './linear';
import type { Circuit, Model, Row, Variable } from './model';
import { freshNamer } from './names';
import { sumsToOne } from './shapes';

/**
 * Adds the degree rows that the model lacks, and Miller, Tucker and Zemlin's ordering rows with an integer
 * position for each node but the first. The model's own variables and rows come first, unchanged.
 */
export function expandCircuits(model: Model): Model {
  if (model.circuits.length === 0) return model;
  const variables = [...model.variables];
  const rows = [...model.rows];
  const variableName = freshNamer(variables.map(({ name }) => name));
  const rowName = freshNamer(rows.map(({ name }) => name));
  const written = new Set(rows.filter(sumsToOne).map(supportKey));
  for (const circuit of model.circuits) {
    const added = [
      ...degreeRows(circuit).filter((row) => !sumsToOne(row) || !written.has(supportKey(row))),
      ...orderingRows(circuit, variables.length),
    ];
    for (const row of added) rows.push({ ...row, name: rowName(row.name) });
    for (const each of positions(circuit)) variables.push({ ...each, name: variableName(each.name) });
  }
  return { ...model, variables, rows, circuits: [] };
}

/** Each node is left once and entered once, and no loop is used. */
export function degreeRows(circuit: Circuit): Row[] {
  const { nodes, arcs } = circuit;
  const leaving = nodes.map((): number[] => []);
  const entering = nodes.map((): number[] => []);
  const loops: number[] = [];
  for (const { from, to, variable } of arcs) {
    if (from === to) {
      loops.push(variable);
    } else {
      leaving[from].push(variable);
      entering[to].push(variable);
    }
  }
  return [
    ...nodes.map((node, i) => sumRow(circuit, `leave[${node}]`, leaving[i], ONE)),
    ...nodes.map((node, i) => sumRow(circuit, `enter[${node}]`, entering[i], ONE)),
    ...(loops.length > 0 ? [sumRow(circuit, 'no_loops', loops, ZERO)] : []),
  ];
}

export function sumRow(
  { name, span }: Pick<Circuit, 'name' | 'span'>,
  suffix: string,
  indices: number[],
  total: Rational,
): Row {
  return {
    name: `${name}_${suffix}`,
    indices,
    coefficients: indices.map(() => ONE),
    lower: total,
    upper: total,
    span,
  };
}

function positions({ name, nodes, span }: Circuit): Variable[] {
  const upper = rational(BigInt(nodes.length - 1));
  return nodes
    .slice(1)
    .map((node) => ({ name: `${name}_place[${node}]`, integer: true, lower: ONE, upper, span }));
}

/** u_i − u_j + (n − 1)·x_ij + (n − 3)·x_ji ≤ n − 2; the last term is Desrochers and Laporte's lifting. */
function orderingRows({ name, nodes, arcs, span }: Circuit, firstPosition: number): Row[] {
  const n = BigInt(nodes.length);
  const [forward, backward, upper] = [rational(n - 1n), rational(n - 3n), rational(n - 2n)];
  const variableOf = new Map(arcs.map(({ from, to, variable }) => [from * nodes.length + to, variable]));
  return arcs
    .filter(({ from, to }) => from !== 0 && to !== 0 && from !== to)
    .map(({ from, to, variable }) => {
      const terms: [number, Rational][] = [
        [firstPosition + from - 1, ONE],
        [firstPosition + to - 1, MINUS_ONE],
        [variable, forward],
      ];
      const reverse = variableOf.get(to * nodes.length + from);
      if (reverse !== undefined) terms.push([reverse, backward]);
      return {
        name: `${name}_order[${nodes[from]},${nodes[to]}]`,
        ...linearOf(terms),
        lower: null,
        upper,
        span,
      };
    });
}

function supportKey({ indices }: Row): string {
  return indices.toSorted((a, b) => a - b).join();
}
