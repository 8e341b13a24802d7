/** Derives one of the search's rounding cuts again, from its record, by the rules of a proof. */
import { abs, floorDiv } from '../../../math/integer';
import { numerator, rational, ZERO } from '../../../math/rational';
import { ProofError, type Fact, type Side, type Term } from '../../../proof/fact';
import { mixedIntegerCut } from '../../../proof/mixed-integer-cut';
import { derive, isIntegerForm, roundDown, weaken } from '../../../proof/rules';
import type { Cut, Slack } from '../cuts/cut';
import { isAlwaysZero, roundedWeight } from '../cuts/exact-rounding';
import type { Facts } from './facts';

export function deriveCut(facts: Facts, { family, columns, coefficients, upper, rounding }: Cut): Fact {
  if (!rounding) throw new ProofError(`a ${family} cut has no derivation`);
  const { terms, divisor, scale, box } = rounding;
  const { types } = facts.proof;
  const boundOf = facts.within(box);
  const factOf = (slack: Slack, side: Side = slack.side): Fact => {
    const fact = 'row' in slack ? facts.row(slack.row, side) : boundOf(facts.variables[slack.column], side);
    if (!fact) throw new ProofError('a cut uses an infinite bound');
    return fact;
  };
  const constant = numerator(
    terms.reduce((sum, { slack, weight }) => sum.add(factOf(slack).rhs.mul(weight)), ZERO),
  );
  const remainder = constant - floorDiv(constant, divisor) * divisor;
  const rounded = mixedIntegerCut(
    types,
    terms.map(({ slack, weight, integer }) => ({
      fact: factOf(slack),
      weight: rational(weight, divisor),
      integer,
    })),
  );

  // The search leaves the slacks of equations out of its cut, so they are taken out of this one.
  const equations = terms
    .filter(({ slack }) => isAlwaysZero(slack))
    .map((term): Term => {
      const weight = roundedWeight(term, divisor, remainder);
      const opposite = term.slack.side === 'upper' ? 'lower' : 'upper';
      return [factOf(term.slack, weight > 0n ? term.slack.side : opposite), abs(weight)];
    });
  const form = {
    indices: Array.from(columns, (j) => facts.variables[j]),
    numerators: coefficients,
    denominator: 1n,
  };
  const short = derive(form, [[rounded, divisor - remainder], ...equations], boundOf, scale);
  return weaken(isIntegerForm(types, form) ? roundDown(types, short) : short, rational(upper));
}
