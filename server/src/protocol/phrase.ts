/** Building phrases. It lives here because the panel, which imports nothing else, writes formulas too. */
import type { Exact, Result, RowResult, Term, VariableResult } from './result';
import type { Inequality } from './steps';
import type { Inline, Phrase } from './view';

export const RELATION_SIGNS = { '<=': '≤', '>=': '≥' } as const;

/** Past this many variables, a point lists only those that are not zero. */
const MAX_VALUES_WITH_ZEROS = 8;

export const num = (number: Exact): Inline => ({ number });
export const name = (text: string): Inline => ({ name: text });
export const symbol = (letter: string, subscript?: string): Inline => ({ symbol: letter, subscript });

/** A template tag: say`${name('x1')} is ${num('7/2')}`. A line break in the template reads as a space. */
export function say(texts: TemplateStringsArray, ...parts: (Inline | Phrase)[]): Phrase {
  return concat(texts.flatMap((text, k) => [text.replace(/\n\s*/g, ' '), parts[k] ?? '']));
}

export function joinPhrases(parts: readonly (Inline | Phrase)[], separator: string): Phrase {
  return concat(parts.flatMap((part, k) => (k === 0 ? [part] : [separator, part])));
}

/** "a, b and c" */
export function listPhrase(parts: readonly (Inline | Phrase)[]): Phrase {
  if (parts.length < 2) return concat(parts);
  return say`${joinPhrases(parts.slice(0, -1), ', ')} and ${parts[parts.length - 1]}`;
}

/** Adjacent strings are merged, so that a typesetter sees whole sentences. */
function concat(parts: readonly (Inline | Phrase)[]): Phrase {
  const phrase: Inline[] = [];
  for (const inline of parts.flat()) {
    const last = phrase.at(-1);
    if (typeof inline === 'string' && typeof last === 'string') phrase[phrase.length - 1] = last + inline;
    else if (inline !== '') phrase.push(inline);
  }
  return phrase;
}

/** "x12" is x with the subscript 12. Only digits that follow a letter count, so "c_1" stays whole. */
export function splitName(text: string): { readonly base: string; readonly subscript?: string } {
  const match = /\p{L}(\d+)$/u.exec(text);
  return match ? { base: text.slice(0, -match[1].length), subscript: match[1] } : { base: text };
}

export const isNegative = (value: Exact): boolean => value.startsWith('-');

/** Σ coefficient·thing, without zeros or factors of 1. A term with no thing is a constant. */
export function sumPhrase(
  terms: readonly (readonly [coefficient: Exact, thing?: Inline | Phrase])[],
): Phrase {
  const kept = terms.filter(([coefficient]) => coefficient !== '0');
  if (kept.length === 0) return [num('0')];
  return concat(
    kept.flatMap(([coefficient, thing], k) => {
      const negative = isNegative(coefficient);
      const size = negative ? coefficient.slice(1) : coefficient;
      const factor = size === '1' && thing ? '' : num(k === 0 ? coefficient : size);
      if (k > 0) return [negative ? ' − ' : ' + ', factor, thing ?? ''];
      return [negative && factor === '' ? '−' : factor, thing ?? ''];
    }),
  );
}

export function linearPhrase(terms: readonly Term[], result: Result, constant: Exact = '0'): Phrase {
  const named = terms.map(([j, coefficient]) => [coefficient, name(result.variables[j].name)] as const);
  return sumPhrase([...named, [constant]]);
}

export function inequalityPhrase({ coefficients, relation, rhs }: Inequality): Phrase {
  const left = sumPhrase(Object.entries(coefficients).map(([variable, value]) => [value, name(variable)]));
  return say`${left} ${RELATION_SIGNS[relation]} ${num(rhs)}`;
}

/** lower ≤ body ≤ upper, in its shortest form. */
export function sidesPhrase(body: Phrase, { lower, upper }: Pick<RowResult, 'lower' | 'upper'>): Phrase {
  if (lower === undefined) return upper === undefined ? say`${body} free` : say`${body} ≤ ${num(upper)}`;
  if (upper === undefined) return say`${body} ≥ ${num(lower)}`;
  return lower === upper ? say`${body} = ${num(upper)}` : say`${num(lower)} ≤ ${body} ≤ ${num(upper)}`;
}

/** "…" stands for the terms of a model too large to print. */
export function rowPhrase(row: RowResult, result: Result): Phrase {
  return sidesPhrase(row.terms ? linearPhrase(row.terms, result) : ['…'], row);
}

/** "x1 = 1, x2 = 0" */
export function pointPhrase(point: readonly Exact[], result: Result): Phrase {
  const shown = point.flatMap((value, j) =>
    value === '0' && point.length > MAX_VALUES_WITH_ZEROS
      ? []
      : [say`${name(result.variables[j].name)} = ${num(value)}`],
  );
  if (shown.length === 0) return ['every variable 0'];
  return joinPhrases(shown.length < point.length ? [...shown, 'all others 0'] : shown, ', ');
}

/** "1 cut", "1,200 cuts" */
export function counted(count: number | Exact, noun: string, plural = `${noun}s`): string {
  const digits = String(count);
  return `${digits.replace(/\B(?=(\d{3})+$)/g, ',')} ${digits === '1' ? noun : plural}`;
}

/** Variables with the same key are written together, as "x1, x2", and `first` stands for them all. */
export function groupVariables(
  variables: readonly VariableResult[],
  keyOf: (variable: VariableResult) => string,
): { readonly names: Phrase; readonly first: VariableResult }[] {
  const groups = new Map<string, { names: Inline[]; first: VariableResult }>();
  for (const variable of variables) {
    const key = keyOf(variable);
    const group = groups.get(key) ?? { names: [], first: variable };
    group.names.push(name(variable.name));
    groups.set(key, group);
  }
  return [...groups.values()].map(({ names, first }) => ({ names: joinPhrases(names, ', '), first }));
}
