/** `circuit(x)`: the members of x become the arcs of a tour. */
import type { Arc, Circuit } from '../../model/model';
import { excerpt, refuse, spanOf } from '../codes';
import type { CircuitStatement } from '../syntax';
import { setOf, type Data } from './evaluate';
import { valuesOf } from './members';
import { keyOf, valueText, type Value } from './values';
import type { Variables } from './variables';

export function circuitOf(
  data: Data,
  variables: Variables,
  statement: CircuitStatement,
): Omit<Circuit, 'name'> {
  const { arcs: reference } = statement;
  const name = excerpt(reference.name);
  const { kind, indexing } = reference.definition ?? {};
  if (kind !== 'variable' || indexing?.dimensions.length !== 2) {
    refuse(
      'bad-circuit',
      reference,
      `A circuit needs a variable with two indices. Write var ${name} {Cities, Cities} binary.`,
    );
  }
  const [origins, targets] = indexing.dimensions.map((each) => (each.varies ? undefined : setOf(data, each)));
  const nodes: string[] = [];
  const positions = new Map<number | string, number>();
  const nodeOf = (value: Value): number => {
    const position = positions.get(keyOf(value)) ?? nodes.push(valueText(value)) - 1;
    positions.set(keyOf(value), position);
    return position;
  };
  const cities = origins && targets?.size !== 0 ? valuesOf(origins) : [];
  if (targets && (targets.size !== origins?.size || !cities.every((city) => targets.has(city)))) {
    refuse(
      'bad-circuit',
      reference,
      `The two indices of ${name} run over different sets. Use one set for both.`,
    );
  }
  cities.forEach(nodeOf);
  const arcs: Arc[] = [];
  variables.forEachMember(reference, (variable, [from, to]) => {
    arcs.push({ from: nodeOf(from), to: nodeOf(to), variable });
  });
  if (nodes.length < 2)
    refuse('bad-circuit', reference, 'A tour needs at least two places. Use a larger set.');
  return { nodes, arcs, span: spanOf(statement) };
}
