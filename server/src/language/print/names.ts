/** The name under which each variable and row is written. One that the language cannot spell gets a near one. */
import type { Model } from '../../model/model';
import { freshNamer } from '../../model/names';
import { isPlainName } from '../lexer';
import { memberOf, memberText, type Family } from './families';

export interface Renaming {
  readonly kind: 'variable' | 'row' | 'objective';
  readonly from: string;
  readonly to: string;
}

export interface Names {
  readonly variables: readonly string[];
  readonly rows: readonly string[];
  readonly circuits: readonly string[];
  readonly objective: string | undefined;
  readonly renamed: readonly Renaming[];
  /** Hands out names for sets, tables and indices, unlike those of the variables and their members. */
  readonly fresh: (wish: string) => string;
}

export function namesOf(model: Model, families: readonly Family[]): Names {
  const renamed: Renaming[] = [];
  const rename = (kind: Renaming['kind'], from: string, fresh: Names['fresh']): string => {
    const to = fresh(plainNameFor(from));
    renamed.push({ kind, from, to });
    return to;
  };
  const spell = (name: string): string | undefined => {
    const member = name.endsWith(']') ? memberOf(name) : undefined;
    return member ? memberText(member) : isPlainName(name) ? name : undefined;
  };

  const isInFamily = new Uint8Array(model.variables.length);
  for (const { first, count } of families) isInFamily.fill(1, first, first + count);
  const kept = model.variables.map(({ name }, j) =>
    isInFamily[j] || isPlainName(name) ? spell(name) : undefined,
  );
  const fresh = freshNamer([
    ...kept.filter((name) => name !== undefined),
    ...families.flatMap(({ name, sets }) => [name, ...sets.flat()]),
  ]);
  const variables = kept.map((name, j) => name ?? rename('variable', model.variables[j].name, fresh));

  const labels = [...model.rows, ...model.circuits].map(({ name }) => name);
  const freshLabel = freshNamer(labels);
  const used = new Set<string>();
  const written = labels.map((name) => {
    const text = (used.has(name) ? undefined : spell(name)) ?? rename('row', name, freshLabel);
    used.add(name);
    return text;
  });

  const { name } = model.objective;
  const objective = name === undefined || isPlainName(name) ? name : rename('objective', name, freshLabel);
  const rows = written.slice(0, model.rows.length);
  return { variables, rows, circuits: written.slice(rows.length), objective, renamed, fresh };
}

function plainNameFor(name: string): string {
  const letters = name.normalize('NFKC').replace(/[^\p{L}\p{Nd}_]+/gu, '_');
  const trimmed = /[^_]/.test(letters) && !name.endsWith('_') ? letters.replace(/_$/, '') : letters;
  return [trimmed, `_${trimmed}`].find(isPlainName) ?? '_';
}
