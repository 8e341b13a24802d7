/** `set`, `param`, `var` and `circuit`. */
import type { Span } from '../../protocol';
import { excerpt, fix, insert, refuse } from '../codes';
import type { CircuitStatement, Expression, Label, Reference, Statement, Table } from '../syntax';
import { bracketed, commaSeparated, refuseNext } from './complaints';
import type { Cursor } from './cursor';
import { parseExpression, takeName } from './expression';
import { takeTrailingNumber } from './labels';
import { opensStatement } from './lookahead';
import { parseIndexing, parseSet } from './sets';
import { parseTraits } from './traits';

export function declarationAt(cursor: Cursor): 'set' | 'param' | 'var' | undefined {
  const { keyword } = cursor.peek();
  const isDeclaring = keyword === 'set' || keyword === 'param' || keyword === 'var';
  const isNameNext = cursor.follows('word', 1) && cursor.keyword(1) !== 'in' && cursor.keyword(1) !== 'and';
  return isDeclaring && isNameNext && (cursor.keyword() !== undefined || cursor.atName(1))
    ? keyword
    : undefined;
}

export function parseDeclaration(cursor: Cursor): Statement {
  const first = cursor.next();
  const name = takeName(cursor);
  if (first.keyword === 'var') return parseVariables(cursor, first, name);
  cursor.constants.add(name.name);
  if (first.keyword === 'set') {
    if (!cursor.accept('=')) refuseNext(cursor, `= and the members, as in set ${name.name} = 1..4`);
    const value = parseSet(cursor);
    return { kind: 'set', ...cursor.since(first), name, value };
  }
  const indexing = cursor.at('{') ? parseIndexing(cursor) : undefined;
  if (!cursor.accept('=')) {
    refuseNext(cursor, `param ${name.name} = 4, or param ${name.name} {1..3} = [5, 8, 2] for a table`);
  }
  const value = cursor.at('[') ? parseTable(cursor) : parseExpression(cursor, 'right');
  if (value.kind === 'table' && !indexing) refuseBareTable(name, value);
  return { kind: 'param', ...cursor.since(first), name, indexing, value };
}

function refuseBareTable(name: Reference, { entries }: Table): never {
  const sizes = entries[0]?.kind === 'table' ? [entries.length, entries[0].entries.length] : [entries.length];
  const sets = `{${sizes.map((size) => `1..${size}`).join(', ')}}`;
  refuse('table-shape', name, `A table needs its sets. Write param ${excerpt(name.name)} ${sets} = […].`, [
    fix(`Index it by ${sets}`, insert(name.end, ` ${sets}`)),
  ]);
}

function parseVariables(cursor: Cursor, first: Span, name: Reference): Statement {
  const names = [name];
  while (cursor.follows(',') && cursor.atName(1) && !cursor.breaksLine(1)) {
    cursor.next();
    names.push(takeName(cursor));
  }
  if (cursor.follows('[')) refuseNext(cursor, `the sets in braces, as in var ${name.name} {1..3}`);
  const indexing = cursor.follows('{') ? parseIndexing(cursor) : undefined;
  if (indexing && names.length > 1) {
    refuse('ambiguous-type', indexing, 'The braces could index one name or all. Write a var line for each.');
  }
  const traits = parseTraits(cursor, true);
  if (cursor.follows('word') && cursor.keyword() === undefined) {
    refuseNext(cursor, 'integer, binary, real, free or a bound such as <= 10');
  }
  return { kind: 'var', ...cursor.since(first), names, indexing, traits };
}

function parseTable(cursor: Cursor): Table {
  const open = cursor.peek();
  const parseEntry = (): Table | Expression => {
    if (opensStatement(cursor))
      refuse('unclosed', open, 'This "[" is never closed. Write "]" where it ends.');
    return cursor.at('[') ? parseTable(cursor) : parseExpression(cursor, 'inner');
  };
  const entries = bracketed(cursor, '[', () => commaSeparated(cursor, parseEntry));
  return { kind: 'table', ...cursor.since(open), entries };
}

export function parseCircuit(cursor: Cursor, first: Span, label: Label): CircuitStatement {
  if (label.indexing)
    refuse('bad-circuit', label.indexing, 'A circuit is not indexed. Write tour: circuit(x).');
  cursor.next();
  const arcs = bracketed(cursor, '(', () => {
    const name = cursor.at('word') ? takeName(cursor) : undefined;
    return name && !cursor.at('[')
      ? name
      : refuseNext(cursor, 'only the name of the arc variables: circuit(x)');
  });
  takeTrailingNumber(cursor);
  return { kind: 'circuit', ...cursor.since(first), label, arcs };
}
