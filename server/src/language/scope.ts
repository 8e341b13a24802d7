/** The names of a file, and which of them a word means where it stands. */
import type { Diagnostic, Fix, Span } from '../protocol';
import { diagnostic, excerpt, fix, insert, rewrite, type Code } from './codes';
import { nearestName } from './spelling';
import { KIND_WORDS, type Definition, type DefinitionKind } from './symbols';
import { nameSpan, type Name, type Reference, type Statement } from './syntax';

/** Looking for a near name reads every name, so only the first few unknown ones get a suggestion. */
const SUGGESTIONS = 20;

export class Scope {
  readonly definitions: Definition[] = [];
  readonly diagnostics: Diagnostic[] = [];
  /** Sets, parameters and variables share their names; members and rows each have their own. */
  readonly globals = new Map<string, Definition>();
  readonly members = new Map<string, Definition>();
  readonly rows = new Map<string, Definition>();
  /** The indices in reach, innermost last. */
  readonly indices: Definition[] = [];
  /** The statements that cannot be expanded. */
  readonly failed = new Set<Statement>();
  /** Names that an error has covered already. */
  readonly excused = new Set<string>();
  /** Names that a type or `free` makes variables, wherever it stands. */
  readonly promised = new Set<string>();

  constructor(
    readonly source: string,
    /** The statement being resolved. */
    public statement: Statement,
  ) {}

  define(
    kind: DefinitionKind,
    name: Name,
    more: Pick<Definition, 'statement' | 'indexing' | 'set' | 'scope'> = {},
  ): Definition {
    const definition = { kind, name: name.name, span: nameSpan(this.source, name), offsets: [], ...more };
    this.definitions.push(definition);
    return definition;
  }

  /** Defines a name in one of the tables, unless it is taken there. */
  declare(
    table: Map<string, Definition>,
    kind: DefinitionKind,
    name: Reference,
    more: Parameters<Scope['define']>[2],
  ): void {
    const taken = table.get(name.name);
    if (taken) {
      let suffix = 2;
      while (table.has(`${name.name}_${suffix}`)) suffix++;
      const message = `${excerpt(name.name)} is already ${KIND_WORDS[taken.kind]}. Choose another name.`;
      this.report('duplicate-name', name, message, [
        rewrite(nameSpan(this.source, name), `${name.name}_${suffix}`),
      ]);
      return;
    }
    const definition = this.define(kind, name, more);
    table.set(name.name, definition);
    this.bind(name, definition);
  }

  lookUp(name: string): Definition | undefined {
    for (let k = this.indices.length - 1; k >= 0; k--)
      if (this.indices[k].name === name) return this.indices[k];
    return this.globals.get(name);
  }

  bind(name: Name | Reference, definition: Definition): void {
    const isBare = !('subscripts' in name && name.subscripts);
    definition.offsets.push(name.start, isBare ? name.end : nameSpan(this.source, name).end);
    if ('definition' in name) name.definition = definition;
  }

  report(code: Code, at: Span, message: string, fixes?: readonly Fix[]): void {
    this.failed.add(this.statement);
    this.diagnostics.push(diagnostic(code, at, message, fixes));
  }

  /** `declaration` is the line that would declare it, where one can be written without more to go on. */
  reportUnknown(reference: Reference, advice: string, declaration?: string): void {
    const { name } = reference;
    this.failed.add(this.statement);
    if (this.excused.has(name)) return;
    this.excused.add(name);
    const known = [this.indices.map((index) => index.name), this.globals.keys(), this.members.keys()];
    const near =
      this.diagnostics.length < SUGGESTIONS
        ? nearestName(
            name,
            known.flatMap((names) => [...names]),
          )
        : undefined;
    const at = nameSpan(this.source, reference);
    const guess = near === undefined ? '' : ` Did you mean ${excerpt(near)}?`;
    this.report('unknown-name', at, `${excerpt(name)} is not declared.${guess} ${advice}`, [
      ...(near === undefined ? [] : [rewrite(at, near)]),
      ...(declaration
        ? [fix(`Declare ${excerpt(name)}`, insert(this.declarationPlace(), `${declaration}\n`))]
        : []),
    ]);
  }

  private declarationPlace(): number {
    return this.definitions.find(({ statement }) => statement?.kind === 'var')?.statement?.start ?? 0;
  }
}
