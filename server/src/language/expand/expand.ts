/**
 * From resolved statements to a Model: first the data, then a count against the limits, then the rows.
 * A statement that fails is left out, with those that depend on it, and the rest still expands.
 */
import { ONE, ZERO } from '../../math/rational';
import { MAX_NON_ZEROS } from '../../model/limits';
import type { Circuit, Model, Objective, Row } from '../../model/model';
import { freshNamer } from '../../model/names';
import type { Diagnostic } from '../../protocol';
import { attempt, diagnostic, excerpt, refuse, spanOf } from '../codes';
import type { Definition } from '../symbols';
import { statementAt, type CircuitStatement, type ObjectiveStatement, type Statement } from '../syntax';
import { circuitOf } from './circuit';
import { addConstraint, nameOf, type RowDraft } from './constraints';
import { defineData } from './data';
import { emptyData, type Data } from './evaluate';
import { linearForm } from './linear-form';
import { addSize, type Size } from './size';
import { addTrait, boundPlacesOf, toVariable, Variables, type Draft } from './variables';

export interface Measured {
  readonly data: Data;
  /** The statements that are fit to expand; none if the model is past a limit. */
  readonly statements?: readonly Statement[];
  readonly size: Size;
  readonly diagnostics: readonly Diagnostic[];
}

export interface Expanded {
  readonly model: Model;
  readonly data: Data;
  readonly variables: Variables;
  readonly diagnostics: readonly Diagnostic[];
}

const NO_OBJECTIVE: Objective = { sense: 'min', indices: [], coefficients: [], constant: ZERO };
/** The count has passed by then. This only stops sums inside conditions and indices, which it does not see. */
const EXPANSION_VISITS = 4 * MAX_NON_ZEROS;

/** `visits` caps the tuples that the data, and then the count, may visit. */
export function measure(
  all: readonly Statement[],
  unresolved: ReadonlySet<Statement>,
  visits = MAX_NON_ZEROS,
): Measured {
  const data = emptyData(visits);
  const size = { variables: 0, rows: 0, terms: 0 };
  const diagnostics: Diagnostic[] = [];
  const failed = new Set(unresolved);
  const run = (statement: Statement, work: () => void): void => {
    if (failed.has(statement) || diagnostics.some(isPastLimit)) return;
    data.indices.clear();
    if (attempt(diagnostics, work)) return;
    failed.add(statement);
    failDependants(all, statement, failed);
  };
  for (const each of all)
    if (each.kind === 'set' || each.kind === 'param') run(each, () => defineData(data, each));
  data.visitsLeft = 2 * visits;
  for (const each of all) if (each.kind === 'var') run(each, () => addSize(data, size, each));
  for (const each of all) if (each.kind !== 'var') run(each, () => addSize(data, size, each));
  const statements = diagnostics.some(isPastLimit) ? undefined : all.filter((each) => !failed.has(each));
  return { data, statements, size, diagnostics };
}

function isPastLimit({ code }: Diagnostic): boolean {
  return code.startsWith('too-many-');
}

/** Marks every statement that uses, directly or not, what this one declares. */
function failDependants(all: readonly Statement[], origin: Statement, failed: Set<Statement>): void {
  const pending = [origin];
  for (let statement = pending.pop(); statement; statement = pending.pop()) {
    for (const { offsets } of declaredBy(statement)) {
      for (let k = 0; k < offsets.length; k += 2) {
        const user = statementAt(all, offsets[k]);
        if (user && !failed.has(user)) pending.push(user);
        if (user) failed.add(user);
      }
    }
  }
}

function declaredBy(statement: Statement): Definition[] {
  const names =
    statement.kind === 'var'
      ? statement.names
      : statement.kind === 'set' || statement.kind === 'param'
        ? [statement.name]
        : [];
  return names.flatMap(({ definition }) => definition ?? []);
}

export function expand(data: Data, statements: readonly Statement[]): Expanded {
  const variables = new Variables(data);
  const diagnostics: Diagnostic[] = [];
  const rows: RowDraft[] = [];
  const circuits: (Omit<Circuit, 'name'> & { name?: string; statement: CircuitStatement })[] = [];
  let objective: Objective | undefined;
  data.visitsLeft = EXPANSION_VISITS;
  for (const statement of statements) {
    data.indices.clear();
    const isExpanded = attempt(diagnostics, () => {
      if (statement.kind === 'constraint') {
        addConstraint(data, variables, rows, statement);
      } else if (statement.kind === 'objective') {
        objective ??= objectiveOf(data, variables, statement);
      } else if (statement.kind === 'circuit') {
        circuits.push({
          ...circuitOf(data, variables, statement),
          name: nameOf(data, statement.label, []),
          statement,
        });
      } else if (statement.kind === 'var') {
        for (const name of statement.names) {
          variables.forEachMember(name, (position) => {
            for (const trait of statement.traits) addTrait(data, variables.drafts[position], trait);
          });
        }
      }
    });
    if (!isExpanded && isPastLimit(diagnostics[diagnostics.length - 1])) break;
  }
  const { drafts } = variables;
  const allInteger = drafts.every(({ type }) => type === undefined);
  for (const circuit of circuits) attempt(diagnostics, () => makeBinary(drafts, circuit));
  const circuitName = freshNamer(circuits.flatMap(({ name }) => name ?? []));
  const boundPlaces = boundPlacesOf(drafts);
  const model: Model = {
    objective: objective ?? NO_OBJECTIVE,
    variables: drafts.map((draft) => toVariable(draft, allInteger)),
    rows: namedRows(rows, diagnostics),
    circuits: circuits.map(({ name, nodes, arcs, span }) => ({
      name: name ?? circuitName('tour'),
      nodes,
      arcs,
      span,
    })),
    ...(boundPlaces.length > 0 ? { boundPlaces } : {}),
  };
  return { model, data, variables, diagnostics };
}

function objectiveOf(data: Data, variables: Variables, statement: ObjectiveStatement): Objective {
  const { sense, name, expression } = statement;
  const form = linearForm(data, variables, [[expression, ONE]]);
  return { sense, ...(name ? { name: name.name } : {}), ...form, span: spanOf(statement) };
}

function makeBinary(
  drafts: readonly Draft[],
  { arcs, statement }: Pick<Circuit, 'arcs'> & { statement: CircuitStatement },
): void {
  for (const { variable } of arcs) {
    if (drafts[variable].type === 'continuous') {
      refuse(
        'bad-circuit',
        statement.arcs,
        `An arc is used or not. Declare ${excerpt(statement.arcs.name)} as binary.`,
      );
    }
    drafts[variable].type = 'binary';
  }
}

/** A row without a name is c1, c2… by its number in the file, or else by its position. */
function namedRows(drafts: readonly RowDraft[], diagnostics: Diagnostic[]): Row[] {
  const fresh = freshNamer(drafts.flatMap(({ name }) => name ?? []));
  const owners = new Map<string, RowDraft['label']>();
  return drafts.map(({ name: given, label, indices, coefficients, lower, upper, span }, position) => {
    const owner = given === undefined ? undefined : owners.get(given);
    if (given !== undefined && !owner) owners.set(given, label);
    if (owner && owner !== label) {
      diagnostics.push(
        diagnostic(
          'duplicate-name',
          label.name ?? span,
          `${excerpt(given ?? '')} is already a row. Choose another name.`,
        ),
      );
    }
    const number = /^\d+$/.test(label.number ?? '') ? label.number : position + 1;
    const name = given !== undefined && !owner ? given : fresh(given ?? `c${number}`);
    return { name, indices, coefficients, lower, upper, span };
  });
}
