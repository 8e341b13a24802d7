/** A model's rows and circuits as one list of members, rows first, and the model that some of them make. */
import { ZERO } from '../../math/rational';
import type { Circuit, Model, Row } from '../../model/model';

export function allMembers({ rows, circuits }: Model): number[] {
  return Array.from({ length: rows.length + circuits.length }, (_, member) => member);
}

export function memberOf({ rows, circuits }: Model, member: number): Row | Circuit {
  return member < rows.length ? rows[member] : circuits[member - rows.length];
}

/** It has no objective, and only the variables that these members use, in their order of appearance. */
export function submodelOf(whole: Model, members: readonly number[]): Model {
  const places = new Map<number, number>();
  const place = (variable: number): number => {
    const known = places.get(variable) ?? places.size;
    places.set(variable, known);
    return known;
  };
  const rows: Row[] = [];
  const circuits: Circuit[] = [];
  for (const member of members) {
    const each = memberOf(whole, member);
    if ('indices' in each) rows.push({ ...each, indices: each.indices.map(place) });
    else
      circuits.push({ ...each, arcs: each.arcs.map((arc) => ({ ...arc, variable: place(arc.variable) })) });
  }
  const objective = { sense: 'min', constant: ZERO, indices: [], coefficients: [] } as const;
  return { objective, variables: [...places.keys()].map((j) => whole.variables[j]), rows, circuits };
}
