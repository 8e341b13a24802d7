/** Warnings about names in a valid model. Each is for a likely slip, so a correct model gets none. */
import { sign } from '../../math/rational';
import type { Model, Row } from '../../model/model';
import type { Diagnostic } from '../../protocol';
import { diagnostic, excerpt, fix, insert, MAX_OF_A_KIND, removal, rewrite } from '../codes';
import type { Expanded } from '../expand/expand';
import type { Outline } from '../outline';
import { isOneEditApart } from '../spelling';
import { isWrittenOnce, type Definition } from '../symbols';
import { isOnlyDeclared } from './stand-ins';

/** Each is compared with every name. */
const MAX_SUSPECTS = 30;

export function checkSlips(outline: Outline, { model, variables }: Expanded): Diagnostic[] {
  const owners = variables.drafts.map(({ definition }) => definition);
  const lastRows = new Array<Row | undefined>(owners.length);
  for (const row of model.rows) for (const j of row.indices) lastRows[j] = row;
  const typos = possibleTypos(outline, owners, lastRows);
  const explained = new Set(typos.flatMap(({ slip, meant }) => [slip, meant]));
  return [
    ...typos.map(({ slip, meant }) => {
      const message = `${excerpt(slip.name)} is used only here, and is one letter from ${excerpt(meant.name)}. Check its spelling.`;
      return diagnostic('possible-typo', slip.span, message, [rewrite(slip.span, meant.name)]);
    }),
    ...unlimitedVariables(outline, model, owners, lastRows, explained),
    ...outline.definitions
      .filter((each) => !explained.has(each))
      .flatMap((each) => unusedDeclaration(outline, each)),
  ];
}

function unusedDeclaration({ source }: Outline, definition: Definition): Diagnostic[] {
  const { kind, name, span, statement } = definition;
  if ((kind !== 'set' && kind !== 'param') || !statement || !isWrittenOnce(definition)) return [];
  const message = `The ${kind === 'set' ? kind : 'parameter'} ${excerpt(name)} is never used. Use it or remove it.`;
  return [
    diagnostic('unused-declaration', span, message, [
      fix(`Remove ${excerpt(name)}`, removal(source, statement)),
    ]),
  ];
}

const stemOf = (name: string): string => name.replace(/\d+$/, '');

function possibleTypos(
  { definitions }: Outline,
  owners: readonly Definition[],
  lastRows: readonly (Row | undefined)[],
): { slip: Definition; meant: Definition }[] {
  const named = definitions.filter(({ kind }) => kind === 'variable' || kind === 'param');
  const stems = new Map<string, number>();
  for (const { name } of named) stems.set(stemOf(name), (stems.get(stemOf(name)) ?? 0) + 1);
  const isSuspect = (variable: Definition, j: number): boolean => {
    const { name, statement } = variable;
    if (statement || !isWrittenOnce(variable) || name.length < 2 || stems.get(stemOf(name)) !== 1)
      return false;
    // A slack variable has a short name, and stands once, in an equation.
    const row = lastRows[j];
    return stemOf(name).length > 2 || !(row?.lower && row.upper?.equals(row.lower));
  };
  const isMeant = (slip: Definition, other: Definition): boolean =>
    isOneEditApart(slip.name, other.name) && (!isWrittenOnce(other) || other.span.start < slip.span.start);
  return owners
    .filter(isSuspect)
    .slice(0, MAX_SUSPECTS)
    .flatMap((slip) => {
      const meant = named.find((other) => isMeant(slip, other));
      return meant ? [{ slip, meant }] : [];
    });
}

function unlimitedVariables(
  { statements }: Outline,
  { objective, variables, circuits }: Model,
  owners: readonly Definition[],
  lastRows: readonly (Row | undefined)[],
  explained: ReadonlySet<Definition>,
): Diagnostic[] {
  const gains = new Int8Array(variables.length);
  objective.indices.forEach(
    (j, k) => (gains[j] = sign(objective.coefficients[k]) * (objective.sense === 'max' ? 1 : -1)),
  );
  const isUsed = new Set(owners.filter((_, j) => gains[j] !== 0 || lastRows[j]));
  for (const { arcs } of circuits) if (arcs.length > 0) isUsed.add(owners[arcs[0].variable]);
  const found = new Map<Definition, Diagnostic>();
  variables.forEach((variable, j) => {
    const [owner, row] = [owners[j], lastRows[j]];
    if (found.size >= MAX_OF_A_KIND || found.has(owner) || explained.has(owner)) return;
    const isOpen = (direction: number): boolean => (direction > 0 ? variable.upper : variable.lower) === null;
    const warn = (message: string, fixes: Diagnostic['fixes'] = []): unknown =>
      found.set(owner, diagnostic('unlimited-variable', owner.span, message, fixes));
    if (!row && gains[j] !== 0 && isOpen(gains[j])) {
      warn(
        `No row limits ${excerpt(variable.name)}, so it improves the objective without end. Add it to a row or bound it.`,
      );
    } else if (!isUsed.has(owner) && variable.upper === null && isOnlyDeclared(statements, owner)) {
      warn(`${excerpt(owner.name)} is in no row and not in the objective. Use it or remove it.`);
    } else if (
      row &&
      gains[j] === 0 &&
      isWrittenOnce(owner) &&
      owner.span.end === row.span.end &&
      undoes(row, j, isOpen)
    ) {
      const message = `${excerpt(owner.name)} is a variable that nothing limits, so this row always holds. Bound it, or write # before a unit or remark.`;
      warn(message, [fix('Make it a comment', insert(owner.span.start, '# '))]);
    }
  });
  return [...found.values()];
}

/** Whether the variable alone can meet the row, whatever the others are. */
function undoes(
  { indices, coefficients, lower, upper }: Row,
  variable: number,
  isOpen: (direction: number) => boolean,
): boolean {
  if (indices.length < 2 || (lower === null) === (upper === null)) return false;
  return isOpen(sign(coefficients[indices.indexOf(variable)]) * (upper === null ? 1 : -1));
}
