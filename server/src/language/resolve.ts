/** Finds what each name in a file means. It needs no values, so its cost is that of the text, not of the model. */
import type { Diagnostic } from '../protocol';
import { excerpt, fix, replace } from './codes';
import { resolveExpression, resolveReference, resolveSet, within, type Use } from './resolve-expression';
import { Scope } from './scope';
import type { Definition } from './symbols';
import type { ConstraintStatement, Expression, Label, Reference, Statement, Table, Trait } from './syntax';

export interface Resolved {
  readonly definitions: readonly Definition[];
  readonly diagnostics: readonly Diagnostic[];
  /** The statements that cannot be expanded, for an error of their own or in what they use. */
  readonly failed: ReadonlySet<Statement>;
  /** The names that a `var` line or a type declares. */
  readonly declared: ReadonlySet<string>;
}

export function resolve(source: string, statements: readonly Statement[]): Resolved {
  const scope = new Scope(source, statements[0]);
  const visit = (work: (statement: Statement) => void): void => {
    for (const statement of statements) work((scope.statement = statement));
  };
  const declared = new Set<string>();
  visit((statement) => declareNames(scope, statement, declared));
  visit((statement) => resolveDeclaration(scope, statement));
  // A file that declares one variable with `var` declares all, so that a slip is not taken for a new one.
  const use = statements.some(({ kind }) => kind === 'var') ? 'linear' : 'open';
  visit((statement) => declareTyped(scope, statement, declared));
  visit((statement) => resolveUse(scope, statement, use));
  visit((statement) => bindLooseNames(scope, statement));
  return { definitions: scope.definitions, diagnostics: scope.diagnostics, failed: scope.failed, declared };
}

function declareNames(scope: Scope, statement: Statement, declared: Set<string>): void {
  if (statement.kind === 'set' || statement.kind === 'param') {
    const indexing = statement.kind === 'param' ? statement.indexing : undefined;
    scope.declare(scope.globals, statement.kind, statement.name, { statement, indexing });
  } else if (statement.kind === 'var') {
    for (const name of statement.names) {
      scope.declare(scope.globals, 'variable', name, { statement, indexing: statement.indexing });
      declared.add(name.name);
    }
  } else if (statement.kind === 'broken') {
    const { declares, words } = statement;
    for (const { name } of words) scope.excused.add(name);
    if (!declares || scope.globals.has(words[0].name)) return;
    scope.globals.set(
      words[0].name,
      scope.define(declares === 'var' ? 'variable' : declares, words[0], { statement }),
    );
  }
}

function resolveDeclaration(scope: Scope, statement: Statement): void {
  const resolveEntry = (entry: Table | Expression): void => {
    if (entry.kind === 'table') entry.entries.forEach(resolveEntry);
    else resolveExpression(scope, entry, 'constant');
  };
  if (statement.kind === 'set') resolveSet(scope, statement.value);
  if (statement.kind === 'param')
    within(scope, statement.indexing, statement.end, () => resolveEntry(statement.value));
  if (statement.kind === 'var')
    within(scope, statement.indexing, statement.end, () => resolveTraits(scope, statement.traits));
}

function resolveTraits(scope: Scope, traits: readonly Trait[]): void {
  for (const trait of traits) {
    if (trait.kind === 'bound') resolveExpression(scope, trait.value, 'constant');
    if (trait.kind === 'within') resolveSet(scope, trait.set);
  }
}

/** `real z` declares z as well as `var z` does, wherever it stands. */
function declareTyped(scope: Scope, statement: Statement, declared: Set<string>): void {
  if (statement.kind !== 'constraint' || statement.traits.every(({ kind }) => kind === 'bound')) return;
  const isTyped = statement.traits.some(({ kind }) => kind === 'type' || kind === 'within');
  for (const item of statement.sides.flat()) {
    if (item.kind !== 'reference' || item.subscripts) continue;
    if (isTyped) declared.add(item.name);
    scope.promised.add(item.name);
  }
}

function resolveUse(scope: Scope, statement: Statement, use: Use): void {
  if (statement.kind === 'objective') {
    if (statement.name) scope.bind(statement.name, scope.define('objective', statement.name, { statement }));
    resolveExpression(scope, statement.expression, use);
  } else if (statement.kind === 'circuit') {
    resolveLabel(scope, statement.label);
    if (scope.lookUp(statement.arcs.name)) resolveReference(scope, statement.arcs, 'linear', true);
    else
      scope.reportUnknown(
        statement.arcs,
        `Declare it, as in var ${excerpt(statement.arcs.name)} {Cities, Cities} binary.`,
      );
  } else if (statement.kind === 'constraint') {
    const { label, end } = statement;
    resolveLabel(scope, label);
    within(scope, label.indexing, end, () =>
      resolveConstraint(scope, statement, label.indexing ? 'linear' : use),
    );
  }
}

function resolveLabel(scope: Scope, { name, indexing }: Label): void {
  if (!name) return;
  const known = scope.rows.get(name.name);
  if (name.subscripts)
    resolveSet(scope, { kind: 'listed', start: name.start, end: name.end, members: name.subscripts });
  // Whether `leave[3]` repeats a row is known only once the rows are expanded.
  if (known && name.subscripts) scope.bind(name, known);
  else scope.declare(scope.rows, 'row', name, { statement: scope.statement, indexing });
}

function resolveConstraint(scope: Scope, statement: ConstraintStatement, use: Use): void {
  const { sides, relations, traits } = statement;
  const holders = sides.filter((side) => {
    const isNames = side.length > 1 || relations.length === 0;
    const holds = side.map((item) =>
      item.kind === 'reference'
        ? resolveReference(scope, item, use, relations.length === 0)
        : resolveExpression(scope, item, use),
    );
    const stranger = isNames && !scope.failed.has(statement) ? side[holds.indexOf(false)] : undefined;
    if (stranger) scope.report('wrong-kind', stranger, 'This is not a variable. List only variables here.');
    return holds.includes(true);
  });
  resolveTraits(scope, traits);
  if (traits.length === 0 || scope.failed.has(statement)) return;
  if (holders.length !== 1 || holders[0].some(({ kind }) => kind !== 'reference')) {
    const [at, end] = [traits[0], sides[sides.length - 1].at(-1)?.end ?? traits[0].start];
    const names = scope.definitions.filter(({ kind }) => kind === 'variable').map(({ name }) => name);
    const gap = { start: end, end: at.start };
    const fixes =
      at.kind === 'type' && /^[\s,\w]*$/.test(scope.source.slice(gap.start, gap.end)) && names.length < 100;
    scope.report(
      'bad-type',
      at,
      'A type belongs to variables, not to a row. Name them on a line of their own: x, y integer.',
      fixes ? [fix(`Apply it to ${excerpt(names.join(', '))}`, replace(gap, `\n${names.join(', ')} `))] : [],
    );
  }
}

/** Words in statements that did not parse, and the x1 in `F(x1) =`, still count as uses for the editor. */
function bindLooseNames(scope: Scope, statement: Statement): void {
  const words =
    statement.kind === 'broken'
      ? statement.words
      : statement.kind === 'objective'
        ? statement.parameters
        : [];
  for (const word of words) {
    const definition = scope.globals.get(word.name) ?? scope.members.get(word.name);
    if (definition) scope.bind(word, definition);
  }
}

export function isVariable(expression: Expression): expression is Reference {
  return expression.kind === 'reference' && expression.definition?.kind === 'variable';
}
