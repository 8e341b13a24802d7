/** What the file as a whole must have: something to solve, one objective, and a type for each variable or for none. */
import type { Model } from '../../model/model';
import type { Diagnostic, Edit } from '../../protocol';
import { diagnostic, excerpt, fix, insert, MAX_OF_A_KIND, removal } from '../codes';
import type { Draft } from '../expand/variables';
import type { Outline } from '../outline';
import { isWrittenOnce, type Definition } from '../symbols';

export function checkObjectives(outline: Outline): Diagnostic[] {
  const { statements } = outline;
  const objectives = statements.filter(({ kind }) => kind === 'objective');
  if (objectives.length > 0) {
    return objectives
      .slice(1)
      .map((extra) =>
        diagnostic('second-objective', extra, 'The model has an objective already. Keep one of them.', [
          fix('Remove this objective', removal(outline.source, extra)),
        ]),
      );
  }
  if (statements.some(({ kind }) => kind === 'broken')) return [];
  if (statements.some(({ kind }) => kind === 'constraint' || kind === 'circuit' || kind === 'var')) {
    return missingDirection(outline);
  }
  const message =
    'There is no model here. Write an objective and its constraints, as in: max 5x + 8y; x + y <= 6';
  return [diagnostic('no-model', { start: 0, end: 0 }, message)];
}

/** `Z = 5x + 8y` at the top of a file with no objective is a valid row, but hardly meant as one. */
function missingDirection({ statements }: Outline): Diagnostic[] {
  const first = statements.find(({ kind }) => kind === 'constraint');
  if (first?.kind !== 'constraint' || first.relations.length !== 1 || first.relations[0].kind !== '=')
    return [];
  const [[left], [right]] = first.sides;
  if (
    left.kind !== 'reference' ||
    !left.definition ||
    !isWrittenOnce(left.definition) ||
    right.kind === 'number'
  )
    return [];
  const fixes = ['max', 'min'].map((sense) =>
    fix(`Write ${sense} before it`, insert(left.start, `${sense} `)),
  );
  const message = `${excerpt(left.name)} = … is read as a constraint, and the model has no objective. Write max or min, and a space, before it.`;
  const code = /^(max|min)|(max|min)$/i.test(left.name) ? 'bad-objective' : 'missing-direction';
  return [diagnostic(code, left, message, fixes)];
}

export function checkUntyped(
  { statements, source }: Outline,
  drafts: readonly Draft[],
  model: Model,
): Diagnostic[] {
  const untyped = new Map<Definition, string[]>();
  drafts.forEach(({ type, definition, name }, j) => {
    if (type || model.variables[j].integer) return;
    const names = untyped.get(definition) ?? [];
    untyped.set(definition, names);
    names.push(name);
  });
  if (untyped.size === 0) return [];
  const partlyTyped = new Set(drafts.filter(({ type }) => type).map(({ definition }) => definition));
  const last = statements[statements.length - 1];
  const addLine = (line: string): Edit =>
    last.kind === 'end' ? insert(last.start, `${line}\n`) : insert(source.trimEnd().length, `\n${line}`);
  return [...untyped].slice(0, MAX_OF_A_KIND).map(([definition, members]) => {
    const { name, span, statement } = definition;
    const isWhole = !partlyTyped.has(definition);
    const names = isWhole ? name : members.join(', ');
    const isAlone = isWhole && statement?.kind === 'var' && statement.names.length === 1;
    const fixes = ['integer', 'real'].map((type) =>
      fix(
        `Declare ${excerpt(names)} ${type}`,
        isAlone ? insert(statement.end, ` ${type}`) : addLine(`${type} ${names}`),
      ),
    );
    const shown = excerpt(isWhole ? name : members[0]);
    const message = `${shown} has no type while other variables have one, so it is continuous. Write int ${shown} or real ${shown}.`;
    return diagnostic('untyped-variable', span, message, fixes);
  });
}
