/**
 * A tableau's reasoning as facts for a certificate. Each quantity gets the fact whose slack it is, so a row
 * x_i = a_i0 − Σ a_ij t_j turns into a proof by adding up the facts of its t_j.
 */
import { fractionalPart, isZero, ONE, type Rational } from '../../math/rational';
import { entriesOf } from '../../math/vector';
import type { Fact } from '../../proof/fact';
import { mixedIntegerCut } from '../../proof/mixed-integer-cut';
import type { Proof } from '../../proof/proof';
import { combine, round, weaken } from '../../proof/rules';
import type { BigM } from './big-m';
import type { StandardForm } from './standard-form';
import { entry, type Quantity, type Tableau } from './tableau';

/** A fact, or as a clause the reason why there is none. The reason matters only if the end rests on it. */
export type Evidence = Fact | string;

export interface Prover {
  readonly proof: Proof;
  /** For the quantities that are not the model's own: cuts, branches and the M row. */
  readonly added: WeakMap<Quantity, Evidence>;
}

type Weighted = readonly (readonly [Quantity, Rational])[];

export function createProver(proof: Proof | undefined): Prover | undefined {
  return proof && { proof, added: new WeakMap() };
}

/** Row 0 as a bound on the goal. */
export function boundEvidence(prover: Prover, { objective }: StandardForm, tableau: Tableau): Evidence {
  if (!objective) return 'its relaxation is unbounded';
  return sum(
    prover,
    weighted(tableau, 0, (a) => a.div(objective.factor.abs())),
    combine,
  );
}

/** A negative row with no negative entry, as an absurdity. */
export function emptyRowEvidence(prover: Prover, tableau: Tableau, row: number): Evidence {
  return sum(prover, [[tableau.lines[row].quantity, ONE], ...weighted(tableau, row)], combine);
}

/** x0 is at most a_00 and at least the witness's minimum, which is larger. */
export function belowLeastEvidence(prover: Prover, tableau: Tableau, witness: Tableau | undefined): Evidence {
  if (!witness) return 'it rests on a proximity bound';
  return sum(prover, [...weighted(tableau, 0), ...weighted(witness, 0)], combine);
}

export function mRowEvidence(prover: Prover, { m, origin, witness }: BigM): Evidence {
  if (!witness) return origin === 'ranges' ? 'it splits a free variable' : 'it rests on a proximity bound';
  const excess = entry(witness, 0, 0).sub(m);
  if (excess.gte(1n)) return 'its M may cut off the optimum';
  return sum(prover, weighted(witness, 0), (terms) => {
    if (excess.gt(0n)) return round(prover.proof.types, terms);
    const maximum = combine(terms);
    return weaken(maximum, maximum.rhs.sub(excess));
  });
}

/** The source row over λ, plus the fractional parts that rounding down takes away. */
export function allIntegerEvidence(
  prover: Prover,
  tableau: Tableau,
  row: number,
  lambda: Rational,
): Evidence {
  const rests = weighted(tableau, row, (a) => fractionalPart(a.div(lambda)));
  return sum(prover, [[tableau.lines[row].quantity, lambda.inverse()], ...rests], (terms) =>
    round(prover.proof.types, terms),
  );
}

export function fractionalEvidence(prover: Prover, tableau: Tableau, row: number): Evidence {
  return sum(prover, weighted(tableau, row, fractionalPart), (terms) => round(prover.proof.types, terms));
}

export function mixedIntegerEvidence(prover: Prover, tableau: Tableau, row: number): Evidence {
  const parts = weighted(tableau, row);
  return sum(prover, parts, (terms) =>
    mixedIntegerCut(
      prover.proof.types,
      terms.map(([fact, weight], k) => ({ fact, weight, integer: parts[k][0].integer })),
    ),
  );
}

/** Each t_j with a weight made from its entry in the row, leaving out the zeros. */
function weighted(tableau: Tableau, row: number, weightOf = (a: Rational): Rational => a): Weighted {
  return entriesOf(tableau.lines[row].row)
    .slice(1)
    .map((a, j) => [tableau.nonBasic[j], weightOf(a)] as const)
    .filter(([, weight]) => !isZero(weight));
}

function sum(prover: Prover, parts: Weighted, rule: (terms: [Fact, Rational][]) => Fact): Evidence {
  const terms: [Fact, Rational][] = [];
  for (const [quantity, weight] of parts) {
    const evidence = evidenceFor(prover, quantity);
    if (typeof evidence === 'string') return evidence;
    terms.push([evidence, weight]);
  }
  return rule(terms);
}

function evidenceFor({ proof, added }: Prover, quantity: Quantity): Evidence {
  const { source } = quantity;
  if (source?.kind === 'row') {
    const fact = proof.row(source.row, source.side);
    return source.scale === 1n ? fact : combine([[fact, source.scale]]);
  }
  const known = source ? proof.bound(source.variable, source.side) : added.get(quantity);
  return known ?? 'it splits a free variable';
}

export function conclude(proof: Proof, evidence: Evidence, node = proof.root): void {
  if (typeof evidence === 'string') proof.giveUp(evidence);
  else proof.close(node, evidence);
}
