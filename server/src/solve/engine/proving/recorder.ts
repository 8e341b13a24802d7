/** Writes a search into a proof, as it goes. */
import { abs } from '../../../math/integer';
import { denominator, numerator } from '../../../math/rational';
import { EMPTY_FORM, ProofError, type Fact, type Term } from '../../../proof/fact';
import type { ProofNode } from '../../../proof/proof';
import { derive } from '../../../proof/rules';
import type { Audit } from '../audit';
import type { Refutation } from '../bound/dual-bound';
import { sideUsedBy } from '../constraint';
import type { Box } from '../domain';
import type { Problem } from '../problem';
import type { Node } from '../tree/node';
import type { Core } from './core';
import { Facts } from './facts';

export function proofRecorder({ proof, origin }: Core, problem: Problem): Audit {
  const facts = new Facts(proof, problem, origin);
  const places = new WeakMap<Node, ProofNode>();
  const placeOf = (node: Node): ProofNode => places.get(node) ?? proof.root;

  function factOf({ rows, multipliers, denominator: common, boundsObjective }: Refutation, box: Box): Fact {
    // The search minimises the goal times −|factor|.
    const factor = problem.objectiveFactor.abs();
    const terms: Term[] = [];
    rows.forEach((row, i) => {
      const y = multipliers[i];
      if (y)
        terms.push([
          facts.row(row, sideUsedBy(y)),
          abs(BigInt(y)) * (boundsObjective ? denominator(factor) : 1n),
        ]);
    });
    return boundsObjective
      ? derive(proof.goal, terms, facts.within(box), common * numerator(factor))
      : derive(EMPTY_FORM, terms, facts.within(box));
  }

  return {
    cutDerived: ({ row, cut }) => facts.addCut(row, cut),
    branched(node, children) {
      const split = children[0].branch;
      if (!split) throw new ProofError('a child has no branch');
      proof.branch(placeOf(node), origin[split.column], split.value).forEach((place, k) => {
        places.set(children[k], place);
        facts.addBranch(children[k].branch ?? split, place.assumption);
      });
    },
    closed(node, refutation, domain) {
      if (refutation) proof.close(placeOf(node), factOf(refutation, domain.box));
      else proof.giveUp('it rests on a proximity bound');
    },
  };
}
