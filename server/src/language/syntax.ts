/**
 * The syntax tree. Sums and products are flat lists, so only brackets and `sum` make it deep, and the
 * parser limits those. The fields that are not readonly are filled in by resolve.ts.
 */
import type { Rational } from '../math/rational';
import type { Sense, Span } from '../protocol';
import type { Definition } from './symbols';

export interface Name extends Span {
  readonly name: string;
}

export interface Reference extends Name {
  readonly kind: 'reference';
  readonly subscripts: readonly Expression[] | undefined;
  definition: Definition | undefined;
}

export type Operator = '*' | '/' | 'mod' | 'div';
export type FunctionName = 'abs' | 'floor' | 'ceil';
export type Comparison = '<=' | '>=' | '=' | '<' | '>' | '!=';

export interface Product extends Span {
  readonly kind: 'product';
  readonly factors: readonly Expression[];
  /** The operator before each factor; the first is `*`. */
  readonly operators: readonly Operator[];
  /** The position of the one factor that holds variables, or −1. */
  variableFactor: number;
}

export type Expression =
  | Reference
  | Product
  | (Span & { readonly kind: 'number'; readonly value: Rational })
  | (Span & { readonly kind: 'string'; readonly value: string })
  | (Span & { readonly kind: 'infinity' })
  /** A sign or a written coefficient: the usual term, kept small because files hold millions. */
  | (Span & { readonly kind: 'scaled'; readonly factor: Rational; readonly operand: Expression })
  /** Terms that are added; one term alone is a pair of brackets. */
  | (Span & { readonly kind: 'terms'; readonly terms: readonly Expression[] })
  | (Span & { readonly kind: 'power'; readonly base: Expression; readonly exponent: Expression })
  | (Span & { readonly kind: 'call'; readonly callee: FunctionName; readonly operand: Expression })
  | (Span & { readonly kind: 'card'; readonly set: SetExpression })
  | (Span & { readonly kind: 'sum'; readonly indexing: Indexing; readonly body: Expression });

export type SetOperator = 'union' | 'inter' | 'diff';

export type SetExpression =
  | Reference
  | (Span & {
      readonly kind: 'range';
      readonly from: Expression;
      readonly to: Expression;
      readonly step?: Expression;
    })
  | (Span & { readonly kind: 'listed'; readonly members: readonly Expression[] })
  | (Span & { readonly kind: 'filtered'; readonly indexing: Indexing })
  | (Span & {
      readonly kind: 'combined';
      readonly sets: readonly SetExpression[];
      /** The operator between each set and the next. */
      readonly operators: readonly SetOperator[];
    });

export type Condition =
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Condition[] }
  | { readonly kind: 'not'; readonly operand: Condition }
  | { readonly kind: 'member'; readonly value: Expression; readonly set: SetExpression }
  | {
      readonly kind: 'compare';
      readonly operands: readonly Expression[];
      readonly comparisons: readonly Comparison[];
    };

export interface Dimension {
  readonly index?: Reference;
  readonly set: SetExpression;
  /** Whether the set depends on an index, so that it must be worked out each time. */
  varies: boolean;
}

/** `{i in Cities, j in Cities: i != j}` */
export interface Indexing extends Span {
  readonly dimensions: readonly Dimension[];
  readonly condition?: Condition;
}

export interface Table extends Span {
  readonly kind: 'table';
  readonly entries: readonly (Table | Expression)[];
}

export interface Relation extends Span {
  readonly kind: '<=' | '>=' | '=';
  /** Written `<` or `>`: an error, and otherwise read as `<=` or `>=`. */
  readonly strict: boolean;
}

export type VariableType = 'integer' | 'binary' | 'continuous';

/** Something said of a variable in words, or in its `var` line. */
export type Trait = Span &
  (
    | { readonly kind: 'type'; readonly type: VariableType }
    | { readonly kind: 'free' }
    | { readonly kind: 'bound'; readonly relation: Relation['kind']; readonly value: Expression }
    | { readonly kind: 'within'; readonly set: SetExpression }
  );

export interface Label {
  /** `labour:`, or one member of a family of rows, `leave[3]:`. */
  readonly name?: Reference;
  readonly indexing?: Indexing;
  /** `1)` or `(1)`, which does not make a bound a row. */
  readonly number?: string;
}

export interface ObjectiveStatement extends Span {
  readonly kind: 'objective';
  readonly sense: Sense;
  readonly name?: Name;
  /** The names in `F(x1, x2) =`. */
  readonly parameters: readonly Name[];
  readonly expression: Expression;
}

/** A row, a bound or a type: `x + y <= 6`, `0 <= x, y <= 4`, `x, y >= 0 and integer`, `int x`. */
export interface ConstraintStatement extends Span {
  readonly kind: 'constraint';
  readonly label: Label;
  /** Each side is one expression or a list of names. There is one more side than there are relations. */
  readonly sides: readonly (readonly Expression[])[];
  readonly relations: readonly Relation[];
  readonly traits: readonly Trait[];
}

export interface CircuitStatement extends Span {
  readonly kind: 'circuit';
  readonly label: Label;
  readonly arcs: Reference;
}

export interface SetStatement extends Span {
  readonly kind: 'set';
  readonly name: Reference;
  readonly value: SetExpression;
}

export interface ParamStatement extends Span {
  readonly kind: 'param';
  readonly name: Reference;
  readonly indexing?: Indexing;
  readonly value: Table | Expression;
}

export interface VarStatement extends Span {
  readonly kind: 'var';
  readonly names: readonly Reference[];
  readonly indexing?: Indexing;
  readonly traits: readonly Trait[];
}

/** Text that did not parse. Its words are kept, so that the editor finds them and no second error does. */
export interface BrokenStatement extends Span {
  readonly kind: 'broken';
  readonly words: readonly Name[];
  /** What its first word set out to declare; the name is the first of `words`. */
  readonly declares?: 'set' | 'param' | 'var';
}

export type Statement =
  | ObjectiveStatement
  | ConstraintStatement
  | CircuitStatement
  | SetStatement
  | ParamStatement
  | VarStatement
  | BrokenStatement
  | (Span & { readonly kind: 'heading' | 'end' });

/** The span of the name alone, without its subscripts. */
export function nameSpan(source: string, name: Name | Reference): Span {
  const hasSubscripts = 'subscripts' in name && name.subscripts !== undefined;
  if (!hasSubscripts) return { start: name.start, end: name.end };
  const written = source.slice(name.start, source.indexOf('[', name.start));
  return { start: name.start, end: name.start + written.trimEnd().length };
}

/** The last statement that starts at or before the offset. */
export function statementAt(statements: readonly Statement[], offset: number): Statement | undefined {
  let [low, high] = [0, statements.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (statements[middle].start <= offset) low = middle + 1;
    else high = middle;
  }
  return statements[low - 1];
}
