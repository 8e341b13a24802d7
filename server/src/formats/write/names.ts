/** Replaces the names that a format, or a well-known reader of it, does not take. */
import type { Renaming } from '../../language/print/names';
import type { Model } from '../../model/model';
import { freshNamer } from '../../model/names';
import { isKeyword } from '../lp/cplex/headings';
import { isInfinityWord } from '../numerals';
import { senseOfWord } from '../sense';

/** CBC's limit in LP files, which is the lowest. */
const MAX_LENGTH = 100;
/** Leaves room for the suffix that makes a shortened name unique. */
const SHORTENED_LENGTH = 90;

const RUSSIAN = 'абвгдеёжзийклмнопрстуфхцчшщъыьэюя';
const IN_LATIN = 'a b v g d e e zh z i y k l m n o p r s t u f kh ts ch sh shch _ y _ e yu ya'.split(' ');

function toAscii(name: string): string {
  const spelled = name.replace(/[а-яё]/gi, (letter) => {
    const latin = IN_LATIN[RUSSIAN.indexOf(letter.toLowerCase())];
    return letter === letter.toLowerCase() ? latin : latin[0].toUpperCase() + latin.slice(1);
  });
  return spelled.normalize('NFKD').replace(/\p{M}/gu, '');
}

/** The characters that CPLEX, GLPK and CBC all take. */
function asLpName(name: string): string {
  const plain = /^\w+$/.test(name)
    ? name
    : toAscii(name)
        .replaceAll('[', '(')
        .replaceAll(']', ')')
        .replace(/[^\w!"#$%&(),.;?@'`{}~]/gu, '_');
  const isReserved =
    isKeyword(plain) ||
    isInfinityWord(plain) ||
    senseOfWord(plain) ||
    /^(free|subject|such|nan)$/i.test(plain);
  return isReserved || /^[\d.]/.test(plain) ? `_${plain}` : plain;
}

/** White space would end the field, and a leading `$` or `*` would start a comment. */
function asMpsName(name: string): string {
  const plain = name.replace(/[\s\p{C}]/gu, '_');
  return /^[$*]|^'?marker'?$|^[+-]$/i.test(plain) ? `_${plain}` : plain;
}

/** The objective always gets a name, and one that no row has. */
export function withLegalNames(model: Model, format: 'lp' | 'mps'): { model: Model; renamed: Renaming[] } {
  const legalise = (name: string): string => {
    const legal = (format === 'lp' ? asLpName(name) : asMpsName(name)) || '_';
    if (Buffer.byteLength(legal) <= MAX_LENGTH) return legal;
    return asLpName(legal).slice(0, SHORTENED_LENGTH);
  };
  const renamed: Renaming[] = [];
  const renameAll = <T extends { readonly name: string }>(
    items: readonly T[],
    kind: Renaming['kind'],
  ): T[] => {
    const wishes = items.map(({ name }) => legalise(name));
    const fresh = freshNamer(wishes.filter((wish, k) => wish === items[k].name));
    return items.map((item, k) => {
      if (wishes[k] === item.name) return item;
      const name = fresh(wishes[k]);
      renamed.push({ kind, from: item.name, to: name });
      return { ...item, name };
    });
  };
  const variables = renameAll(model.variables, 'variable');
  const rows = renameAll(model.rows, 'row');
  const from = model.objective.name;
  const name = freshNamer(rows.map((row) => row.name))(legalise(from ?? 'obj'));
  if (from !== undefined && from !== name) renamed.push({ kind: 'objective', from, to: name });
  return { model: { ...model, objective: { ...model.objective, name }, variables, rows }, renamed };
}
