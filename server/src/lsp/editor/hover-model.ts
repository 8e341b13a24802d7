/** The hover text of variables, rows and the objective, taken from the model as it was read. */
import { sumPieces, withSides } from '../../language/print/text';
import type { Definition } from '../../language/symbols';
import type { Rational } from '../../math/rational';
import type { Linear, Model, Variable } from '../../model/model';
import { counted, type Span } from '../../protocol';
import type { Analysis } from './analysis';
import { declarationOf } from './hover-data';
import { code, codeBlock, firstFew } from './markdown';

const MAX_TERMS = 12;
const MAX_LINES = 4;
const MAX_ROW_NAMES = 10;

export function describeVariable(analysis: Analysis, definition: Definition): string[] {
  const model = analysis.reading?.model;
  const isMember = ({ name }: Variable): boolean =>
    definition.indexing ? name.startsWith(`${definition.name}[`) : name === definition.name;
  const members = new Set(model?.variables.flatMap((variable, j) => (isMember(variable) ? j : [])));
  if (!model || members.size === 0)
    return [codeBlock([declarationOf(analysis, definition) ?? `var ${definition.name}`])];
  const variables = [...members].map((j) => model.variables[j]);
  const isAlike = variables.every((each) => domainOf('', each) === domainOf('', variables[0]));
  const lines = isAlike
    ? [domainOf(definition.indexing ? `${definition.name}[…]` : definition.name, variables[0])]
    : firstFew(variables.length, MAX_LINES, (k) => domainOf(variables[k].name, variables[k]));
  return [
    codeBlock(definition.indexing ? [declarationOf(analysis, definition) ?? '', ...lines] : lines),
    ...(definition.indexing ? [`${counted(members.size, 'member')}.`] : []),
    usesOf(model, members),
  ];
}

function domainOf(name: string, { integer, lower, upper }: Variable): string {
  if (integer && lower?.equals(0n) && upper?.equals(1n)) return `${name} binary`;
  const bounds = lower || upper ? withSides(name, { lower, upper }) : `${name} free`;
  return `${bounds}, ${integer ? 'integer' : 'continuous'}`;
}

function usesOf({ objective, rows, circuits }: Model, members: ReadonlySet<number>): string {
  const uses = ({ indices }: Linear): boolean => indices.some((j) => members.has(j));
  const names = [
    ...rows.filter(uses),
    ...circuits.filter(({ arcs }) => arcs.some(({ variable }) => members.has(variable))),
  ];
  const list = firstFew(names.length, MAX_ROW_NAMES, (k) => code(names[k].name)).join(', ');
  const inRows = names.length === 0 ? 'no row' : `${counted(names.length, 'row')}: ${list}`;
  return `In ${uses(objective) ? 'the objective and in ' : ''}${inRows}.`;
}

/** The objective, rows or circuit that the text at the offset expands to. */
export function describeStatement({ reading }: Analysis, offset: number): string[] {
  const model = reading?.model;
  if (!model) return [];
  const isHere = ({ span }: { span?: Span }): boolean =>
    span !== undefined && span.start <= offset && offset < span.end;
  const { objective } = model;
  if (isHere(objective))
    return [codeBlock([`${objective.sense}imize ${sumText(model, objective, objective.constant)}`])];
  const circuit = model.circuits.find(isHere);
  if (circuit)
    return [
      `A tour through ${counted(circuit.nodes.length, 'place')}, over ${counted(circuit.arcs.length, 'arc')}.`,
    ];
  const rows = model.rows.filter(isHere);
  if (rows.length === 0) return [];
  const lines = firstFew(
    rows.length,
    MAX_LINES,
    (k) => `${rows[k].name}: ${withSides(sumText(model, rows[k]), rows[k])}`,
  );
  return [
    codeBlock(lines),
    ...(rows.length > 1 || rows[0].name.endsWith(']') ? [`${counted(rows.length, 'row')}.`] : []),
  ];
}

function sumText({ variables }: Model, linear: Linear, constant?: Rational): string {
  const pieces = sumPieces(linear, (j) => variables[j].name, constant);
  const rest = pieces.length > MAX_TERMS ? ` … (${counted(pieces.length, 'term')})` : '';
  return pieces.slice(0, MAX_TERMS).join(' ') + rest;
}
