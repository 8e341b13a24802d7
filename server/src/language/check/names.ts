/** Names that parse, yet very likely do not mean what their writer meant. Each would be a silent misread. */
import type { Diagnostic, Fix } from '../../protocol';
import { diagnostic, excerpt, fix, insert, replace, rewrite } from '../codes';
import type { Token } from '../lexer';
import type { Outline } from '../outline';
import { lookAlikeKey } from '../spelling';
import { isWrittenOnce, occurrencesOf, type Definition } from '../symbols';
import { checkStandIns } from './stand-ins';

export function checkNames(outline: Outline): Diagnostic[] {
  const variables = new Map<string, Definition>();
  for (const each of outline.definitions) if (each.kind === 'variable') variables.set(each.name, each);
  return [
    ...lookAlikes(outline, variables),
    ...outline.exponents.flatMap((token) => exponentOrName(token, variables)),
    ...objectiveAsVariable(outline, variables),
    ...[...variables.values()].flatMap((each) => unwrittenProduct(outline, each, variables)),
    ...checkStandIns(outline, variables),
  ];
}

function renameFix(from: Definition, to: string): Fix {
  return { title: `Write ${excerpt(to)}`, edits: occurrencesOf(from).map((span) => replace(span, to)) };
}

function lookAlikes({ declared, source }: Outline, variables: Map<string, Definition>): Diagnostic[] {
  const firsts = new Map<string, Definition>();
  return [...variables.values()].flatMap((variable) => {
    const key = lookAlikeKey(variable.name);
    const first = firsts.get(key);
    if (!first) firsts.set(key, variable);
    if (!first || (declared.has(first.name) && declared.has(variable.name))) return [];
    const [a, b] = [excerpt(variable.name), excerpt(first.name)];
    const plain = (name: string): string => name.toLowerCase().replaceAll('_', '');
    const how =
      plain(a) !== plain(b)
        ? 'a letter from another alphabet'
        : a.length === b.length
          ? 'letter case'
          : 'an underscore';
    const message = `${a} and ${b} differ only by ${how}. Write them alike, or give each a type if they are two variables.`;
    let other = `${variable.name}_b`;
    while (variables.has(other)) other += 'b';
    const same = source.slice(first.span.start, first.span.end);
    const apart = {
      ...renameFix(variable, other),
      title: `Rename ${a} to ${excerpt(other)}, a variable of its own`,
    };
    return diagnostic('look-alike', variable.span, message, [renameFix(variable, same), apart]);
  });
}

/** `2e1` beside a variable e1, or `3e+2` beside a variable e. */
function exponentOrName(token: Token, variables: Map<string, Definition>): Diagnostic[] {
  const at = token.text.search(/e/i);
  const [mantissa, rest] = [token.text.slice(0, at), token.text.slice(at)];
  const name = /^.\d/.test(rest) ? rest : rest[0];
  if (!variables.has(name) || (mantissa === '1' && name !== rest)) return [];
  const product = `${mantissa} ${name}${rest.slice(name.length).replace(/^./, ' $& ')}`;
  const number = `(${mantissa} * 10^${rest.slice(1)})`;
  const message = `${excerpt(token.text)} could be one number or hold the variable ${excerpt(name)}. Write ${excerpt(product)} or ${excerpt(number)}.`;
  return [
    diagnostic('ambiguous-exponent', token, message, [rewrite(token, product), rewrite(token, number)]),
  ];
}

/** In `max Z = 5x + 8y` with a row `Z <= 30`, the row would limit a new variable, not the objective. */
function objectiveAsVariable(
  { statements, source }: Outline,
  variables: Map<string, Definition>,
): Diagnostic[] {
  const objective = statements.find((each) => each.kind === 'objective');
  const variable = objective?.name && variables.get(objective.name.name);
  if (!objective?.name || !variable || variable.statement) return [];
  const { expression, name } = objective;
  const uses = occurrencesOf(variable);
  if (uses.some(({ start }) => start >= expression.start && start < expression.end)) return [];
  const written = source.slice(expression.start, expression.end).replace(/\s*(#|\/\/).*|\s+/g, ' ');
  const message = `${excerpt(name.name)} names the objective, and here it would be a separate variable. Write the objective's expression, or rename one of them.`;
  return [
    diagnostic('objective-as-variable', uses[0], message, [
      { title: "Write the objective's expression", edits: uses.map((use) => replace(use, `(${written})`)) },
      fix('Rename the objective', insert(name.end, '_total')),
    ]),
  ];
}

/** `xy` or `x1x2`, written once beside x and y. */
function unwrittenProduct(
  { declared }: Outline,
  variable: Definition,
  variables: Map<string, Definition>,
): Diagnostic[] {
  if (!isWrittenOnce(variable) || declared.has(variable.name)) return [];
  const [, a, b] =
    /^(\p{L})(\p{L})$/u.exec(variable.name) ?? /^(\p{L}_?\d+)(\p{L}_?\d+)$/u.exec(variable.name) ?? [];
  if (!variables.has(a) || !variables.has(b)) return [];
  const message = `${variable.name} reads as ${a} times ${b}, which is not linear. If it is a variable of its own, rename it.`;
  return [diagnostic('not-linear', variable.span, message, [rewrite(variable.span, `${a}_${b}`)])];
}
