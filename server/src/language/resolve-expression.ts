/** Ties each name in an expression to its definition, and checks that the expression is linear. */
import { counted } from '../protocol';
import { excerpt } from './codes';
import type { Scope } from './scope';
import { KIND_WORDS, type Definition } from './symbols';
import type { Condition, Expression, Indexing, Product, Reference, SetExpression } from './syntax';

/**
 * What may stand in a place. `open`: variables, declared or not. `linear`: declared variables only.
 * `constant`: none, but a bare word may be a set's member.
 */
export type Use = 'open' | 'linear' | 'constant';

/** Returns whether the expression holds a variable. */
export function resolveExpression(scope: Scope, expression: Expression, use: Use): boolean {
  switch (expression.kind) {
    case 'reference':
      return resolveReference(scope, expression, use);
    case 'scaled':
      return resolveExpression(scope, expression.operand, use);
    case 'terms':
      return expression.terms.reduce((holds, term) => resolveExpression(scope, term, use) || holds, false);
    case 'product':
      return resolveProduct(scope, expression, use);
    case 'sum':
      return within(scope, expression.indexing, expression.end, () =>
        resolveExpression(scope, expression.body, use === 'open' ? 'linear' : use),
      );
    case 'power':
    case 'call': {
      const operands =
        expression.kind === 'call' ? [expression.operand] : [expression.base, expression.exponent];
      if (operands.filter((operand) => resolveExpression(scope, operand, use)).length === 0) return false;
      const what =
        expression.kind === 'call' ? `${expression.callee}() of a variable` : 'A power with a variable';
      scope.report(
        'not-linear',
        expression,
        `${what} is not linear. Write each term as a number times one variable.`,
      );
      return false;
    }
    case 'card':
      resolveSet(scope, expression.set);
      return false;
    case 'string': {
      const member = scope.members.get(expression.value);
      member?.offsets.push(expression.start, expression.end);
      return false;
    }
    default:
      return false;
  }
}

function resolveProduct(scope: Scope, product: Product, use: Use): boolean {
  const holders = product.factors.flatMap((factor, k) => (resolveExpression(scope, factor, use) ? [k] : []));
  if (holders.length === 0) return false;
  const written = excerpt(scope.source.slice(product.start, product.end));
  if (holders.some((k) => product.operators[k] !== '*')) {
    scope.report(
      'not-linear',
      product,
      `${written} divides by a variable, which is not linear. Divide by numbers only.`,
    );
  } else if (
    product.operators.some((operator, k) => k > holders[0] && operator !== '*' && operator !== '/')
  ) {
    scope.report('not-linear', product, `${written} is not linear. Use mod and div on numbers only.`);
  } else if (holders.length > 1) {
    const advice = 'Write + or - between terms, or # before a remark.';
    scope.report('not-linear', product, `${written} multiplies variables, which is not linear. ${advice}`);
  }
  product.variableFactor = holders[0];
  return true;
}

/** With `whole`, an indexed variable may stand without its indices, for all its members. */
export function resolveReference(scope: Scope, reference: Reference, use: Use, whole = false): boolean {
  const { name, subscripts } = reference;
  for (const subscript of subscripts ?? []) resolveExpression(scope, subscript, 'constant');
  let definition = scope.lookUp(name);
  if (use === 'constant' && !subscripts && !isScalarConstant(definition))
    definition = scope.members.get(name) ?? definition;
  if (!definition && !subscripts && (use === 'open' || (use === 'linear' && scope.promised.has(name)))) {
    definition = scope.define('variable', reference);
    scope.globals.set(name, definition);
  }
  if (!definition) {
    if (use === 'constant')
      scope.reportUnknown(reference, 'Declare it with param, or as an index: {i in 1..n}.');
    else if (subscripts) scope.reportUnknown(reference, `Declare it, as in var ${excerpt(name)} {1..3}.`);
    else scope.reportUnknown(reference, 'Declare it with var or param, or as an index.', `var ${name}`);
    return false;
  }
  if (!bindUsable(scope, reference, definition)) return false;
  const wanted = definition.indexing?.dimensions.length ?? 0;
  if (definition.kind === 'set') {
    scope.report(
      'wrong-kind',
      reference,
      `${excerpt(name)} is a set, not a number. Write card(${excerpt(name)}) for its size.`,
    );
  } else if (definition.kind === 'variable' && use === 'constant') {
    scope.report(
      'not-constant',
      reference,
      `${excerpt(name)} is a variable. Use only numbers, parameters and indices here.`,
    );
  } else if ((subscripts?.length ?? 0) !== wanted && !(whole && !subscripts)) {
    const example =
      wanted === 0 ? name : `${name}[${'ijklmnopqrstuvwxyzab'.slice(0, wanted).split('').join(',')}]`;
    const takes = wanted === 0 ? 'no index' : counted(wanted, 'index', 'indices');
    scope.report('index-count', reference, `${excerpt(name)} takes ${takes}. Write ${excerpt(example)}.`);
  }
  return definition.kind === 'variable' && use !== 'constant';
}

