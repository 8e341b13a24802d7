/** Multiplies an expression out into terms and a constant. */
import { ONE, ZERO, type Rational } from '../../math/rational';
import { linearOf } from '../../model/linear';
import type { Linear } from '../../model/model';
import type { Span } from '../../protocol';
import { isVariable } from '../resolve';
import type { Expression, Product } from '../syntax';
import { evaluate, forEachTuple, type Data } from './evaluate';
import { calculate, toRational, withinDigits } from './values';
import type { Variables } from './variables';

export interface LinearForm extends Linear {
  readonly constant: Rational;
}

/** The sum of the expressions, each times its factor. */
export function linearForm(
  data: Data,
  variables: Variables,
  parts: readonly [Expression, Rational][],
): LinearForm {
  const terms: [number, Rational][] = [];
  let constant = ZERO;

  const add = (expression: Expression, factor: Rational): void => {
    if (expression.kind === 'scaled') {
      add(expression.operand, times(factor, expression.factor, expression));
    } else if (isVariable(expression)) {
      terms.push([variables.positionOf(expression), factor]);
    } else if (expression.kind === 'terms') {
      for (const term of expression.terms) add(term, factor);
    } else if (expression.kind === 'sum') {
      forEachTuple(data, expression.indexing, () => add(expression.body, factor));
    } else if (expression.kind === 'product' && expression.variableFactor >= 0) {
      add(
        expression.factors[expression.variableFactor],
        times(factor, coefficientOf(data, expression), expression),
      );
    } else {
      const value = times(factor, toRational(evaluate(data, expression), expression), expression);
      constant = constant === ZERO ? value : withinDigits(constant.add(value), expression);
    }
  };

  for (const [expression, factor] of parts) add(expression, factor);
  return { ...linearOf(terms), constant };
}

function times(a: Rational, b: Rational, at: Span): Rational {
  if (a === ONE) return b;
  return b === ONE ? a : withinDigits(a.mul(b), at);
}

/** The product of every factor but the one that holds variables. */
function coefficientOf(data: Data, { factors, operators, variableFactor }: Product): Rational {
  let coefficient = ONE;
  factors.forEach((factor, k) => {
    if (k === variableFactor) return;
    const value = evaluate(data, factor);
    const isFirst = coefficient === ONE && operators[k] === '*';
    coefficient = toRational(isFirst ? value : calculate(operators[k], coefficient, value, factor), factor);
  });
  return coefficient;
}
