/** `xj integer, j = 1,2` and `all integer`: a word that stands for several variables would be read as one more. */
import type { Diagnostic } from '../../protocol';
import { diagnostic, excerpt, replace } from '../codes';
import { holdsVariable } from '../expand/constraints';
import type { Outline } from '../outline';
import { lookAlikeKey } from '../spelling';
import { isWrittenOnce, occurrencesOf, type Definition } from '../symbols';
import { statementAt, type Statement } from '../syntax';

/** Each costs a pass over all the variables. */
const MAX_SUSPECTS = 20;

export function checkStandIns(
  { statements, source }: Outline,
  variables: Map<string, Definition>,
): Diagnostic[] {
  const suspects = [...variables.values()]
    .filter(
      (variable) => !variable.statement && !/\d/.test(variable.name) && isOnlyDeclared(statements, variable),
    )
    .slice(0, MAX_SUSPECTS);
  const found: Diagnostic[] = [];
  for (const variable of suspects) {
    const { name, span } = variable;
    const statement = statementAt(statements, span.start);
    const written = source.slice(statement?.start, statement?.end);
    if (/^[ijk]\s*=\s*\d+,\d+$/.test(written)) {
      const message = `${excerpt(written)} would fix a variable ${name}. Remove it, and write each variable's name.`;
      if (found.length === 0) found.push(diagnostic('generic-subscript', span, message));
      continue;
    }
    const meant = namesMeantBy(name, [...variables.keys()]).join(', ');
    const saysOnlyTheDefault = isWrittenOnce(variable) && /^\S+\s*(>=|≥|⩾)\s*0$/.test(written);
    if (meant === '' || saysOnlyTheDefault) continue;
    const message = `${excerpt(name)} would be one more variable. Name those that you mean: ${excerpt(meant)}.`;
    const edits = occurrencesOf(variable).map((use) => replace(use, meant));
    found.push(diagnostic('generic-subscript', span, message, [{ title: `Write ${excerpt(meant)}`, edits }]));
  }
  return found;
}

/** Whether only its declaration, bounds and types mention the variable. */
export function isOnlyDeclared(statements: readonly Statement[], { offsets }: Definition): boolean {
  return offsets.every((offset, k) => {
    if (k % 2 === 1) return true;
    const statement = statementAt(statements, offset);
    if (statement?.kind !== 'constraint') return statement?.kind === 'var';
    const holders = statement.sides.filter(([first]) => holdsVariable(first));
    return holders.length === 1 && holders[0][0].kind === 'reference';
  });
}

function namesMeantBy(name: string, names: readonly string[]): string[] {
  if (/^(all|variables|все)$/i.test(name)) return names.filter((other) => other !== name);
  const stems = [name, name.replace(/_?(ij|[ijk])$/, '')].map(lookAlikeKey);
  return names.filter(
    (other) => /\d$/.test(other) && stems.includes(lookAlikeKey(other).replace(/\d+$/, '')),
  );
}
