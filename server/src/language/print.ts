/** Writes a Model as .ilp text that reads back as the same Model, but for the names in `renamed`. */
import { isZero } from '../math/rational';
import { expandCircuits } from '../model/circuit-rows';
import type { Model } from '../model/model';
import { declarationLines } from './print/declarations';
import { familiesOf, familyOfCircuit } from './print/families';
import { namesOf, type Names, type Renaming } from './print/names';
import { numberText, sumPieces, withSides, wrapped } from './print/text';

export interface Printed {
  readonly text: string;
  readonly renamed: readonly Renaming[];
}

/** A circuit whose arcs are not the members of one indexed variable is written as ordinary rows. */
export function printModel(model: Model): Printed {
  const families = familiesOf(model);
  const arcs = model.circuits.map((circuit) => familyOfCircuit(circuit, families));
  if (arcs.includes(undefined)) return printModel(expandCircuits(model));
  const names = namesOf(model, families);
  const constraints = [
    ...rowLines(model, names),
    ...arcs.map((family, k) => `  ${names.circuits[k]}: circuit(${family?.name})`),
  ];
  const sections = [
    names.renamed.map(({ kind, from, to }) => `# The ${kind} ${to} was named ${quoted(from)}.`),
    declarationLines(model, families, names),
    [...objectiveLines(model, names), ...(constraints.length > 0 ? ['subject to'] : []), ...constraints],
  ];
  const text = sections.filter((lines) => lines.length > 0).map((lines) => `${lines.join('\n')}\n`);
  return { text: text.join('\n'), renamed: names.renamed };
}

/** Nothing in a name may end the comment that holds it. */
function quoted(name: string): string {
  return `"${name.replace(/[\p{Cc}\u2028\u2029]/gu, '\ufffd')}"`;
}

function objectiveLines({ objective, variables }: Model, names: Names): string[] {
  const { sense, indices, constant, span } = objective;
  const isAbsent = !span && sense === 'min' && indices.length === 0 && isZero(constant) && !names.objective;
  if (isAbsent && variables.length > 0) return [];
  const sum = wrapped(
    sumPieces(objective, (j) => names.variables[j], constant),
    '  ',
  );
  return [`${sense}imize ${names.objective ? `${names.objective}: ` : ''}${sum}`];
}

function rowLines({ rows, variables, boundPlaces = [] }: Model, names: Names): string[] {
  const lines: string[] = [];
  let next = 0;
  for (let i = 0; i <= rows.length; i++) {
    for (; next < boundPlaces.length && boundPlaces[next].rowsBefore <= i; next++) {
      const { variable } = boundPlaces[next];
      const { upper } = variables[variable];
      if (upper) lines.push(`  ${names.variables[variable]} <= ${numberText(upper)}`);
    }
    if (i === rows.length) break;
    const sum = wrapped(
      sumPieces(rows[i], (j) => names.variables[j]),
      '    ',
    );
    lines.push(`  ${names.rows[i]}: ${withSides(sum, rows[i])}`);
  }
  return lines;
}
