/** Gives the sets and parameters their values. */
import { counted } from '../../protocol';
import { refuse } from '../codes';
import type { Expression, Indexing, ParamStatement, SetStatement, Table } from '../syntax';
import { evaluate, evaluateSet, forEachTuple, holds, setOf, type Data } from './evaluate';
import { checkVisits } from './size';
import { Grid, type Value } from './values';

export function defineData(data: Data, statement: SetStatement | ParamStatement): void {
  const { definition } = statement.name;
  if (statement.kind === 'set') {
    data.sets.set(definition, evaluateSet(data, statement.value));
    return;
  }
  const { indexing, value } = statement;
  const grid = new Grid<Value>();
  if (value.kind !== 'table') {
    checkVisits(data, indexing);
    forEachTuple(data, indexing, (tuple) => grid.set(tuple, evaluate(data, value)));
  } else if (indexing) {
    fill(data, grid, indexing, value, []);
  }
  data.params.set(definition, grid);
}

/** A table has an entry for every tuple of its sets, also where a condition leaves the tuple out. */
function fill(
  data: Data,
  grid: Grid<Value>,
  indexing: Indexing,
  entry: Table | Expression,
  tuple: Value[],
): void {
  const dimension = indexing.dimensions[tuple.length];
  if (!dimension) {
    if (entry.kind === 'table') {
      const sets = counted(tuple.length, 'set');
      refuse(
        'table-shape',
        entry,
        `The parameter has ${sets}, so a single value belongs here. Remove these brackets.`,
      );
    }
    if (!indexing.condition || holds(data, indexing.condition)) grid.set(tuple, evaluate(data, entry));
    return;
  }
  const members = setOf(data, dimension);
  const wanted = counted(members.size, 'entry', 'entries');
  if (entry.kind !== 'table')
    refuse('table-shape', entry, `A row belongs here. Write ${wanted} in brackets.`);
  if (entry.entries.length !== members.size) {
    const found = `This ${tuple.length > 0 ? 'row' : 'table'} has ${counted(entry.entries.length, 'entry', 'entries')}`;
    refuse(
      'table-shape',
      entry,
      `${found}, but its set has ${counted(members.size, 'member')}. Write ${wanted}.`,
    );
  }
  const index = dimension.index?.definition;
  entry.entries.forEach((inner, position) => {
    if (index) data.indices.set(index, members.at(position));
    fill(data, grid, indexing, inner, [...tuple, members.at(position)]);
  });
  data.indices.delete(index);
}