function isScalarConstant(definition: Definition | undefined): boolean {
  return definition?.kind === 'index' || (definition?.kind === 'param' && !definition.indexing);
}

/** A declaration may use only what stands above it, and nothing may use a declaration that failed. */
function bindUsable(scope: Scope, reference: Reference, definition: Definition): boolean {
  scope.bind(reference, definition);
  const { statement } = definition;
  if (!statement || definition.kind === 'member') return true;
  const isDeclaring = ['set', 'param', 'var'].includes(scope.statement.kind);
  if (statement.kind === 'broken' || scope.failed.has(statement)) {
    scope.failed.add(scope.statement);
    return false;
  }
  if (!isDeclaring || statement.start < scope.statement.start || definition.kind === 'variable') return true;
  scope.report(
    'unknown-name',
    reference,
    `${excerpt(reference.name)} has no value yet. Declare it above this line.`,
  );
  return false;
}

export function resolveSet(scope: Scope, set: SetExpression): void {
  switch (set.kind) {
    case 'reference': {
      const definition = scope.lookUp(set.name);
      if (!definition) scope.reportUnknown(set, `Declare it, as in set ${excerpt(set.name)} = 1..4.`);
      else if (bindUsable(scope, set, definition) && (definition.kind !== 'set' || set.subscripts)) {
        const advice = definition.kind === 'param' ? `1..${excerpt(set.name)}` : 'the name of a set alone';
        scope.report(
          'wrong-kind',
          set,
          `${excerpt(set.name)} is ${KIND_WORDS[definition.kind]}. Write ${advice}.`,
        );
      }
      return;
    }
    case 'range':
      for (const end of [set.from, set.to, set.step]) if (end) resolveExpression(scope, end, 'constant');
      return;
    case 'listed':
      resolveMembers(scope, set.members);
      return;
    case 'filtered':
      within(scope, set.indexing, set.end, () => false);
      return;
    case 'combined':
      for (const each of set.sets) resolveSet(scope, each);
  }
}

/** A bare word is a new member, but `n` in `{1, n}` is the parameter. In `{m, n, o}` it is a word like the rest. */
function resolveMembers(scope: Scope, members: readonly Expression[]): void {
  const isBare = (member: Expression): member is Reference =>
    member.kind === 'reference' && !member.subscripts;
  const areWords = members.some((member) => isBare(member) && !isScalarConstant(scope.lookUp(member.name)));
  for (const member of members) {
    if (isBare(member) && areWords && scope.lookUp(member.name)?.kind !== 'index') {
      const definition =
        scope.members.get(member.name) ?? scope.define('member', member, { statement: scope.statement });
      scope.members.set(member.name, definition);
      scope.bind(member, definition);
    } else {
      resolveExpression(scope, member, 'constant');
    }
  }
}

/** Brings the indices of the braces into reach, up to the offset `end`, while `resolve` runs. */
export function within<T>(scope: Scope, indexing: Indexing | undefined, end: number, resolve: () => T): T {
  const outer = scope.indices.length;
  const countUses = (): number => scope.indices.reduce((count, { offsets }) => count + offsets.length, 0);
  for (const dimension of indexing?.dimensions ?? []) {
    const { index, set } = dimension;
    const usesBefore = countUses();
    resolveSet(scope, set);
    dimension.varies = countUses() > usesBefore;
    if (!index) continue;
    if (scope.indices.some(({ name }) => name === index.name)) {
      scope.report(
        'duplicate-name',
        index,
        `The index ${excerpt(index.name)} is in use already. Choose another name.`,
      );
    }
    const definition = scope.define('index', index, { set, scope: { start: index.start, end } });
    scope.bind(index, definition);
    scope.indices.push(definition);
  }
  if (indexing?.condition) resolveCondition(scope, indexing.condition);
  const result = resolve();
  scope.indices.length = outer;
  return result;
}

function resolveCondition(scope: Scope, condition: Condition): void {
  switch (condition.kind) {
    case 'compare':
      for (const operand of condition.operands) resolveExpression(scope, operand, 'constant');
      return;
    case 'member':
      resolveExpression(scope, condition.value, 'constant');
      resolveSet(scope, condition.set);
      return;
    case 'not':
      resolveCondition(scope, condition.operand);
      return;
    default:
      for (const operand of condition.operands) resolveCondition(scope, operand);
  }
}
